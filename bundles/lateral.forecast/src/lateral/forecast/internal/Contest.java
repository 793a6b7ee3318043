package lateral.forecast.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Keeps score between the forecasts and the plain history. Each is charged the holding and shortage cost that its levels
 * would have had, for a spread of ratios between the two, so that the winner does not hang on the model's costs.
 */
final class Contest {
    private static final double[] FRACTILES = {0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95};
    private static final double KEPT = 1 - 1.0 / 100;

    /** In standard errors. The bar can be low because on steady demand the forecasts trail. */
    private static final double OWN_LEAD = 0.5;

    private static final double NETWORK_LEAD = 1;
    private static final double VETO_ON_NETWORK = 2.5;
    private static final double VETO_ON_PEERS = 1.5;

    private final Lead[] leads;
    private final Lead network = new Lead();
    private double periodSaving;

    Contest(int columns) {
        leads = new Lead[columns];
        Arrays.setAll(leads, column -> new Lead());
    }

    /** @param saving by how much the forecast's {@link #cost} was lower */
    void score(int column, double saving) {
        leads[column].add(saving);
        periodSaving += saving;
    }

    /** @param levels gives the level for a critical fractile */
    static double cost(DoubleUnaryOperator levels, double demand) {
        double cost = 0;
        for (double fractile : FRACTILES) {
            double left = levels.applyAsDouble(fractile) - demand;
            cost += left > 0 ? (1 - fractile) * left : -fractile * left;
        }
        return cost;
    }

    void closePeriod() {
        network.add(periodSaving);
        periodSaving = 0;
    }

    /** A lead in the network or the catalogue decides for every warehouse whose own record does not clearly speak against it. */
    boolean favoursForecast(int column, boolean peersDo) {
        double bar = peersDo ? -VETO_ON_PEERS : OWN_LEAD;
        return leads[column].exceeds(network.exceeds(NETWORK_LEAD) ? -VETO_ON_NETWORK : bar);
    }

    private static final class Lead {
        private double savings;
        private double squares;

        void add(double saving) {
            savings = KEPT * savings + saving;
            squares = KEPT * KEPT * squares + saving * saving;
        }

        boolean exceeds(double standardErrors) {
            return (squares > 0 ? savings / Math.sqrt(squares) : 0) > standardErrors;
        }
    }
}
