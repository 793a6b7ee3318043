package lateral.model.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvRouteMatrix;
import lateral.model.network.NetworkPackage.Literals;

/** Checks the routes and their matrix, and joins them into the solvers' {@link Routes}. */
final class RouteValidator {
    private static final int MATRIX = -1;

    private final Reporter reporter;
    private final InvNetwork network;
    private final Numbering numbers;
    /** For a pair of warehouses, the index of its route. */
    private final Map<Integer, Integer> single = new HashMap<>();

    private final BitSet senders = new BitSet();

    RouteValidator(Reporter reporter, InvNetwork network, Numbering numbers) {
        this.reporter = reporter;
        this.network = network;
        this.numbers = numbers;
    }

    void validate() {
        if (network.getRouteMatrix() != null) {
            checkMatrix(network.getRouteMatrix());
        }
        for (int index = 0; index < network.getRoutes().size(); index++) {
            checkRoute(network.getRoutes().get(index), index);
        }
    }

    /** Only for a network without errors so far. */
    Routes routes() {
        InvRouteMatrix matrix = network.getRouteMatrix();
        if (matrix != null && single.isEmpty() && matrix.getWarehouses().equals(network.getWarehouses())) {
            return matrix.getCosts().routes();
        }
        Routes bulk = matrix == null ? Routes.none(0) : matrix.getCosts().routes();
        Numbering inMatrix = new Numbering(matrix == null ? List.of() : matrix.getWarehouses());
        int[] rows = network.getWarehouses().stream().mapToInt(inMatrix::of).toArray();
        return Routes.of(numbers.size(), (from, to) -> {
            int route = routeOf(from, to);
            if (route != MATRIX) {
                return network.getRoutes().get(route).getCost() + 0.0;
            }
            return rows[from] == Numbering.NONE || rows[to] == Numbering.NONE
                    ? Routes.CLOSED
                    : bulk.cost(rows[from], rows[to]);
        });
    }

    /** Warns once for each route, and once for the matrix. */
    void checkConditions(Network solvable) {
        for (Breach breach :
                ConditionValidator.breaches(solvable, this::routeOf, Conditions.Metric.UNKNOWN, Progress.NONE)) {
            Subject cost = breach.group() == MATRIX
                    ? Subject.of(network.getRouteMatrix(), Literals.INV_ROUTE_MATRIX__COSTS)
                    : Subject.of(network.getRoutes().get(breach.group()), Literals.INV_ROUTE__COST);
            reporter.report(breach.guide().code(), cost, breach.message("matrix"));
        }
    }

    private int routeOf(int from, int to) {
        return senders.get(from) ? single.getOrDefault(numbers.pair(from, to), MATRIX) : MATRIX;
    }

    private void checkMatrix(InvRouteMatrix matrix) {
        int size = matrix.getWarehouses().size();
        for (int index = 0; index < size; index++) {
            numbers.follow(new Subject(matrix, Literals.INV_ROUTE_MATRIX__WAREHOUSES, index), reporter);
        }
        Subject costs = Subject.of(matrix, Literals.INV_ROUTE_MATRIX__COSTS);
        if (matrix.getCosts() == null || matrix.getCosts().routes().size() != size) {
            String message = "The matrix of routes needs a row and a column for each of its " + size + " warehouses.";
            reporter.report(Code.MALFORMED_OBJECT, costs, message);
            return;
        }
        Routes routes = matrix.getCosts().routes();
        for (int from = 0; from < size; from++) {
            for (double cost : routes.costsFrom(from)) {
                if (cost > Amounts.LARGEST && cost != Routes.CLOSED) {
                    reporter.requireAmount(cost, costs, "A cost");
                    return;
                }
            }
        }
    }

    private void checkRoute(InvRoute route, int index) {
        if (route.getCost() != Routes.CLOSED) {
            reporter.requireAmount(route.getCost(), Subject.of(route, Literals.INV_ROUTE__COST), "The cost");
        }
        Subject receiver = Subject.of(route, Literals.INV_ROUTE__TO);
        int from = numbers.follow(Subject.of(route, Literals.INV_ROUTE__FROM), reporter);
        int to = numbers.follow(receiver, reporter);
        if (from == Numbering.NONE || to == Numbering.NONE) {
            return;
        }
        senders.set(from);
        if (from == to) {
            reporter.report(Code.SAME_WAREHOUSE, receiver, "A route needs two different warehouses.");
        } else if (single.putIfAbsent(numbers.pair(from, to), index) != null) {
            String message = "The route " + route.getFrom().getName() + " → "
                    + route.getTo().getName() + " is already given. Remove one of the two.";
            reporter.report(Code.DUPLICATE_ROUTE, receiver, message);
        }
    }
}
