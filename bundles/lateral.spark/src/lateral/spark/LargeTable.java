package lateral.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.run.RunDiagnostic;
import lateral.spark.OutlineScan.Noted;
import lateral.spark.OutlineScan.Reason;
import lateral.tables.HistoryOptions;
import lateral.tables.Names;
import lateral.tables.PartedTable;
import lateral.tables.Reading;
import lateral.tables.RowFilter;
import lateral.tables.RowKeys;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * A history or an inventory as Spark reads it, with every cell as text for Lateral's own readers.
 *
 * @param rows those that may pass the model's filters
 */
record LargeTable(TableExcerpt outline, JavaRDD<PlacedRow> rows, List<RunDiagnostic> warnings) {
    /** Enough for the readers to tell the layout of a history. */
    private static final int SAMPLE_ROWS = 1000;

    /** Takes one pass over the table. */
    static LargeTable read(
            SparkSession spark, ModelTables.Use use, org.apache.hadoop.fs.Path path, Optional<ZoneId> zone)
            throws IOException {
        Optional<String> encoding = use.options().getOrDefault(TableKind.ENCODING, List.of()).stream()
                .findFirst();
        List<String> expected = Stream.of(
                        List.of(use.kind().columns()),
                        use.options().values(),
                        use.keys().values())
                .flatMap(lists -> lists.stream().flatMap(List::stream))
                .toList();
        HadoopTable source =
                HadoopTable.at(path, encoding, expected, JavaSparkContext.fromSparkContext(spark.sparkContext()));
        JavaRDD<PlacedRow> rows = source.rows(zone.orElse(ZoneOffset.UTC), spark);
        List<List<String>> sample = rows.map(Parcel::pack).take(SAMPLE_ROWS).stream()
                .map(packed -> Parcel.unpack(packed, PlacedRow.class).cells())
                .toList();
        RowKeys keys = keys(use, excerpt(source, List.of(), sample).asTable(Path.of(source.path())));

        List<Noted> noted = OutlineScan.of(rows, keys, spark);
        if (source.hasText()) {
            refuseRuns(noted, source);
        }
        List<PlacedRow> firsts = noted.stream()
                .filter(one -> one.reason() != Reason.EVIDENCE)
                .map(Noted::first)
                .toList();
        TableExcerpt outline = new TableExcerpt(
                use.kind(),
                source.path(),
                keys,
                excerpt(source, OutlineScan.evidence(noted, source.header().size()), PlacedRow.cellsInOrder(firsts)));
        return new LargeTable(
                outline,
                rows.filter(row -> keys.keeps(row.cells())),
                zone.isPresent()
                        ? List.of()
                        : doubtfulDay(outline, source.instants()).stream().toList());
    }

    private static PartedTable.Excerpt excerpt(
            HadoopTable source, List<List<String>> evidence, List<List<String>> rows) {
        return new PartedTable.Excerpt(
                source.separator(), source.header(), source.endsWithFile(), evidence, true, rows);
    }

    /** On one machine, the empty cells of a pivot table take the label above them. Here that row may be far away. */
    private static void refuseRuns(List<Noted> noted, HadoopTable source) {
        long rows = noted.stream()
                .filter(one -> one.reason() == Reason.PRODUCT)
                .mapToLong(Noted::count)
                .sum();
        for (Noted gap : noted) {
            if (gap.reason() == Reason.GAP && 2 * gap.count() >= rows - gap.count()) {
                throw JobFailure.wrongModel("In " + source.path()
                        + ", many rows lack their product, period or warehouse."
                        + " Spark cannot take it from the row above, so write it in every row. The first: "
                        + String.join(
                                String.valueOf(source.separator()), gap.first().cells()));
            }
        }
    }

    /** Midnight in UTC is how a plain date is stored. Any other instant may have been another day where it was recorded. */
    private static Optional<RunDiagnostic> doubtfulDay(TableExcerpt outline, Set<String> instants) {
        RowKeys keys = outline.keys();
        return keys.period().stream()
                .filter(column -> instants.contains(keys.header().get(column)))
                .flatMap(column -> outline.rows().stream().map(row -> row.get(column)))
                .filter(time -> !time.isEmpty() && !time.endsWith(" 00:00:00"))
                .findFirst()
                .map(time -> new RunDiagnostic(
                        "time-zone",
                        RunDiagnostic.Grade.WARNING,
                        Path.of(outline.path()),
                        0,
                        0,
                        "Timestamps such as " + time + " were taken in UTC, which may put sales on the wrong day."
                                + " Name their time zone, as with --time-zone Europe/Berlin."));
    }

    private static RowKeys keys(ModelTables.Use use, TableFile sample) {
        TableFile named = use.applyTo(sample);
        HistoryOptions options = HistoryOptions.NONE.addingWarehouses();
        for (RowFilter filter : use.where()) {
            options = options.where(filter);
        }
        Reading<RowKeys> keys = use.kind() == TableKind.HISTORY
                ? TableReader.historyKeys(named, options, new Names(List.of()), Progress.NONE)
                : PartedTable.keys(named);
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
