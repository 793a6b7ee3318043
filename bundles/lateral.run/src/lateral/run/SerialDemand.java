package lateral.run;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.demand.History;
import lateral.run.ComingForecast.Reach;

/**
 * A plain history counts as independent periods. Where busy ones come in a row, demand over a lead time varies more than
 * that, and levels come out too low. The variance-ratio test of Lo and MacKinlay (1988) notices it.
 */
final class SerialDemand {
    /** Safety stock grows with the root of the ratio, so below this it is off by less than a seventh. */
    private static final double LEAST_RATIO = 1.3;
    /** Standard errors by which the ratio must exceed 1, so that a catalogue has few false alarms. */
    private static final double SIGNIFICANT = 3;

    private SerialDemand() {}

    static boolean matters(PlanningProblem problem) {
        Network network = problem.network();
        return problem.forecast().isEmpty()
                && network.demand()
                        .history()
                        .filter(history ->
                                comesInRuns(history, Reach.ofOrders(network).needed()))
                        .isPresent();
    }

    private static boolean comesInRuns(History history, int window) {
        double[] totals = history.totals();
        if (window == 1 || window > totals.length) {
            return false;
        }
        double mean = Arrays.stream(totals).sum() / totals.length;
        double ofPeriods = 0;
        double ofWindows = 0;
        double sum = 0;
        for (int period = 0; period < totals.length; period++) {
            ofPeriods += Math.pow(totals[period] - mean, 2) / totals.length;
            sum += totals[period] - (period >= window ? totals[period - window] : mean);
            ofWindows += period >= window - 1 ? sum * sum / (totals.length - window + 1) : 0;
        }
        double error = Math.sqrt(2.0 * (2 * window - 1) * (window - 1) / (3.0 * window * totals.length));
        double rounding = 1e-12 * mean * mean;
        return ofWindows > window * (ofPeriods + rounding) * Math.max(LEAST_RATIO, 1 + SIGNIFICANT * error);
    }
}
