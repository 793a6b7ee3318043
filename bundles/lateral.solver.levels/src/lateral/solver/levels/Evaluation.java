package lateral.solver.levels;

import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Shipment;

/**
 * The expected cost and service of given levels, per period. If the period repeats, ordering cost is paid on what was
 * used and holding cost is the real one.
 *
 * @param halfWidth the 95% confidence half-width of the total cost, 0 when exact
 * @param warehouses in the order of the network
 * @param flows expected quantities, busiest route first; at most 20,000 of them
 * @param scenarios how many the figures rest on, 0 for a closed form
 * @param targets one for each fill rate that is owed, the network's first
 */
public record Evaluation(
        CostSplit cost,
        double halfWidth,
        List<Service> warehouses,
        List<Shipment> flows,
        Method method,
        long scenarios,
        Status status,
        List<TargetOutcome> targets) {

    public Evaluation {
        warehouses = List.copyOf(warehouses);
        flows = List.copyOf(flows);
        targets = List.copyOf(targets);
    }

    public Evaluation(
            CostSplit cost,
            double halfWidth,
            List<Service> warehouses,
            List<Shipment> flows,
            Method method,
            long scenarios,
            Status status) {
        this(cost, halfWidth, warehouses, flows, method, scenarios, status, List.of());
    }

    public Evaluation withTargets(List<TargetOutcome> newTargets) {
        return new Evaluation(cost, halfWidth, warehouses, flows, method, scenarios, status, newTargets);
    }

    public Evaluation withStatus(Status newStatus) {
        return new Evaluation(cost, halfWidth, warehouses, flows, method, scenarios, newStatus, targets);
    }

    public double[] levels() {
        return warehouses.stream().mapToDouble(Service::level).toArray();
    }

    /** What each warehouse keeps from shipping; 0 without lead times. */
    public double[] holdBack() {
        return warehouses.stream()
                .mapToDouble(service -> service.holdBack().orElse(0))
                .toArray();
    }
}
