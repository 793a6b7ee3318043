package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.dsl.analysis.Origin;
import lateral.model.RouteImport;
import lateral.model.RouteStatement;
import lateral.model.check.RouteTerm;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.TimeSpan;

/** Turns the transit that a statement or its table gives into whole periods. Each statement is found at fault only once. */
final class TransitTimes {
    private record Given(RouteStatement statement, double count, Optional<TimeSpan> unit, boolean inCell) {}

    private final FieldReader reader;
    private final Durations.Scale scale;
    private final Map<Given, Double> known = new HashMap<>();
    private final Set<RouteStatement> faulty = new HashSet<>();
    private final boolean repeating;

    TransitTimes(FieldReader reader, Durations.Scale scale, InvNetwork network) {
        this.reader = reader;
        this.scale = scale;
        repeating = network.getHorizon() == InvHorizon.REPEATING;
    }

    double written(RouteStatement statement, double count) {
        return known.computeIfAbsent(
                new Given(statement, count, Durations.unit(statement.getTransitUnit()), false), this::convert);
    }

    double listed(RouteStatement statement, double count, Optional<TimeSpan> unit) {
        return known.computeIfAbsent(new Given(statement, count, unit, true), this::convert);
    }

    private double convert(Given given) {
        double none = RouteTerm.TRANSIT.none();
        // One line mends a single horizon for all statements.
        if (faulty.contains(given.statement) || !repeating && !faulty.isEmpty()) {
            return none;
        }
        Origin origin = reader.findings()
                .origin(
                        given.inCell
                                ? ((RouteImport) given.statement).getSource().getPath()
                                : given.statement.getTransit());
        double periods = given.unit
                .map(unit -> reader.durations().transit(given.count, unit, !given.inCell, origin, scale))
                .orElse(given.count);
        InvRoute route = NetworkFactory.eINSTANCE.createInvRoute();
        reader.trace().set(route, Literals.INV_ROUTE__TRANSIT, periods, origin);
        if (periods != none && reader.check().validateTransit(route)) {
            return Math.rint(periods);
        }
        faulty.add(given.statement);
        return none;
    }
}
