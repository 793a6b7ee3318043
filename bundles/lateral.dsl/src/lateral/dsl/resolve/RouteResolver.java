package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.dsl.Place;
import lateral.dsl.analysis.Origin;
import lateral.model.BlanketRoutes;
import lateral.model.Expression;
import lateral.model.Route;
import lateral.model.RouteImport;
import lateral.model.RouteStatement;
import lateral.model.check.Amounts;
import lateral.model.check.Cancellation;
import lateral.model.check.Code;
import lateral.model.check.RouteTerm;
import lateral.model.network.CostMatrix;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvRouteMatrix;
import lateral.model.network.NetworkFactory;
import lateral.tables.RouteTable;

/**
 * Finds the rule for every pair of warehouses, and its cost and terms. From the strongest to the weakest, the rules are: a route
 * one way, a route both ways, a table, {@code within} from the smallest radius up, and {@code all}.
 */
final class RouteResolver {
    private record Blanket(double radius, BlanketRoutes statement) {}

    private final Statements statements;
    private final FindingLog findings;
    private final Roster roster;
    private final Evaluator evaluator;
    /** The blanket rules come first, in the order of their radii. */
    private final List<RouteRule> rules = new ArrayList<>();

    private final double[] radii;
    private final int[][] owners;
    /** The costs or distances from tables. A sender's row is empty until a table mentions it. */
    private final double[][] listed;

    /** The rules of the {@code route} statements, by {@link #pair}. */
    private final Map<Integer, Integer> single = new TreeMap<>();

    private final RouteFormulas formulas;
    private final List<TermResolver> terms;
    private final BitSet faulty = new BitSet();

    RouteResolver(Statements statements, Roster roster, Evaluator evaluator, Sources sources, TransitTimes transits) {
        this.statements = statements;
        findings = statements.findings();
        this.roster = roster;
        this.evaluator = evaluator;
        owners = new int[roster.size()][roster.size()];
        Arrays.stream(owners).forEach(row -> Arrays.fill(row, RouteMap.NONE));
        listed = new double[roster.size()][0];
        formulas = new RouteFormulas(findings, roster, evaluator);
        terms = Stream.of(RouteTerm.values())
                .map(term -> new TermResolver(term, statements, formulas, transits, roster.size()))
                .toList();
        radii = addBlankets();
        for (RouteImport statement : statements.all(RouteImport.class)) {
            addTable(statement, sources);
        }
        List<Route> routes = statements.all(Route.class);
        routes.stream().filter(Route::isBothWays).forEach(this::addRoute);
        routes.stream().filter(route -> !route.isBothWays()).forEach(this::addRoute);
    }

    /** A route whose cost is wrong is reported, once for each rule, and left closed. */
    RouteMap resolveInto(InvNetwork network, Progress progress) {
        int[] declared = IntStream.range(0, roster.size())
                .filter(number -> !Roster.isLeftOut(roster.warehouse(number)))
                .toArray();
        if (rules.stream().anyMatch(rule -> !(rule.statement() instanceof Route))) {
            network.setRouteMatrix(matrix(network, declared, progress));
        }
        single.forEach((pair, rule) -> {
            int from = pair / roster.size();
            int to = pair % roster.size();
            if (Roster.isLeftOut(roster.warehouse(from)) || Roster.isLeftOut(roster.warehouse(to))) {
                return;
            }
            noteDroppedTerms((Route) rules.get(rule).statement(), from, to);
            owners[from][to] = rule;
            InvRoute route = NetworkFactory.eINSTANCE.createInvRoute();
            route.setFrom(roster.warehouse(from));
            route.setTo(roster.warehouse(to));
            route.setCost(cost(from, to));
            terms.forEach(resolver -> route.eSet(resolver.term().ofRoute(), term(resolver, from, to, route.getCost())));
            network.getRoutes().add(route);
        });
        int[][] inNetwork = declared.length == roster.size()
                ? owners
                : Arrays.stream(declared)
                        .mapToObj(from -> Arrays.stream(declared)
                                .map(to -> owners[from][to])
                                .toArray())
                        .toArray(int[][]::new);
        return new RouteMap(rules, inNetwork, declared);
    }

