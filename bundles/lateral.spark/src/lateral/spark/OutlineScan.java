package lateral.spark;

import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.PartedTable;
import lateral.tables.RowKeys;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** One pass over a large table, which finds what its products must know of each other. An instance scans one task's rows. */
final class OutlineScan {
    /** As many different texts of a column as the command line looks at for evidence. */
    private static final int MOST_TEXTS = 1 << 14;

    private static final int MOST_FILTERED = 1000;

    private static final Pattern TIME_OF_DAY = Pattern.compile("[ T]\\d\\d?:\\d\\d.*");

    private static final StructType SCHEMA = StructType.fromDDL(
            "kind STRING, text STRING, count LONG, file INT, block LONG, serial LONG, cells ARRAY<STRING>");

    /** Why a row is noted. */
    enum Reason {
        PRODUCT,
        PERIOD,
        /** A warehouse on a day, so that one whose rows stop early shows. */
        WAREHOUSE,
        /** It fails a filter. Without such rows, a value after {@code !=} would seem to be misspelt. */
        FILTERED,
        /** The first column of a key is empty. */
        GAP,
        /** In the place of the row stand a column's number and one of its texts. */
        EVIDENCE
    }

    /** The first of the rows that share a reason and a text, and how many they are. */
    record Noted(Reason reason, PlacedRow first, long count) {}

    private record Key(Reason reason, String text) {}

    private final RowKeys keys;
    private final List<Integer> leading;
    private final Map<Key, Noted> noted = new HashMap<>();
    private final Map<String, Boolean> soundKeys = new HashMap<>();
    private final Map<String, String> days = new HashMap<>();
    private final Set<String> filteredTexts = new HashSet<>();
    /** For each column, its different texts with the first row of each. */
    private final List<Map<String, PlacedRow>> texts = new ArrayList<>();

    private OutlineScan(RowKeys keys) {
        this.keys = keys;
        leading = Stream.of(keys.product(), keys.period(), keys.warehouse())
                .flatMap(key -> key.stream().limit(1))
                .toList();
        keys.header().forEach(column -> texts.add(new LinkedHashMap<>()));
    }

    /** In the order of the table. */
    static List<Noted> of(JavaRDD<PlacedRow> rows, RowKeys keys, SparkSession spark) {
        return spark
                .createDataFrame(rows.mapPartitions(part -> new OutlineScan(keys).scan(part)), SCHEMA)
                .groupBy("kind", "text")
                .agg(min(struct("file", "block", "serial", "cells")), sum("count"))
                .collectAsList()
                .stream()
                .map(row ->
                        new Noted(Reason.valueOf(row.getString(0)), PlacedRow.in(row.getStruct(2), 0), row.getLong(3)))
                .sorted(Comparator.comparing(Noted::first, PlacedRow.IN_ORDER))
                .toList();
    }

    /** For each column. */
    static List<List<String>> evidence(List<Noted> all, int columns) {
        return IntStream.range(0, columns)
                .mapToObj(String::valueOf)
                .map(column -> PartedTable.evidence(all.stream()
                        .filter(one -> one.reason == Reason.EVIDENCE
                                && one.first.cells().get(0).equals(column))
                        .map(one -> one.first.cells().get(1))
                        .toList()))
                .toList();
    }

    private Iterator<Row> scan(Iterator<PlacedRow> rows) {
        rows.forEachRemaining(this::add);
        for (int column = 0; column < texts.size(); column++) {
            Map<String, PlacedRow> firsts = texts.get(column);
            for (String text : PartedTable.evidence(List.copyOf(firsts.keySet()))) {
                PlacedRow first = Objects.requireNonNull(firsts.get(text));
                note(Reason.EVIDENCE, column + " " + text, first.with(List.of(String.valueOf(column), text)));
            }
        }
        return noted.entrySet().stream()
                .map(entry -> {
                    PlacedRow first = entry.getValue().first;
                    return RowFactory.create(
                            entry.getKey().reason.name(),
                            entry.getKey().text,
                            entry.getValue().count,
                            first.file(),
                            first.block(),
                            first.serial(),
                            first.cells().toArray(String[]::new));
                })
                .iterator();
    }

    private void add(PlacedRow row) {
        List<String> cells = row.cells();
        for (int column = 0; column < cells.size(); column++) {
            if (texts.get(column).size() < MOST_TEXTS) {
                texts.get(column).putIfAbsent(cells.get(column), row);
            }
        }
        if (!keys.keeps(cells)) {
            for (int column : keys.filters().keySet()) {
                String text = column + " " + cells.get(column);
                if (filteredTexts.size() < MOST_FILTERED && filteredTexts.add(text)) {
                    note(Reason.FILTERED, text, row);
                }
            }
            return;
        }
        String product = TableExcerpt.spelling(keys, cells);
        String period = keys.periodOf(cells);
        String warehouse = keys.warehouseOf(cells);
        // A faulty row or a total shows no period or warehouse, so it must not hide the first row that does.
        boolean sound = !product.isBlank() && isSound(keys.period(), cells) && isSound(keys.warehouse(), cells);
        note(Reason.PRODUCT, product, row);
        note(Reason.PERIOD, sound + period, row);
        String day =
                days.computeIfAbsent(period, text -> TIME_OF_DAY.matcher(text).replaceFirst(""));
        note(Reason.WAREHOUSE, sound + warehouse + "\n" + day, row);
        for (int column : leading) {
            if (cells.get(column).isEmpty()) {
                note(Reason.GAP, String.valueOf(column), row);
            }
        }
    }

    private boolean isSound(List<Integer> key, List<String> cells) {
        return key.stream().allMatch(column -> soundKeys.computeIfAbsent(cells.get(column), PartedTable::mayBeKey));
    }

    private void note(Reason reason, String text, PlacedRow row) {
        noted.merge(
                new Key(reason, text),
                new Noted(reason, row, 1),
                (known, next) -> new Noted(reason, known.first.earlier(row), known.count + 1));
    }
}
