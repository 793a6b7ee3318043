package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import lateral.report.document.Cell;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.run.Result;
import lateral.run.task.RedistributeTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final String HOSTILE = """
            network "</title><script>"
            defaults { holding 1  shortage 9  demand 10 }
            warehouse "=1+1" {}
            warehouse "<script>" {}
            routes all cost 2
            observation Now { "=1+1" stock 1500 demand 10  "<script>" stock 0 demand 1234.5 }
            """;

    @TempDir
    Path folder;

    @Test
    void namesStayTextInCsv() throws IOException {
        Result result = Samples.solve(new RedistributeTask(), HOSTILE, folder);
        assertEquals(
                "from,to,quantity,unitCost,cost\n'=1+1,<script>,1234.5,2,2469\n", Samples.render(result, Format.CSV));
        Table shipments = Samples.blocks(result, Table.class).stream()
                .filter(table -> table.title().equals("Shipments"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                "From\tTo\tQuantity\tUnit cost\tCost\n'=1+1\t<script>\t1234.5\t2\t2469\n",
                Reports.tabSeparated(shipments));
        assertEquals(3, shipments.rows().get(0).source().orElseThrow().line());
    }

    @Test
    void aWorkbookHasASheetForEachTableWithUnroundedNumbersAndNamesAsText() throws IOException {
        Result result = Samples.solve(new RedistributeTask(), HOSTILE.replace("1234.5", "1234.5625"), folder);
        Map<String, List<List<Object>>> sheets = Samples.sheets(Samples.bytes(result, Format.XLSX));
        assertEquals(List.of("Summary", "Cost split", "Warehouses", "Shipments", "Run"), List.copyOf(sheets.keySet()));
        assertEquals(
                List.of(
                        List.of("From", "To", "Quantity", "Unit cost", "Cost"),
                        List.of("=1+1", "<script>", 1234.5625, 2.0, 2469.125)),
                sheets.get("Shipments"));
        assertTrue(sheets.get("Summary").contains(List.of("To ship", 1234.5625, "in 1 shipment")), sheets.toString());
        assertTrue(
                sheets.get("Summary").contains(List.of(Reports.exactness(result).text())));
    }

    @Test
    void onlyATableSavedForASpreadsheetHasAByteOrderMark() throws IOException {
        Result result = Samples.stored("optimize");
        Table warehouses = Samples.blocks(result, Table.class).get(1);
        Reports.save(warehouses, folder.resolve("t.csv"));
        Reports.save(warehouses, folder.resolve("t.xlsx"));
        assertTrue(Files.readString(folder.resolve("t.csv")).startsWith("\uFEFFWarehouse,Level,"));
        assertEquals(
                "Lübeck",
                Samples.sheets(Files.readAllBytes(folder.resolve("t.xlsx")))
                        .get("Warehouses")
                        .get(2)
                        .get(0));
        assertTrue(Samples.render(result, Format.CSV).startsWith("name,level,"));
    }

    @Test
    @Tag("fonts")
    void htmlIsSelfContainedAndKeepsNamesAsText() throws IOException {
        String html = Samples.render(Samples.solve(new RedistributeTask(), HOSTILE, folder), Format.HTML);
        assertFalse(html.contains("<script"));
        assertTrue(html.contains("<td>&lt;script&gt;</td>"));
        assertTrue(html.contains(">&lt;script&gt;</text>"), "in a picture");
        assertFalse(Pattern.compile("src=|href=\"[^#]|url\\([^#]|@import")
                .matcher(html)
                .find());
        assertFalse(html.contains(folder.toString()), "a report that is sent away must not show the sender's folders");
        List<String> ids = Pattern.compile(" id=\"[^\"]*\"")
                .matcher(html)
                .results()
                .map(id -> id.group())
                .toList();
        assertEquals(ids.size(), Set.copyOf(ids).size());
    }

    @Test
    void textTellsAPlannerWhatToShip() throws IOException {
        String text =
                Samples.render(Samples.stored("redistribute"), Format.TEXT).replaceAll(" +", " ");
        assertTrue(text.startsWith("Coast: Redistribution for Monday, 2 warehouses\n"), text);
        assertTrue(text.contains("Saving 315.00 69.5% of 453.00 without transshipment\n"), text);
        assertTrue(text.contains("Kiel Lübeck 35 1.50 52.50\n"), text);
        assertTrue(text.contains("Still short 9 with 0 left over\n"), text);
    }

    @Test
    void theCsvOfASimulationIsItsTrace() throws IOException {
        List<String> lines =
                Samples.render(Samples.stored("simulate"), Format.CSV).lines().toList();
        assertTrue(lines.get(0).startsWith("period,total,"));
        assertEquals(1 + 12, lines.size());
    }

    @ParameterizedTest
    @EnumSource
    void doesNotDependOnTheLocale(Format format) throws IOException {
        Result result = Samples.stored("sweep");
        String expected = Samples.render(result, format);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, Samples.render(result, format), tag);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimated", "bounded", "stopped"})
    void onlyAProvenAnswerIsCalledOptimal(String status) throws IOException {
        assertTrue(Reports.exactness(Samples.stored("optimize")).text().startsWith("Proven optimal"));
        Result result = edited("optimize", json -> json.replace("\"optimal\"", "\"" + status + "\""));
        assertNotEquals(Note.Tone.ASSURANCE, Reports.exactness(result).tone());
        assertFalse(Pattern.compile("Proven optimal|>Optimum")
                .matcher(Samples.render(result, Format.HTML))
                .find());
    }

    @Test
    void aStoredLongRunCostThatWasOnlyABoundStillSaysSo() throws IOException {
        Result result = edited(
                "optimize", json -> json.replace("\"optimal\"", "\"bounded\"").replace("\"diagnostics\": []", """
                "diagnostics": [{"code": "carry-over", "severity": "warning", "file": "coast.inv", "line": 1,
                "column": 1, "message": "The cost is only a lower bound."}]"""));
        assertTrue(Reports.exactness(result).text().startsWith("Only a bound"));
        assertEquals(
                new Note(Note.Tone.WARNING, "The cost is only a lower bound."),
                Reports.document(result).pages().get(0).blocks().get(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            90  | 2 | Saving 10.00 ± 2.00, 10.0% of 100.00 without
            99  | 2 | Saving 1.00 ± 2.00, too small to tell from sampling noise
            101 | 2 | Saving -1.00 ± 2.00, too small to tell from sampling noise
            99.97 | 1e-6 | Saving 0.03 ± 0.01, 0.03% of 100.00 without
            105 | 0 | Loss 5.00 5.0% of 100.00 without
            """)
    void aSavingHasItsIntervalAndNoiseIsNoLoss(double total, double halfWidth, String expected) throws IOException {
        Result result = sampled(total, halfWidth);
        String text = Samples.render(result, Format.TEXT).replaceAll(" +", " ");
        assertTrue(text.contains(expected), text);
        JsonObject saving = JsonParser.parseString(Samples.render(result, Format.JSON))
                .getAsJsonObject()
                .getAsJsonObject("saving");
        assertEquals(100 - total, saving.get("total").getAsDouble());
        assertEquals(halfWidth, saving.get("halfWidth").getAsDouble());
    }

    @Test
    void aSampleWithoutSpreadIsNotCalledAccurate() throws IOException {
        String promise = Reports.exactness(sampled(90, 0)).text();
        assertTrue(
                promise.contains("every sample gave the same cost") && !promise.matches(".*(within|same confidence).*"),
                promise);
    }

    /** An estimate of this cost, against 100 without transshipment. */
    private Result sampled(double total, double halfWidth) throws IOException {
        return edited("allocate", text -> {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            json.addProperty("status", "estimated");
            json.getAsJsonObject("cost").addProperty("total", total);
            json.getAsJsonObject("cost").addProperty("halfWidth", halfWidth);
            json.getAsJsonObject("withoutTransshipment").addProperty("total", 100);
            return json.toString();
        });
    }

    private Result edited(String name, UnaryOperator<String> edit) throws IOException {
        return ResultFile.read(Files.writeString(
                folder.resolve("r.invresult"), edit.apply(Files.readString(Samples.storedFile(name)))));
    }

    @Test
    void cellsSortByValueAndNamesByTheirNumbers() {
        List<Cell> sorted = List.of(
                Cell.BLANK,
                new Cell.Amount(-2, 0),
                new Cell.Amount(9, 0),
                new Cell.Amount(1000, 0),
                new Cell.Textual("store 2"),
                new Cell.Textual("Store 10"));
        List<Cell> cells = new ArrayList<>(sorted);
        Collections.reverse(cells);
        Collections.sort(cells);
        assertEquals(sorted, cells);
    }

    @Test
    void numbersReadAsAPlannerExpects() {
        assertEquals("-123,456.70", Numbers.cost(-123456.7));
        assertEquals("0.00123", Numbers.cost(0.001234));
        assertEquals("0.0", Numbers.fixed(-1e-9, 1));
        assertEquals("1,000", Numbers.quantity(1000));
        assertEquals("0.11%", Numbers.margin(0.001001));
        assertEquals("0.00000001", Numbers.exact(1e-8));
    }
}
