package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.Origin;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.Route;
import lateral.model.RouteStatement;
import lateral.model.check.Code;
import lateral.model.check.Phrases;

/** A warehouse that has no demand and serves others by routes, where a depot that sends stock ahead is probably meant. */
public record InstantDepot(Network network, int depot) {
    /** The fix parses the text again for each. */
    private static final int MOST_STORES = 100;

    public static Optional<InstantDepot> in(ResolvedModel model) {
        Network network = model.network();
        SupplyTree tree = SupplyTree.of(network);
        return IntStream.range(0, network.size())
                .filter(from -> !tree.isDepot(from))
                // A warehouse that has not sold yet is no depot.
                .filter(from -> model.sales().stream()
                        .flatMapToInt(sales -> Arrays.stream(sales.warehouses()))
                        .noneMatch(served -> served == from))
                .filter(from -> !network.demand().isHistorical(from)
                        && network.demand().distribution(from).mean() == 0)
                .mapToObj(from -> new InstantDepot(network, from))
                .filter(found -> found.stores().length > 0)
                .findFirst();
    }

    public String message() {
        return network.warehouse(depot).name()
                + " has no demand of its own, and serves others by routes. Its shipments are taken to arrive after the customer has come, and still in time for the sale. If customers do not wait for them, the others hold too little and the fill rates are too high. To plan it as a depot that sends stock ahead, give the others: source "
                + name(depot);
    }

    /** A product that lacks some of the warehouses gets no fix, which would miss them. */
    void report(FindingLog findings, RouteMap routes, Roster roster) {
        Origin declaration = roster.all().get(routes.declared()[depot]).declaration();
        boolean fixable = network.size() == roster.size()
                && stores().length <= MOST_STORES
                && IntStream.of(stores())
                        .allMatch(store -> network.warehouse(store).source().isEmpty());
        findings.add(
                Code.INSTANT_DEPOT, declaration, message(), () -> fixable ? List.of(fix(findings, routes)) : List.of());
    }

    /** The routes must go, or it would still ship after demand. Their cost becomes that of the last leg. */
    private Fix fix(FindingLog findings, RouteMap routes) {
        Statements statements = new Statements(findings);
        StringBuilder without = new StringBuilder(findings.text());
        String own = network.warehouse(depot).name();
        statements.all(Route.class).stream()
                .filter(route -> !route.isClosed())
                .filter(route -> route.getFrom().getText().equals(own)
                        || route.isBothWays() && route.getTo().getText().equals(own))
                .sorted(Comparator.comparingInt(Route::getOffset).reversed())
                .forEach(route -> {
                    int end = route.getOffset() + route.getLength();
                    boolean ownLine = findings.lines().column(route.getOffset()) == 1
                            && findings.text().startsWith(findings.lines().separator(), end);
                    without.delete(
                            route.getOffset(),
                            end + (ownLine ? findings.lines().separator().length() : 0));
                });
        boolean inBulk = statements.all(RouteStatement.class).size()
                > statements.all(Route.class).size();
        ModelRewrite text = new ModelRewrite(without.toString()).put("horizon", "horizon repeating");
        List<String> closed = new ArrayList<>();
        for (int store : stores()) {
            Optional<String> block = Optional.of(network.warehouse(store).name());
            text = text.set(block, "source " + name(depot)).set(block, "ordering " + cost(store, findings, routes));
            closed.add("route " + name(depot) + " -> " + name(store) + " closed");
        }
        String changed = (inBulk ? text.append(closed) : text).text();
        return new Fix(
                "Make " + Phrases.cite(own) + " their source, in place of its routes",
                0,
                findings.text().length(),
                changed);
    }

    /** As it is written, so that parameters keep their effect, unless it follows from a table or a distance. */
    private String cost(int store, FindingLog findings, RouteMap routes) {
        Place place = routes.origin(depot, store, findings).place();
        String written =
                place.isInTable() ? "" : findings.text().substring(place.offset(), place.offset() + place.length());
        return written.isEmpty() || written.contains("distance")
                ? Phrases.literal(network.routes().cost(depot, store))
                : written;
    }

    private int[] stores() {
        return IntStream.range(0, network.size())
                .filter(to -> to != depot && network.routes().isOpen(depot, to))
                .toArray();
    }

    private String name(int warehouse) {
        return Spelling.name(network.warehouse(warehouse).name());
    }
}
