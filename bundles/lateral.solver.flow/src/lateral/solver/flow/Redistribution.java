package lateral.solver.flow;

import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Shipment;

/**
 * The cheapest shipments for known stock and demand.
 *
 * @param cost real holding, shortage and transshipment cost; there is no ordering cost
 * @param costWithoutShipping what the period costs if nothing is moved
 * @param warehouses in the order of the network
 * @param formulation which of the paper's problems was solved
 */
public record Redistribution(
        CostSplit cost,
        CostSplit costWithoutShipping,
        List<Shipment> shipments,
        List<Balance> warehouses,
        Formulation formulation) {

    /** The two forms that the problem takes. */
    public enum Formulation {
        /** Problem (7): only from surplus to shortage. */
        TRANSPORTATION,
        /** Problem (5*): a warehouse may also pass on stock that it needs, or take in stock that it does not. */
        GENERAL
    }

    /**
     * Where one warehouse stands afterwards.
     *
     * @param marginalCost the dual value of its stock: a subgradient of the cost with respect to it
     */
    public record Balance(double sent, double received, double leftover, double shortfall, double marginalCost) {}

    public Redistribution {
        shipments = List.copyOf(shipments);
        warehouses = List.copyOf(warehouses);
    }
}
