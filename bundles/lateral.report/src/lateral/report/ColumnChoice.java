package lateral.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.report.page.DataTable;
import lateral.run.Rejection;

/**
 * Picks and renames columns of a result's main table, so that another system can import it as it is.
 *
 * @param columns by their names in CSV
 * @param headers the name that each is to have
 */
public record ColumnChoice(List<String> columns, List<String> headers) {

    public ColumnChoice {
        columns = List.copyOf(columns);
        headers = List.copyOf(headers);
    }

    /** Reads {@code product=Item Code,name,order=Qty}; empty if the text has another form. */
    public static Optional<ColumnChoice> parse(String text) {
        List<String> columns = new ArrayList<>();
        List<String> headers = new ArrayList<>();
        for (String entry : text.split(",", -1)) {
            String[] sides = entry.split("=", 2);
            columns.add(sides[0].strip());
            headers.add(sides[sides.length - 1].strip());
        }
        return columns.contains("") || headers.contains("")
                ? Optional.empty()
                : Optional.of(new ColumnChoice(columns, headers));
    }

    /** @throws Rejection if the table lacks one of the columns */
    public DataTable of(DataTable table) {
        for (String column : columns) {
            if (!table.headers().contains(column)) {
                throw Rejection.usage("There is no column '" + column + "'. The table has "
                        + String.join(", ", table.headers()) + ".");
            }
        }
        return table.select(columns.stream().map(table.headers()::indexOf).toList(), headers);
    }
}
