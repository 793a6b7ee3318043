package lateral.model.check;

import java.util.Locale;

/** The language's diagnostic codes; those of tables are apart. Users' scripts rely on them, so none is ever renamed. */
public enum Code {
    MODEL_FILE,
    SYNTAX,
    LIMIT,
    MALFORMED_OBJECT,
    NO_WAREHOUSES,
    NO_PRODUCTS,
    EMPTY_NAME,
    DUPLICATE_NAME,
    DUPLICATE_FIELD,
    DUPLICATE_STATEMENT,
    DUPLICATE_ROUTE,
    DUPLICATE_ENTRY,
    UNKNOWN_WAREHOUSE,
    UNKNOWN_PARAMETER,
    UNKNOWN_DISTRIBUTION,
    UNKNOWN_FUNCTION,
    FUNCTION_ARGUMENTS,
    PARAMETER_CYCLE,
    DIVISION_BY_ZERO,
    OUT_OF_RANGE,
    NEGATIVE_VALUE,
    MISPLACED_DISTANCE,
    MISSING_COORDINATES,
    MISSING_FIELD,
    MISSING_ENTRY,
    MISSING_HISTORY,
    SAME_WAREHOUSE,
    STOCK_ABOVE_CAPACITY,
    NO_WHOLE_LEVEL,
    DISTRIBUTION_ARGUMENTS,
    IMPOSSIBLE_DISTRIBUTION,
    PROBABILITY_SUM,
    IMPOSSIBLE_CORRELATION,
    SOURCE_PATH,
    SOURCE_OPTION,
    NOT_WHOLE,
    NEEDS_REPEATING,
    SHARED_TERM,
    UNKNOWN_PERIOD_LENGTH,
    ORDER_DAY,
    NOT_A_DATE,
    TERM_ABOVE_CAPACITY,
    UNKNOWN_PRODUCT,
    LINEAGE,
    NEEDS_FORECAST,
    DUPLICATE_ADJUSTMENT,
    SUPPLY_CYCLE,
    UNKNOWN_SUPPLIER,
    NO_FINITE_OPTIMUM,
    SIMILAR_NAME(Level.WARNING),
    NEGATIVE_NORMAL(Level.WARNING),
    PROBABILITIES_RESCALED(Level.WARNING),
    CORRELATION_IGNORED(Level.WARNING),
    UNREACHABLE_LEVEL(Level.WARNING),
    TRANSSHIPMENT_EFFICIENCY(Level.WARNING),
    ORDERING_INDEPENDENCE(Level.WARNING),
    SHORTAGE_INDEPENDENCE(Level.WARNING),
    HOLDING_INDEPENDENCE(Level.WARNING),
    SHORTEST_WAY(Level.WARNING),
    FORECAST_MISSING_VALUE(Level.WARNING),
    NEGATIVE_STOCK(Level.WARNING),
    LEAD_TIME_UNCONVERTED(Level.WARNING),
    SHARED_STOCK(Level.WARNING),
    UNLISTED_PRODUCT(Level.WARNING),
    UNUSED_ROW(Level.WARNING),
    REPEATED_FACTOR(Level.WARNING),
    DEPOT_HOLDING(Level.WARNING),
    DEPOT_DEMAND(Level.WARNING),
    NO_SUPPLIER(Level.WARNING),
    NO_PRICE(Level.WARNING),
    LEAD_TIME_ROUNDED(Level.INFO),
    DROPPED_TERM(Level.INFO),
    REVIEW_ROUNDED(Level.INFO),
    NEXT_ORDER_PAST(Level.INFO),
    CONDITIONS_UNDER_TERMS(Level.INFO),
    INSTANT_DEPOT(Level.INFO),
    HISTORY_PATTERN(Level.INFO);

    /** Each has the name of a {@code lateral.dsl.Severity}. */
    public enum Level {
        ERROR,
        WARNING,
        INFO
    }

    private final Level level;

    Code() {
        this(Level.ERROR);
    }

    Code(Level level) {
        this.level = level;
    }

    public Level level() {
        return level;
    }

    /** A model without a finite optimum is still whole, and some questions about it have answers. */
    public boolean rulesOutAnswers() {
        return level == Level.ERROR && this != NO_FINITE_OPTIMUM;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
