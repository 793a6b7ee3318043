package lateral.solver.levels;

import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Shipment;

/**
 * Period after period of ordering up to given levels, from the stock and the arrivals on.
 *
 * @param cost the average per period
 * @param halfWidth the 95% confidence half-width of its total, by batch means; NaN for a single period
 * @param warehouses averages per period; an order here is the average order
 * @param flows average quantities per period, busiest route first
 * @param replayed whether a history was replayed in order, starting again at its end
 * @param stopped whether it was cancelled before the last period
 */
public record Simulation(
        CostSplit cost,
        double halfWidth,
        List<Service> warehouses,
        List<Shipment> flows,
        List<Period> trace,
        boolean replayed,
        boolean stopped) {

    /** One period, summed over all warehouses. The label is the history's, or else the period's number. */
    public record Period(
            String label,
            CostSplit cost,
            double ordered,
            double demand,
            double shipped,
            double leftover,
            double shortfall) {}

    public Simulation {
        warehouses = List.copyOf(warehouses);
        flows = List.copyOf(flows);
        trace = List.copyOf(trace);
    }
}
