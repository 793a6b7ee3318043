package lateral.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_utc_timestamp;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.timestamp_micros;

import java.io.IOException;
import java.net.URI;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A Parquet file, which Spark reads together with those that have the same schema.
 *
 * @param instants the columns of timestamps that have a day only in some time zone
 * @param nanoseconds the columns of timestamps that Spark can only read as numbers
 */
record ParquetPart(String path, String schema, List<String> header, Set<String> instants, Set<String> nanoseconds)
        implements TablePart {

    static ParquetPart at(Path path, Configuration hadoop) throws IOException {
        try (ParquetFileReader file = ParquetFileReader.open(HadoopInputFile.fromPath(path, hadoop))) {
            MessageType schema = file.getFileMetaData().getSchema();
            return new ParquetPart(
                    path.toString(),
                    schema.toString(),
                    schema.getFields().stream().map(Type::getName).toList(),
                    columns(schema, ParquetPart::isInstant),
                    columns(
                            schema,
                            field -> field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation stamp
                                    && stamp.getUnit() == TimeUnit.NANOS));
        } catch (RuntimeException damaged) {
            throw JobFailure.wrongModel(path + " is a damaged or unfinished Parquet file. Write it again.");
        }
    }

    /**
     * Every cell as text.
     *
     * @param alike files with one schema, by their number in the table
     */
    static JavaRDD<PlacedRow> rows(Map<Integer, ParquetPart> alike, ZoneId zone, SparkSession spark) {
        // The cluster's own time zone must not decide on which day a sale falls.
        spark.conf().set("spark.sql.session.timeZone", "UTC");
        spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);
        ParquetPart first = alike.values().iterator().next();
        Dataset<Row> table = spark.read()
                .parquet(alike.values().stream()
                        .map(part -> OutputFolder.literal(part.path))
                        .toArray(String[]::new));
        Map<String, Integer> numbers = new HashMap<>();
        alike.forEach((number, part) -> numbers.put(new Path(part.path).toUri().getPath(), number));
        if (table.inputFiles().length < alike.size()) {
            throw JobFailure.wrongModel("Spark passes over files whose names start with _, as one does beside "
                    + first.path + ". Rename it.");
        }
        return table.select(
                        array(first.header.stream()
                                .map(name -> first.text(name, zone))
                                .toArray(Column[]::new)),
                        table.metadataColumn("_metadata").getField("file_path"),
                        table.metadataColumn("_metadata").getField("file_block_start"),
                        monotonically_increasing_id())
                .javaRDD()
                .map(row -> new PlacedRow(
                        numbers.computeIfAbsent(
                                row.getString(1),
                                uri -> Objects.requireNonNull(
                                        numbers.get(URI.create(uri).getPath()))),
                        row.getLong(2),
                        row.getLong(3),
                        List.copyOf(row.<String>getList(0))))
                .filter(row -> !row.cells().stream().allMatch(String::isBlank));
    }

    private Column text(String name, ZoneId zone) {
        Column value = col("`" + name.replace("`", "``") + "`");
        if (nanoseconds.contains(name)) {
            value = timestamp_micros(call_function("div", value, lit(1000)));
        }
        if (instants.contains(name)) {
            value = from_utc_timestamp(value, zone.getId());
        }
        return coalesce(value.cast("string"), lit(""));
    }

    private static Set<String> columns(MessageType schema, Predicate<Type> wanted) {
        return schema.getFields().stream().filter(wanted).map(Type::getName).collect(Collectors.toSet());
    }

    private static boolean isInstant(Type field) {
        return field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation stamp
                ? stamp.isAdjustedToUTC()
                : field.isPrimitive() && field.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT96;
    }
}
