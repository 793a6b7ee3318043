package lateral.solver.levels.internal.convex;

/**
 * Builds an almost level cut for a sum of convex parts, in the manner of the incremental subgradient method (Nedić and
 * Bertsekas 2001). Each part may be cut at a point of its own, so the parts are cut anew one after another, each a
 * little downhill of the slope that the sum still has. Any such sum of cuts is valid; the constants only decide how
 * level it is.
 */
public final class IncrementalCuts {
    /** Each part corrects the slope once. More would leave too few scenarios in each to share among threads. */
    public static final int PARTS = 32;

    // The gain is the length of a step in quasi-Newton steps. A gain of PARTS would let one part remove the whole
    // slope,
    // so it stays below that. It starts low because long steps lower the cut, grows while it helps, and else is halved.
    private static final double FIRST_GAIN = 2;
    private static final double HIGHEST_GAIN = 24;
    private static final double GROWTH = 1.2;
    private static final double DAMPING = 0.5;

    /** One part of the sum. The last cut of each part is the one that counts. */
    @FunctionalInterface
    public interface Parts {
        Cut cut(int part, double[] point);
    }

    private IncrementalCuts() {}

    /** @param whole the sum's cut, which must be the one that the parts give at its point */
    public static Cut level(Cut whole, Parts parts, Region region, InverseHessian hessian) {
        Cut sum = whole;
        double gain = FIRST_GAIN;
        for (int part = 0; part < PARTS; part++) {
            double[] centre = whole.point();
            double[] excess = excess(sum, region, hessian);
            double[] step = hessian.times(excess);
            double[] point = new double[centre.length];
            for (int i = 0; i < point.length; i++) {
                point[i] = excess[i] == 0 ? centre[i] : Math.max(0, centre[i] - gain * step[i]);
            }
            Cut old = parts.cut(part, centre);
            Cut changed = replace(sum, old, parts.cut(part, point));
            double[] remaining = excess(changed, region, hessian);
            boolean helped = Vectors.dot(remaining, hessian.times(remaining)) <= Vectors.dot(excess, step);
            sum = helped ? changed : replace(sum, old, parts.cut(part, centre));
            gain = helped ? Math.min(HIGHEST_GAIN, GROWTH * gain) : DAMPING * gain;
        }
        return sum;
    }

    private static Cut replace(Cut sum, Cut old, Cut fresh) {
        double[] slope = Vectors.difference(sum.slope(), old.slope());
        Vectors.addScaled(slope, 1, fresh.slope());
        return new Cut(sum.point(), sum.value() - old.value() + fresh.heightAt(sum.point()), slope);
    }

    /** Slopes that push against a bound cost nothing, and are left as they are. */
    private static double[] excess(Cut cut, Region region, InverseHessian hessian) {
        double common = region.commonSlope(cut, hessian.inverseCurvature());
        double[] excess = new double[region.size()];
        for (int i = 0; i < excess.length; i++) {
            double slope = cut.slope()[i] - common;
            boolean blocked = cut.point()[i] == (slope > 0 ? region.lower()[i] : region.upper()[i]);
            excess[i] = blocked ? 0 : slope;
        }
        return excess;
    }
}
