package lateral.solver.levels.internal.terms;

import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.solver.engine.Link;
import lateral.solver.engine.Supply;
import lateral.solver.levels.internal.approach.Regions;

/**
 * The quantities that a warehouse may order today.
 *
 * @param least the smallest, apart from nothing
 * @param step all are multiples of this; 0 if any will do
 * @param mayWait whether it may also order nothing
 * @param lot its cases and its minimum
 */
public record OrderSizes(double least, double most, double step, boolean mayWait, Link lot) {

    private static final double ROUNDING = 1e-9;

    /** @param need what a display asks for. It gives way to the capacity. */
    public static OrderSizes today(Network network, int i, double position, double need) {
        Warehouse warehouse = network.warehouse(i);
        OrderTerms terms = warehouse.terms();
        Supply supply = new Supply(warehouse);
        double step = terms.multiple() > 0 ? terms.multiple() : Regions.isWhole(network) ? 1 : 0;
        Link link = new Link(0, 0, 0, Double.POSITIVE_INFINITY, step, terms.minimum());
        double most = link.roundDown(warehouse.capacity() - position);
        if (terms.nextChoice(0) > 0 || most == 0) {
            double only = supply.order(0, position, 0);
            return new OrderSizes(only, only, 0, only == 0, link);
        }
        boolean needed = need > ROUNDING * (1 + Math.abs(position));
        return new OrderSizes(Math.min(most, needed ? link.roundUp(need) : link.smallest()), most, step, !needed, link);
    }

    /** The least order at or above a quantity, or else the largest. */
    public double up(double quantity) {
        return quantity <= 0 && mayWait ? 0 : clamp(step > 0 ? step * Math.ceil(quantity / step - ROUNDING) : quantity);
    }

    /** The largest order at or below a quantity, or else the smallest. */
    public double down(double quantity) {
        return quantity < least * (1 - ROUNDING) && mayWait
                ? 0
                : clamp(step > 0 ? step * Math.floor(quantity / step + ROUNDING) : quantity);
    }

    /** The most that a depot can send of a quantity, even if a display asks for more. */
    public double within(double quantity) {
        return quantity >= most ? most : lot.roundDown(quantity);
    }

    private double clamp(double quantity) {
        return Math.max(least, Math.min(most, quantity));
    }
}
