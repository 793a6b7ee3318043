package lateral.dsl.analysis;

import java.util.Locale;
import lateral.dsl.Severity;

/** The language's diagnostic codes; those of tables are apart. Users' scripts rely on them, so none is ever renamed. */
public enum Code {
    MODEL_FILE,
    SYNTAX,
    LIMIT,
    NO_WAREHOUSES,
    EMPTY_NAME,
    DUPLICATE_NAME,
    DUPLICATE_FIELD,
    DUPLICATE_STATEMENT,
    DUPLICATE_ROUTE,
    DUPLICATE_ENTRY,
    UNKNOWN_WAREHOUSE,
    UNKNOWN_PARAMETER,
    UNKNOWN_DISTRIBUTION,
    PARAMETER_CYCLE,
    DIVISION_BY_ZERO,
    OUT_OF_RANGE,
    NEGATIVE_VALUE,
    MISPLACED_DISTANCE,
    MISSING_COORDINATES,
    MISSING_FIELD,
    MISSING_ENTRY,
    SAME_WAREHOUSE,
    STOCK_ABOVE_CAPACITY,
    NO_WHOLE_LEVEL,
    DISTRIBUTION_ARGUMENTS,
    IMPOSSIBLE_DISTRIBUTION,
    PROBABILITY_SUM,
    IMPOSSIBLE_CORRELATION,
    SOURCE_PATH,
    SOURCE_OPTION,
    NO_FINITE_OPTIMUM,
    SIMILAR_NAME(Severity.WARNING),
    NEGATIVE_NORMAL(Severity.WARNING),
    PROBABILITIES_RESCALED(Severity.WARNING),
    CORRELATION_IGNORED(Severity.WARNING),
    UNREACHABLE_LEVEL(Severity.WARNING),
    CARRY_OVER(Severity.WARNING),
    TRANSSHIPMENT_EFFICIENCY(Severity.WARNING),
    ORDERING_INDEPENDENCE(Severity.WARNING),
    SHORTAGE_INDEPENDENCE(Severity.WARNING),
    HOLDING_INDEPENDENCE(Severity.WARNING),
    SHORTEST_WAY(Severity.WARNING);

    private final Severity severity;

    Code() {
        this(Severity.ERROR);
    }

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
