package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.Element;
import lateral.model.Expression;
import lateral.model.Route;
import lateral.model.RouteStatement;
import lateral.model.check.ConditionScope;
import lateral.model.check.Phrases;

/**
 * The cures for the routes of one rule that break a condition. Each cures all of them at once: by changing the rule
 * where that is enough, and else by adding a {@code route} statement for each. None breaks a condition that holds.
 */
record ConditionFixes(FindingLog findings, Network network, RouteMap map, int rule) {
    /** With more routes than this, the added statements would be longer than anyone could read or edit. */
    private static final int MOST_LINES = 50_000;

    /** A tenth of what the conditions count as equal, so that every way that breaks (3) is caught. */
    private static final double ROUNDING = 1e-11;

    /** A cost has the fewest of these numbers of digits that will do. */
    private static final int[] DIGITS = {3, 4, 5};

    private record Leg(int from, int to) {}

    List<Fix> of(Condition condition) {
        Map<Leg, Double> bounds = new LinkedHashMap<>();
        ConditionScope.check(network, condition, map.metric(), Progress.NONE, (from, to, bound) -> {
            if (map.owners()[from][to] == rule && bounds.size() <= MOST_LINES) {
                bounds.put(new Leg(from, to), bound);
            }
        });
        if (bounds.size() > MOST_LINES) {
            return List.of(new Fix(
                    "Remove this statement",
                    statement().getOffset(),
                    statement().getLength(),
                    ""));
        }
        List<Fix> fixes = new ArrayList<>();
        if (condition == Condition.SHORTEST_WAY) {
            ifHarmless("Use the cost of the cheaper way", cheapestWays()).ifPresent(fixes::add);
        } else {
            for (int k = 0; k < DIGITS.length && fixes.isEmpty(); k++) {
                nearest(bounds, condition == Condition.TRANSSHIPMENT_EFFICIENCY, DIGITS[k])
                        .ifPresent(fixes::add);
            }
        }
        bounds.replaceAll((leg, bound) -> Routes.CLOSED);
        fixes.add(change(bounds.size() == 1 ? "Close the route" : "Close these " + bounds.size() + " routes", bounds));
        return fixes;
    }

    private RouteStatement statement() {
        return map.rules().get(rule).statement();
    }

    /** Empty if a cost would have to be negative, or would break another condition. Any further cost would, too. */
    private Optional<Fix> nearest(Map<Leg, Double> bounds, boolean below, int digits) {
        Map<Leg, Double> costs = new LinkedHashMap<>();
        bounds.forEach((leg, bound) -> costs.put(leg, below ? -justAbove(-bound, digits) : justAbove(bound, digits)));
        double common = below ? Collections.min(costs.values()) : Collections.max(costs.values());
        if (common < 0) {
            return Optional.empty();
        }
        if (map.rules().get(rule) instanceof RouteRule.Written written
                && (written.cost().isConstant() || written.statement() instanceof Route)
                && breaksNothingNew(
                        (from, to) -> map.owners()[from][to] == rule
                                        && network.routes().isOpen(from, to)
                                ? common
                                : network.routes().cost(from, to),
                        map.metric())) {
            String cost = Phrases.literal(common);
            Expression old = written.expression().orElseThrow();
            String title = "Change the cost to " + cost + ", the nearest that holds";
            return Optional.of(new Fix(title, old.getOffset(), old.getLength(), spaced(old.getOffset(), cost)));
        }
        return ifHarmless("Use the nearest costs that hold", costs);
    }

    private Optional<Fix> ifHarmless(String title, Map<Leg, Double> costs) {
        Conditions.Metric metric = map.metric();
        return breaksNothingNew(
                        (from, to) -> costs.getOrDefault(
                                new Leg(from, to), network.routes().cost(from, to)),
                        (from, to) -> metric.includes(from, to) && !costs.containsKey(new Leg(from, to)))
                ? Optional.of(change(title, costs))
                : Optional.empty();
    }

    /** Whether every route that breaks a condition at these costs, in any statement, breaks it now as well. */
    private boolean breaksNothingNew(Routes.Tariff costs, Conditions.Metric metric) {
        Network changed = network.withRoutes(Routes.of(network.size(), costs));
        return Arrays.stream(Condition.values()).allMatch(condition -> {
            BitSet added = breaking(changed, condition, metric);
            if (!added.isEmpty()) {
                added.andNot(breaking(network, condition, map.metric()));
            }
            return added.isEmpty();
        });
    }

