package lateral.solver.levels.internal.terms;

import java.util.Arrays;

/**
 * Where a rule leaves the position on its order days, in the long run. Counted from the maximum, that depends only on how far
 * below it the reorder point lies, so one chain serves every maximum.
 */
final class RuleChain {

    private static final int MOST_CYCLES = 400;

    /** The share of the stages that start at each offset, from 1 above the reorder point on. */
    private final double[] shares;

    private final int span;
    final double ordersPerStage;

    /** Whether the shares came within their accuracy. */
    final boolean settled;

    /** @param span in cells, at least 1 */
    RuleChain(Stage stage, Lots lots, int span, double accuracy) {
        this.span = span;
        int overshoot = Math.max(lots.multiple() - 1, lots.least() - span);
        double[] landed = new double[span + overshoot];
        Arrays.fill(landed, span - 1, landed.length, 1.0 / (overshoot + 1));
        double[] visits;
        double change;
        int cycle = 0;
        do {
            visits = landed.clone();
            double[] next = playCycle(stage, lots, visits);
            change = 0;
            for (int k = 0; k < landed.length; k++) {
                change += Math.abs(next[k] - landed[k]);
                // A part stays, or regular demand would swing between the same few orders.
                landed[k] += (next[k] - landed[k]) * 0.75;
            }
        } while (change > accuracy && ++cycle < MOST_CYCLES);
        settled = change <= accuracy;
        ordersPerStage = 1 / Arrays.stream(visits).sum();
        shares = Arrays.stream(visits).map(count -> count * ordersPerStage).toArray();
    }

    /** Turns where orders land into the stages spent at each offset, and gives where the next orders land. */
    private double[] playCycle(Stage stage, Lots lots, double[] visits) {
        int below = stage.longestFall();
        double[] flow = new double[below + visits.length];
        System.arraycopy(visits, 0, flow, below, visits.length);
        double[] falls = stage.falls;
        for (int offset = visits.length - 1; offset >= 0; offset--) {
            double stages = flow[below + offset] / (1 - stage.standstill());
            visits[offset] = stages;
            int reached = below + offset - stage.shortestFall;
            for (int k = stage.shortestFall == 0 ? 1 : 0; stages > 0 && k < falls.length; k++) {
                flow[reached - k] += stages * falls[k];
            }
        }
        double[] landed = new double[visits.length];
        for (int offset = -below; offset < 0; offset++) {
            landed[offset + lots.roundUp(span - 1 - offset)] += flow[below + offset];
        }
        return landed;
    }

    /** How far above the maximum an order can land. */
    int overshoot() {
        return shares.length - span;
    }

    /** Per stage, of a figure by cell. The grid must hold all cells from above the reorder point to the highest landing. */
    double mean(double[] figure, int maximum) {
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            sum += shares[k] * figure[maximum - span + 1 + k];
        }
        return sum;
    }
}
