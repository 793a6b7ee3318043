package lateral.run.adjust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.run.adjust.AdjustmentTable.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AdjustmentTableTest {

    private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);
    private static final Periods HISTORY =
            Periods.dated(List.of("a", "b"), PeriodLength.WEEK, List.of(TODAY.minusWeeks(2), TODAY.minusWeeks(1)));

    @TempDir
    Path folder;

    private List<FileChange> order(String product, OptionalDouble value) throws IOException {
        List<FileChange> changes = AdjustmentTable.read(
                        folder.resolve("m.inv"),
                        new AdjustmentTable.Subjects(List.of("Köln", "Bonn"), List.of("Tea", "Pipe, 2\""), HISTORY))
                .changesFor(List.of(
                        new Setting(product, "Köln", HISTORY.numberOf(TODAY), TODAY.toString(), Kind.ORDER, value)));
        FileChange.apply(changes);
        return changes;
    }

    private Path table(String clauses, byte[] content) throws IOException {
        Files.writeString(folder.resolve("m.inv"), "adjustments from \"own.csv\" " + clauses);
        return Files.write(folder.resolve("own.csv"), content);
    }

    @Test
    void aModelWithoutAdjustmentsGetsThemAndUndoLeavesNoTrace() throws IOException {
        Path model = Files.writeString(folder.resolve("m.inv"), "\uFEFFunits whole\r\nforecast auto // the end");
        Files.writeString(folder.resolve("m-adjustments.csv"), "not ours");
        List<FileChange> changes = order("Pipe, 2\"", OptionalDouble.of(12));
        assertEquals(
                "\uFEFFunits whole\r\nforecast auto // the end\r\n\r\nadjustments from \"m-adjustments-2.csv\"\r\n",
                Files.readString(model));
        assertEquals(
                "period,product,warehouse,forecast,order\n2025-03-03,\"Pipe, 2\"\"\",Köln,,12\n",
                Files.readString(folder.resolve("m-adjustments-2.csv")));

        FileChange.apply(FileChange.inverse(changes));
        assertEquals("\uFEFFunits whole\r\nforecast auto // the end", Files.readString(model));
        assertFalse(Files.exists(folder.resolve("m-adjustments-2.csv")));
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of(
                        "",
                        "Datum;Filiale;Faktor;Notiz\r\n24.03.2025; Köln ;1,5;\"Messe;\r\nHalle 2\"\r\n",
                        "Datum;Filiale;Faktor;Notiz;product;order\r\n24.03.2025; Köln ;1,5;\"Messe;\r\nHalle 2\";;\r\n2025-03-03;Köln;;;Tea;1,1250\r\n"),
                Arguments.of(
                        "",
                        "Our changes\n\nfrom\tto\tproduct\twarehouse\torder\n2025-03-10\t\tOther\tBonn\t3",
                        "Our changes\n\nfrom\tto\tproduct\twarehouse\torder\n2025-03-10\t\tOther\tBonn\t3\n2025-03-03\t\tTea\tKöln\t1.1250\n"),
                Arguments.of(
                        "",
                        "period,product,warehouse,order,why\n2025-03-03,tea,KÖLN,7,2\" short\n",
                        "period,product,warehouse,order,why\n2025-03-03,tea,KÖLN,1.1250,2\" short\n"),
                Arguments.of(
                        "",
                        "period,product,warehouse,order\n",
                        "period,product,warehouse,order\n2025-03-03,Tea,Köln,1.1250\n"),
                Arguments.of(
                        "(order: \"Qty\") where \"state\" = \"agreed\"",
                        "period,product,warehouse,Qty,state\n2025-03-03,Tea,Köln,7,draft\n",
                        "period,product,warehouse,Qty,state\n2025-03-03,Tea,Köln,7,draft\n2025-03-03,Tea,Köln,1.1250,agreed\n"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aTableKeepsAllThatItHolds(String clauses, String before, String after) throws IOException {
        for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16")) {
            if (!encoding.startsWith("w") || before.contains("ö") || before.contains("Ö")) {
                Path table = table(clauses, before.getBytes(encoding));
                order("Tea", OptionalDouble.of(1.125));
                assertEquals(after, new String(Files.readAllBytes(table), encoding), encoding);
            }
        }
    }

    @Test
    void takingAValueAwayKeepsARemark() throws IOException {
        Path table = table(
                "",
                "period,product,warehouse,order,why\n2025-03-03,Tea,Köln,7,strike\n2025-03-03,\"Pipe, 2\"\"\",Köln,1,\n"
                        .getBytes(StandardCharsets.UTF_8));
        order("Tea", OptionalDouble.empty());
        order("Pipe, 2\"", OptionalDouble.empty());
        assertEquals("period,product,warehouse,order,why\n2025-03-03,Tea,Köln,,strike\n", Files.readString(table));
        assertEquals(List.of(), order("Tea", OptionalDouble.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,product,warehouse,order/2025-03-03,2025-03-17,Tea,Köln,6 | Line 2 of own.csv sets this order together with others
            period,order/2025-03-03,0                                        | Line 2 of own.csv sets this order together with others
            period,product,warehouse,order/2025-03-03,Tea,Bonn,lots          | own.csv cannot be read
            year,week,product,warehouse,order/2025,12,Tea,Bonn,6             | does not fit the layout
            """)
    void whatWouldChangeMoreIsRefused(String content, String reason) throws IOException {
        Path table = table("", content.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
        String message = assertThrows(IOException.class, () -> order("Tea", OptionalDouble.of(3)))
                .getMessage();
        assertTrue(message.contains(reason), message);
        assertEquals(content.replace('/', '\n'), Files.readString(table));
    }

    @Test
    void undoLeavesAFileThatWasEditedSince() throws IOException {
        Path table = table("", "period,product,warehouse,order\n".getBytes(StandardCharsets.UTF_8));
        List<FileChange> changes = order("Tea", OptionalDouble.of(3));
        String edited = Files.readString(table) + "2025-03-10,Tea,Bonn,9\n";
        Files.writeString(table, edited);
        assertThrows(IOException.class, () -> FileChange.apply(FileChange.inverse(changes)));
        assertEquals(edited, Files.readString(table));
    }
}
