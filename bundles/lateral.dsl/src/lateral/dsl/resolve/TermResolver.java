package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lateral.dsl.syntax.Fix;
import lateral.model.Expression;
import lateral.model.Route;
import lateral.model.RouteImport;
import lateral.model.RouteStatement;
import lateral.model.check.Amounts;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.RouteTerm;
import lateral.tables.RouteTable;
import lateral.tables.TimeSpan;

/** Finds the charge, the limit or the transit of routes. It comes from the statement that gives the cost, where a cell beats the text. */
final class TermResolver {
    private final RouteTerm term;
    private final FindingLog findings;
    private final RouteFormulas formulas;
    private final TransitTimes transits;
    private final Set<Route> noted = new HashSet<>();
    private final Map<RouteStatement, Formula> compiled = new HashMap<>();
    /** The values from tables, NaN where there is none. A sender's row is empty until a table gives it one. */
    private final double[][] listed;

    TermResolver(RouteTerm term, Statements statements, RouteFormulas formulas, TransitTimes transits, int warehouses) {
        this.transits = transits;
        this.term = term;
        this.formulas = formulas;
        findings = statements.findings();
        listed = new double[warehouses][0];
        for (RouteStatement statement : statements.all(RouteStatement.class)) {
            written(statement, term)
                    .ifPresent(value -> compiled.put(statement, formulas.compile(value, term.keyword())));
        }
    }

    static Optional<Expression> written(RouteStatement statement, RouteTerm term) {
        return Optional.ofNullable(
                switch (term) {
                    case CHARGE -> statement.getCharge();
                    case LIMIT -> statement.getLimit();
                    case TRANSIT -> statement.getTransit();
                });
    }

    static boolean hasAny(RouteStatement statement) {
        return Stream.of(RouteTerm.values())
                .anyMatch(term -> written(statement, term).isPresent());
    }

    RouteTerm term() {
        return term;
    }

    void add(RouteStatement statement, RouteTable table) {
        for (int route = 0; route < table.size(); route++) {
            double value =
                    switch (term) {
                        case CHARGE -> table.charge(route);
                        case LIMIT -> table.limit(route);
                        case TRANSIT ->
                            Double.isNaN(table.transit(route))
                                    ? Double.NaN
                                    : transits.listed(statement, table.transit(route), table.transitUnit(route));
                    };
            int from = table.from(route);
            if (!Double.isNaN(value)) {
                if (listed[from].length == 0) {
                    listed[from] = DoubleStream.generate(() -> Double.NaN)
                            .limit(listed.length)
                            .toArray();
                }
                listed[from][table.to(route)] = value;
            }
        }
    }

    /** Whether a table or a statement for many routes has this term. */
    boolean isGivenInBulk() {
        return Arrays.stream(listed).anyMatch(row -> row.length > 0)
                || compiled.keySet().stream().anyMatch(statement -> !(statement instanceof Route));
    }

    /**
     * @param statement the one that gives the route its cost
     * @param counts false if a stronger statement hides this one, whose faults then do no harm
     */
    double of(RouteStatement statement, int from, int to, DoubleSupplier distance, boolean counts) {
        if (isListed(statement, from, to)) {
            return listed[from][to];
        }
        Formula formula = compiled.get(statement);
        if (formula == null) {
            return term.none();
        }
        double value = formula.at(formula.isConstant() ? 0 : distance.getAsDouble());
        if (Amounts.isValid(value)) {
            return term == RouteTerm.TRANSIT ? transits.written(statement, value) : value + 0.0;
        }
        if (counts && !formula.isConstant()) {
            formulas.reportFault(
                    written(statement, term).orElseThrow(), term.keyword(), from, to, distance.getAsDouble(), value);
        }
        return term.none();
    }

    boolean isGivenBy(RouteStatement statement, int from, int to) {
        return compiled.containsKey(statement) || isListed(statement, from, to) && listed[from][to] != term.none();
    }

    void noteIfDropped(Route route, RouteStatement replaced) {
        if (!compiled.containsKey(route) && noted.add(route)) {
            String message = "This route has no " + term.keyword() + ", although the statement"
                    + findings.origin(replaced).onLine()
                    + ", which it replaces, gives one. If that is to hold here too, repeat it.";
            findings.add(
                    Code.DROPPED_TERM,
                    findings.keyword(route),
                    message,
                    () -> written(replaced, term).stream()
                            .map(value -> repeat(
                                    route,
                                    value,
                                    term == RouteTerm.TRANSIT
                                            ? Durations.unit(replaced.getTransitUnit())
                                            : Optional.empty()))
                            .toList());
        }
    }

    private Fix repeat(Route route, Expression value, Optional<TimeSpan> unit) {
        String added = term.keyword() + " "
                + findings.text().substring(value.getOffset(), value.getOffset() + value.getLength())
                + unit.map(named -> " " + named.label()).orElse("");
        return new Fix("Add " + Phrases.cite(added), route.getOffset() + route.getLength(), 0, " " + added);
    }

    private boolean isListed(RouteStatement statement, int from, int to) {
        return statement instanceof RouteImport && listed[from].length > 0 && !Double.isNaN(listed[from][to]);
    }
}
