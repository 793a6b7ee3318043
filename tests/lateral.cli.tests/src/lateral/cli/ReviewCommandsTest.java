package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The weekly review, on sales whose right answers can be worked out by hand. */
class ReviewCommandsTest {
    private static final String SALES = """
            horizon repeating
            history from "sales.csv"
            forecast auto
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.inv"), text);
    }

    private void sales(int weeks, IntUnaryOperator atA, IntUnaryOperator atB) throws IOException {
        StringBuilder rows = new StringBuilder("date,A,B\n");
        for (int week = 0; week < weeks; week++) {
            rows.append(LocalDate.of(2023, 1, 2).plusWeeks(week) + "," + atA.applyAsInt(week) + ","
                    + atB.applyAsInt(week) + "\n");
        }
        Files.writeString(folder.resolve("sales.csv"), rows);
    }

    private void tens() throws IOException {
        sales(60, week -> 10, week -> 10);
    }

    private void noisy() throws IOException {
        SplittableRandom random = new SplittableRandom(4);
        sales(70, week -> 10 + random.nextInt(21), week -> random.nextInt(9));
    }

    private JsonObject run(String command, String text, Object... more) throws IOException {
        List<Object> words = new ArrayList<>(List.of(command, model(text), "--format", "json"));
        words.addAll(List.of(more));
        return Invocation.of(words.toArray()).expect(0).json();
    }

    private static JsonObject at(JsonObject owner, String list, int index) {
        return owner.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    private static double number(JsonObject owner, String field) {
        return owner.get(field).getAsDouble();
    }

    private static List<String> exceptions(JsonObject result) {
        return result.getAsJsonArray("exceptions").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(found -> found.get("kind").getAsString() + " "
                        + found.get("warehouse").getAsString() + " " + Math.round(number(found, "value")) + " "
                        + found.get("message").getAsString())
                .toList();
    }

    @Test
    void exceptionsSayWhatIsAtStakeAndComeInThatOrder() throws IOException {
        tens();
        Files.writeString(folder.resolve("open.csv"), "warehouse,due,quantity\nA,2024-01-08,5\n");
        JsonObject result = run("optimize", SALES + """
                arrivals from "open.csv"
                defaults { ordering 2  holding 1  shortage 9  leadtime 3 }
                warehouse A { stock 10 }
                warehouse B { stock 100 }
                """);
        assertEquals(
                List.of(
                        "excess B 210 Holds 100 against a maximum of 40, enough for 10 weeks.",
                        "stockout A 135 Probably runs out in 2024-03-04, and is about 15 short before an order can arrive in 2024-03-18.",
                        "overdue A 45 Open orders of 5 are overdue, and the plan counts on them now. Without them it is 5 short."),
                exceptions(result));
        JsonObject first = at(result.getAsJsonObject("review"), "warehouses", 0);
        assertEquals(1, number(first, "cover"));
        assertEquals(20, number(first, "stockValue"));
        assertEquals("2024-03-04", first.get("runsOut").getAsString());
    }

    @Test
    void helpFromANeighbourAndTheRestOfACaseAreNoExceptions() throws IOException {
        tens();
        assertEquals(List.of(), exceptions(run("optimize", SALES + """
                defaults { holding 1  shortage 9  leadtime 1  multiple 100 }
                warehouse A { stock 0 }
                warehouse B { stock 90 }
                routes all cost 1
                """)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "multiple 12", "setup 60", "review 3  nextorder 2", "minimum 70  display 5", "capacity 500"})
    void theMinAndMaxIgnoreTheStockAndTheReasonsAddUpToTheOrder(String terms) throws IOException {
        noisy();
        Set<String> rules = new HashSet<>();
        for (int stock : new int[] {0, 55, 500}) {
            JsonObject result = run(
                    "optimize",
                    SALES + "warehouses from history\n" + "defaults { holding 1  shortage 19  leadtime 2  stock "
                            + stock + "  " + terms + " }");
            rules.add(at(result, "warehouses", 0).get("reorderPoint") + " "
                    + at(result, "warehouses", 0).get("maximum"));
            for (int i = 0; i < 2; i++) {
                JsonObject why =
                        at(result.getAsJsonObject("review"), "warehouses", i).getAsJsonObject("why");
                double sum = Stream.of("demand", "safetyStock", "surplus", "terms")
                                .mapToDouble(part -> number(why, part))
                                .sum()
                        - Stream.of("lost", "stock", "onOrder", "transferred", "withheld")
                                .mapToDouble(part -> number(why, part))
                                .sum();
                assertEquals(number(at(result, "warehouses", i), "order"), sum, 1e-6);
                assertTrue(!terms.isEmpty() || number(why, "terms") == 0, why.toString());
            }
        }
        assertEquals(1, rules.size(), rules.toString());
    }

    @Test
    void aCaseMoreIsHeldAndACaseLessIsLost() throws IOException {
        tens();
        JsonObject why = at(run("optimize", SALES + """
                warehouses from history
                defaults { holding 1  shortage 9  leadtime 1  multiple 5  stock 10 }
                """).getAsJsonObject("review"), "warehouses", 0)
                .getAsJsonObject("why");
        assertEquals(15, number(why.getAsJsonObject("more"), "quantity"));
        assertEquals(5, number(why.getAsJsonObject("more"), "extraCost"), 1e-9);
        assertEquals(5, number(why.getAsJsonObject("less"), "quantity"));
        assertEquals(45, number(why.getAsJsonObject("less"), "extraCost"), 1e-9);
    }

    @Test
    void aSlowSellerThatIsNotWorthACaseStillHasACost() throws IOException {
        sales(104, week -> week % 26 == 0 ? 1 : 0, week -> week % 15 == 0 ? 1 : 0);
        JsonObject result = run("optimize", SALES + """
                warehouses from history
                units whole
                defaults { ordering 10  holding 0.5  shortage 14  leadtime 2  multiple 12  stock 1 }
                """);
        for (int i = 0; i < 2; i++) {
            JsonObject why =
                    at(result.getAsJsonObject("review"), "warehouses", i).getAsJsonObject("why");
            // Twelve more wait for about six times the weeks between two sales.
            double extra = number(why.getAsJsonObject("more"), "extraCost");
            assertTrue(extra > 200 && extra < 3000, why.toString());
        }
    }

    @Test
    void aModelWithoutRoutesSaysNothingOfThem() throws IOException {
        noisy();
        String report = Invocation.of("optimize", model(SALES + """
                warehouses from history
                defaults { ordering 2  holding 1  shortage 9  leadtime 1  stock 20 }
                """)).expect(0).out();
        assertFalse(report.matches("(?is).*(saving|transshipment|sends|alone).*"), report);
        assertTrue(report.matches("(?s).*Order today.*Order value.*Fill rate.*Expected cost.*"), report);
    }

    @Test
    void aMinAndMaxArePlayedInEveryCommand() throws IOException {
        tens();
        Files.writeString(folder.resolve("erp.csv"), "name,min,max\nA,5,30\nB,10,20\n");
        String steady = """
                horizon repeating
                warehouses from history
                history from "sales.csv"
                policy ERP from "erp.csv"
                defaults { holding 1  shortage 9  stock 8 }
                """;
        // A closes with 20, 10 and 0 in turn. B orders at its min, and always closes with 10.
        assertEquals(20, number(run("evaluate", steady).getAsJsonObject("cost"), "total"), 0.1);
        assertEquals(20, number(run("simulate", steady, "--periods", 3000).getAsJsonObject("cost"), "total"), 0.1);
        JsonObject baselines = run("backtest", steady, "--last", 30, "--policy", "ERP")
                .getAsJsonObject("backtest")
                .getAsJsonObject("baselines");
        assertEquals(20, number(baselines.getAsJsonObject("policy"), "total"), 0.7);

        JsonObject today = run("evaluate", steady + "forecast auto");
        assertEquals(0, number(at(today, "warehouses", 0), "order"));
        assertEquals(12, number(at(today, "warehouses", 1), "order"));
    }

    @Test
    void theSpreadsheetFollowsAShiftAndTheReportLeadsWithTheStrongestBaseline() throws IOException {
        sales(80, week -> week < 50 ? 10 : 30, week -> 10);
        Path model = model(SALES + "warehouses from history\ndefaults { holding 1  shortage 9  leadtime 1 }");
        JsonObject baselines = Invocation.of("backtest", model, "--last", 15, "--format", "json")
                .expect(0)
                .json()
                .getAsJsonObject("backtest")
                .getAsJsonObject("baselines");
        assertEquals(0, number(baselines.getAsJsonObject("spreadsheet"), "total"), 1e-9);
        assertFalse(baselines.has("policy"));
        String report = Invocation.of("backtest", model, "--last", 15).expect(0).out();
        assertTrue(report.contains("with the spreadsheet, the strongest baseline"), report);
    }

    @Test
    void aComparisonSetsTheOlderForecastAgainstTheNewerSales() throws IOException {
        Path older = folder.resolve("old.invresult");
        Path newer = folder.resolve("new.invresult");
        Path model = model(SALES + "warehouses from history\ndefaults { holding 1  shortage 9  leadtime 1 }");
        tens();
        Invocation.of("optimize", model, "--output", older).expect(0);
        sales(61, week -> week < 60 ? 10 : 16, week -> 10);
        Invocation.of("optimize", model, "--output", newer).expect(0);

        assertEquals(
                List.of(
                        "Warehouse,Period,Forecast,Sold,Miss,Within range",
                        "A,2024-02-26,10,16,-6,no",
                        "B,2024-02-26,10,10,0,yes"),
                Invocation.of("compare", older, newer, "--table", "forecasts")
                        .expect(0)
                        .out()
                        .lines()
                        .toList());
        assertTrue(Invocation.of("compare", older, newer).expect(0).out().matches("(?s).*Forecast error +23.1%.*"));
        assertTrue(Invocation.of("compare", newer, older).expect(0).out().contains("No forecast can be checked"));
        assertEquals(
                "compare",
                Invocation.of("compare", older, newer, "-f", "json")
                        .expect(0)
                        .json()
                        .get("command")
                        .getAsString());
        assertTrue(Invocation.of("compare", older, model).expect(1).err().contains("Cannot open"));
        assertTrue(Invocation.of("compare", older, newer, "--output", older)
                .expect(2)
                .err()
                .contains("this run reads it"));
    }

    @Test
    void aProjectionFollowsTheOverrides() throws IOException {
        tens();
        Files.writeString(folder.resolve("changes.csv"), "period,warehouse,forecast\n2024-04-01,A,50\n");
        String text = SALES + """
                warehouses from history
                adjustments from "changes.csv"
                defaults { ordering 2  holding 1  shortage 90  leadtime 1  stock 10 }
                """;
        assertEquals(
                List.of("spend,demand", "40,20", "40,20", "40,20", "40,20", "120,20", "40,60", "40,20"),
                Invocation.of("project", model(text), "--periods", 7, "--columns", "spend,demand")
                        .expect(0)
                        .out()
                        .lines()
                        .toList());
        // Without a repeating horizon, every period starts from the stock of 10.
        assertEquals(
                List.of("purchased", "0", "0", "0", "0", "0", "40", "0"),
                Invocation.of(
                                "project",
                                model(text.replace("horizon repeating", "").replace("leadtime 1", "")),
                                "--periods",
                                7,
                                "--columns",
                                "purchased")
                        .expect(0)
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aTargetThatTodaysStockMeetsAnywayStillSetsTheMaximumAndLaterOrders() throws IOException {
        noisy();
        String text = SALES + "warehouses from history\ndefaults { holding 1  fillrate 0.95  leadtime 1  stock %d }";
        double maximum = number(at(run("optimize", text.formatted(0)), "warehouses", 0), "maximum");
        assertTrue(maximum > 40 && maximum < 60, "maximum " + maximum);
        assertEquals(maximum, number(at(run("optimize", text.formatted(80)), "warehouses", 0), "maximum"));
        JsonObject last =
                at(run("project", text.formatted(80), "--periods", 30).getAsJsonObject("projection"), "periods", 29);
        assertEquals(0.05, number(last, "shortfall") / number(last, "demand"), 0.03);
    }

    @Test
    void aProjectionAddsUpTheProductsOfEachSupplier() throws IOException {
        StringBuilder rows = new StringBuilder("date,product,warehouse,units\n");
        for (int week = 0; week < 30; week++) {
            for (String product : List.of("Tea", "Jam", "Oil")) {
                rows.append(LocalDate.of(2023, 1, 2).plusWeeks(week) + "," + product + ",A,10\n");
            }
        }
        Files.writeString(folder.resolve("sales.csv"), rows);
        JsonObject projection = run("project", SALES + """
    warehouses from history
    defaults { ordering 2  holding 1  shortage 9  stock 10 }
    supplier Acme { leadtime 1 }
    supplier Best { leadtime 1 }
    product Tea { supplier Acme }
    product Jam { supplier Best }
    product Oil { supplier Acme }
    """, "--periods", 5).getAsJsonObject("projection");
        assertEquals("Acme", at(projection, "suppliers", 0).get("label").getAsString());
        assertEquals(200, number(at(projection, "suppliers", 0), "spend"), 1e-9);
        assertEquals(100, number(at(projection, "suppliers", 1), "spend"), 1e-9);
    }
}
