package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import lateral.tables.WarehouseRow.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest extends TableFixture {
    private double first(String separator, String... cells) {
        Reading<List<WarehouseRow>> reading = read(separator, cells);
        assertOnlyNotes(reading);
        return reading.value().orElseThrow().get(0).numbers().get(Field.STOCK).value();
    }

    private Reading<List<WarehouseRow>> read(String separator, String... cells) {
        String rows = IntStream.range(0, cells.length)
                .mapToObj(row -> "W" + row + separator + '"' + cells[row] + '"')
                .collect(Collectors.joining("\n"));
        return TableReader.warehouses(file("name" + separator + "stock", rows), Set.of(), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.125|0.125",
                "0,125|0.125",
                "1234.567|1234.567",
                "1.234.567|1234567",
                "1,234,567|1234567",
                "12,34,567.5|1234567.5",
                "1 234|1234",
                "1'234.5|1234.5",
                ".5|0.5",
                "1,5E-3|0.0015",
                "1.234e3|1234",
                "€ 12,-|12",
                "12 EUR|12",
                "-$3.5|-3.5",
                "$-3.5|-3.5",
                "($3.50)|-3.5",
                "12-|-12",
                "−7|-7",
                "+7|7",
                "-0|0",
                "１２．５|12.5",
                "0.30000000000000004|0.30000000000000004"
            })
    void readsWhatCanOnlyMeanOneThing(String text, double value) {
        assertEquals(value, first(";", text));
    }

    @Test
    void readsPlainDecimalsExactlyAsJavaDoes() {
        Random random = new Random(1);
        String[] cells = Stream.generate(() -> random.nextInt(100_000) + "." + random.nextInt(1 << random.nextInt(30)))
                .limit(2000)
                .toArray(String[]::new);
        assertEquals(
                Stream.of(cells).map(Double::valueOf).toList(),
                read(";", cells).value().orElseThrow().stream()
                        .map(row -> row.numbers().get(Field.STOCK).value())
                        .toList());
    }

    @Test
    void theColumnDecidesTheMark() {
        assertEquals(1234, first(";", "1.234", "2,5"));
        assertEquals(1.234, first(";", "1.234", "2.5"));
        assertEquals(1234, first(";", "1,234", "1,000,000"));
        assertEquals(1.234, first(",", "1,234", "0,5"));
    }

    @Test
    void otherColumnsDecideWhereTheColumnCannot() {
        assertMeans(
                "A {HOLDING=0.5, STOCK=1234.0}",
                TableSample.WAREHOUSES.read(file("name;holding;stock", "A;0,5;1.234")));
    }

    @Test
    void marksThatContradictEachOtherDecideNothing() {
        assertError(read(",", "1.234", "2.5", "2,5"), "table-ambiguous-number");
    }

    @Test
    void commasAsSeparatorsDecideOnlyWhereSizesAgree() {
        assertEquals(1.125, first(",", "1.125", "2"));
        assertEquals(1125, first(",", "1,125", "980"));
        assertProblem(read(",", "1.125", "2"), Severity.INFO, "table-ambiguous-number", "read as 1.125");
        assertError(read(",", "1.125", "980"), "table-ambiguous-number");
        assertError(read(",", "1,125", "2"), "table-ambiguous-number", "1125", "1,1250");
    }

    @Test
    void coordinatesHaveNoThousandsAndAreNoEvidence() {
        assertMeans(
                "A {LATITUDE=52.521, LONGITUDE=-9.125}",
                TableSample.WAREHOUSES.read(file("name;lat;lon", "A;52.521;-9,125")));
        assertError(TableSample.WAREHOUSES.read(file("name;lat;capacity", "A;52.5;1.200")), "table-ambiguous-number");
    }

    @Test
    void aFloodIsCounted() {
        List<TableProblem> problems = read(
                        ";", Collections.nCopies(2000, "many").toArray(String[]::new))
                .problems();
        assertEquals(5, problems.size());
        assertTrue(problems.get(4).message().endsWith("1,995 more like this."));
    }
}
