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
import lateral.core.Location;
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
import lateral.model.check.NetworkCheck;
import lateral.model.check.Phrases;
import lateral.model.network.CostMatrix;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvRouteMatrix;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.tables.RouteTable;

/**
 * Finds the rule for every pair of warehouses, and its cost. From the strongest to the weakest, the rules are: a route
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

    private final List<Optional<Location>> locations;
    private final BitSet faulty = new BitSet();

    RouteResolver(Statements statements, Roster roster, Evaluator evaluator, Sources sources) {
        this.statements = statements;
        findings = statements.findings();
        this.roster = roster;
        this.evaluator = evaluator;
        owners = new int[roster.size()][roster.size()];
        Arrays.stream(owners).forEach(row -> Arrays.fill(row, RouteMap.NONE));
        listed = new double[roster.size()][0];
        locations = roster.all().stream()
                .map(warehouse -> NetworkCheck.location(warehouse.values()))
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
            InvRouteMatrix matrix = NetworkFactory.eINSTANCE.createInvRouteMatrix();
            matrix.getWarehouses().addAll(network.getWarehouses());
            matrix.setCosts(new CostMatrix(Routes.of(declared.length, (from, to) -> {
                if (to == 0) {
                    Cancellation.poll(progress);
                }
                return cost(declared[from], declared[to]);
            })));
            network.setRouteMatrix(matrix);
        }
        single.forEach((pair, rule) -> {
            int from = pair / roster.size();
            int to = pair % roster.size();
            if (Roster.isLeftOut(roster.warehouse(from)) || Roster.isLeftOut(roster.warehouse(to))) {
                return;
            }
            owners[from][to] = rule;
            InvRoute route = NetworkFactory.eINSTANCE.createInvRoute();
            route.setFrom(roster.warehouse(from));
            route.setTo(roster.warehouse(to));
            route.setCost(cost(from, to));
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

    private double[] addBlankets() {
        List<Blanket> blankets = new ArrayList<>();
        for (BlanketRoutes statement : statements.all(BlanketRoutes.class)) {
            Expression within = statement.getRadius();
            double radius = within == null ? Double.POSITIVE_INFINITY : evaluator.quantity(within, "The radius");
            if (within != null) {
                requireCoordinates(within, "'within'", IntStream.range(0, roster.size()));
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
        Formula cost = evaluator.cost(expression);
        if (cost.isConstant() && cost.at(0) < 0) {
            findings.checkAmount(cost.at(0), expression, "The cost");
            cost = Formula.BROKEN;
        }
        return new RouteRule.Written(statement, Optional.of(expression), cost);
    }

    private double cost(int from, int to) {
        double distance = Double.NaN;
        if (owners[from][to] == RouteMap.NONE && radii.length > 0) {
            distance = radii[0] == Double.POSITIVE_INFINITY ? Double.NaN : distance(from, to);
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
        distance = Double.isNaN(distance) ? distance(from, to) : distance;
        double cost = rule.cost().at(distance);
        if (Amounts.isValid(cost)) {
            return cost + 0.0;
        }
        boolean overridden = single.getOrDefault(pair(from, to), owners[from][to]) != owners[from][to];
        if (!overridden && isFirstFault(owners[from][to])) {
            reportCost(rule, from, to, distance);
        }
        return Routes.CLOSED;
    }

    /** NaN without coordinates. */
    private double distance(int from, int to) {
        Optional<Location> start = locations.get(from);
        Optional<Location> end = locations.get(to);
        return start.isPresent() && end.isPresent() ? start.get().distanceTo(end.get()) : Double.NaN;
    }

    private void reportCost(RouteRule.Written rule, int from, int to, double distance) {
        Expression expression = rule.expression().orElseThrow();
        String what = "The cost of " + arrow(from, to) + ", at " + Phrases.number(distance) + " km,";
        if (Double.isNaN(distance)) {
            boolean blanket = rule.statement() instanceof BlanketRoutes;
            requireCoordinates(
                    expression, "'distance'", blanket ? IntStream.range(0, roster.size()) : IntStream.of(from, to));
        } else if (Double.isNaN(rule.cost().at(distance))) {
            findings.add(Code.DIVISION_BY_ZERO, expression, what + " divides by zero.");
        } else {
            findings.checkAmount(rule.cost().at(distance), expression, what);
        }
    }

    private void requireCoordinates(Expression culprit, String what, IntStream warehouses) {
        List<String> lacking = warehouses
                .mapToObj(roster::warehouse)
                .filter(warehouse -> warehouse.getLocation() == null)
                .map(InvWarehouse::getName)
                .toList();
        if (!lacking.isEmpty()) {
            String message = what + " needs coordinates, but " + Phrases.list(lacking, "and")
                    + (lacking.size() == 1 ? " has" : " have") + " none. Add them, such as 'at 52.52, 13.40'.";
            findings.add(Code.MISSING_COORDINATES, culprit, message);
        }
    }

    private void reportDuplicate(int from, int to, int earlier, Origin again) {
        String message = "The route " + arrow(from, to) + " is already given"
                + rules.get(earlier).origin(from, to, findings).onLine() + ". Remove one of the two.";
        findings.add(Code.DUPLICATE_ROUTE, again, message);
    }

    private boolean isFirstFault(int rule) {
        boolean first = !faulty.get(rule);
        faulty.set(rule);
        return first;
    }

    private String arrow(int from, int to) {
        return roster.names().get(from) + " → " + roster.names().get(to);
    }
}
