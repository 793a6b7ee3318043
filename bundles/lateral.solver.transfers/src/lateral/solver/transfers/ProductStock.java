package lateral.solver.transfers;

import java.util.List;
import lateral.core.Network;
import lateral.core.Units;

/**
 * One product that may be moved.
 *
 * @param network gives the routes, their terms and the units. Warehouses of the same name are the same in all products.
 * @param points one for each of its warehouses
 */
public record ProductStock(Network network, List<Stockpoint> points) {
    public ProductStock {
        points = List.copyOf(points);
        if (points.size() != network.size()) {
            throw new IllegalArgumentException("Every warehouse needs one stockpoint.");
        }
        if (network.units() == Units.WHOLE && network.transferTerms().pack() % 1 != 0) {
            throw new IllegalArgumentException("With whole units, a pack must be whole.");
        }
    }

    /** Every transfer is a multiple of this; 0 if any quantity will do. */
    double lot() {
        return Math.max(network.transferTerms().pack(), network.units() == Units.WHOLE ? 1 : 0);
    }

    long lot(Ticks ticks) {
        return Math.max(1, ticks.within(lot()));
    }
}
