package lateral.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * One product with its rows of the large tables, as they arrive at an executor.
 *
 * @param family the rows by name: its own, and those of the products that it is like or replaces
 */
record DealtProduct(String name, Map<String, List<TableExcerpt>> family) {
    /** A row that a product is dealt: one of its owner's in a large table, or with {@link #NAME} as its source the one that names the owner. */
    static final StructType SCHEMA = StructType.fromDDL(
            "product INT, owner INT, source INT, file INT, block LONG, serial LONG, cells ARRAY<STRING>");

    private static final int NAME = -1;

    /** Every product gets this row, so that one without any others is answered too. */
    static Row naming(int product, int owner, String name) {
        return row(product, owner, NAME, new PlacedRow(0, 0, 0, List.of(name)));
    }

    /** @param table its index among the model's outlines */
    static Row row(int product, int owner, int table, PlacedRow row) {
        return RowFactory.create(
                product,
                owner,
                table,
                row.file(),
                row.block(),
                row.serial(),
                row.cells().toArray(String[]::new));
    }

    static KeyValueGroupedDataset<Integer, Row> group(Dataset<Row> rows) {
        return rows.groupByKey((MapFunction<Row, Integer>) row -> row.getInt(0), Encoders.INT());
    }

    static DealtProduct of(int product, Iterator<Row> rows, List<TableExcerpt> outlines) {
        Map<Integer, Map<Integer, List<PlacedRow>>> owners = new HashMap<>();
        rows.forEachRemaining(row -> owners.computeIfAbsent(row.getInt(1), owner -> new HashMap<>())
                .computeIfAbsent(row.getInt(2), source -> new ArrayList<>())
                .add(PlacedRow.in(row, 3)));
        Map<Integer, String> names = new HashMap<>();
        Map<String, List<TableExcerpt>> family = new HashMap<>();
        owners.forEach((owner, sources) -> {
            String name = sources.remove(NAME).get(0).cells().get(0);
            names.put(owner, name);
            family.put(
                    name,
                    sources.entrySet().stream()
                            .map(source -> outlines.get(source.getKey())
                                    .ofOneProduct(PlacedRow.cellsInOrder(source.getValue())))
                            .toList());
        });
        return new DealtProduct(Objects.requireNonNull(names.get(product)), family);
    }

    List<TableExcerpt> tables() {
        return tablesOf(name);
    }

    List<TableExcerpt> tablesOf(String product) {
        return family.getOrDefault(product, List.of());
    }
}
