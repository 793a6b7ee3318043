package lateral.run.review;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.run.Consistency;

/**
 * What bears on an order that the planner puts in the place of today's.
 *
 * @param price the ordering cost of a unit
 * @param multiple its case; 0 if any quantity will do
 * @param room the most that its capacity lets it order; NaN if it has none
 * @param spare for a depot, what it has left after today's deliveries and its own customers; else NaN
 * @param due the period in which an order of today most likely arrives
 * @param quantities other orders that were priced, in rising order, and in {@code extraCosts} what each would add
 */
public record OrderScope(
        double price,
        double multiple,
        double minimum,
        boolean orderDay,
        double room,
        double spare,
        String due,
        NumberRow quantities,
        NumberRow extraCosts) {

    public OrderScope {
        Consistency.require(quantities.size() == extraCosts.size(), "another order has no cost");
    }

    static OrderScope of(NextPeriods next, int i, String due) {
        Warehouse site = next.problem.network().warehouse(i);
        Warehouse stated = next.problem.model().network().warehouse(i);
        List<OrderReason.Alternative> others = next.otherOrders(i);
        return new OrderScope(
                stated.orderingCost(),
                Math.max(stated.terms().multiple(), next.problem.network().units() == Units.WHOLE ? 1 : 0),
                stated.terms().minimum(),
                next.isOrderDay(i),
                Double.isFinite(stated.capacity()) ? Math.max(0, stated.capacity() - site.position()) : Double.NaN,
                next.tree.isDepot(i) ? next.leftToSend(i) : Double.NaN,
                due,
                NumberRow.of(others.stream()
                        .mapToDouble(OrderReason.Alternative::quantity)
                        .toArray()),
                NumberRow.rounded(
                        4,
                        others.stream()
                                .mapToDouble(OrderReason.Alternative::extraCost)
                                .toArray()));
    }

    /** Between the priced orders on either side, of which the plan's own costs nothing; NaN beyond them. */
    public double extraCost(double planned, double quantity) {
        TreeMap<Double, Double> costs = new TreeMap<>();
        IntStream.range(0, quantities.size()).forEach(k -> costs.put(quantities.get(k), extraCosts.get(k)));
        costs.put(planned, 0.0);
        Map.Entry<Double, Double> below = costs.floorEntry(quantity);
        Map.Entry<Double, Double> above = costs.ceilingEntry(quantity);
        if (below == null || above == null) {
            return Double.NaN;
        }
        double share = below.equals(above) ? 0 : (quantity - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }
}
