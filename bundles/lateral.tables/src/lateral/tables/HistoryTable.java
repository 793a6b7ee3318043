package lateral.tables;

import java.util.List;
import java.util.Optional;
import lateral.core.demand.History;
import lateral.core.series.Series;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.history.HistoryReader;
import lateral.tables.internal.history.PlainHistory;
import lateral.tables.internal.history.SalesRecord;

/** A history and where it came from. Its warehouses are numbered as in the {@link Names}, in rising order. */
public final class HistoryTable {
    private final SalesRecord sales;
    private final PlainHistory plain;

    HistoryTable(SalesRecord sales, Problems problems) {
        this.sales = sales;
        plain = PlainHistory.of(sales, problems);
    }

    SalesRecord sales() {
        return sales;
    }

    /** The periods as equally likely scenarios, in which every demand has a value. */
    public History history() {
        return plain.history();
    }

    /** The same columns over all periods, with NaN where demand is unknown. */
    public Series series() {
        return sales.series();
    }

    /** For each column, the first cell that names its warehouse. */
    public List<CellPosition> columns() {
        return sales.origins();
    }

    /** The warehouses that the history adds to the names that it was read with, numbered on from those. */
    public List<TableCell<String>> added() {
        return sales.added();
    }

    public HistorySummary summary() {
        return plain.summary();
    }

    public ForecastFrame frame() {
        return new ForecastFrame(sales, List.of());
    }

    /** For warehouses without rows. The reader leaves this to its caller, who may know their demand. */
    public static TableProblem lacking(List<String> warehouses) {
        return new TableProblem(
                TableCode.HISTORY_MISSING_WAREHOUSE.toString(),
                Severity.WARNING,
                Optional.empty(),
                HistoryReader.lacking(warehouses));
    }
}
