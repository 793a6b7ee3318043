package lateral.solver.transfers;

import java.util.List;
import lateral.core.Network;
import lateral.core.Units;
import lateral.core.UnsolvableException;

/**
 * One product that may be moved.
 *
 * @param network gives the routes, their terms and the units. Warehouses of the same name are the same in all products.
 * @param points one for each of its warehouses
 */
public record ProductStock(Network network, List<Stockpoint> points) {
    private static final int MOST_PACKS_TO_A_WHOLE = 1000;
    private static final double ROUNDING = 1e-9;

    public ProductStock {
        points = List.copyOf(points);
        if (points.size() != network.size()) {
            throw new IllegalArgumentException("Every warehouse needs one stockpoint.");
        }
        lot(network);
    }

    /** Every transfer is a multiple of this; 0 if any quantity will do. */
    double lot() {
        return lot(network);
    }

    long lot(Ticks ticks) {
        return Math.max(1, ticks.within(lot()));
    }

    private static double lot(Network network) {
        double pack = network.transferTerms().pack();
        if (network.units() == Units.DIVISIBLE) {
            return pack;
        }
        for (int packs = 1; packs <= MOST_PACKS_TO_A_WHOLE; packs++) {
            if (Math.abs(packs * pack - Math.rint(packs * pack)) <= ROUNDING * pack) {
                return Math.max(1, Math.rint(packs * pack));
            }
        }
        throw new UnsolvableException(
                UnsolvableException.Reason.NOT_SUPPORTED, "Packs of " + pack + " do not add up to whole units.");
    }
}
