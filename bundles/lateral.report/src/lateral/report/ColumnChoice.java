package lateral.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.report.page.DataTable;
import lateral.run.ProductCells;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.option.CommonOptions;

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

    /** Adds the chosen columns that only the model's list of products has. That list is read anew. */
    DataTable widen(DataTable table, Result result) {
        if (table.headers().containsAll(columns)) {
            return table;
        }
        ProductCells cells = ProductCells.read(result.request().model());
        return widen(
                table,
                cells.headers(),
                cells::of,
                result.request().options().find(CommonOptions.PRODUCT).orElse(""));
    }

    /**
     * @param known the headers of the list of products
     * @param cells a product's text under each of them
     * @param product the one that the rows are about, unless they say
     */
    public DataTable widen(
            DataTable table, Collection<String> known, Function<String, Map<String, String>> cells, String product) {
        Map<String, String> added = new LinkedHashMap<>();
        for (String column : columns) {
            if (!table.headers().contains(column)) {
                known.stream()
                        .filter(column::equalsIgnoreCase)
                        .min(Comparator.comparing(header -> !header.equals(column)))
                        .ifPresent(header -> added.put(column, header));
            }
        }
        int name = table.headers().indexOf("product");
        return table.with(List.copyOf(added.keySet()), row -> {
            Map<String, String> own =
                    cells.apply(name < 0 ? product : row.get(name).toString());
            return added.values().stream()
                    .map(header -> own.getOrDefault(header, ""))
                    .toList();
        });
    }
}
