package lateral.tables.internal.products;

import java.util.List;
import java.util.Optional;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.internal.grid.HeldRows;
import lateral.tables.internal.kinds.WarehouseLookup;

/** The rows of a table by product. Once made, it is only read, from any number of threads. */
public final class ProductSplit {
    record Product(TableCell<String> name, PackedRows rows) {}

    private final RowCodec codec;
    private final List<Product> products;
    private final WarehouseLookup lookup;
    private final PackedRows outline;

    ProductSplit(RowCodec codec, List<Product> products, PackedRows outline) {
        this.codec = codec;
        this.products = products;
        this.outline = outline;
        lookup = new WarehouseLookup(new Names(
                products.stream().map(product -> product.name().value()).toList()));
    }

    public List<TableCell<String>> products() {
        return products.stream().map(Product::name).toList();
    }

    /** A product's name matches as that of a warehouse does. */
    public Optional<HeldRows> rowsOf(String name) {
        int found = lookup.find(name);
        return found == WarehouseLookup.NONE
                ? Optional.empty()
                : Optional.of(problems -> codec.unpack(
                        products.get(found).rows(), products.get(found).name().value(), problems));
    }

    /** The first row for each different value of the keys that were to be outlined. */
    public HeldRows outline() {
        return problems -> codec.unpack(outline, products.get(0).name().value(), problems);
    }
}
