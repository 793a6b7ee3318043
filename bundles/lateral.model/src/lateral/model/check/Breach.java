package lateral.model.check;

import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Warehouse;

/**
 * A group of routes that break one condition, told by the worst of them.
 *
 * @param group as {@link ConditionValidator} was told
 * @param bound what the cost of the worst route has to stay above or below
 */
public record Breach(Network network, ConditionGuide guide, int group, int count, int from, int to, double bound) {
    /** By how much the worst route misses its bound. */
    public double margin() {
        return Math.abs(network.routes().cost(from, to) - bound);
    }

    /** @param groupName what the group is to the planner, such as "statement" */
    public String message(String groupName) {
        boolean tooDear =
                guide.condition() == Condition.TRANSSHIPMENT_EFFICIENCY || guide.condition() == Condition.SHORTEST_WAY;
        return explain() + " Condition " + guide.number() + "."
                + (count == 1 ? "" : " This is the worst of " + count + " such routes in this " + groupName + ".")
                + (tooDear ? " Lower" : " Raise") + " the cost or close the route, unless this is intended.";
    }

    private String explain() {
        Warehouse sender = network.warehouse(from);
        Warehouse receiver = network.warehouse(to);
        double cost = network.routes().cost(from, to);
        String shipping = "Shipping " + sender.name() + " → " + receiver.name() + " costs " + Phrases.number(cost);
        String bound = Phrases.number(this.bound);
        String but = ", but saves " + bound + " (";
        String so = pays() ? "), so it pays to " : "), so it costs nothing to ";
        return shipping
                + switch (guide.condition()) {
                    case TRANSSHIPMENT_EFFICIENCY ->
                        ", but saves only " + bound + " (" + holding(from) + " + "
                                + at("shortage", receiver.shortageCost(), receiver) + "), so it never pays.";
                    case ORDERING_INDEPENDENCE ->
                        but + at("ordering", receiver.orderingCost(), receiver) + " against "
                                + at("ordering", sender.orderingCost(), sender) + so + "order for " + receiver.name()
                                + " through " + sender.name() + ".";
                    case SHORTAGE_INDEPENDENCE ->
                        but + at("shortage", receiver.shortageCost(), receiver) + " against "
                                + at("shortage", sender.shortageCost(), sender) + so + "leave " + sender.name()
                                + " short in order to serve " + receiver.name() + ".";
                    case HOLDING_INDEPENDENCE ->
                        but + holding(from) + " against " + holding(to) + so + "ship leftovers away.";
                    case SHORTEST_WAY ->
                        ", but the way through " + network.warehouse(stop()).name() + " costs only " + bound + ".";
                };
    }

    /** Whether breaking the condition gains something, rather than nothing. */
    private boolean pays() {
        return Conditions.compare(network.routes().cost(from, to), bound, 0) < 0;
    }

    private String holding(int number) {
        String what = network.horizon() == Horizon.SINGLE ? "holding" : "holding less ordering";
        return at(what, network.leftoverCost(number), network.warehouse(number));
    }

    private static String at(String what, double value, Warehouse warehouse) {
        return what + " " + Phrases.number(value) + " at " + warehouse.name();
    }

    /** The warehouse that the cheapest way passes through. */
    private int stop() {
        Routes routes = network.routes();
        int stop = 0;
        while (routes.cost(from, stop) + routes.cost(stop, to) > bound) {
            stop++;
        }
        return stop;
    }
}
