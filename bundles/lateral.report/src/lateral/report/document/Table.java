package lateral.report.document;

import java.util.List;
import java.util.Optional;
import lateral.run.Position;

/**
 * Rows with a cell for each column.
 *
 * @param total a last row that takes no part in sorting or filtering
 * @param brief how many rows are worth showing where there is no scrolling; the most telling ones come first
 */
public record Table(String title, List<Column> columns, List<Row> rows, Optional<Row> total, int brief)
        implements Block {

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** Numeric columns are aligned to the right. */
    public record Column(String title, boolean numeric) {}

    /**
     * One line of a table.
     *
     * @param warehouse the name of the warehouse that it is about; for a route, of the sender
     * @param source where that warehouse is declared, or where a diagnostic points
     */
    public record Row(List<Cell> cells, Optional<String> warehouse, Optional<Position> source) {
        public Row {
            cells = List.copyOf(cells);
        }
    }
}
