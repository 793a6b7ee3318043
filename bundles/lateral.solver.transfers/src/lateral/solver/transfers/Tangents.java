package lateral.solver.transfers;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.solver.engine.statistics.CoveredDemand;

/**
 * The levels at which a stockpoint's cost is touched by its {@link CostCurve}. Demand with few values is touched at all
 * of them, which makes the curve exact. Otherwise more are added where a plan turns out to lie (Kelley 1960).
 */
final class Tangents {
    /** With so many levels over eight standard deviations, a normal law's least cost is met within about 1%. */
    private static final int FIRST_LEVELS = 64;

    private static final double DEVIATIONS = 4;
    /** Each refinement cuts the interval around a level into this many, and so the error by its square. */
    private static final int PARTS = 4;
    /** Slopes that differ by less than this share of their range differ by rounding. */
    private static final double PARALLEL = 1e-11;

    private final Stockpoint point;
    private final Ticks ticks;
    private final long lot;
    private final long own;
    private final long top;
    private double[] levels;

    /**
     * @param own the ticks that the warehouse can send; the rest of its stock stays, and is not counted in a curve
     * @param top the most ticks that it can hold
     */
    Tangents(Stockpoint point, Ticks ticks, long lot, long own, long top) {
        this.point = point;
        this.ticks = ticks;
        this.lot = lot;
        this.own = own;
        this.top = top;
        CoveredDemand demand = point.demand();
        double[] demands = demand.values(2 * FIRST_LEVELS).orElseGet(() -> spread(demand));
        levels = allowed(DoubleStream.concat(
                Arrays.stream(demands).map(value -> value - point.incoming()),
                DoubleStream.of(level(0), point.stock(), level(top))));
    }

    private static double[] spread(CoveredDemand demand) {
        double step = 2 * DEVIATIONS * demand.standardDeviation() / FIRST_LEVELS;
        return IntStream.rangeClosed(-FIRST_LEVELS / 2, FIRST_LEVELS / 2)
                .mapToDouble(k -> demand.mean() + k * step)
                .toArray();
    }

    private double[] allowed(DoubleStream candidates) {
        return candidates
                .filter(level -> level >= level(0) && level <= level(top))
                .sorted()
                .toArray();
    }

    /** The stock on hand when a curve counts so many ticks. */
    double level(long count) {
        return Math.max(0, point.stock() + ticks.units(count - own));
    }

    void refineAt(long count) {
        double level = level(count);
        double below =
                Arrays.stream(levels).filter(other -> other < level).max().orElse(level);
        double above =
                Arrays.stream(levels).filter(other -> other > level).min().orElse(level);
        DoubleStream between = IntStream.range(1, PARTS).mapToDouble(k -> below + (above - below) * k / PARTS);
        levels = allowed(
                DoubleStream.concat(Arrays.stream(levels), DoubleStream.concat(between, DoubleStream.of(level))));
    }

    /** The highest of the tangents, taken at whole lots. The warehouse's own stock is always a break. */
    CostCurve curve() {
        double[] starts = new double[levels.length];
        double[] heights = new double[levels.length];
        double[] slopes = new double[levels.length];
        int lines = envelope(starts, heights, slopes);
        long[] breaks = breaks(Arrays.copyOfRange(starts, 1, lines));
        double[] costs = new double[breaks.length];
        double[] rises = new double[breaks.length - 1];
        int line = 0;
        for (int k = 0; k < breaks.length; k++) {
            double level = level(breaks[k]);
            int previous = line;
            while (line + 1 < lines && starts[line + 1] <= level + ticks.units(1)) {
                line++;
            }
            costs[k] = heights[line] + slopes[line] * (level - starts[line]);
            if (k > 0) {
                double chord = (costs[k] - costs[k - 1]) / ticks.units(breaks[k] - breaks[k - 1]);
                // On a short segment the chord is mostly rounding error, which must not make the curve concave.
                rises[k - 1] = lot == 1 ? slopes[previous] : Math.max(slopes[previous], Math.min(slopes[line], chord));
            }
        }
        return new CostCurve(breaks, costs, rises);
    }

    /** Fills in where each tangent takes over from the one before, its height there and its slope; returns their number. */
    private int envelope(double[] starts, double[] heights, double[] slopes) {
        int lines = 0;
        for (double level : levels) {
            double slope = point.slope(level);
            if (lines > 0 && slope - slopes[lines - 1] <= PARALLEL * (point.holdingCost() + point.shortageCost())) {
                continue;
            }
            double cost = point.cost(level);
            double start = level;
            if (lines > 0) {
                double lead = cost - heights[lines - 1] - slopes[lines - 1] * (level - starts[lines - 1]);
                double crossing = Ticks.tidy(level - lead / (slope - slopes[lines - 1]));
                start = Math.max(starts[lines - 1], Math.min(level, crossing));
            }
            starts[lines] = start;
            heights[lines] = cost + slope * (start - level);
            slopes[lines++] = slope;
        }
        return lines;
    }

    /** A kink between two lots becomes a break at each of them. */
    private long[] breaks(double[] kinks) {
        long[] all = new long[2 * kinks.length + 3];
        int count = 0;
        for (double kink : kinks) {
            long exact = Math.max(0, Math.min(top, own + Math.round((kink - point.stock()) * ticks.perUnit())));
            all[count++] = exact / lot * lot;
            all[count++] = (exact + lot - 1) / lot * lot;
        }
        all[count++] = own;
        all[count] = top;
        Arrays.sort(all);
        int distinct = 1;
        for (long level : all) {
            if (level > all[distinct - 1]) {
                all[distinct++] = level;
            }
        }
        return Arrays.copyOf(all, distinct);
    }
}
