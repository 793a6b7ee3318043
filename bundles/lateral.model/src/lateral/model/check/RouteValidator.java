package lateral.model.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.TransferTerms;
import lateral.core.TransitRoute;
import lateral.model.network.CostMatrix;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvRouteMatrix;
import lateral.model.network.InvUnits;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** Checks the routes and their matrix, and joins them into the solvers' {@link Routes} and {@link TransferTerms}. */
final class RouteValidator {
    @FunctionalInterface
    private interface TransitListener {
        void found(int from, int to, double time);
    }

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
        checkPack(network, reporter);
        if (!reporter.hasErrors()) {
            checkTransits();
        }
    }

    /** Those without a transit. Only for a network without errors so far. */
    Routes routes() {
        if (isGiven(RouteTerm.TRANSIT)) {
            Routes.Tariff costs = costs();
            Routes.Tariff transits = joined(RouteTerm.TRANSIT);
            return Routes.of(
                    numbers.size(),
                    (from, to) ->
                            transits.cost(from, to) == RouteTerm.TRANSIT.none() ? costs.cost(from, to) : Routes.CLOSED);
        }
        InvRouteMatrix matrix = network.getRouteMatrix();
        if (matrix != null && single.isEmpty() && matrix.getWarehouses().equals(network.getWarehouses())) {
            return matrix.getCosts().routes();
        }
        return Routes.of(numbers.size(), costs());
    }

    /** Only for a network without errors so far. */
    List<TransitRoute> transitRoutes() {
        List<TransitRoute> routes = new ArrayList<>();
        Routes.Tariff costs = costs();
        Routes.Tariff charges = joined(RouteTerm.CHARGE);
        Routes.Tariff limits = joined(RouteTerm.LIMIT);
        forEachTransit((from, to, time) -> routes.add(new TransitRoute(
                from,
                to,
                (int) Math.round(time),
                costs.cost(from, to),
                charges.cost(from, to),
                limits.cost(from, to))));
        return routes;
    }

    private void forEachTransit(TransitListener listener) {
        if (!isGiven(RouteTerm.TRANSIT)) {
            return;
        }
        Routes.Tariff costs = costs();
        Routes.Tariff transits = joined(RouteTerm.TRANSIT);
        for (int from = 0; from < numbers.size(); from++) {
            for (int to = 0; to < numbers.size(); to++) {
                if (from != to
                        && transits.cost(from, to) != RouteTerm.TRANSIT.none()
                        && costs.cost(from, to) != Routes.CLOSED) {
                    listener.found(from, to, transits.cost(from, to));
                }
            }
        }
    }

    /** One line mends a single horizon for all routes, and a matrix is at fault only once. */
    private void checkTransits() {
        Set<Subject> faulty = new HashSet<>();
        forEachTransit((from, to, time) -> {
            int route = routeOf(from, to);
            Subject subject = route == MATRIX
                    ? Subject.of(network.getRouteMatrix(), Literals.INV_ROUTE_MATRIX__TRANSITS)
                    : Subject.of(network.getRoutes().get(route), Literals.INV_ROUTE__TRANSIT);
            if ((faulty.isEmpty() || network.getHorizon() == InvHorizon.REPEATING)
                    && !faulty.contains(subject)
                    && !checkTransit(time, subject, network, reporter)) {
                faulty.add(subject);
            }
        });
    }

    /** Whether it is sound. */
    static boolean checkTransit(double time, Subject subject, InvNetwork network, Reporter reporter) {
        if (network.getHorizon() == InvHorizon.SINGLE) {
            reporter.report(
                    Code.NEEDS_REPEATING,
                    subject,
                    "A transit needs 'horizon repeating': such transfers are planned with the orders, for the periods to come.");
            return false;
        }
        SupplyValidator.checkPeriods(time, 0, subject, "The transit", reporter);
        return Amounts.isWhole(time) && time <= SupplyValidator.MOST_PERIODS;
    }

    private Routes.Tariff costs() {
        return joined(Literals.INV_ROUTE__COST, Literals.INV_ROUTE_MATRIX__COSTS, Routes.CLOSED);
    }

    /** Only for a network without errors so far. */
    TransferTerms terms() {
        TransferTerms terms = isGiven(RouteTerm.CHARGE) || isGiven(RouteTerm.LIMIT)
                ? TransferTerms.of(numbers.size(), instant(RouteTerm.CHARGE), instant(RouteTerm.LIMIT))
                : TransferTerms.NONE;
        double pack = network.getUnits() == InvUnits.WHOLE ? Math.rint(network.getPack()) : network.getPack();
        return pack == 0 ? terms : terms.withPack(pack);
    }

    static void checkPack(InvNetwork network, Reporter reporter) {
        Subject pack = Subject.of(network, Literals.INV_NETWORK__PACK);
        if (reporter.requireAmount(network.getPack(), pack, "The pack")
                && network.getUnits() == InvUnits.WHOLE
                && !Amounts.isWhole(network.getPack())) {
            reporter.report(
                    Code.NOT_WHOLE,
                    pack,
                    "The pack is " + Phrases.literal(network.getPack())
                            + ", but with 'units whole' it has to be a whole number. Round it, or make the units divisible.");
        }
    }

    private boolean isGiven(RouteTerm term) {
        return network.getRouteMatrix() != null && network.getRouteMatrix().eIsSet(term.ofMatrix())
                || network.getRoutes().stream().anyMatch(route -> route.eIsSet(term.ofRoute()));
    }

    /** A route with a transit carries its terms itself. */
    private Routes.Tariff instant(RouteTerm term) {
        Routes.Tariff all = joined(term);
        Routes.Tariff transits = joined(RouteTerm.TRANSIT);
        return (from, to) -> transits.cost(from, to) == RouteTerm.TRANSIT.none() ? all.cost(from, to) : term.none();
    }

    private Routes.Tariff joined(RouteTerm term) {
        return joined(term.ofRoute(), term.ofMatrix(), term.none());
    }

    /** A pair's value from its own route, or else from the matrix. */
    private Routes.Tariff joined(EAttribute ofRoute, EAttribute ofMatrix, double otherwise) {
        InvRouteMatrix matrix = network.getRouteMatrix();
        boolean given = matrix != null && matrix.eIsSet(ofMatrix);
        Routes bulk = matrix != null && given ? ((CostMatrix) matrix.eGet(ofMatrix)).routes() : Routes.none(0);
        Numbering inMatrix = new Numbering(matrix != null && given ? matrix.getWarehouses() : List.of());
        int[] rows = network.getWarehouses().stream().mapToInt(inMatrix::of).toArray();
        return (from, to) -> {
            int route = routeOf(from, to);
            if (route != MATRIX) {
                return (Double) network.getRoutes().get(route).eGet(ofRoute) + 0.0;
            }
            return rows[from] == Numbering.NONE || rows[to] == Numbering.NONE
                    ? otherwise
                    : bulk.cost(rows[from], rows[to]);
        };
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
        checkValues(Subject.of(matrix, Literals.INV_ROUTE_MATRIX__COSTS), size, "A cost", Routes.CLOSED);
        for (RouteTerm term : RouteTerm.values()) {
            if (matrix.eIsSet(term.ofMatrix())) {
                checkValues(Subject.of(matrix, term.ofMatrix()), size, "A " + term.keyword(), term.none());
            }
        }
    }

    /** @param allowed a value that is sound even if it is infinite */
    private void checkValues(Subject subject, int size, String what, double allowed) {
        if (!(subject.object().eGet(subject.feature()) instanceof CostMatrix values)
                || values.routes().size() != size) {
            String message = "The matrix of routes needs a row and a column for each of its " + size + " warehouses.";
            reporter.report(Code.MALFORMED_OBJECT, subject, message);
            return;
        }
        for (int from = 0; from < size; from++) {
            for (double value : values.routes().costsFrom(from)) {
                if (value > Amounts.LARGEST && value != allowed) {
                    reporter.requireAmount(value, subject, what);
                    return;
                }
            }
        }
    }

    private void checkRoute(InvRoute route, int index) {
        if (route.getCost() != Routes.CLOSED) {
            reporter.requireAmount(route.getCost(), Subject.of(route, Literals.INV_ROUTE__COST), "The cost");
        }
        for (RouteTerm term : RouteTerm.values()) {
            if (route.eIsSet(term.ofRoute())) {
                reporter.requireAmount(
                        (Double) route.eGet(term.ofRoute()),
                        Subject.of(route, term.ofRoute()),
                        "The " + term.keyword());
            }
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