    private static BitSet breaking(Network network, Condition condition, Conditions.Metric metric) {
        BitSet routes = new BitSet();
        ConditionScope.check(
                network, condition, metric, Progress.NONE, (from, to, bound) -> routes.set(from * network.size() + to));
        return routes;
    }

    /** The conditions are strict, so the bound itself will not do. This is the next number with so many digits. */
    private static double justAbove(double bound, int digits) {
        double step = Math.pow(10, (bound == 0 ? 0 : Math.floor(Math.log10(Math.abs(bound)))) + 1 - digits);
        // The small addend keeps a bound such as 2.9999999 from counting as below 3.
        return (Math.floor(bound / step + 1e-6) + 1) * step;
    }

    /** Takes ways with any number of stops, or lowering one route would make others of the rule too dear. */
    private Map<Leg, Double> cheapestWays() {
        Map<Leg, Double> costs = new LinkedHashMap<>();
        for (int from = 0; from < network.size(); from++) {
            if (Arrays.stream(map.owners()[from]).anyMatch(owner -> owner == rule)) {
                double[] ways = dijkstra(from);
                for (int to = 0; to < ways.length; to++) {
                    if (map.owners()[from][to] == rule
                            && network.routes().isOpen(from, to)
                            && ways[to] < network.routes().cost(from, to) * (1 - ROUNDING)) {
                        costs.put(new Leg(from, to), ways[to]);
                    }
                }
            }
        }
        return costs;
    }

    private double[] dijkstra(int from) {
        double[] ways = network.routes().costsFrom(from);
        boolean[] settled = new boolean[ways.length];
        for (int stop = from; stop >= 0; ) {
            settled[stop] = true;
            int next = -1;
            for (int to = 0; to < ways.length; to++) {
                if (!settled[to]) {
                    ways[to] = Math.min(ways[to], ways[stop] + network.routes().cost(stop, to));
                    next = next < 0 || ways[to] < ways[next] ? to : next;
                }
            }
            stop = next;
        }
        return ways;
    }

    private Fix change(String title, Map<Leg, Double> costs) {
        List<String> prices =
                costs.values().stream().map(ConditionFixes::price).distinct().toList();
        if (statement() instanceof Route route && prices.size() == 1 && costs.size() == (route.isBothWays() ? 2 : 1)) {
            // An open route keeps the terms that follow its cost.
            Element last = costs.containsValue(Routes.CLOSED) ? route : route.getCost();
            int start = route.getTo().getOffset() + route.getTo().getLength();
            int end = last.getOffset() + last.getLength();
            boolean joined = end < findings.text().length()
                    && Character.isLetter(findings.text().charAt(end));
            return new Fix(title, start, end - start, " " + prices.get(0) + (joined ? " " : ""));
        }
        List<String> lines = new ArrayList<>();
        costs.forEach((leg, cost) -> {
            Leg back = new Leg(leg.to, leg.from);
            String offer = priceAndTerms(leg, cost);
            boolean bothWays = costs.containsKey(back)
                    && priceAndTerms(back, costs.get(back)).equals(offer);
            if (!bothWays || leg.from < leg.to) {
                lines.add("route " + name(leg.from) + (bothWays ? " <-> " : " -> ") + name(leg.to) + " " + offer);
            }
        });
        return new Edits(findings).addAfter(title, statement(), lines);
    }

    /** Keeps a number apart from the keyword, as in {@code cost(1 + 2)}. */
    private String spaced(int offset, String number) {
        return Character.isLetter(findings.text().charAt(offset - 1)) ? " " + number : number;
    }

    /** A new statement takes nothing over from the rule, so it repeats the route's terms. */
    private String priceAndTerms(Leg leg, double cost) {
        double charge = network.transferTerms().charge(leg.from, leg.to);
        double limit = network.transferTerms().limit(leg.from, leg.to);
        return cost == Routes.CLOSED
                ? price(cost)
                : price(cost)
                        + (charge > 0 ? " charge " + Phrases.literal(charge) : "")
                        + (Double.isFinite(limit) ? " limit " + Phrases.literal(limit) : "");
    }

    private static String price(double cost) {
        return cost == Routes.CLOSED ? "closed" : "cost " + Phrases.literal(cost);
    }

    private String name(int number) {
        return Spelling.name(network.warehouse(number).name());
    }
}
