package lateral.tables.internal.products;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.tables.TableFile;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.RowFilters;

/** Splits any table but a history by product. */
public final class TableSplitter {
    private TableSplitter() {}

    /** The columns of the product. Stock and orders never hold for all products alike, so there any such header will do. */
    public static List<Integer> columns(InputTable head, TableFile file, boolean ofStock) {
        List<Integer> named = ProductSplitter.columns(head, file);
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

    public static Vocabulary vocabulary(TableFile file) {
        Vocabulary product = Columns.vocabulary(
                ProductSplitter.headers(file).stream().map(Heading::of).toList());
        return row -> row.size() > 1 ? product.score(row) : 0;
    }

    /** What a filter matches depends on all the texts of its column, which takes a pass of its own. */
    public static Map<Integer, Set<String>> passing(TableStream stream, RowFilters filters) {
        Map<Integer, Set<String>> texts = new LinkedHashMap<>();
        filters.columns().forEach(column -> texts.put(column, new LinkedHashSet<>()));
        if (!texts.isEmpty()) {
            stream.forEachRow((row, mark) -> texts.forEach((column, seen) -> seen.add(row.text(column))));
        }
        texts.replaceAll((column, seen) -> filters.passing(column, List.copyOf(seen)));
        return texts;
    }
}
