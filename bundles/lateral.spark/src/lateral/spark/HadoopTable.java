package lateral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.PartedTable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The files of a table on any file system that Spark knows, stacked under one header. What their paths tell becomes
 * columns too, since it may be all that tells one year or store from another.
 *
 * @param endsWithFile whether the last column was added to tell the files apart
 */
record HadoopTable(
        String path, List<TablePart> parts, List<String> header, boolean endsWithFile, List<Layout> layouts) {
    /** Smaller blocks are not worth a task. */
    private static final long LEAST_BLOCK = 4 << 20;

    /** For each column of the table, the number of one file's own, or else -1 and the text that all its rows have. */
    record Layout(int[] sources, List<String> fixed) implements Serializable {
        List<String> arranged(List<String> own) {
            String[] cells = new String[sources.length];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = sources[column] < 0 ? fixed.get(column) : own.get(sources[column]);
            }
            return List.of(cells);
        }
    }

    private record Block(int file, CsvPart part, long from, long to) implements Serializable {}

    /** @param expected some headers that it should have */
    static HadoopTable at(Path path, Optional<String> encoding, List<String> expected, JavaSparkContext context)
            throws IOException {
        List<TablePath.Found> found = TablePath.files(path, path.getFileSystem(context.hadoopConfiguration()));
        List<TablePart> all = inspect(found, encoding.stream().toList(), expected, context);
        List<Integer> filled = IntStream.range(0, all.size())
                .filter(file -> !all.get(file).header().isEmpty())
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw JobFailure.wrongModel("The table at " + path + " is empty.");
        }
        return stacked(
                path.toString(),
                filled.stream().map(found::get).toList(),
                filled.stream().map(all::get).toList());
    }

    private static List<TablePart> inspect(
            List<TablePath.Found> found, List<String> encoding, List<String> expected, JavaSparkContext context) {
        Parcel<SerializableConfiguration> hadoop = hadoop(context);
        return context
                .parallelize(
                        found.stream()
                                .map(one -> one.file().getPath().toString())
                                .toList(),
                        Math.min(found.size(), context.defaultParallelism()))
                .map(file -> Parcel.pack(TablePart.at(
                        new Path(file),
                        encoding.stream().findAny(),
                        expected,
                        hadoop.value().value())))
                .collect()
                .stream()
                .map(packed -> Parcel.unpack(packed, TablePart.class))
                .toList();
    }

    private static HadoopTable stacked(String path, List<TablePath.Found> found, List<TablePart> parts) {
        List<String> labels =
                PartedTable.fileLabels(found.stream().map(TablePath.Found::name).toList());
        List<String> header = new ArrayList<>(columns(parts.get(0), found.get(0)));
        List<String> keys = keys(header);
        boolean addsFile = labels.stream().distinct().count() > 1
                && !keys.contains(keys(List.of(PartedTable.FILE)).get(0));
        List<Layout> layouts = new ArrayList<>();
        for (int file = 0; file < parts.size(); file++) {
            List<String> columns = columns(parts.get(file), found.get(file));
            List<String> own = keys(columns);
            if (!Set.copyOf(own).equals(Set.copyOf(keys))) {
                throw JobFailure.wrongModel("On Spark all files of a table need the same columns, but "
                        + parts.get(file).path() + " has " + String.join(", ", columns) + ", and "
                        + parts.get(0).path() + " has " + String.join(", ", header) + ".");
            }
            Map<String, String> folders = found.get(file).folderColumns();
            List<Integer> sources = new ArrayList<>();
            List<String> fixed = new ArrayList<>();
            for (String key : keys) {
                String name = columns.get(own.indexOf(key));
                sources.add(folders.containsKey(name) ? -1 : own.indexOf(key));
                fixed.add(folders.getOrDefault(name, ""));
            }
            if (addsFile) {
                sources.add(-1);
                fixed.add(labels.get(file));
            }
            layouts.add(new Layout(sources.stream().mapToInt(Integer::intValue).toArray(), fixed));
        }
        if (addsFile) {
            header.add(PartedTable.FILE);
        }
        return new HadoopTable(path, parts, header, addsFile, layouts);
    }

    private static List<String> columns(TablePart part, TablePath.Found found) {
        return Stream.concat(
                        part.header().stream(),
                        found.folderColumns().keySet().stream()
                                .filter(name -> !part.header().contains(name)))
                .toList();
    }

    /** By which the columns of files are matched. A header may come twice in one file. */
    private static List<String> keys(List<String> header) {
        Map<String, Integer> seen = new TreeMap<>();
        return header.stream()
                .map(name -> Names.normalize(name).toLowerCase(Locale.ROOT))
                .map(plain -> seen.merge(plain, 1, Integer::sum) + " " + plain)
                .toList();
    }

    /** Only whether it is a comma bears on how a number is read. */
    char separator() {
        return parts.stream()
                .map(part -> part instanceof CsvPart text ? text.form().separator() : ',')
                .filter(separator -> separator != ',')
                .findFirst()
                .orElse(',');
    }

    boolean hasText() {
        return parts.stream().anyMatch(CsvPart.class::isInstance);
    }

    /** The columns of timestamps that have a day only in some time zone. */
    Set<String> instants() {
        return parts.stream()
                .flatMap(part ->
                        part instanceof ParquetPart parquet ? parquet.instants().stream() : Stream.<String>empty())
                .collect(Collectors.toSet());
    }

    /** Every cell as text, under the {@link #header}. */
    JavaRDD<PlacedRow> rows(ZoneId zone, SparkSession spark) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Map<String, Map<Integer, ParquetPart>> bySchema = new LinkedHashMap<>();
        for (int file = 0; file < parts.size(); file++) {
            if (parts.get(file) instanceof ParquetPart part) {
                bySchema.computeIfAbsent(part.schema(), schema -> new TreeMap<>())
                        .put(file, part);
            }
        }
        JavaRDD<PlacedRow> rows = hasText() ? textRows(spark, context) : context.emptyRDD();
        for (Map<Integer, ParquetPart> alike : bySchema.values()) {
            rows = rows.union(ParquetPart.rows(alike, zone, spark));
        }
        Parcel<List<Layout>> known = Parcel.send(layouts, context);
        return rows.mapPartitions(part -> {
            List<Layout> byFile = known.value();
            return PlacedRow.each(part, row -> row.with(byFile.get(row.file()).arranged(row.cells())));
        });
    }

    private JavaRDD<PlacedRow> textRows(SparkSession spark, JavaSparkContext context) {
        long total = parts.stream()
                .mapToLong(part -> part instanceof CsvPart text ? text.length() : 0)
                .sum();
        long size = Math.min(
                JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes")),
                Math.max(LEAST_BLOCK, total / context.defaultParallelism()));
        List<Block> blocks = new ArrayList<>();
        for (int file = 0; file < parts.size(); file++) {
            if (parts.get(file) instanceof CsvPart part) {
                long[] cuts = part.cuts(size);
                for (int cut = 1; cut < cuts.length; cut++) {
                    blocks.add(new Block(file, part, cuts[cut - 1], cuts[cut]));
                }
            }
        }
        Parcel<SerializableConfiguration> hadoop = hadoop(context);
        int tasks = (int) Math.min(blocks.size(), total / size + 1);
        return context.parallelize(blocks.stream().map(Parcel::pack).toList(), tasks)
                .flatMap(packed -> {
                    Block block = Parcel.unpack(packed, Block.class);
                    long[] serial = {0};
                    return PlacedRow.each(
                            block.part.rows(block.from, block.to, hadoop.value().value()),
                            cells -> new PlacedRow(block.file, block.from, serial[0]++, cells));
                });
    }

    private static Parcel<SerializableConfiguration> hadoop(JavaSparkContext context) {
        return Parcel.send(new SerializableConfiguration(context.hadoopConfiguration()), context);
    }
}
