package lateral.tables.internal.kinds;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.TableFile;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;

/** Finds the columns that name the product of each row. */
public final class ProductColumns {
    public static final String PRODUCT = "product";

    private ProductColumns() {}

    /** The headers that tell a table of many products, whatever else it holds. */
    public static List<String> headers(TableFile file) {
        return file.columns(PRODUCT).isEmpty()
                ? Stream.concat(Stream.of(PRODUCT), file.clauses().key(PRODUCT).stream())
                        .toList()
                : file.columns(PRODUCT);
    }

    /** The columns that the model names for the product, or the one called so, or the history's; none if there is none. */
    public static List<Integer> of(InputTable table, TableFile file) {
        return file.columns(PRODUCT).isEmpty()
                ? Columns.find(table, PRODUCT).map(List::of).orElseGet(() -> Columns.ofHistory(table, file, PRODUCT))
                : file.columns(PRODUCT).stream()
                        .map(header -> Columns.named(table, header))
                        .toList();
    }

    /** The columns of the product. Stock and orders never hold for all products alike, so there any such header will do. */
    public static List<Integer> of(InputTable head, TableFile file, boolean ofStock) {
        List<Integer> named = of(head, file);
        List<String> summed = file.columns("summed");
        return !named.isEmpty() || !ofStock
                ? named
                : IntStream.range(0, head.headers().size())
                        .filter(column -> ColumnRole.of(head.header(column)) == ColumnRole.PRODUCT
                                && !summed.contains(head.header(column)))
                        .limit(1)
                        .boxed()
                        .toList();
    }
}
