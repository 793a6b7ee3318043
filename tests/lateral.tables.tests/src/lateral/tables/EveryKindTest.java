package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way to save a table, and each fault, against each kind of table. */
class EveryKindTest extends TableFixture {
    static Stream<Arguments> kindsInEveryForm() {
        return Stream.of(TableSample.values())
                .flatMap(kind -> Stream.of(Form.values()).map(form -> Arguments.of(kind, form)));
    }

    @ParameterizedTest
    @MethodSource("kindsInEveryForm")
    void meansTheSameAsTheCleanFile(TableSample kind, Form form) {
        Reading<String> reading = kind.read(file(form.save(kind)));
        assertMeans(kind.meaning, reading);
        assertOnlyNotes(reading);
    }

    @ParameterizedTest
    @EnumSource
    void pointsAtACellThatIsNoNumber(TableSample kind) {
        for (String junk : List.of("12 kg", "#DIV/0!", "1e999", "5%", "1.2.3", "2024-05-01", "12 34", "10²")) {
            String csv = kind.csv().replace("1234.5", junk);
            TableProblem problem = assertError(kind.read(file(csv)), "table-number", "'" + junk + "' in line 2 under");
            assertEquals(
                    Optional.of(CellPosition.inText(2, csv.split("\n")[1].lastIndexOf(',') + 2)), problem.position());
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtAMarkThatNothingExplains(TableSample kind) {
        String csv = kind.csv()
                .replace(',', ';')
                .replace("1234.5", "?")
                .replaceAll("\\.\\d+", "")
                .replace("?", "1.234");
        assertError(kind.read(file(csv)), "table-ambiguous-number", "'1.234' in line 2", "Write 1234", "1.2340");
    }

    @ParameterizedTest
    @EnumSource
    void refusesADecimalCommaThatSplitsItsCell(TableSample kind) {
        assertError(kind.read(file(kind.csv().replace("1234.5", "1234,5"))), "table-row-length", "line 2", "quotes");
        String trailing = kind.csv().replace("\n", ",\n").replace("1234.5", "1234,5");
        assertError(kind.read(file(trailing)), "table-row-length", "line 2");
    }

    @ParameterizedTest
    @EnumSource
    void warnsOfAShortRow(TableSample kind) {
        assertProblem(
                kind.read(file(kind.csv().replace(",1234.5", ""))), Severity.WARNING, "table-row-length", "line 2");
    }

    @ParameterizedTest
    @EnumSource
    void namesTheLineOfAnOpenQuote(TableSample kind) {
        assertError(kind.read(file(kind.csv().replace("1234.5", "\"1234.5"))), "table-quote", "line 2");
    }

    @ParameterizedTest
    @EnumSource
    void warnsOfRowsBetweenTwoStrayQuotes(TableSample kind) {
        List<List<String>> rows = kind.rows();
        List<String> remarks = List.of("remark", "\"new", "old\"", "", "");
        IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(remarks.get(row)));
        assertProblem(kind.read(file(Form.join(rows, ","))), Severity.WARNING, "table-quote", "line 2", "2 lines");
    }

    @ParameterizedTest
    @EnumSource
    void refusesAColumnThatComesTwice(TableSample kind) {
        List<List<String>> rows = kind.rows();
        rows.forEach(row -> row.add(row.get(row.size() - 1)));
        assertError(kind.read(file(Form.join(rows, ","))), "table-duplicate", "comes twice");
    }

    @ParameterizedTest
    @EnumSource(names = "LONG_HISTORY", mode = EnumSource.Mode.EXCLUDE)
    void refusesARowThatComesTwice(TableSample kind) {
        List<List<String>> rows = kind.rows();
        rows.add(rows.get(1));
        assertError(kind.read(file(Form.join(rows, ","))), "table-duplicate", "in line 5", "already in line 2");
    }

    @ParameterizedTest
    @EnumSource
    void refusesARowWithoutItsLabel(TableSample kind) {
        List<List<String>> rows = kind.rows();
        rows.get(1).set(0, "");
        assertError(kind.read(file(Form.join(rows, ","))), "table-missing-value", "line 2");
    }

    @ParameterizedTest
    @EnumSource
    void refusesATableWithoutItsHeader(TableSample kind) {
        assertError(kind.read(file(kind.csv().split("\n", 2)[1])), "table-header");
    }

    @ParameterizedTest
    @EnumSource
    void refusesAFileWithNoTableInIt(TableSample kind) {
        assertError(kind.read(file("")), "table-empty");
        assertError(kind.read(file(kind.csv().split("\n")[0])), "table-empty", "no rows");
        assertError(kind.read(file("<html><table></table></html>")), "table-format", "web page");
        assertError(kind.read(file("%PDF\0\1\2\0")), "text-encoding");
        assertError(kind.read(TableFile.of(folder.resolve("gone.csv"))), "table-file", "gone.csv", "does not exist");
        assertError(kind.read(TableFile.of(folder)), "table-file", "folder");
    }

    @ParameterizedTest
    @EnumSource(names = {"ROUTE_LIST", "ROUTE_MATRIX", "OBSERVATION", "POLICY"})
    void suggestsTheWarehouseThatWasMeant(TableSample kind) {
        Reading<String> reading = kind.read(file(kind.csv().replace("Berlin", "Berlni")));
        assertError(reading, "table-unknown-warehouse", "'Berlni'", "Did you mean 'Berlin'?");
    }

    @ParameterizedTest
    @EnumSource
    void saysThatItPassedOverAFootnote(TableSample kind) {
        Reading<String> reading = kind.read(file(kind.csv() + "\nExported on Monday"));
        assertMeans(kind.meaning, reading);
        assertProblem(reading, Severity.WARNING, "table-skipped-row", "Exported on Monday");
    }
}
