package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;

/** Reads the planner's own forecasts, which are shaped like a history. What has no cell is unknown, not zero. */
public final class ForecastReader {
    private ForecastReader() {}

    public static Optional<Series> read(TableFile file, SalesRecord sales, Problems problems) {
        Companion companion = Companion.open(file, sales, true, problems);
        return companion.cells(HistoryRequest.DEMAND, true).map(cells -> series(companion, cells));
    }

    private static Series series(Companion companion, HistoryCells cells) {
        Periods periods = companion.periods(cells);
        WarehouseNumbers warehouses = new WarehouseNumbers(cells, companion.request());
        new MixedRows(cells, warehouses.byRow(), new ArrayList<>()).check();
        SortedMap<Integer, Demands.DemandColumn> columns = new Demands(cells, warehouses, false, false).columns();
        if (columns.isEmpty()) {
            throw companion
                    .table()
                    .badHeader(
                            "The table has no forecast for any warehouse of the history.",
                            "Name the warehouses as the history does.");
        }
        for (Demands.DemandColumn column : columns.values()) {
            Arrays.setAll(
                    column.values(), period -> column.present().get(period) ? column.values()[period] : Double.NaN);
        }
        return new Series(
                periods,
                columns.keySet().stream().mapToInt(Integer::intValue).toArray(),
                columns.values().stream().map(Demands.DemandColumn::values).toArray(double[][]::new));
    }
}
