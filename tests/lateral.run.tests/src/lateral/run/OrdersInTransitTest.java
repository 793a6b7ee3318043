package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.run.answer.Costed;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Strategy;
import lateral.run.backtest.TestedTarget;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.task.BacktestTask;
import lateral.run.task.BacktestTask.TestedPlans;
import lateral.run.task.EvaluateTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shop sells 10 a day, and 30 on Saturdays, as its planner forecasts. The history ends on Wednesday 2024-02-07. */
class OrdersInTransitTest {
    private static final int DAYS = 38;
    private static final String PLAIN = """
            param wait = 2
            horizon repeating
            warehouse A { holding 1  shortage 4  leadtime wait  stock 12 }
            history from "sales.csv"
            """;
    private static final String OWN = PLAIN + "forecast from \"forecast.csv\"\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTables() throws IOException {
        write("sales.csv", "A", DAYS, day -> day % 7 == 5 ? "30" : "10");
        write("forecast.csv", "A", DAYS + 4, day -> day % 7 == 5 ? "30" : "10");
    }

    @Test
    void theOrderIsWhatWillBeLackingWhenItArrives() throws IOException {
        Files.writeString(folder.resolve("open.csv"), "warehouse,due,quantity\nA,2024-02-09,15\n");
        Result result = run(request(new OptimizeTask(), OWN + "arrivals from \"open.csv\""));
        assertEquals(RunStatus.ESTIMATED, result.status());
        assertEquals(30 - (12 + 15 - 20), order(result), 1e-9);
        assertEquals(
                "2024-02-10",
                result.model()
                        .forecast()
                        .orElseThrow()
                        .outlook()
                        .orElseThrow()
                        .arrivals()
                        .get(0)
                        .period());
    }

    @Test
    void lostSalesAreNotOrderedAgainButBackordersAre() throws IOException {
        assertEquals(30, order(run(request(new OptimizeTask(), OWN))), 1e-9);
        assertEquals(38, order(run(request(new OptimizeTask(), OWN + "shortages backordered"))), 1e-9);
    }

    @Test
    void aPeriodThatTheLeadTimeReachesMustBeForecast() throws IOException {
        Result result = run(request(new OptimizeTask(), OWN.replace("= 2", "= 4")));
        assertEquals(RunStatus.INVALID_MODEL, result.status());
        assertTrue(result.diagnostics().stream()
                .anyMatch(found -> found.message().contains("2024-02-12, which the lead time of 4 reaches")));
    }

    @Test
    void aSweepAndAnEvaluationFollowTheLeadTime() throws IOException {
        Result swept = run(request(new SweepTask(), OWN).with(SweepTask.RANGE, new SweepRange("wait", 1, 3, 1)));
        assertEquals(
                List.of(20.0, 42.0, 22.0),
                swept.answer(Sensitivity.class).orElseThrow().points().stream()
                        .map(point -> point.levels().get(0))
                        .toList());
        Result given = run(request(new EvaluateTask(), OWN + "policy Low { A: 37 }"));
        assertEquals(
                4 * 5,
                given.answer(PlanAnswer.class)
                        .orElseThrow()
                        .performance()
                        .cost()
                        .total(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost", "backordered"})
    void aBacktestDeliversEachOrderAfterTheLeadTime(String shortages) throws IOException {
        IntFunction<Integer> demand = day -> 5 + day * day % 11;
        write("sales.csv", "A", DAYS, day -> "" + demand.apply(day));
        Scorecard scores = scores(OWN + "shortages " + shortages, 20);
        List<TestedPeriod> trace = scores.trace();
        // What is on hand is the level, less the two orders that have not come yet.
        for (int t = 2; t < trace.size(); t++) {
            TestedPeriod period = trace.get(t);
            double left = period.level() - period.ordered() - trace.get(t - 1).ordered() - period.demand();
            assertEquals(Math.max(left, -4 * left), period.cost().total(), 1e-9);
            if (t + 1 < trace.size()) {
                double lost = shortages.equals("lost") ? Math.max(0, -left) : 0;
                TestedPeriod next = trace.get(t + 1);
                assertEquals(period.level() - period.demand() + lost + next.ordered(), next.level(), 1e-9);
            }
        }
        assertTrue(trace.stream().anyMatch(period -> period.cost().shortage() > 0));
        assertEquals(0, scores.baseline(Strategy.FORESIGHT).cost().total(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast auto", "forecast auto  shortages backordered", ""})
    void laterSalesOfAnyProductNeverChangeAnEarlierOrder(String statements) throws IOException {
        String model = """
                horizon repeating
                products from history
                defaults { holding 1  shortage 4  leadtime 3 }
                warehouse A { }
                history from "sales.csv" (period: "date", warehouse: "shop", demand: "sold")
                """ + statements;
        List<TestedPeriod> calm = firstProduct(model, 1);
        List<TestedPeriod> wild = firstProduct(model, 5);
        for (int t = 0; t <= 6; t++) {
            assertEquals(calm.get(t).ordered(), wild.get(t).ordered());
        }
        assertEquals(
                calm.subList(0, 6).stream()
                        .map(period -> period.costOf(Strategy.RECENT))
                        .toList(),
                wild.subList(0, 6).stream()
                        .map(period -> period.costOf(Strategy.RECENT))
                        .toList());
        assertNotEquals(
                calm.stream().map(TestedPeriod::ordered).toList(),
                wild.stream().map(TestedPeriod::ordered).toList());
    }

    /** Of the last ten days, the last four sell some times as much. */
    private List<TestedPeriod> firstProduct(String model, int factor) throws IOException {
        Random random = new Random(3);
        write(
                "sales.csv",
                "shop,product,sold",
                DAYS,
                day -> IntStream.range(0, 3)
                        .mapToObj(product ->
                                "A,P" + product + "," + (day < DAYS - 4 ? 1 : factor) * (10 + random.nextInt(9)))
                        .collect(Collectors.joining("\n" + date(day) + ",")));
        return run(request(new BacktestTask(), model).with(BacktestTask.LAST, 10))
                .answer(CatalogueAnswer.class)
                .orElseThrow()
                .answers(TestedPlans.class)
                .get(0)
                .scorecard()
                .trace();
    }

    @ParameterizedTest
    @ValueSource(strings = {"leadtime 0", "leadtime 1"})
    void aBacktestTellsWhichTargetsHeld(String leadTime) throws IOException {
        write("sales.csv", "A,B", 220, day -> (day < 200 ? 8 + day % 5 : 6) + "," + (day < 200 ? 8 + day % 3 : 30));
        String model = "horizon repeating  defaults { holding 1  fillrate 0.95  " + leadTime + " }\n"
                + "warehouses from history  history from \"sales.csv\"";
        Scorecard scores = scores(model, 20);
        List<TestedTarget> targets = scores.targets();
        assertTrue(targets.get(0).held());
        assertFalse(targets.get(1).isWithinChance());
        assertEquals(1 / 3.0, targets.get(1).reached(), 0.05);
        assertEquals(0, scores.trace().get(5).cost().shortage(), "no shortage cost was stated");
    }

    private Scorecard scores(String model, int last) throws IOException {
        Result result = run(request(new BacktestTask(), model).with(BacktestTask.LAST, last));
        return result.answer(TestedPlans.class)
                .orElseThrow(() -> new AssertionError(result.diagnostics()))
                .scorecard();
    }

    private static double order(Result result) {
        return WarehouseFigure.ORDER.of(
                result.answer(Costed.class).orElseThrow().warehouses().get(0));
    }

    private static Result run(Request request) {
        return Runner.run(request, Progress.NONE);
    }

    private Request request(Task<?> task, String model) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    private static LocalDate date(int day) {
        return LocalDate.of(2024, 1, 1).plusDays(day);
    }

    private void write(String file, String columns, int days, IntFunction<String> row) throws IOException {
        Files.writeString(
                folder.resolve(file),
                IntStream.range(0, days)
                        .mapToObj(day -> date(day) + "," + row.apply(day) + "\n")
                        .collect(Collectors.joining("", "date," + columns + "\n", "")));
    }
}
