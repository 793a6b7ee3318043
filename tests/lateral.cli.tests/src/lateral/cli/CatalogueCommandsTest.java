package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lateral.core.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each product sells 10 and 30 at two stores, one way round or the other. So the stores hold 40 together and ship 10 on
 * average, at the product's price. Alone they hold 30 each and have 20 left over, at twice that price.
 */
class CatalogueCommandsTest {
    private static final int PRODUCTS = 6;
    private static final String MODEL = """
            param price = 1
            products from "products.csv"
            warehouses from history
            history from "sales.csv" (period: "week", warehouse: "store", product: "sku", demand: "units")
            defaults { holding 2 * price  shortage 9 * price }
            routes all cost price
            policy Ample { East: 30  West: 30 }
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeCatalogue() throws IOException {
        StringBuilder products = new StringBuilder("name,price\n");
        StringBuilder sales = new StringBuilder("week,store,sku,units\n");
        for (int product = 1; product <= PRODUCTS; product++) {
            products.append("P" + product + "," + product + "\n");
            for (int week = 1; week <= 4; week++) {
                int east = week % 2 == 0 ? 10 : 30;
                sales.append(week + ",East,P" + product + "," + east + "\n" + week + ",West,P" + product + ","
                        + (40 - east) + "\n");
            }
        }
        Files.writeString(folder.resolve("products.csv"), products);
        Files.writeString(folder.resolve("sales.csv"), sales);
        model = Files.writeString(folder.resolve("m.inv"), MODEL);
    }

    @Test
    void theTotalIsTheSumOfWhatEachProductGivesAlone() {
        JsonObject all =
                Invocation.of("optimize", model, "-f", "json").expect(0).json();
        JsonObject alone = Invocation.of("optimize", model, "--product", "p3", "-f", "json")
                .expect(0)
                .json();

        assertEquals(
                List.of(2, 1),
                List.of(all.get("format").getAsInt(), alone.get("format").getAsInt()));
        assertEquals("optimal", all.get("status").getAsString());
        assertEquals(10 * 21, total(all, "cost"), 1e-3);
        assertEquals(30 * 21, total(all, "saving"), 1e-3);
        assertEquals("P3", alone.getAsJsonObject("request").get("product").getAsString());
        for (String field : List.of("status", "cost", "lowerBound", "warehouses", "flows")) {
            assertEquals(alone.get(field), product(all, 2).get(field), field);
        }
    }

    @Test
    void aSweepAddsUpTheProductsAtEachValue() throws IOException {
        Files.writeString(model, "param van = 1\n" + MODEL.replace("cost price", "cost van * price"));

        String text = run("sweep --param=van=0.5:1:0.5").expect(0).out().replaceAll(" +", " ");
        List<String> rows = run("sweep --param=van=0.5:1:0.5", "-f", "csv")
                .expect(0)
                .out()
                .lines()
                .toList();

        assertTrue(
                text.matches("(?s).*0.5 105.00 840.00 .*1.0 210.00 840.00 .*P6 30.00 60.00 30.00.*1.0 120 120.*"),
                text);
        assertTrue(text.contains("at van = 0.5"), text);
        assertEquals(1 + 2 * PRODUCTS, rows.size());
        assertEquals(
                run("sweep --param=van=0.5:1:0.5 --product=P3", "-f", "csv")
                        .out()
                        .lines()
                        .skip(1)
                        .map(row -> "P3," + row)
                        .toList(),
                rows.subList(5, 7));
    }

    @Test
    void aProductThatFailsAtOneValueIsLeftOutOfTheWholeSweep() throws IOException {
        Files.writeString(model, "param rebate = 0\n" + MODEL.replace("cost price", "cost price - rebate"));

        Invocation sweep = run("sweep --param=rebate=0:1.5:1.5").expect(1);

        assertTrue(sweep.err().contains("For 'P1': At rebate = 1.5: The cost is -0.5"), sweep.err());
        assertTrue(
                sweep.out().replaceAll(" +", " ").matches("(?s).*for the other 5 only.* 0.0 200.00 .* 1.5 125.00 .*"),
                sweep.out());
    }

    @Test
    void theReportNamesTheProductsThatMissTheirTarget() throws IOException {
        Files.writeString(
                model,
                MODEL
                        + "product P2 { owed = 0.9 }\nparam owed = 0.7\ntarget fillrate owed\npolicy Lean { East: 16  West: 16 }\n");

        String lean = run("evaluate --policy=Lean").expect(0).out().replaceAll(" +", " ");
        String best = run("optimize").expect(0).out();

        assertTrue(lean.contains("target is missed by 1 of 6 products: P2."), lean);
        assertTrue(
                lean.matches("(?s).*P2 All together 90.0% 80.0% missed\\s+P\\d All together 70.0% 80.0% met.*"), lean);
        assertTrue(best.contains("Every fill-rate target is met."), best);
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        assertEquals(
                Invocation.of("optimize", model, "--threads", 1, "-f", "csv"),
                Invocation.of("optimize", model, "--threads", 4, "-f", "csv").expect(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimize", "evaluate", "simulate --periods=4", "sweep --param=price=1:2:1"})
    void aStoredResultShowsAsTheRunDid(String command) {
        Path stored = folder.resolve("m.invresult");
        run(command, "-o", stored).expect(0);
        for (String format : List.of("text", "csv")) {
            assertEquals(
                    run(command, "-f", format).out(),
                    Invocation.of("show", stored, "-f", format).expect(0).out());
        }
    }

    @Test
    void theReportLeadsWithTotalsAndThenTheDearestProduct() {
        String text = run("evaluate").expect(0).out().replaceAll(" +", " ");
        assertTrue(
                text.matches(
                        "(?s)m: Evaluation of policy Ample, 6 products\nRead 4 .*Total cost 840.00.*Extra cost 630.00.*P6 240.00 180.00.*P1 .*"),
                text);
    }

    @Test
    void columnsArePickedAndRenamed() {
        List<String> lines = run("evaluate", "--columns", "product=Item Code,name=Warehouse,order=Qty")
                .expect(0)
                .out()
                .lines()
                .toList();
        assertEquals(List.of("Item Code,Warehouse,Qty", "P1,East,30", "P1,West,30"), lines.subList(0, 3));
        assertEquals(1 + 2 * PRODUCTS, lines.size());
        run("evaluate", "--columns", "name", "-f", "json").expect(2);
    }

    @Test
    void aMistypedColumnDoesNotCostTheRun() throws IOException {
        String said = run("optimize", "--columns", "product,oder").expect(2).err();
        assertTrue(said.contains("no column 'oder'") && said.contains("level, order"), said);
        Path rescued = Path.of(said.replaceFirst("(?s).*`lateral show (.*)`.*", "$1"));
        assertTrue(Invocation.of("show", rescued, "--columns", "product").out().endsWith("P6\n"));
        Files.delete(rescued);
    }

    @Test
    void aProductWithBadDataIsNamedAndTheOthersArePlanned() throws IOException {
        replace("products.csv", "P2,2", "P2,-2");

        Invocation run = run("optimize", "-f", "json").expect(1);

        assertEquals("partial", run.status());
        assertEquals(10 * 19, total(run.json(), "cost"), 1e-3);
        assertEquals("invalid-model", product(run.json(), 1).get("status").getAsString());
        assertTrue(run.err().contains("1 of 6 products failed: 'P2'"), run.err());
        assertTrue(run("optimize").out().matches("(?s).*1 product could not be planned.*Not planned.*P2.*"));
        assertEquals("invalid-model", run("check", "-f", "json").expect(1).status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            allocate --supply=5      | as with --product P1
            optimize --product=P33x7  | There is no product
            evaluate --policy=Lean    | For 'P1' and 5 more: There is no policy
            """)
    void aRequestThatDoesNotFitSaysSoOnce(String command, String words) {
        String said = run(command).expect(2).err();
        assertEquals(1, said.lines().filter(line -> line.contains(words)).count(), said);
    }

    @Test
    void aStoppedRunKeepsWhatItFinishedAndResumeDoesTheRest() throws IOException {
        Invocation stopped = stopAfterTwoProducts();
        assertEquals(10 * 3, total(stopped.json(), "cost"), 1e-3);
        assertEquals("stopped", product(stopped.json(), 2).get("status").getAsString());
        assertTrue(stopped.err().contains("--resume"), stopped.err());
        // As a kill in the middle of a line leaves it.
        Files.writeString(journals().get(0), "{\"name\":\"P3\",\"sta", StandardOpenOption.APPEND);

        Invocation resumed = run("optimize", "--resume", "-f", "json").expect(0);

        assertTrue(resumed.err().contains("after the 2 products"), resumed.err());
        assertEquals(List.of(), journals());
        assertEquals(run("optimize", "-f", "json").out(), resumed.out());
    }

    @Test
    void nothingIsResumedOnOtherInputsOrOptions() throws IOException {
        stopAfterTwoProducts();
        assertTrue(run("optimize", "--resume", "--seed", 2).expect(0).err().contains("no unfinished run"));
        replace("products.csv", "P1,1", "P1,2");

        Invocation again = run("optimize", "--resume", "-f", "json").expect(0);

        assertTrue(again.err().contains("has changed"), again.err());
        assertEquals(10 * 22, total(again.json(), "cost"), 1e-3);
    }

    private Invocation stopAfterTwoProducts() {
        Progress twoAreKept = () -> {
            try {
                return !journals().isEmpty()
                        && Files.readAllLines(journals().get(0)).size() > 2;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return run(twoAreKept, "optimize", "--threads", 1, "-f", "json").expect(3);
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".resume")).toList();
        }
    }

    private Invocation run(String command, Object... options) {
        return run(Progress.NONE, command, options);
    }

    private Invocation run(Progress interrupt, String command, Object... options) {
        Object[] words = Stream.of(command.split(" "), new Object[] {model}, options)
                .flatMap(Arrays::stream)
                .toArray();
        return Invocation.withCache(folder, interrupt, new ByteArrayOutputStream(), words);
    }

    private void replace(String file, String text, String replacement) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(text, replacement));
    }

    private static JsonObject product(JsonObject result, int index) {
        return result.getAsJsonArray("products").get(index).getAsJsonObject();
    }

    private static double total(JsonObject result, String field) {
        return result.getAsJsonObject(field).get("total").getAsDouble();
    }

    @Test
    void aStoredReportAccountsForTheRowsOfEachTable(@TempDir Path exports) throws IOException {
        Files.writeString(
                exports.resolve("sales.csv"), "date,store,product,units\n2024-03-04,A,x,1\n2024-03-04,A,y,2\n");
        Files.writeString(exports.resolve("stock.csv"), "product,status,stock\nx,OK,4\ny,OK,1\ny,Expired,20\n");
        Path model = Files.writeString(exports.resolve("m.inv"), """
     defaults { holding 1  shortage 9 }
     warehouses from history
     products from history
     history from "sales.csv"
     inventory from "stock.csv"
     """);
        Path stored = exports.resolve("m.invresult");
        Invocation.of("optimize", model, "-o", stored).expect(0);

        String report = Invocation.of("show", stored).out().replaceAll("\\s+", " ");
        assertTrue(report.matches(".*stock.csv Used 2 5(\\.0+)? Left out: not usable 1 20.*"), report);
    }
}
