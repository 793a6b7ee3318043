package lateral.report.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.report.picture.RouteDiagram.RouteFacts;
import lateral.report.picture.RouteDiagram.RouteSpot;

/** Chooses the routes that a diagram draws, since a network can have millions. */
record RouteChoice(Network network, RouteFacts facts) {
    /** All routes among thirteen warehouses, which is as many as can be told apart. */
    private static final int MOST_IN_FULL = 156;

    private static final int CHEAPEST_OF_EACH = 3;
    private static final int CHEAPEST_OF_ONE = 12;
    private static final int MOST_BROKEN = 50;

    /** All routes of a small network. Of a large one, each warehouse's cheapest, and a share of those that are broken. */
    Set<RouteSpot> overview() {
        int size = network.size();
        boolean inFull = network.routes().openCount() <= MOST_IN_FULL;
        Set<RouteSpot> chosen = new LinkedHashSet<>();
        for (int from = 0; from < size; from++) {
            addBothWays(cheapest(from, inFull ? size : CHEAPEST_OF_EACH, to -> true), chosen);
        }
        long broken = countBroken();
        long stride = (broken + MOST_BROKEN - 1) / MOST_BROKEN;
        long seen = 0;
        for (int from = 0; from < size && broken > 0; from++) {
            for (int to = 0; to < size; to++) {
                if (facts.breaksCondition(from, to) && seen++ % stride == 0) {
                    chosen.add(new RouteSpot(from, to));
                }
            }
        }
        return chosen;
    }

    long countBroken() {
        long count = 0;
        for (int from = 0; from < network.size(); from++) {
            for (int to = 0; to < network.size(); to++) {
                count += facts.breaksCondition(from, to) ? 1 : 0;
            }
        }
        return count;
    }

    Set<RouteSpot> ofWarehouse(int from) {
        Set<RouteSpot> chosen = new LinkedHashSet<>();
        addBothWays(cheapest(from, CHEAPEST_OF_ONE, to -> true), chosen);
        chosen.addAll(cheapest(from, CHEAPEST_OF_ONE, to -> facts.breaksCondition(from, to)));
        return chosen;
    }

    /** None if they are too many to add to the picture. */
    List<RouteSpot> ofRule(int rule) {
        List<RouteSpot> chosen = new ArrayList<>();
        for (int from = 0; from < network.size() && chosen.size() <= MOST_IN_FULL; from++) {
            for (int to = 0; to < network.size(); to++) {
                if (network.routes().isOpen(from, to) && facts.ruleOf(from, to) == rule) {
                    chosen.add(new RouteSpot(from, to));
                }
            }
        }
        return chosen.size() <= MOST_IN_FULL ? chosen : List.of();
    }

    /** Without its way back, a route would look as if it were one way only. */
    private void addBothWays(List<RouteSpot> routes, Set<RouteSpot> chosen) {
        for (RouteSpot route : routes) {
            chosen.add(route);
            if (network.routes().isOpen(route.to(), route.from())) {
                chosen.add(route.reversed());
            }
        }
    }

    /** Among equal costs the nearest come first, or a flat rate would make the first warehouses look like hubs. */
    private List<RouteSpot> cheapest(int from, int most, IntPredicate wanted) {
        Routes routes = network.routes();
        Comparator<Integer> order = Comparator.<Integer>comparingDouble(to -> routes.cost(from, to))
                .thenComparingDouble(to -> remoteness(from, to));
        List<Integer> best = new ArrayList<>();
        for (int to = 0; to < network.size(); to++) {
            if (routes.isOpen(from, to)
                    && wanted.test(to)
                    && (best.size() < most || order.compare(to, best.get(most - 1)) < 0)) {
                best.add(to);
                best.sort(order);
                best.subList(Math.min(most, best.size()), best.size()).clear();
            }
        }
        return best.stream().map(to -> new RouteSpot(from, to)).toList();
    }

    /** Only its order counts. Without coordinates, the warehouses stand in a ring. */
    private double remoteness(int from, int to) {
        Optional<Location> start = network.warehouse(from).location();
        Optional<Location> end = network.warehouse(to).location();
        return start.isPresent() && end.isPresent()
                ? Math.abs(start.get().latitude() - end.get().latitude())
                        + Math.abs(start.get().longitude() - end.get().longitude())
                : Math.min(Math.abs(from - to), network.size() - Math.abs(from - to));
    }
}
