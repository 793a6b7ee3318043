package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.core.demand.Outcomes;

/**
 * One warehouse's demand over several periods, by convolution on a grid. Demand in round numbers lies on the grid, and is
 * exact. Any other is shared between the two nearest points so that its mean stays, which raises an expected leftover by
 * about {@link #error}. Demand is never negative, so what lies beyond the highest level of interest is simply left off.
 */
public final class WindowDemand {
    /** A convolution takes the square of this many steps, about 10 ms. */
    private static final int MOST_POINTS = 4096;
    /** The probability that may be cut off at either end. */
    private static final double TAIL = 1e-13;
    /** The grids that demand is likely to lie on. */
    private static final double[] UNITS = {1, 0.5, 0.1, 0.01};
    /** As a share of a step. */
    private static final double ROUNDING = 1e-9;

    private final double origin;
    private final double step;
    private final double[] mass;
    private final double mean;
    /** The variance that sharing has added, at most. */
    private final double blur;

    private final double reach;

    private WindowDemand(double origin, double step, double[] mass, double mean, double blur, double reach) {
        int first = 0;
        for (double cut = mass[0]; cut < TAIL && first < mass.length - 1; cut += mass[first]) {
            first++;
        }
        int last = (int) Math.max(first, Math.min(mass.length - 1, (reach - origin) / step + 2));
        for (double cut = mass[last]; cut < TAIL && last > first; cut += mass[last]) {
            last--;
        }
        this.origin = origin + first * step;
        this.step = step;
        this.mass = Arrays.copyOfRange(mass, first, last + 1);
        this.mean = mean;
        this.blur = blur;
        this.reach = reach;
    }

    /**
     * A single period.
     *
     * @param reach the highest level that will be asked about
     * @param accuracy the share of a cost that the grid may add, roughly
     */
    public static WindowDemand of(Distribution law, double reach, double accuracy) {
        double low = law.quantile(TAIL);
        double high = Math.max(low, Math.min(reach, law.quantile(1 - TAIL)));
        if (law.standardDeviation() == 0) {
            return new WindowDemand(low, 1, new double[] {1}, law.mean(), 0, reach);
        }
        // A step of s deviations adds s² / 12 to a cost. This keeps that to a hundredth of the accuracy.
        double fine = law.standardDeviation() * Math.sqrt(12 * accuracy / 100);
        OptionalDouble unit = DoubleStream.of(UNITS)
                .filter(size -> high - low < size * MOST_POINTS && comesIn(law, size))
                .findFirst();
        boolean onGrid = unit.isPresent();
        double step = unit.orElse(Math.max(fine, (high - low) / MOST_POINTS));
        double[] mass = new double[(int) ((high - low) / step) + 2];
        double beyond = 1;
        double shortfall = law.expectedShortfall(low);
        for (int k = 0; k < mass.length; k++) {
            double next = law.expectedShortfall(low + (k + 1) * step);
            double remaining = Math.max(0, Math.min(beyond, (shortfall - next) / step));
            mass[k] = beyond - remaining;
            beyond = remaining;
            shortfall = next;
        }
        return new WindowDemand(low, step, mass, law.mean(), onGrid ? 0 : step * step / 4, reach);
    }

    /** Whether demand comes in whole numbers, and few enough different ones for that to matter. */
    public static boolean isWhole(Distribution law) {
        return comesIn(law, 1);
    }

    private static boolean comesIn(Distribution law, double unit) {
        Optional<Outcomes> listed = law.outcomes(MOST_POINTS);
        return listed.isPresent()
                && IntStream.range(0, listed.get().size())
                        .allMatch(k -> Math.abs(Math.IEEEremainder(listed.get().value(k), unit)) < ROUNDING * unit);
    }

    /** A level that the demand of so many periods stays within with at least this probability. */
    public static double reachFor(Distribution law, int periods, double probability) {
        double risk = Math.max(TAIL, 1 - probability);
        double byCantelli = periods * law.mean() + law.standardDeviation() * Math.sqrt(periods * probability / risk);
        return Math.min(byCantelli, periods * law.quantile(1 - risk / periods));
    }

    /** So many independent windows like this one, end to end. */
    public WindowDemand times(int count) {
        if (count <= 1) {
            return count == 1 ? this : new WindowDemand(0, step, new double[] {1}, 0, 0, reach);
        }
        WindowDemand half = times(count / 2);
        WindowDemand twice = half.plus(half);
        return count % 2 == 0 ? twice : twice.plus(this);
    }

    /** The other must stem from the same single period. */
    public WindowDemand plus(WindowDemand other) {
        if (step != other.step) {
            return step < other.step ? coarser().plus(other) : plus(other.coarser());
        }
        double[] sum = new double[mass.length + other.mass.length - 1];
        for (int k = 0; k < mass.length; k++) {
            for (int m = 0; m < other.mass.length; m++) {
                sum[k + m] += mass[k] * other.mass[m];
            }
        }
        WindowDemand both =
                new WindowDemand(origin + other.origin, step, sum, mean + other.mean, blur + other.blur, reach);
        return both.mass.length > MOST_POINTS ? both.coarser() : both;
    }

    private WindowDemand coarser() {
        double[] merged = new double[mass.length / 2 + 1];
        for (int k = 0; k < mass.length; k++) {
            merged[k / 2] += mass[k] / 2;
            merged[(k + 1) / 2] += mass[k] / 2;
        }
        return new WindowDemand(origin, 2 * step, merged, mean, blur + step * step, reach);
    }

    public double leftover(double level) {
        double leftover = 0;
        for (int k = 0; k < mass.length && point(k) < level; k++) {
            leftover += mass[k] * (level - point(k));
        }
        return leftover;
    }

    public double shortfall(double level) {
        return Math.max(0, leftover(level) - level + mean);
    }

    /** What the grid adds to both of these: half the added variance times the greatest density near the level. */
    public double error(double level) {
        int near = (int) Math.max(0, Math.min(mass.length - 1, (level - origin) / step));
        double most = Math.max(mass[near], mass[Math.min(mass.length - 1, near + 1)]);
        return blur / 2 * most / step;
    }

    /** The probability that demand is at most the level. A blurred point stands for the cell around it. */
    public double cumulative(double level) {
        double sum = 0;
        for (int k = 0; k < mass.length; k++) {
            double covered = blur > 0 ? (level - point(k)) / step + 0.5 : level >= point(k) - ROUNDING * step ? 1 : 0;
            sum += mass[k] * Math.max(0, Math.min(1, covered));
        }
        return sum;
    }

    /** The least level with that cumulative probability, or else the highest that the grid holds. */
    public double quantile(double probability) {
        double sum = 0;
        for (int k = 0; k < mass.length; k++) {
            if (mass[k] > 0 && sum + mass[k] >= probability - 10 * TAIL) {
                double within = Math.max(0, Math.min(1, (probability - sum) / mass[k]));
                return blur > 0 && k > 0 ? point(k) + (within - 0.5) * step : point(k);
            }
            sum += mass[k];
        }
        return point(mass.length - 1);
    }

    private double point(int index) {
        return origin + index * step;
    }
}
