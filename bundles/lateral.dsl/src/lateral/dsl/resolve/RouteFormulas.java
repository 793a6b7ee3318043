package lateral.dsl.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.Location;
import lateral.model.Expression;
import lateral.model.Route;
import lateral.model.check.Code;
import lateral.model.check.NetworkCheck;
import lateral.model.check.Phrases;
import lateral.model.network.InvWarehouse;

/** Compiles the expressions of routes, knows the distances that they may use, and words their faults. */
final class RouteFormulas {
    private final FindingLog findings;
    private final Roster roster;
    private final Evaluator evaluator;
    private final List<Optional<Location>> locations;
    private final Set<Expression> faulty = new HashSet<>();

    RouteFormulas(FindingLog findings, Roster roster, Evaluator evaluator) {
        this.findings = findings;
        this.roster = roster;
        this.evaluator = evaluator;
        locations = roster.all().stream()
                .map(warehouse -> NetworkCheck.location(warehouse.values()))
                .toList();
    }

    /** @param noun such as "cost" */
    Formula compile(Expression expression, String noun) {
        Formula formula = evaluator.cost(expression);
        if (formula.isConstant() && formula.at(0) < 0) {
            findings.checkAmount(formula.at(0), expression, "The " + noun);
            return Formula.BROKEN;
        }
        return formula;
    }

    /** NaN without coordinates. */
    double distance(int from, int to) {
        Optional<Location> start = locations.get(from);
        Optional<Location> end = locations.get(to);
        return start.isPresent() && end.isPresent() ? start.get().distanceTo(end.get()) : Double.NaN;
    }

    /** Says why an expression has no sound value at the distance of a route, unless it has been found at fault before. */
    void reportFault(Expression expression, String noun, int from, int to, double distance, double value) {
        if (!faulty.add(expression)) {
            return;
        }
        String what = "The " + noun + " of " + arrow(from, to) + ", at " + Phrases.number(distance) + " km,";
        if (Double.isNaN(distance)) {
            boolean single = expression.eContainer() instanceof Route;
            requireCoordinates(
                    expression, "'distance'", single ? IntStream.of(from, to) : IntStream.range(0, roster.size()));
        } else if (Double.isNaN(value)) {
            findings.add(Code.DIVISION_BY_ZERO, expression, what + " divides by zero.");
        } else {
            findings.checkAmount(value, expression, what);
        }
    }

    void requireCoordinates(Expression culprit, String what, IntStream warehouses) {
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

    String arrow(int from, int to) {
        return roster.names().get(from) + " → " + roster.names().get(to);
    }
}
