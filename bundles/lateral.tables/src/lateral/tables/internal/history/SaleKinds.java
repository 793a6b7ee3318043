package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.tables.TableCure;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.rows.RowState;

/** Finds returns, adjustments and cancellations among the sales, even if none shares its period with a sale. */
final class SaleKinds {
    /** A column with more different texts than these holds no kinds. */
    private static final int MOST_KINDS = 30;

    private SaleKinds() {}

    /** The texts of a column that tells sales from other rows; none for any other column. */
    static List<String> in(InputTable table, int column) {
        List<String> texts = table.textsInFile(column).limit(MOST_KINDS + 1).toList();
        String header = table.header(column);
        boolean kinds = texts.size() <= MOST_KINDS
                && texts.stream().anyMatch(RowState.NO_SALE::isIn)
                && (RowState.isHeader(header)
                        || RowState.isHeaderOfMovements(header)
                        || texts.stream().anyMatch(RowState.SALE::is)
                                && texts.stream().anyMatch(RowState.NO_SALE::is));
        return kinds ? texts : List.of();
    }

    static void check(HistoryCells cells, HistoryRequest request) {
        InputTable table = cells.layout().table();
        for (int column : cells.others()) {
            String header = table.header(column);
            boolean settled = cells.layout().summed().contains(column)
                    || request.options().where().stream()
                            .anyMatch(filter -> filter.equal()
                                    && Columns.find(table, filter.column()).equals(Optional.of(column)));
            List<String> kinds =
                    settled || header.isEmpty() || cells.layout().role(column).isFigure()
                            ? List.of()
                            : in(table, column);
            List<String> others = kinds.stream().filter(RowState.NO_SALE::isIn).toList();
            if (!others.isEmpty()) {
                Arrays.stream(cells.rows())
                        .filter(row -> others.contains(table.text(row, column)))
                        .findFirst()
                        .ifPresent(row -> {
                            TableCure cure = RowState.NO_SALE.filter(header, kinds, RowState.SALE);
                            TableCure all = TableCure.option(HistoryRequest.SUMMED, header);
                            table.problems()
                                    .advise(
                                            TableCode.HISTORY_MIXED_ROWS,
                                            table.position(row, column),
                                            "Rows with " + Words.list(others) + " under " + Words.quote(header)
                                                    + " count as demand, first in " + table.line(row)
                                                    + ". To read only the sales, write " + cure
                                                    + ". If all are meant, add the option " + all + ".",
                                            cure,
                                            all);
                        });
            }
        }
    }
}
