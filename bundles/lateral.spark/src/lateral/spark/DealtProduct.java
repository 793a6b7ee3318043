package lateral.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** One product with its rows of the large tables, as they arrive at an executor. */
record DealtProduct(String name, List<TableExcerpt> tables) {
    /** A row of a large table, or with {@link #NAME} as its source the row that names the product. */
    static final StructType SCHEMA =
            StructType.fromDDL("product INT, source INT, file INT, block LONG, serial LONG, cells ARRAY<STRING>");

    private static final int NAME = -1;

    /** Every product gets this row, so that one without any others is answered too. */
    static Row naming(int product, String name) {
        return row(product, NAME, new PlacedRow(0, 0, 0, List.of(name)));
    }

    /** @param table its index among the model's outlines */
    static Row row(int product, int table, PlacedRow row) {
        return RowFactory.create(
                product,
                table,
                row.file(),
                row.block(),
                row.serial(),
                row.cells().toArray(String[]::new));
    }

    static KeyValueGroupedDataset<Integer, Row> group(Dataset<Row> rows) {
        return rows.groupByKey((MapFunction<Row, Integer>) row -> row.getInt(0), Encoders.INT());
    }

    static DealtProduct of(Iterator<Row> rows, List<TableExcerpt> outlines) {
        Map<Integer, List<PlacedRow>> sources = new HashMap<>();
        rows.forEachRemaining(row -> sources.computeIfAbsent(row.getInt(1), source -> new ArrayList<>())
                .add(PlacedRow.in(row, 2)));
        String name = sources.remove(NAME).get(0).cells().get(0);
        return new DealtProduct(
                name,
                sources.entrySet().stream()
                        .map(source ->
                                outlines.get(source.getKey()).ofOneProduct(PlacedRow.cellsInOrder(source.getValue())))
                        .toList());
    }
}
