package lateral.solver.engine;

import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Routes;
import lateral.core.TransferTerms;
import lateral.core.TransitRoute;
import lateral.core.Units;
import lateral.core.Warehouse;

/**
 * A way by which stock comes to a warehouse, with its terms.
 *
 * @param time the periods that it takes
 * @param unitCost infinite if the way is closed
 * @param charge paid in each period in which it is used
 * @param limit the most that it carries in a period
 * @param multiple every quantity is a multiple of this; 0 if any will do
 * @param minimum it carries nothing, or at least this
 */
public record Link(int time, double unitCost, double charge, double limit, double multiple, double minimum) {
    /** A quantity may miss a term by this share, through rounding error. */
    static final double ROUNDING = 1e-9;

    /** From a warehouse's source, or from outside the network. */
    public static Link supply(Warehouse warehouse) {
        OrderTerms terms = warehouse.terms();
        return new Link(
                warehouse.leadTime(),
                warehouse.orderingCost(),
                terms.setup(),
                Double.POSITIVE_INFINITY,
                terms.multiple(),
                terms.minimum());
    }

    /** From a neighbour. */
    public static Link route(Network network, int from, int to) {
        if (!network.routes().isOpen(from, to)) {
            for (TransitRoute route : network.transitRoutes()) {
                if (route.from() == from && route.to() == to) {
                    return transit(network, route);
                }
            }
        }
        TransferTerms terms = network.transferTerms();
        double limit = terms.limit(from, to);
        return new Link(
                0,
                network.routes().cost(from, to),
                terms.charge(from, to),
                network.units() == Units.WHOLE ? Math.floor(limit) : limit,
                terms.pack(),
                0);
    }

    static Link transit(Network network, TransitRoute route) {
        return new Link(
                route.time(),
                route.cost(),
                route.charge(),
                route.limit(),
                network.transferTerms().pack(),
                0);
    }

    /** Where units are whole, a unit is the smallest case. */
    Link in(Units units) {
        return units == Units.WHOLE && multiple == 0 ? new Link(time, unitCost, charge, limit, 1, minimum) : this;
    }

    public double cost(double quantity) {
        return quantity > 0 ? charge + unitCost * quantity : 0;
    }

    /** The smallest quantity above nothing that it carries; 0 if any will do. */
    public double smallest() {
        return multiple > 0 ? roundUp(multiple) : minimum;
    }

    /**
     * The usual load: the smallest, or Harris's economic quantity if that is larger.
     *
     * @param carrying what a unit of a load costs in each period that it lasts
     */
    public double lot(double meanDemand, double carrying) {
        return Math.max(smallest(), charge * meanDemand > 0 ? Math.sqrt(2 * charge * meanDemand / carrying) : 0);
    }

    /** The least that covers a quantity, whatever the limit. */
    public double roundUp(double quantity) {
        if (!(quantity > 0)) {
            return 0;
        }
        double least = Math.max(quantity, minimum);
        return multiple > 0 ? multiple * Math.ceil(least / multiple * (1 - ROUNDING)) : least;
    }

    /** The most that may be sent, up to a quantity. */
    public double roundDown(double quantity) {
        double most = Math.max(0, Math.min(quantity, limit));
        double whole = multiple > 0 ? multiple * Math.floor(most / multiple * (1 + 1e-14)) : most;
        return whole >= minimum * (1 - ROUNDING) ? whole : 0;
    }

    boolean allows(double quantity) {
        return quantity == 0
                || quantity > 0
                        && unitCost < Routes.CLOSED
                        && quantity >= minimum * (1 - ROUNDING)
                        && quantity <= limit * (1 + ROUNDING)
                        && (multiple == 0
                                || Math.abs(quantity - multiple * Math.rint(quantity / multiple))
                                        <= ROUNDING * quantity);
    }
}
