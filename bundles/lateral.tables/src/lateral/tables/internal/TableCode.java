package lateral.tables.internal;

import java.util.Locale;

/** The diagnostic codes. Users' scripts rely on them, so a constant is never renamed. */
public enum TableCode {
    TEXT_ENCODING,
    TABLE_FILE,
    TABLE_FORMAT,
    TABLE_SHEET,
    TABLE_LIMIT,
    TABLE_MEMORY,
    TABLE_QUOTE,
    TABLE_EMPTY,
    TABLE_HEADER,
    TABLE_EXTRA_COLUMN,
    TABLE_ROW_LENGTH,
    TABLE_SKIPPED_ROW,
    TABLE_LAST_ROW,
    TABLE_NUMBER,
    TABLE_AMBIGUOUS_NUMBER,
    TABLE_MISSING_VALUE,
    TABLE_UNKNOWN_WAREHOUSE,
    TABLE_DUPLICATE,
    TABLE_ROUTE,
    TABLE_FILLED_LABEL,
    HISTORY_LAYOUT,
    HISTORY_FILTER,
    HISTORY_MIXED_ROWS,
    HISTORY_SUMMED,
    HISTORY_LATE_START,
    HISTORY_AVAILABILITY,
    HISTORY_PERIOD,
    HISTORY_AMBIGUOUS_DATE,
    HISTORY_ORDER,
    HISTORY_EMPTY_CELLS,
    HISTORY_NO_SALES,
    HISTORY_GAPS,
    HISTORY_NEGATIVE_DEMAND,
    HISTORY_UNUSED,
    HISTORY_MISSING_WAREHOUSE,
    ARRIVAL_DUE,
    ARRIVAL_OVERDUE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
