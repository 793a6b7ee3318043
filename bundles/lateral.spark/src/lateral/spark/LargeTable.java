package lateral.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lateral.core.Progress;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.tables.HistoryOptions;
import lateral.tables.Names;
import lateral.tables.Reading;
import lateral.tables.RowFilter;
import lateral.tables.RowKeys;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** A history or an inventory as Spark reads it, with every cell as text for Lateral's own readers. */
record LargeTable(TableKind kind, String path, RowKeys keys, JavaRDD<PlacedRow> rows) {
    /** Enough for the readers to tell the layout of a history. */
    private static final int SAMPLE_ROWS = 1000;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    static LargeTable read(SparkSession spark, ModelTables.Use use, HadoopTable source) throws IOException {
        Dataset<Row> table = source.read(spark);
        List<String> header = List.of(table.columns());
        List<String> files = Stream.of(table.inputFiles())
                .map(LargeTable::pathOf)
                .sorted(Comparator.comparing(LargeTable::withNumbersPadded))
                .toList();
        Column[] cells = header.stream()
                .map(name -> coalesce(col("`" + name.replace("`", "``") + "`").cast("string"), lit("")))
                .toArray(Column[]::new);
        Dataset<Row> placed = table.select(
                array(cells),
                table.metadataColumn("_metadata").getField("file_path"),
                table.metadataColumn("_metadata").getField("file_block_start"),
                monotonically_increasing_id());

        List<List<String>> sample = placed.takeAsList(SAMPLE_ROWS).stream()
                .map(row -> cellsOf(row, source.path()))
                .toList();
        RowKeys keys = keys(use, TableFile.ofRows(Path.of(source.path()), source.separator(), header, sample));
        String path = source.path();
        JavaRDD<PlacedRow> rows = placed.javaRDD()
                .mapPartitions(part -> {
                    Map<String, Integer> numbers = new HashMap<>();
                    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(part, 0), false)
                            .map(row -> new PlacedRow(
                                    numbers.computeIfAbsent(row.getString(1), uri -> files.indexOf(pathOf(uri))),
                                    row.getLong(2),
                                    row.getLong(3),
                                    cellsOf(row, path)))
                            .iterator();
                })
                .filter(row -> keys.keeps(row.cells()));
        return new LargeTable(use.kind(), path, keys, rows);
    }

    /** Takes one pass over the table. */
    TableExcerpt outline() {
        RowKeys known = keys;
        List<PlacedRow> firsts = rows.flatMapToPair(row -> List.of(
                                new Tuple2<>("product " + TableExcerpt.spelling(known, row.cells()), row),
                                new Tuple2<>("period " + known.periodOf(row.cells()), row),
                                new Tuple2<>("warehouse " + known.warehouseOf(row.cells()), row))
                        .iterator())
                .reduceByKey(PlacedRow::earlier)
                .values()
                .collect();
        return new TableExcerpt(kind, path, keys, PlacedRow.cellsInOrder(firsts));
    }

    private static String pathOf(String uri) {
        return URI.create(uri).getPath();
    }

    /** So that sales-2.csv comes before sales-10.csv, as on the command line. */
    private static String withNumbersPadded(String path) {
        return DIGITS.matcher(path).replaceAll(number -> String.format("%20s", number.group()));
    }

    private static List<String> cellsOf(Row row, String path) {
        List<String> cells = List.copyOf(row.<String>getList(0));
        if (cells.stream().anyMatch(cell -> cell.indexOf('\uFFFD') >= 0)) {
            throw JobFailure.wrongModel(
                    path + " is not in UTF-8. Name its encoding, as in (encoding: \"windows-1252\").");
        }
        return cells;
    }

    private static RowKeys keys(ModelTables.Use use, TableFile sample) {
        TableFile named = sample;
        for (String option : use.kind().columns()) {
            named = use.options().containsKey(option)
                    ? named.withColumns(option, use.options().get(option))
                    : named;
        }
        HistoryOptions options = HistoryOptions.NONE.addingWarehouses();
        for (RowFilter filter : use.where()) {
            options = options.where(filter);
        }
        Reading<RowKeys> keys = use.kind() == TableKind.HISTORY
                ? TableReader.historyKeys(named, options, new Names(List.of()), Progress.NONE)
                : TableReader.productKeys(named, Progress.NONE);
        String problems = keys.problems().stream().map(TableProblem::message).collect(Collectors.joining(" "));
        if (keys.value()
                .orElseThrow(() -> JobFailure.wrongModel(sample.path() + ": " + problems))
                .product()
                .isEmpty()) {
            throw JobFailure.wrongModel(sample.path() + " has no column 'product'. Name it, as in (product: \"sku\").");
        }
        return keys.value().orElseThrow();
    }
}
