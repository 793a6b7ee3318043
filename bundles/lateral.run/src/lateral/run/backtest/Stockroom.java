package lateral.run.backtest;

import java.util.List;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;

/** The stock of one strategy, from period to period. */
interface Stockroom {

    /**
     * A period as it really was.
     *
     * @param index its place in the history
     * @param demand none where it is unknown, and a draw where there is no history
     * @param unknown the warehouses that sit it out, so that no strategy is charged for a guess
     * @param settings with the period's own seed
     */
    record RealPeriod(int index, double[] demand, boolean[] unknown, Settings settings) {}

    /** With the shortage costs that the model states. */
    record PeriodOutcome(List<Service> warehouses, List<Shipment> flows) {}

    /** A network with today's stock, arrivals and backorders in place of its own. Its demand must be in place. */
    Network asItStands(Network network);

    /** Orders up to the levels and meets the demand, as a simulation does. */
    PeriodOutcome play(Decision decision, RealPeriod period);
}
