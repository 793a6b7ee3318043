package lateral.solver.flow.internal;

import lateral.core.Routes;

/**
 * How the shipments of a solved redistribution follow its stock and demand. While the basis stays, one more unit flows
 * along the tree to the root, so the slopes of any linear function of the shipments are the tree's potentials under that
 * function's coefficients.
 */
final class ShipmentSlopes {
    private final FlowGraph graph;
    private final double[] potential;

    ShipmentSlopes(FlowGraph graph) {
        this.graph = graph;
        potential = new double[graph.root + 1];
    }

    /** At a basis of the simplex that this belongs to. */
    Slopes at(Basis basis) {
        return (value, byStock, byDemand) -> {
            price(basis, value);
            for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
                byStock[warehouse] = byStock(warehouse);
                byDemand[warehouse] = byDemand(warehouse);
            }
        };
    }

    private void price(Basis basis, Routes.Tariff value) {
        for (int k = 0; k < basis.size(); k++) {
            int node = basis.node(k);
            int parent = basis.parent(k);
            boolean upwards = basis.direction(k) > 0;
            int tail = upwards ? node : parent;
            int head = upwards ? parent : node;
            boolean isRoute = graph.isSender(tail) && head < graph.warehouses && tail - graph.firstSender != head;
            potential[node] =
                    potential[parent] + (isRoute ? basis.direction(k) * value.cost(tail - graph.firstSender, head) : 0);
        }
    }

    private double byStock(int warehouse) {
        double sending = potential[graph.firstSender + warehouse];
        if (!graph.hasShelves()) {
            return sending;
        }
        return sending - potential[graph.costs.prefersShelf(warehouse) ? warehouse : graph.firstShelf + warehouse];
    }

    private double byDemand(int warehouse) {
        return -potential[graph.costs.prefersShelf(warehouse) ? graph.firstShelf + warehouse : warehouse];
    }
}
