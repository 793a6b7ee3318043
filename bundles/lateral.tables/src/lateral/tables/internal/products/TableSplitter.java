package lateral.tables.internal.products;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lateral.tables.TableFile;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.ProductColumns;
import lateral.tables.internal.kinds.RowFilters;

/** Splits any table but a history by product. */
public final class TableSplitter {
    private TableSplitter() {}

    public static Vocabulary vocabulary(TableFile file) {
        Vocabulary product = Columns.vocabulary(
                ProductColumns.headers(file).stream().map(Heading::of).toList());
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