    private InvRouteMatrix matrix(InvNetwork network, int[] declared, Progress progress) {
        InvRouteMatrix matrix = NetworkFactory.eINSTANCE.createInvRouteMatrix();
        matrix.getWarehouses().addAll(network.getWarehouses());
        CostMatrix costs = matrix(declared.length, (from, to) -> cost(declared[from], declared[to]), progress);
        matrix.setCosts(costs);
        for (TermResolver resolver : terms) {
            if (resolver.isGivenInBulk()) {
                Routes.Tariff values = (from, to) -> term(
                        resolver, declared[from], declared[to], costs.routes().cost(from, to));
                matrix.eSet(resolver.term().ofMatrix(), matrix(declared.length, values, progress));
            }
        }
        return matrix;
    }

    private static CostMatrix matrix(int size, Routes.Tariff values, Progress progress) {
        return new CostMatrix(Routes.of(size, (from, to) -> {
            if (to == 0) {
                Cancellation.poll(progress);
            }
            return values.cost(from, to);
        }));
    }

    private double[] addBlankets() {
        List<Blanket> blankets = new ArrayList<>();
        for (BlanketRoutes statement : statements.all(BlanketRoutes.class)) {
            Expression within = statement.getRadius();
            double radius = within == null ? Double.POSITIVE_INFINITY : evaluator.quantity(within, "The radius");
            if (within != null) {
                formulas.requireCoordinates(within, "'within'", IntStream.range(0, roster.size()));
            }
            blankets.add(new Blanket(radius, statement));
        }
        blankets.sort(Comparator.comparingDouble(Blanket::radius));
        for (int number = 0; number < blankets.size(); number++) {
            BlanketRoutes statement = blankets.get(number).statement;
            rules.add(written(statement, statement.getCost()));
            if (number > 0 && blankets.get(number - 1).radius == blankets.get(number).radius) {
                statements.reportRepeat(statement, blankets.get(number - 1).statement, "a cost for these routes");
            }
        }
        return blankets.stream()
                .mapToDouble(Blanket::radius)
                .filter(radius -> radius >= 0)
                .toArray();
    }

    private void addTable(RouteImport statement, Sources sources) {
        if (statement.getCost() == null) {
            sources.routes(statement, roster.names())
                    .ifPresent(table -> addTable(new RouteRule.Listed(statement, table), table));
        } else {
            RouteRule byDistance = written(statement, statement.getCost());
            sources.routes(statement, roster.names()).ifPresent(table -> addTable(byDistance, table));
        }
    }

    private void addTable(RouteRule rule, Sources.Loaded<RouteTable> table) {
        RouteTable routes = table.content();
        rules.add(rule);
        terms.forEach(resolver -> resolver.add(rule.statement(), routes));
        for (int route = 0; route < routes.size(); route++) {
            int from = routes.from(route);
            int to = routes.to(route);
            if (owners[from][to] != RouteMap.NONE && isFirstFault(rules.size() - 1)) {
                reportDuplicate(from, to, owners[from][to], table.origin(routes.position(route)));
            }
            if (listed[from].length == 0) {
                listed[from] = new double[roster.size()];
            }
            listed[from][to] = routes.cost(route);
            owners[from][to] = rules.size() - 1;
        }
    }

