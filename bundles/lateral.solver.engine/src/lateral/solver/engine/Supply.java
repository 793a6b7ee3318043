package lateral.solver.engine;

import java.util.SplittableRandom;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;

/** How one warehouse gets stock from its source or from outside: the terms of its orders, applied period by period. */
public final class Supply {

    private final Link link;
    private final OrderTerms terms;
    private final double capacity;
    private final boolean supplied;

    /** Most warehouses have no terms, and their periods are played by the million. */
    private final boolean plain;

    public Supply(Warehouse warehouse) {
        link = Link.supply(warehouse);
        terms = warehouse.terms();
        capacity = warehouse.capacity();
        supplied = warehouse.source().isPresent();
        plain = !warehouse.hasTerms();
    }

    /** The least order that covers what is wanted, or else the largest that fits. An order that was fixed by hand stands. */
    public double order(int period, double position, double wanted) {
        double room = capacity - position;
        if (plain) {
            double order = wanted < room ? wanted : room;
            return order > 0 ? order : 0;
        }
        if (isFixed(period)) {
            return terms.fixedOrders().getOrDefault(period, 0.0);
        }
        // What rounding error leaves of a want must not bring a whole case.
        double rounding = Link.ROUNDING * Math.abs(position);
        if (wanted <= rounding || !terms.days().allows(period)) {
            return 0;
        }
        double order = link.roundUp(wanted);
        return order <= room + rounding ? order : link.roundDown(room + (link.multiple() > 0 ? rounding : 0));
    }

    boolean allows(int period, double position, double order) {
        if (isFixed(period)) {
            // A depot may have less than was fixed.
            return supplied ? order <= order(period, position, 0) : order == order(period, position, 0);
        }
        return order == 0
                || link.allows(order)
                        && position + order <= capacity + 2 * Link.ROUNDING * (Math.abs(position) + order)
                        && (plain || terms.days().allows(period));
    }

    boolean isFixed(int period) {
        return !plain && !terms.fixedOrders().isEmpty() && terms.fixedOrders().containsKey(period);
    }

    /** The periods that an order takes. Each draws its own delay, and the same lot gives the same one. */
    int time(long lot) {
        int delay = 0;
        if (!plain && terms.longestDelay() > 0) {
            double rest = new SplittableRandom(lot).nextDouble();
            for (; delay < terms.longestDelay() && rest >= terms.delays().get(delay); delay++) {
                rest -= terms.delays().get(delay);
            }
        }
        return link.time() + delay;
    }
}
