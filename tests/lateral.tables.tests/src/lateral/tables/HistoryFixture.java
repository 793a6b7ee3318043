package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.demand.History;

/** Reads histories whose rows are separated by bars, and spells them as "A 1 2; B 3 4". */
abstract class HistoryFixture extends TableFixture {
    static final Names AB = new Names(List.of("A", "B"));
    static final HistoryOptions OPEN = HistoryOptions.NONE.addingWarehouses();

    TableFile table(String rows) {
        return file(rows.split("\\|", -1));
    }

    TableFile named(String name, byte[] content) {
        try {
            return TableFile.of(Files.write(folder.resolve(name), content));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    TableFile named(String name, String rows) {
        return named(name, rows.replace('|', '\n').getBytes(UTF_8));
    }

    /** A table with a row per sale, whose columns include 'store' and 'units'. */
    TableFile sales(String period, String rows) {
        return TableSample.sales(table(rows), period);
    }

    /** Rows for the numbers from the first to the last. */
    static String rows(int first, int last, IntFunction<String> row) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "|" + row.apply(number))
                .collect(Collectors.joining());
    }

    /** Day 1 is a Monday. */
    static LocalDate day(int number) {
        return LocalDate.of(2024, 1, 1).plusDays(number - 1);
    }

    static Reading<HistoryTable> read(TableFile file, HistoryOptions options, Names names) {
        Set<Integer> all = IntStream.range(0, names.size()).boxed().collect(Collectors.toSet());
        return TableReader.history(file, options, names, all, Progress.NONE);
    }

    /** With a warehouse for each name in the file. */
    static Reading<HistoryTable> read(TableFile file, HistoryOptions options) {
        return read(file, options.addingWarehouses(), new Names(List.of()));
    }

    static Reading<HistoryTable> read(TableFile file) {
        return read(file, OPEN);
    }

    static <T> T value(Reading<T> reading) {
        return reading.value()
                .orElseThrow(() -> new AssertionError(reading.problems().toString()));
    }

    static List<String> labels(Reading<HistoryTable> reading) {
        return value(reading).history().periods();
    }

    static String spell(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value)
                        ? "?"
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }

    static double[] demand(Reading<HistoryTable> reading, int column) {
        History history = value(reading).history();
        return IntStream.range(0, history.periods().size())
                .mapToDouble(period -> history.demand(period, column))
                .toArray();
    }

    /** Warehouses that the history does not add go by their numbers. */
    static void assertDemand(String expected, Reading<HistoryTable> reading) {
        HistoryTable table = value(reading);
        String actual = IntStream.range(0, table.history().columnCount())
                .mapToObj(column -> (table.added().isEmpty()
                                ? "#" + table.history().warehouse(column)
                                : table.added().get(column).value())
                        + " " + spell(demand(reading, column)))
                .collect(Collectors.joining("; "));
        assertEquals(expected, actual, reading.problems().toString());
    }
}
