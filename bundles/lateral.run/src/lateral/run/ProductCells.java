package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lateral.dsl.resolve.Analyzer;
import lateral.tables.Names;
import lateral.tables.ProductRow;

/** All the text in a model's lists of products, such as a supplier's own item numbers. A result does not keep it. */
public final class ProductCells {
    private final List<ProductRow> rows;
    private final Names names;

    private ProductCells(List<ProductRow> rows) {
        this.rows = rows;
        names = new Names(rows.stream().map(row -> row.name().value()).toList());
    }

    /** Reads no other table. What cannot be read has no columns. */
    public static ProductCells read(Path model) {
        return new ProductCells(new Analyzer().productRows(model));
    }

    public List<String> headers() {
        return rows.stream()
                .map(ProductRow::headers)
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** By header; empty if no list has the product. */
    public Map<String, String> of(String product) {
        return names.find(product).stream()
                .mapToObj(rows::get)
                .findFirst()
                .map(ProductRow::byHeader)
                .orElse(Map.of());
    }
}
