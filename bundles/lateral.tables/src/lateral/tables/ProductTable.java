package lateral.tables;

import java.util.List;
import java.util.Optional;
import lateral.tables.internal.products.ProductSplit;

/** A table that may have rows for many products. Any thread may ask it for the rows of one, and read them as usual. It no longer depends on its files. */
public final class ProductTable {
    private final TableFile file;
    private final Optional<ProductSplit> split;

    ProductTable(TableFile file, Optional<ProductSplit> split) {
        this.file = file;
        this.split = split;
    }

    /** Each at the first cell that names it. */
    public List<TableCell<String>> products() {
        return split.map(ProductSplit::products).orElse(List.of());
    }

    /** Nothing if the product has no row; the whole table if that has no column of products. */
    public Optional<TableFile> of(String product) {
        return split.isEmpty() ? Optional.of(file) : split.get().rowsOf(product).map(file::heldAs);
    }
}
