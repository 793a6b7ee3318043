package lateral.tables;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.products.ProductSplit;

/**
 * A table that may have rows for many products. Any thread may ask it for the rows of one, and read them as usual. It no
 * longer depends on its files.
 */
public final class ProductTable {
    public static final ProductTable EMPTY = new ProductTable(Optional.empty(), Optional.empty());

    private final Optional<TableFile> file;
    private final Optional<ProductSplit> split;

    private ProductTable(Optional<TableFile> file, Optional<ProductSplit> split) {
        this.file = file;
        this.split = split;
    }

    public static ProductTable of(TableFile file, ProductSplit split) {
        return new ProductTable(Optional.of(file), Optional.of(split));
    }

    public static ProductTable forAll(TableFile file) {
        return new ProductTable(Optional.of(file), Optional.empty());
    }

    /** Whether it has no column of products, and so holds for each. */
    public boolean isForAll() {
        return file.isPresent() && split.isEmpty();
    }

    /** Each at the first cell that names it. */
    public List<TableCell<String>> products() {
        return split.map(ProductSplit::products).orElse(List.of());
    }

    /** The same with its rows matched to the products of a model. The account has those that belong to none. */
    public Reading<ProductTable> among(Names products, Progress progress) {
        return Problems.collect(
                progress,
                problems -> Optional.of(new ProductTable(
                        file, split.map(parts -> parts.among(products, file.orElseThrow(), problems)))));
    }

    /** Nothing if the product has no row; the whole table if that has no column of products. */
    public Optional<TableFile> of(String product) {
        return split.isEmpty() ? file : split.get().rowsOf(product).map(file.orElseThrow()::heldAs);
    }
}
