package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lateral.tables.internal.products.ProductSplit;

/** A table that may have rows for many products. Any thread may ask it for the rows of one, and read them as usual. It no longer depends on its files. */
public final class ProductTable {
    static final ProductTable EMPTY = new ProductTable(List.of(), product -> Optional.empty());

    private final List<TableCell<String>> products;
    private final Function<String, Optional<TableFile>> rows;

    private ProductTable(List<TableCell<String>> products, Function<String, Optional<TableFile>> rows) {
        this.products = products;
        this.rows = rows;
    }

    static ProductTable of(TableFile file, Optional<ProductSplit> split) {
        return split.map(parts -> new ProductTable(
                        parts.products(), product -> parts.rowsOf(product).map(file::heldAs)))
                .orElseGet(() -> new ProductTable(List.of(), product -> Optional.of(file)));
    }

    /** Each at the first cell that names it. */
    public List<TableCell<String>> products() {
        return products;
    }

    /** Nothing if the product has no row; the whole table if that has no column of products. */
    public Optional<TableFile> of(String product) {
        return rows.apply(product);
    }
}
