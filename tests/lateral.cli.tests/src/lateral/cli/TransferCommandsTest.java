package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.Reports;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.OptionValues;
import lateral.run.pipeline.Runner;
import lateral.run.transfer.RebalanceTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code rebalance}, and what charges, limits and packs mean for the other commands. */
class TransferCommandsTest {
    private static final Path BIKE_SHOPS = Path.of(System.getProperty("lateral.root"), "examples/bike-shops.inv");
    private static final String PAIR = """
            defaults { ordering 2  holding 1  shortage 10 }
            warehouse A { stock 50  demand 10 }
            warehouse B { stock 0  demand 20 }
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Invocation run(String command, String model, Object... options) throws IOException {
        return Invocation.of(
                Stream.concat(Stream.of(command, write("m.inv", model), "--format", "json"), Stream.of(options))
                        .toArray());
    }

    private static double total(JsonObject result) {
        return result.getAsJsonObject("cost").get("total").getAsDouble();
    }

    private static List<Double> column(JsonObject result, String rows, String field) {
        return result.getAsJsonArray(rows).asList().stream()
                .map(row -> row.getAsJsonObject().get(field).getAsDouble())
                .toList();
    }

    private static double sum(JsonObject result, String rows, String field) {
        return column(result, rows, field).stream().mapToDouble(value -> value).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theExpectedCostIsWhatPlayingThePlanCosts(int periods) throws IOException {
        write("sales.csv", "week,C\n1,4\n2,19\n3,7\n4,7\n");
        JsonObject plan = run("rebalance", """
                defaults { holding 1  shortage 10 }
                warehouse A { stock 130  demand normal(mean: 10, sd: 8) }
                warehouse B { stock 3  demand exponential(mean: 15) }
                warehouse C { stock 2 }
                history from "sales.csv"
                routes all cost 0.5 charge 7 limit 45
                """, "--periods", periods).expect(0).json();
        assertEquals(2, plan.getAsJsonArray("flows").size());
        Random random = new Random(1);
        List<DoubleSupplier> demands = List.of(
                () -> Math.max(0, 10 + 8 * random.nextGaussian()),
                () -> 15 * random.nextExponential(),
                () -> new int[] {4, 19, 7, 7}[random.nextInt(4)]);
        int trials = 400_000;
        double cost = 2 * 7 + 0.5 * sum(plan, "flows", "quantity");
        for (int k = 0; k < demands.size(); k++) {
            double level = column(plan, "warehouses", "level").get(k);
            int stockouts = 0;
            for (int trial = 0; trial < trials; trial++) {
                double stock = level;
                double lost = 0;
                for (int period = 0; period < periods; period++) {
                    double demand = demands.get(k).getAsDouble();
                    lost += Math.max(0, demand - stock);
                    stock = Math.max(0, stock - demand);
                }
                cost += (stock + 10 * lost) / trials;
                stockouts += lost > 0 ? 1 : 0;
            }
            assertEquals(
                    stockouts / (double) trials,
                    column(plan, "warehouses", "stockoutProbability").get(k),
                    0.003);
        }
        assertEquals(cost, total(plan), 0.004 * cost);
        assertEquals("optimal", plan.get("status").getAsString());
    }

    @Test
    void aLoadSaysWhatItCostsAndSaves() throws IOException {
        Path model = write("m.inv", PAIR + "route A -> B cost 2 charge 30 limit 19\npack 6");
        assertEquals(
                "from,to,quantity,unitCost,cost,trip,packs,charge,saving\nA,B,18,2,66,1,3,30,198\n",
                Invocation.of("rebalance", model, "--format", "csv").expect(0).out());
    }

    @Test
    void openOrdersMeetDemandAndTakeRoomButAreNotSent() throws IOException {
        write("due.csv", "warehouse,quantity,due\nB,5,1\nB,8,2\nA,100,1\n");
        String model = PAIR + "horizon repeating\narrivals from \"due.csv\"\nroute A -> B cost 1\n";
        Invocation one = run("rebalance", model).expect(0);
        assertEquals(List.of(15.0), column(one.json(), "flows", "quantity"));
        assertFalse(one.err().contains("left-out"), one.err());
        Invocation two = run("rebalance", model, "--periods", 2).expect(0);
        assertEquals(List.of(27.0), column(two.json(), "flows", "quantity"));
        assertTrue(two.err().contains("arrive after the first period"), two.err());
        assertEquals(
                List.of(50.0), column(run("rebalance", model, "--periods", 4).json(), "flows", "quantity"));
        assertEquals(
                List.of(7.0),
                column(
                        run("rebalance", model.replace("stock 0", "stock 0 capacity 12"))
                                .json(),
                        "flows",
                        "quantity"));
    }

    @Test
    void aForecastIsSummedOverThePeriodsAndOwnDemandToo() throws IOException {
        String past = IntStream.rangeClosed(1, 30)
                .mapToObj(week -> week + "," + week + "\n")
                .collect(Collectors.joining());
        write("sales.csv", "week,B\n" + past);
        write("forecast.csv", "week,B\n" + past + "31,5\n32,11\n");
        JsonObject plan = run("rebalance", PAIR.replace("demand 20", "") + """
                history from "sales.csv"
                forecast from "forecast.csv"
                route A -> B cost 1
                """, "--periods", 2)
                .expect(0)
                .json();
        assertEquals(List.of(20.0, 16.0), column(plan, "warehouses", "demand"));
        assertEquals(List.of(16.0), column(plan, "flows", "quantity"));
    }

    @Test
    void targetsStandInForAShortageCost() throws IOException {
        Invocation run = run("rebalance", """
                defaults { holding 1  demand poisson(mean: 10) }
                warehouse A { stock 24 }
                warehouse B {}
                routes all cost 0.5 charge 2
                target fillrate 0.98
                """).expect(0);
        assertTrue(sum(run.json(), "flows", "quantity") >= 10);
        assertTrue(run.err().contains("fill-rate targets imply"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "repeating"})
    void termsThatNeverBindLeaveARedistributionAsItIs(String horizon) throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            StringBuilder model = new StringBuilder("horizon " + horizon + "\n");
            StringBuilder seen = new StringBuilder("observation Today {\n");
            for (int k = 0; k < 5; k++) {
                model.append("warehouse W" + k + " { demand 9 ordering " + 4 * random.nextDouble() + " holding "
                        + (0.5 + 3 * random.nextDouble()) + " shortage " + (5 + 9 * random.nextDouble()) + " }\n");
                seen.append("W" + k + " stock " + random.nextInt(20) + " demand " + random.nextInt(20) + "\n");
            }
            String text = model.append(seen).append("}\nroutes all cost 0.7").toString();
            double free = total(run("redistribute", text).expect(0).json());
            JsonObject limited =
                    run("redistribute", text + " limit 1000").expect(0).json();
            assertEquals(free, total(limited), 1e-7);
            assertEquals("optimal", limited.get("status").getAsString());
        }
    }

    @Test
    void aRedistributionSharesTheVanToo() throws IOException {
        String model = PAIR + """
                param need = 1
                product Nuts { need = 2 }
                product Bolts { need = 3 }
                route A -> B cost 1 charge 35 limit 4
                observation Today { A stock 9 demand 0  B stock 0 demand need }
                """;
        assertEquals(
                0,
                run("redistribute", model, "--product", "Bolts")
                        .expect(0)
                        .json()
                        .getAsJsonArray("flows")
                        .size());
        JsonObject both = run("redistribute", model).expect(0).json();
        assertEquals(List.of(4.0), column(both, "trips", "quantity"));
        assertEquals(35 + 4 + 14 + 10, total(both), 1e-9);
    }

    @Test
    void aCatalogueIsOnePlanThatReopensAndIsTheSameOnAnyThreads() throws IOException {
        Path stored = folder.resolve("plan.invresult");
        Invocation.of("rebalance", BIKE_SHOPS, "--threads", 1, "--output", stored)
                .expect(0);
        for (String format : List.of("text", "csv")) {
            assertEquals(
                    Invocation.of("rebalance", BIKE_SHOPS, "--threads", 3, "--format", format)
                            .expect(0)
                            .out(),
                    Invocation.of("show", stored, "--format", format).expect(0).out());
        }
        JsonObject plan = Invocation.of("show", stored, "--format", "json").json();
        assertEquals(total(plan), plan.get("lowerBound").getAsDouble(), 1e-6 * total(plan));
        assertEquals(plan.getAsJsonObject("cost").get("transshipment").getAsDouble(), sum(plan, "trips", "cost"), 1e-9);
        for (JsonElement product : plan.getAsJsonArray("products")) {
            assertFalse(product.getAsJsonObject().has("lowerBound"));
        }
        assertTrue(Invocation.of("show", stored, "--columns", "trip,product=Item,quantity")
                .out()
                .startsWith("trip,Item,quantity\n1,Inner tube,10\n"));
        Invocation.of("show", stored, "--output", folder.resolve("plan.xlsx")).expect(0);
    }

    @Test
    void periodsAreAddedUpOnManyThreadsAsOnOne() {
        assertEquals(
                Invocation.of("rebalance", BIKE_SHOPS, "--periods", 4, "--threads", 6, "--format", "csv")
                        .expect(0)
                        .out(),
                Invocation.of("rebalance", BIKE_SHOPS, "--periods", 4, "--threads", 1, "--format", "csv")
                        .expect(0)
                        .out());
    }

    @Test
    void aBadProductIsReportedAndTheOthersArePlanned() throws IOException {
        Invocation run = run("rebalance", PAIR.replace("shortage 10", "shortage margin") + """
                param margin = 10
                product Good {}
                product Bad { margin = -1 }
                product Fine {}
                route A -> B cost 1 charge 300
                """)
                .expect(1);
        assertEquals("partial", run.status());
        assertEquals(List.of(2.0), column(run.json(), "trips", "products"));
        assertTrue(run.err().contains("'Bad'"), run.err());
    }

    @Test
    void aStoppedCatalogueKeepsItsBestPlan() {
        AtomicBoolean stopped = new AtomicBoolean();
        Progress atTheSearch = new Progress() {
            @Override
            public boolean isCancelled() {
                return stopped.get();
            }

            @Override
            public void report(String phase, double bestCost, double gap) {
                stopped.compareAndSet(false, phase.equals("Choosing routes"));
            }
        };
        Result result =
                Runner.run(new Request(new RebalanceTask(), BIKE_SHOPS, Map.of(), OptionValues.NONE), atTheSearch);
        CatalogueAnswer plan = result.answer(CatalogueAnswer.class).orElseThrow();
        assertEquals(RunStatus.STOPPED, result.status());
        assertEquals(plan.products(), plan.finished());
        assertTrue(plan.saving().orElseThrow().total() > 0);
        assertTrue(plan.accuracy().lowerBound().orElseThrow() < plan.cost().total());
        assertTrue(Reports.exactness(result).text().startsWith("Stopped early, so these are only the best transfers"));
    }

    @Test
    void otherCommandsPayTheChargeAndOnlyAnExportLeavesItOut() throws IOException {
        String model = PAIR + "param fee = 3\nroutes all cost 1 charge fee\npolicy Now { A: 50  B: 10 }\n";
        for (String command : List.of("optimize", "evaluate")) {
            Invocation run = run(command, model).expect(0);
            assertTrue(
                    total(run.json())
                            > total(run(command, model, "--set", "fee=0").json()),
                    command);
            assertFalse(run.err().contains("left-out"), run.err());
        }
        assertEquals(
                total(run("optimize", model, "--set", "fee=0").json()),
                run("optimize", model).json().get("lowerBound").getAsDouble(),
                1e-6);
        assertTrue(run("export", model, "--to", folder.resolve("m.mps"))
                .expect(0)
                .err()
                .contains("[terms-left-out]"));
        assertTrue(Invocation.of("optimize", BIKE_SHOPS).expect(0).err().contains("as if it had the routes to itself"));
    }
}
