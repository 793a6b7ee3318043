package lateral.run.answer;

import java.util.Comparator;
import java.util.List;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.run.PlanningProblem;

/** What goes from one named warehouse to another: the expected quantity per period, except in a redistribution. */
public record Flow(String from, String to, double quantity, double unitCost) {
    private static final int MOST_IN_A_CATALOGUE = 100;

    /** The busiest first. */
    public static List<Flow> of(Network network, List<Shipment> shipments) {
        Routes routes = network.withAllRoutesInstant().routes();
        return shipments.stream()
                .sorted(Comparator.comparingDouble(Shipment::quantity).reversed())
                .map(shipment -> new Flow(
                        network.warehouse(shipment.from()).name(),
                        network.warehouse(shipment.to()).name(),
                        shipment.quantity(),
                        routes.cost(shipment.from(), shipment.to())))
                .toList();
    }

    /** Mean flows, which only illustrate a plan. A product that is one of many keeps the busiest few. */
    public static List<Flow> mean(PlanningProblem problem, List<Shipment> shipments) {
        List<Flow> all = of(problem.network(), shipments);
        return problem.oneOfMany() ? all.stream().limit(MOST_IN_A_CATALOGUE).toList() : all;
    }

    public double cost() {
        return quantity * unitCost;
    }
}
