package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The review, the projection and the backtest of a chain, as a planner gets them. */
class ChainReviewCommandsTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("lateral.root"), "examples", "oat-milk.inv");

    /** Two stores sell 10 a week for sure, so every figure can be worked out by hand. */
    private static final String SURE = """
            horizon repeating
            units whole
            defaults { holding 1  shortage 9  leadtime 1  source Depot }
            warehouse Depot { ordering 4  holding 0.5  leadtime 2  stock %d }
            warehouse A { stock 10  %3$s }
            warehouse B { stock 10 }
            history from "sales.csv"
            forecast auto
            %2$s
            """;

    @TempDir
    Path folder;

    private Path sure(int depotStock, String statements, String fieldsOfA) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                "week,A,B\n"
                        + IntStream.range(0, 40)
                                .mapToObj(week -> LocalDate.of(2025, 1, 6).plusWeeks(week) + ",10,10\n")
                                .collect(Collectors.joining()));
        return Files.writeString(folder.resolve("m.inv"), SURE.formatted(depotStock, statements, fieldsOfA));
    }

    private static JsonObject answer(Object... words) {
        return Invocation.of(Stream.concat(Stream.of(words), Stream.of("--format", "json"))
                        .toArray())
                .expect(0)
                .json();
    }

    private static List<JsonObject> rows(JsonObject parent, String name) {
        return parent.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double number(JsonObject parent, String... keys) {
        JsonElement found = parent;
        for (String key : keys) {
            found = found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }

    private static List<String> exceptions(JsonObject result) {
        return rows(result, "exceptions").stream()
                .map(row -> row.get("kind").getAsString() + " "
                        + row.get("warehouse").getAsString())
                .toList();
    }

    @Test
    void theReasonsAddUpToTheDeliveriesAndCountTodaysTransfer() {
        JsonObject result = answer("optimize", EXAMPLE);
        List<JsonObject> lines = rows(result, "orders");
        assertEquals(
                Set.of("purchase", "delivery", "transfer"),
                lines.stream().map(line -> line.get("kind").getAsString()).collect(Collectors.toSet()));
        for (JsonObject site : rows(result.getAsJsonObject("review"), "warehouses")) {
            JsonObject why = site.getAsJsonObject("why");
            double ordered = 0;
            double transferred = 0;
            for (JsonObject line : lines) {
                double in = line.get("to").equals(site.get("name")) ? number(line, "quantity") : 0;
                if (line.get("kind").getAsString().equals("transfer")) {
                    transferred += in - (line.get("from").equals(site.get("name")) ? number(line, "quantity") : 0);
                } else {
                    ordered += in;
                }
            }
            assertEquals(transferred, number(why, "transferred"), 1e-6);
            assertEquals(
                    ordered,
                    Stream.of("demand", "safetyStock", "surplus", "terms")
                                    .mapToDouble(key -> number(why, key))
                                    .sum()
                            - Stream.of("lost", "stock", "onOrder", "transferred", "withheld")
                                    .mapToDouble(key -> number(why, key))
                                    .sum(),
                    1e-6);
            assertTrue(number(why, "safetyStock") > 0, site::toString);
        }
        assertTrue(exceptions(result).contains("short-depot Depot"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 500})
    void aDepotsMaximumCoversItsChainWhateverItsStock(int stock) throws IOException {
        JsonObject depot =
                rows(answer("optimize", sure(stock, "", "")), "warehouses").get(0);
        assertEquals(4 * 20, number(depot, "maximum"));
    }

    @Test
    void aDepotsMaximumAllowsForAStoreThatMustWaitForItsOrderDay() throws IOException {
        JsonObject depot =
                rows(answer("optimize", sure(60, "", "review 2")), "warehouses").get(0);
        assertEquals(5 * 10 + 4 * 10, number(depot, "maximum"));
    }

    @Test
    void aChainThatWillRunOutIsAnExceptionAlthoughTodaysDeliveriesAreWhole() throws IOException {
        JsonObject result = answer("optimize", sure(20, "", ""));
        assertEquals(List.of("stockout Depot"), exceptions(result));
        assertEquals(20 * 9, number(rows(result, "exceptions").get(0), "value"), 1e-6);
        assertEquals(List.of(), exceptions(answer("optimize", sure(40, "", ""))));
    }

    @Test
    void aProjectionBuysOnlyAtTheDepotAndKeepsWhatIsOnTheWayToTheStores() throws IOException {
        List<JsonObject> periods =
                rows(answer("project", sure(40, "", ""), "--periods", 6).getAsJsonObject("projection"), "periods");
        assertEquals(6, periods.size());
        for (JsonObject period : periods) {
            assertEquals(80, number(period, "spend"), 1e-6);
            assertEquals(0, number(period, "shortfall"), 1e-6);
            assertEquals(period == periods.get(0) ? 40 : 20, number(period, "stock"), 1e-6);
        }
    }

    @Test
    void everyStrategyOfABacktestStartsWithAFullPipelineAndAPolicyCountsTheChain() throws IOException {
        Files.writeString(folder.resolve("erp.csv"), "warehouse,min,max\nDepot,99,100\nA,19,20\nB,19,20\n");
        JsonObject result =
                answer("backtest", sure(0, "policy ERP from \"erp.csv\"", ""), "--last", 6, "--policy", "ERP");
        JsonObject baselines = result.getAsJsonObject("backtest").getAsJsonObject("baselines");
        assertEquals(80, number(result, "cost", "total"), 1e-6);
        for (String baseline : List.of("alone", "fixed", "recent", "spreadsheet", "foresight")) {
            assertEquals(80, number(baselines, baseline, "total"), 1e-6, baseline);
        }
        assertEquals(80 + 20 * 0.5, number(baselines, "policy", "total"), 1e-6);
        for (JsonObject period : rows(result.getAsJsonObject("backtest"), "trace")) {
            assertEquals(20, number(period, "ordered"), 1e-6);
        }
    }

    @Test
    void aDepotsMinAndMaxAreEvaluatedOnItsChainsStock() throws IOException {
        Files.writeString(folder.resolve("erp.csv"), "warehouse,min,max\nDepot,50,100\nA,19,20\nB,19,20\n");
        String policy = "policy ERP from \"erp.csv\"";
        assertEquals(
                0,
                number(
                        rows(answer("evaluate", sure(40, policy, "")), "warehouses")
                                .get(0),
                        "order"));
        assertEquals(
                60,
                number(
                        rows(answer("evaluate", sure(20, policy, "")), "warehouses")
                                .get(0),
                        "order"));
    }

    @Test
    void aProjectionKeepsAChainsTarget() throws IOException {
        Path model = example("shortage 2.4", "fillrate 0.97");
        List<JsonObject> later = rows(
                        answer("project", model, "--periods", 21).getAsJsonObject("projection"), "periods")
                .subList(7, 21);
        assertEquals(0.97, 1 - sum(later, "shortfall") / sum(later, "demand"), 0.015);
    }

    @Test
    void aSteadyProjectionSettlesAtTheLongRunOfThePlan() throws IOException {
        Path model = Files.writeString(folder.resolve("m.inv"), """
                horizon repeating
                units whole
                defaults { holding 1  shortage 19  leadtime 1  source Depot }
                warehouse Depot { ordering 3  holding 0.2  leadtime 3 }
                warehouse A { demand poisson(5)  stock 60 }
                warehouse B { demand poisson(8) }
                """);
        List<JsonObject> sites = rows(answer("optimize", model, "--tolerance", 0.005), "warehouses");
        List<JsonObject> later = rows(
                        answer("project", model, "--periods", 40, "--tolerance", 0.005)
                                .getAsJsonObject("projection"),
                        "periods")
                .subList(20, 40);
        double unmet = sum(later, "shortfall") / later.size();
        assertEquals(sum(sites, "shortfall"), unmet, 0.15 * unmet);
        assertEquals(13 - unmet, sum(later, "purchased") / later.size(), 0.1);
    }

    private static double sum(List<JsonObject> rows, String key) {
        return rows.stream().mapToDouble(row -> number(row, key)).sum();
    }

    @Test
    void aComparisonCountsAChainsLevelOnce() throws IOException {
        Path result = folder.resolve("m.invresult");
        Invocation.of("optimize", sure(40, "", ""), "--output", result).expect(0);
        String text = Invocation.of("compare", result, result).expect(0).out();
        assertTrue(text.matches("(?s).*Total level +80 .*"), text);
    }

    @Test
    void whatAShortDepotKeepsBackIsNoCutInSafetyStock() throws IOException {
        JsonObject result = answer("optimize", example("arrivals from", "// arrivals from"));
        assertTrue(rows(result, "orders").stream()
                        .filter(line -> line.get("kind").getAsString().equals("delivery"))
                        .mapToDouble(line -> number(line, "quantity"))
                        .sum()
                < 24);
        assertTrue(exceptions(result).containsAll(List.of("stockout Depot", "short-depot Depot")));
        for (JsonObject site : rows(result.getAsJsonObject("review"), "warehouses")) {
            assertTrue(number(site, "why", "safetyStock") > 0, site::toString);
        }
    }

    private Path example(String text, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("m.inv"),
                Files.readString(EXAMPLE)
                        .replace(text, replacement)
                        .replace(
                                "data/",
                                EXAMPLE.resolveSibling("data").toString().replace('\\', '/') + "/"));
    }

    @Test
    void theReportDrawsTheChainWithTodaysTransfers() throws IOException {
        Path report = folder.resolve("report.html");
        Invocation.of("optimize", EXAMPLE, "--output", report).expect(0);
        String html = Files.readString(report);
        assertTrue(html.contains("as thick as its transfer") && html.contains(">Supplies<"));
    }
}
