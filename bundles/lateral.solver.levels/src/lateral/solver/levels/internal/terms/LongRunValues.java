package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The best of all policies for a stage that repeats for ever, by value iteration. Between orders a position only falls, so a
 * sweep from the lowest cell up settles a whole cycle of ordering, however many stages that lasts.
 */
public final class LongRunValues {

    private static final int MOST_SWEEPS = 300;

    /** The share of its old values that a sweep keeps. Without it, regular demand would swing between the same few orders. */
    private static final double DAMPING = 0.3;

    /**
     * What it costs to move the position by one cell without an order. A bound allows that for shipments and lost sales.
     *
     * @param lost whether a position must be raised to zero
     */
    public record Fees(double raising, double lowering, boolean lost) {

        /** Only lost sales move a position, and the stage's costs pay for those. */
        public static Fees none(boolean lost) {
            return new Fees(Double.NaN, Double.NaN, lost);
        }

        private double toRaise() {
            return Double.isNaN(raising) ? Double.POSITIVE_INFINITY : raising;
        }

        private double toLower() {
            return Double.isNaN(lowering) ? Double.POSITIVE_INFINITY : lowering;
        }

        private double toReachZero() {
            return Double.isNaN(raising) ? 0 : raising;
        }
    }

    private final Stage stage;
    private final double[] costs;
    private final Lots lots;
    private final int floor;
    private final Fees fees;

    /** The cells below the grid that a fall can reach. */
    private final int below;

    private double[] after;
    private double gain;

    /** @param stage must have demand, and no fall below zero */
    public LongRunValues(Stage stage, double[] costs, Lots lots, int floor, Fees fees) {
        this.stage = stage;
        this.costs = costs;
        this.lots = lots;
        this.floor = floor;
        this.fees = fees;
        below = stage.longestFall();
        after = costs.clone();
        gain = Arrays.stream(costs).min().orElseThrow();
    }

    /** Sweeps until the cost of a stage is known to a share of itself. */
    public LongRunValues solve(double accuracy) {
        // Without orders all ends at an empty shelf, and one sweep is exact. More would swing ever wider for a slow
        // seller.
        boolean runsOut = lots.top() < 0 && fees.lost() && stage.grid.first() == 0 && Double.isNaN(fees.raising());
        gain = runsOut ? costs[0] : gain;
        for (int sweep = 0; sweep < MOST_SWEEPS && !runsOut; sweep++) {
            OrderChoice choice = new OrderChoice(lots, after, floor);
            double[] swept = sweep(choice);
            int highestOrder = IntStream.range(0, after.length)
                    .filter(choice::orders)
                    .max()
                    .orElse(0);
            DoubleSummaryStatistics drift = new DoubleSummaryStatistics();
            int furthest = highestOrder;
            for (int cell = Math.max(0, highestOrder - below); cell <= highestOrder; cell++) {
                int target = Math.max(cell, choice.target(cell));
                drift.accept(swept[target] - after[target]);
                furthest = Math.max(furthest, target);
            }
            // What a cycle cost too much is shared among its stages.
            gain += drift.getAverage() / (1 + (furthest - highestOrder) / stage.meanFall());
            for (int cell = 0; cell < swept.length; cell++) {
                swept[cell] += DAMPING * (after[cell] - swept[cell]) - (1 - DAMPING) * drift.getAverage();
            }
            double change = IntStream.range(0, furthest + 1)
                    .mapToDouble(cell -> Math.abs(swept[cell] - after[cell]))
                    .max()
                    .orElseThrow();
            after = swept;
            if (change + Math.abs(drift.getAverage()) <= accuracy * gain) {
                break;
            }
        }
        // The cells that no order reaches lag behind the others.
        after = sweep(new OrderChoice(lots, after, floor));
        return this;
    }

    /** Per stage. */
    public double gain() {
        return gain;
    }

    /** What each cell is worth after the order, apart from a constant. */
    public double[] after() {
        return after;
    }

    private double[] sweep(OrderChoice choice) {
        double[] before = before(choice);
        double[] swept = new double[after.length];
        double[] falls = stage.falls;
        double standstill = stage.standstill();
        for (int cell = 0; cell < swept.length; cell++) {
            double moving = costs[cell] - gain;
            int reached = below + cell - stage.shortestFall;
            for (int k = stage.shortestFall == 0 ? 1 : 0; k < falls.length; k++) {
                moving += falls[k] * before[reached - k];
            }
            double jumping = choice.ordering(cell);
            if (cell > 0) {
                jumping = Math.min(jumping, fees.toLower() + before[below + cell - 1]);
            }
            if (cell + 1 < swept.length) {
                jumping = Math.min(jumping, fees.toRaise() + before[below + cell + 1]);
            }
            boolean jumps = (cell == 0 || choice.mustOrder(cell)) && Double.isFinite(jumping)
                    || jumping < moving / (1 - standstill);
            before[below + cell] = jumps ? jumping : moving / (1 - standstill);
            swept[cell] = moving + standstill * before[below + cell];
        }
        return swept;
    }

    /** The values before the order, from the lowest cell that a fall can reach. */
    private double[] before(OrderChoice choice) {
        double[] before = new double[below + after.length];
        boolean endsAtZero = fees.lost() && stage.grid.first() == 0;
        Arrays.setAll(before, k -> choice.value(k - below, false));
        for (int k = 1; k < before.length; k++) {
            before[k] = k > below ? Math.min(before[k], fees.toLower() + before[k - 1]) : before[k];
        }
        for (int k = before.length - 2; k >= 0; k--) {
            before[k] = endsAtZero && k < below
                    ? fees.toReachZero() + before[k + 1]
                    : Math.min(before[k], fees.toRaise() + before[k + 1]);
        }
        return before;
    }

    /**
     * No policy costs less per stage, however far the sweeps have come (Odoni 1969). Between the cells a cost can lie below
     * its chord, by at most a quarter of what it bends on both sides.
     */
    public double lowerBound() {
        double[] before = before(new OrderChoice(lots, after, floor));
        double[] next = stage.values(costs, cell -> before[below + Math.min(cell, after.length - 1)]);
        double[] bends = stage.grid.exact()
                ? new double[after.length]
                : stage.values(
                        IntStream.range(0, costs.length)
                                .mapToDouble(cell -> bend(costs, cell))
                                .toArray(),
                        cell -> bend(before, below + cell));
        double least = fees.lost() && stage.grid.first() == 0 ? Double.POSITIVE_INFINITY : costs[0];
        for (int cell = 0; cell < after.length; cell++) {
            double sag =
                    (bends[cell] + Math.max(bends[Math.max(0, cell - 1)], bends[Math.min(after.length - 1, cell + 1)]))
                            / 4;
            least = Math.min(least, next[cell] - after[cell] - sag);
        }
        return least;
    }

    private static double bend(double[] values, int at) {
        return at <= 0 || at >= values.length - 1 ? 0 : Math.max(0, values[at - 1] - 2 * values[at] + values[at + 1]);
    }
}
