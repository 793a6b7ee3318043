package lateral.run.answer;

import java.util.Comparator;
import java.util.List;
import lateral.core.Network;
import lateral.core.Shipment;

/** What goes from one named warehouse to another: the expected quantity per period, except in a redistribution. */
public record Flow(String from, String to, double quantity, double unitCost) {

    /** The busiest first. */
    public static List<Flow> of(Network network, List<Shipment> shipments) {
        return shipments.stream()
                .sorted(Comparator.comparingDouble(Shipment::quantity).reversed())
                .map(shipment -> new Flow(
                        network.warehouse(shipment.from()).name(),
                        network.warehouse(shipment.to()).name(),
                        shipment.quantity(),
                        network.routes().cost(shipment.from(), shipment.to())))
                .toList();
    }

    public double cost() {
        return quantity * unitCost;
    }
}
