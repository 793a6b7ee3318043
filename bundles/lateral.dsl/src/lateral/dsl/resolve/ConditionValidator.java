package lateral.dsl.resolve;

import java.util.LinkedHashMap;
import java.util.Map;
import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.ConditionGuide;
import lateral.dsl.syntax.Spelling;

/** Warns of broken conditions: once for each statement or table, at the cost of its worst route. */
record ConditionValidator(Findings findings, Network network, RouteMap map) {
    /** The routes of one rule that break one condition. */
    private static final class Breach {
        int count;
        int from;
        int to;
        double bound;
        double margin = -1;
    }

    void validate() {
        for (ConditionGuide guide : ConditionGuide.ALL) {
            Map<Integer, Breach> breaches = new LinkedHashMap<>();
            Conditions.check(network, guide.condition(), map.metric(), (from, to, bound) -> {
                Breach breach = breaches.computeIfAbsent(map.owners()[from][to], rule -> new Breach());
                double margin = Math.abs(network.routes().cost(from, to) - bound);
                breach.count++;
                if (margin > breach.margin) {
                    breach.from = from;
                    breach.to = to;
                    breach.bound = bound;
                    breach.margin = margin;
                }
            });
            breaches.forEach((rule, breach) -> report(guide, rule, breach));
            if (guide.condition() == Condition.HOLDING_INDEPENDENCE && network.horizon() == Horizon.REPEATING) {
                breaches.values().stream().filter(this::pays).findFirst().ifPresent(this::warnOfCarryOver);
            }
        }
    }

    private void report(ConditionGuide guide, int rule, Breach breach) {
        Condition condition = guide.condition();
        Place place = map.rules().get(rule).place(breach.from, breach.to, findings);
        boolean tooDear = condition == Condition.TRANSSHIPMENT_EFFICIENCY || condition == Condition.SHORTEST_WAY;
        String message = explain(condition, breach) + " Condition " + guide.number() + "."
                + (breach.count == 1
                        ? ""
                        : " This is the worst of " + breach.count + " such routes in this "
                                + (place.isInTable() ? "table." : "statement."))
                + (tooDear ? " Lower" : " Raise") + " the cost or close the route, unless this is intended.";
        findings.add(
                guide.code(), place, message, () -> new ConditionFixes(findings, network, map, rule).of(condition));
    }

    private String explain(Condition condition, Breach breach) {
        Warehouse sender = network.warehouse(breach.from);
        Warehouse receiver = network.warehouse(breach.to);
        double cost = network.routes().cost(breach.from, breach.to);
        String shipping = "Shipping " + sender.name() + " → " + receiver.name() + " costs " + Spelling.number(cost);
        String bound = Spelling.number(breach.bound);
        String but = ", but saves " + bound + " (";
        String so = pays(breach) ? "), so it pays to " : "), so it costs nothing to ";
        return shipping
                + switch (condition) {
                    case TRANSSHIPMENT_EFFICIENCY ->
                        ", but saves only " + bound + " (" + holding(breach.from) + " + "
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
                        but + holding(breach.from) + " against " + holding(breach.to) + so + "ship leftovers away.";
                    case SHORTEST_WAY ->
                        ", but the way through "
                                + network.warehouse(stop(breach)).name() + " costs only " + bound + ".";
                };
    }

    private void warnOfCarryOver(Breach breach) {
        String message = "Leftovers are shipped from "
                + network.warehouse(breach.from).name() + " to "
                + network.warehouse(breach.to).name() + ", where the stock carried over can then end above the level. "
                + "The long-run cost is therefore only a lower bound; simulate shows the real one.";
        Place place = map.rule(breach.from, breach.to).place(breach.from, breach.to, findings);
        findings.add(Code.CARRY_OVER, place, message);
    }

    /** Whether breaking the condition gains something, rather than nothing. */
    private boolean pays(Breach breach) {
        return Conditions.compare(network.routes().cost(breach.from, breach.to), breach.bound, 0) < 0;
    }

    private String holding(int number) {
        String what = network.horizon() == Horizon.SINGLE ? "holding" : "holding less ordering";
        return at(what, network.leftoverCost(number), network.warehouse(number));
    }

    private static String at(String what, double value, Warehouse warehouse) {
        return what + " " + Spelling.number(value) + " at " + warehouse.name();
    }

    /** The warehouse that the cheapest way passes through. */
    private int stop(Breach breach) {
        Routes routes = network.routes();
        int stop = 0;
        while (routes.cost(breach.from, stop) + routes.cost(stop, breach.to) > breach.bound) {
            stop++;
        }
        return stop;
    }
}
