package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One minimisation of a convex function over a region: {@link QuasiNewton} steps first, then a {@link ProximalBundle}
 * until a lower bound meets the best value. The best point and the bound are valid at any time, also after
 * cancellation.
 */
public final class Minimiser {
    /** Armijo's condition: a step counts as a success if it saves this share of what was predicted. */
    static final double SUFFICIENT_DECREASE = 0.05;

    /**
     * Up to this size cuts prove a minimum in a few dozen passes. Where it is not unique they also end well inside the
     * lowest face, which treats like warehouses more evenly than a corner does.
     */
    private static final int FEW_COORDINATES = 8;
    /** A pass for every five coordinates, within these limits, was the quickest start for a corner solver from 12 to 200. */
    private static final int LEAST_BEFORE_CORNER = 10;

    private static final int MOST_BEFORE_CORNER = 30;

    /** Told of every evaluation. */
    @FunctionalInterface
    public interface PassListener {
        void evaluated(Cut best, double bound);
    }

    final Region region;
    final InverseHessian hessian;
    final StoppingRule rule;

    private final ConvexFunction function;
    private final PassListener listener;
    private List<Cut> cuts = new ArrayList<>();
    private Cut best;
    private double bound;
    private int passes = 1;
    private @Nullable Cut lastCertified;
    private int nextCertificate;

    /** @param start evaluated at a point of the region */
    public Minimiser(
            ConvexFunction function,
            Region region,
            InverseHessian hessian,
            StoppingRule rule,
            Cut start,
            PassListener listener) {
        this.function = function;
        this.region = region;
        this.hessian = hessian;
        this.rule = rule;
        this.listener = listener;
        best = start;
        bound = region.leastHeight(start);
        cuts.add(start);
    }

    /** What a step costs beside its pass, in the units of {@link ConvexFunction#effort}. */
    public static double effortPerStep(int coordinates) {
        return 200.0 * coordinates + 5000;
    }

    public Cut best() {
        return best;
    }

    public double bound() {
        return Math.min(bound, best.value());
    }

    public int passes() {
        return passes;
    }

    /** The cuts still held, which are valid in any region. */
    public List<Cut> cuts() {
        return cuts;
    }

    public boolean isProven() {
        return best.value() - bound <= allowedGap();
    }

    /** Both phases. The first improves the inverse Hessian. */
    public void minimise() {
        if (rule.needsProof()
                && region.size() > FEW_COORDINATES
                && function.cornerSolver().isPresent()) {
            QuasiNewton.descend(this, Math.max(LEAST_BEFORE_CORNER, Math.min(MOST_BEFORE_CORNER, region.size() / 5)));
            solveExactly();
        }
        boolean settled = QuasiNewton.descend(this);
        if (rule.needsProof() || !settled) {
            refine(List.of(), rule.needsProof());
        }
        if (rule.needsProof()) {
            solveExactly();
        }
    }

    /** Goes on until the bound meets the best value, even if the stopping rule needs no proof. */
    public void prove() {
        refine(List.of(), true);
    }

    /**
     * A minimum at a corner is reached as 169.9999997 rather than 170. This tries the best point without such digits,
     * and keeps it if it is no worse.
     */
    public void tidy() {
        tryRounded(0);
        tryRounded(3);
    }

    /** Keeps this many digits beyond the first of each coordinate's spread, and all before the decimal point. */
    private void tryRounded(int digits) {
        double[] point = best.point().clone();
        for (int i = 0; i < point.length; i++) {
            double perUnit = Math.pow(10, Math.max(0, digits - Math.floor(Math.log10(hessian.spread()[i]))));
            boolean free = region.isInside(i, point[i]) && Double.isFinite(perUnit);
            point[i] = free ? region.clamp(i, Math.rint(point[i] * perUnit) / perUnit) : point[i];
        }
        double total = Vectors.sum(point);
        // A cut that already lies well above the best value there saves the pass.
        double dearer = best.value() + 1e-9 * Math.abs(best.value());
        if (Math.abs(total - region.total().orElse(total)) <= 1e-14 * total
                && cuts.stream().noneMatch(cut -> cut.heightAt(point) > dearer)) {
            Cut tidied = evaluate(point);
            best = tidied.value() <= best.value() + 1e-14 * Math.abs(best.value()) ? tidied : best;
        }
    }

    /** Goes to the exact minimum, if the function knows a way and the best point is not yet proven. */
    public void solveExactly() {
        if (!isProven()) {
            function.cornerSolver()
                    .flatMap(solver -> solver.lowest(best.point(), region, List.of(), hessian))
                    .map(CornerSolver.Corner::support)
                    .ifPresent(lowest -> {
                        raiseBound(region.leastHeight(lowest));
                        cuts.add(evaluate(lowest.point()));
                    });
        }
    }

    /** The first phase alone. */
    public void takeNewtonSteps() {
        QuasiNewton.descend(this);
    }

    /** The second phase alone, helped by cuts of the same function from elsewhere. */
    public void refine(List<Cut> known) {
        refine(known, true);
    }

    private void refine(List<Cut> known, boolean proving) {
        ProximalBundle bundle = new ProximalBundle(this, known);
        cuts = bundle.cuts();
        bundle.run(proving);
    }

    void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    /** A certificate costs a few passes, so a new one waits for a better point and a quarter more passes. */
    void certifyIfDue(boolean lastChance) {
        if (best != lastCertified && (lastChance || passes >= nextCertificate)) {
            certify();
        }
    }

    /** Asks the function for its own bound at the best point. */
    public void certify() {
        raiseBound(function.boundNear(best, region, hessian, best.value() - allowedGap()));
        lastCertified = best;
        nextCertificate = passes + 2 + passes / 4;
    }

    Cut evaluate(double[] point) {
        Cut cut = Arrays.equals(point, best.point()) ? best : function.at(point);
        passes++;
        best = cut.value() < best.value() ? cut : best;
        raiseBound(region.leastHeight(cut));
        listener.evaluated(best, bound());
        return cut;
    }

    boolean isFinished() {
        return isProven() || passes >= rule.passes();
    }

    double allowedGap() {
        return Math.max(Double.MIN_NORMAL, rule.allowedGap().applyAsDouble(best.value()));
    }
}