    private void addRoute(Route route) {
        int from = roster.find(route.getFrom()).orElse(-1);
        int to = roster.find(route.getTo()).orElse(-1);
        RouteRule rule = route.isClosed()
                ? new RouteRule.Written(route, Optional.empty(), Formula.constant(Routes.CLOSED))
                : written(route, route.getCost());
        if (from < 0 || to < 0) {
            return;
        }
        int earlier = single.getOrDefault(pair(from, to), RouteMap.NONE);
        if (from == to) {
            findings.add(Code.SAME_WAREHOUSE, route.getTo(), "A route needs two different warehouses.");
        } else if (earlier != RouteMap.NONE
                && ((Route) rules.get(earlier).statement()).isBothWays() == route.isBothWays()) {
            int start = findings.origin(route.getFrom()).place().offset();
            Place end = findings.origin(route.getTo()).place();
            reportDuplicate(
                    from, to, earlier, findings.range(route, start, Math.max(0, end.offset() + end.length() - start)));
        } else {
            single.put(pair(from, to), rules.size());
            if (route.isBothWays()) {
                single.put(pair(to, from), rules.size());
            }
            rules.add(rule);
        }
    }

    private int pair(int from, int to) {
        return from * roster.size() + to;
    }

    private RouteRule written(RouteStatement statement, Expression expression) {
        return new RouteRule.Written(statement, Optional.of(expression), formulas.compile(expression, "cost"));
    }

    private double cost(int from, int to) {
        double distance = Double.NaN;
        if (owners[from][to] == RouteMap.NONE && radii.length > 0) {
            distance = radii[0] == Double.POSITIVE_INFINITY ? Double.NaN : formulas.distance(from, to);
            // Without coordinates the distance is NaN, which sorts above every radius.
            int found = Arrays.binarySearch(radii, Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance);
            int narrowest = found >= 0 ? found : -found - 1;
            owners[from][to] = narrowest < radii.length ? narrowest : RouteMap.NONE;
        }
        if (owners[from][to] == RouteMap.NONE) {
            return Routes.CLOSED;
        }
        if (!(rules.get(owners[from][to]) instanceof RouteRule.Written rule)) {
            return listed[from][to];
        }
        if (rule.statement() instanceof RouteImport) {
            distance = listed[from][to];
            if (distance == Routes.CLOSED) {
                return Routes.CLOSED;
            }
        }
        if (rule.cost().isConstant()) {
            return Double.isNaN(rule.cost().at(0)) ? Routes.CLOSED : rule.cost().at(0);
        }
        distance = Double.isNaN(distance) ? formulas.distance(from, to) : distance;
        double cost = rule.cost().at(distance);
        if (Amounts.isValid(cost)) {
            return cost + 0.0;
        }
        if (!isOverridden(from, to)) {
            formulas.reportFault(rule.expression().orElseThrow(), "cost", from, to, distance, cost);
        }
        return Routes.CLOSED;
    }

    /** Only once the pair has its rule. A closed route has no terms. */
    private double term(TermResolver resolver, int from, int to, double cost) {
        if (cost == Routes.CLOSED) {
            return resolver.term().none();
        }
        RouteRule rule = rules.get(owners[from][to]);
        boolean tabled = rule instanceof RouteRule.Written && rule.statement() instanceof RouteImport;
        return resolver.of(
                rule.statement(),
                from,
                to,
                () -> tabled ? listed[from][to] : formulas.distance(from, to),
                !isOverridden(from, to));
    }

    /** A statement that was written to change a cost also takes away the terms of the rule that it replaces. */
    private void noteDroppedTerms(Route route, int from, int to) {
        if (route.isClosed() || owners[from][to] == RouteMap.NONE) {
            return;
        }
        RouteStatement replaced = rules.get(owners[from][to]).statement();
        terms.stream()
                .filter(resolver -> resolver.isGivenBy(replaced, from, to))
                .forEach(resolver -> resolver.noteIfDropped(route, replaced));
    }

    private boolean isOverridden(int from, int to) {
        return single.getOrDefault(pair(from, to), owners[from][to]) != owners[from][to];
    }

    private void reportDuplicate(int from, int to, int earlier, Origin again) {
        String message = "The route " + formulas.arrow(from, to) + " is already given"
                + rules.get(earlier).origin(from, to, findings).onLine() + ". Remove one of the two.";
        findings.add(Code.DUPLICATE_ROUTE, again, message);
    }

    private boolean isFirstFault(int rule) {
        boolean first = !faulty.get(rule);
        faulty.set(rule);
        return first;
    }
}
