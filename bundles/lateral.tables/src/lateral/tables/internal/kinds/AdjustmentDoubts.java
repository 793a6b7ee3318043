package lateral.tables.internal.kinds;

import java.util.Arrays;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.Periods;
import lateral.tables.PeriodSpan;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.rows.RowState;

/** Warns of adjustments that can be read, but may reach further than the planner meant. */
record AdjustmentDoubts(InputTable table, int[] rows, KeyCells sites, KeyCells products) {

    /** A larger factor is more likely a percentage. */
    private static final double LARGEST_FACTOR = 10;

    /** @param period the first column of the periods */
    void checkColumns(int[] unused, int period) {
        for (int column : unused) {
            ColumnRole role = ColumnRole.of(table.header(column));
            if (RowState.isHeader(table.header(column)) && role != ColumnRole.AREA) {
                RowFilters.warnOfStates(table, column);
            } else if (role == ColumnRole.ASSORTMENT
                    && !Captions.key(table.header(column)).matches("description|type|bezeichnung")) {
                checkGroups(column, products, "product");
            } else if (role == ColumnRole.AREA) {
                checkGroups(column, sites, "warehouse");
            }
        }
        checkRuns(products, "product", period);
        checkRuns(sites, "warehouse", period);
    }

    private void checkGroups(int column, KeyCells keys, String noun) {
        Arrays.stream(rows)
                .filter(row -> keys.isSilent(row) && !table.text(row, column).isEmpty())
                .findFirst()
                .ifPresent(row -> warn(
                        row,
                        column,
                        table.describe(row, column) + " is not used, so the row holds for every " + noun
                                + ". Write a row for each " + noun + " that is meant, or 'all' for the " + noun + "."));
    }

    /** Merged cells and pivot tables show a label only once, and to the left of what it groups. */
    private void checkRuns(KeyCells keys, String noun, int period) {
        if (rows.length > 0
                && !keys.isSilent(rows[0])
                && keys.columns().stream().anyMatch(column -> column < period)) {
            int column = keys.columns().get(0);
            Arrays.stream(rows)
                    .filter(keys::isSilent)
                    .findFirst()
                    .ifPresent(row -> warn(
                            row,
                            column,
                            "The empty cell in " + table.place(row, column) + " stands for every " + noun
                                    + ", not for the one above it. Write the name, or 'all'."));
        }
    }

    void checkValue(int row, int column, Kind kind, double value) {
        if (kind == Kind.FACTOR && value > LARGEST_FACTOR) {
            warn(
                    row,
                    column,
                    table.describe(row, column)
                            + " multiplies the demand that many times. For a fifth more, write 1.2. If it is meant, give the forecast instead.");
        } else if (kind != Kind.FACTOR && value > 0 && products.isSilent(row)) {
            warn(
                    row,
                    column,
                    table.describe(row, column)
                            + " names no product, so it holds for each. Name the one that is meant, or write 'all'.");
        }
    }

    void warnOfCutPeriods(int row, int column, PeriodSpan span, Periods history) {
        warn(
                row,
                column,
                "The days in " + table.line(row)
                        + " fill only a part of the history's periods, but the row holds for each whole period from "
                        + history.firstDay(span.first()) + " to "
                        + history.firstDay(span.last() + 1).minusDays(1)
                        + ". Write those days, and the value for a whole period.");
    }

    private void warn(int row, int column, String message) {
        table.problems().warning(TableCode.TABLE_ADJUSTMENT, table.position(row, column), () -> message);
    }
}
