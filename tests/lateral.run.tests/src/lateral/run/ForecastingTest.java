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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.run.answer.Costed;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Strategy;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.task.AllocateTask;
import lateral.run.task.BacktestTask;
import lateral.run.task.BacktestTask.TestedPlans;
import lateral.run.task.CheckTask;
import lateral.run.task.EvaluateTask;
import lateral.run.task.ExportTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.SimulateTask;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two shops sell 100 a day each, and 300 on Saturdays. The history ends on Friday 2024-03-15. */
class ForecastingTest {
    private static final int DAYS = 75;
    private static final String PLAIN = """
            param freight = 0.5
            defaults { holding 1  shortage 4 }
            warehouse A { }
            warehouse B { }
            routes all cost freight
            history from "sales.csv"
            policy Even { A: 100  B: 100 }
            """;
    private static final String AUTO = PLAIN + "forecast auto\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSales() throws IOException {
        write("sales.csv", "A,B", DAYS, day -> day % 7 == 5 ? "300,300" : "100,100");
    }

    @Test
    void everyPlanningTaskUsesTheForecast() throws IOException {
        Path mps = folder.resolve("m.mps");
        for (Request request : List.of(
                request(new OptimizeTask(), AUTO),
                request(new EvaluateTask(), AUTO),
                request(new AllocateTask(), AUTO).with(AllocateTask.SUPPLY, 400.0),
                request(new SweepTask(), AUTO).with(SweepTask.RANGE, new SweepRange("freight", 0.5, 1, 0.5)),
                request(new ExportTask(), AUTO).with(ExportTask.TARGET, mps))) {
            Result result = run(request);
            assertEquals(
                    "2024-03-16",
                    result.model().forecast().orElseThrow().period(),
                    request.task().name());
            assertTrue(result.hasAnswer());
            result.answer(Costed.class)
                    .ifPresent(plan -> plan.warehouses().forEach(shop -> assertEquals(300, shop.demand(), 10)));
            result.answer(Sensitivity.class)
                    .ifPresent(sweep -> assertEquals(600, sweep.points().get(1).totalLevel(), 20));
        }
        assertFalse(Files.readString(mps).matches("(?s).*\\s100(\\.0)?\\s.*"), "no scenario is an ordinary day");
    }

    @Test
    void aLaterPeriodCanBeNamed() throws IOException {
        Result monday = run(request(new OptimizeTask(), AUTO).with(ComingForecast.PERIOD, "2024-03-18"));
        assertEquals("2024-03-18", monday.model().forecast().orElseThrow().period());
        assertEquals(200, totalLevel(monday), 15);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-15, is not after the history", "2030-01-01, too far ahead", "soon, is not a period"})
    void aWrongPeriodIsRefused(String period, String reason) throws IOException {
        assertFails(request(new OptimizeTask(), AUTO).with(ComingForecast.PERIOD, period), "usage", reason);
    }

    @Test
    void tasksThatCannotUseAForecastSaySo() throws IOException {
        assertFails(request(new OptimizeTask(), AUTO).with(OptimizeTask.HOLDOUT, 0.2), "usage", "Run a backtest");
        Result simulated = run(
                request(new SimulateTask(), AUTO).with(SimulateTask.PERIODS, 7).with(SimulateTask.OPTIMUM, true));
        assertEquals(List.of("left-out"), codes(simulated));
        assertFails(
                request(new OptimizeTask(), PLAIN).with(ComingForecast.PERIOD, "2024-03-18"), "usage", "forecast auto");
    }

    @Test
    void aModelWithoutAForecastKeepsItsAnswerAndGetsANote() throws IOException {
        Result result = run(request(new OptimizeTask(), PLAIN));
        assertEquals(200, totalLevel(result), 1e-3);
        assertTrue(result.model().forecast().isEmpty());
        assertEquals(List.of("history-pattern"), codes(result));
    }

    @Test
    void aCalendarThatEndsTooSoonStopsAPlanButNoBacktest() throws IOException {
        write("calendar.csv", "rain", DAYS, day -> Integer.toString(day % 5));
        String model = PLAIN + "forecast auto with \"calendar.csv\"";
        assertFails(request(new OptimizeTask(), model), "forecast-missing-value", "'rain' for 2024-03-16");
        assertEquals(List.of("forecast-missing-value"), codes(run(request(new CheckTask(), model))));
        assertEquals(List.of(), codes(run(backtest(model, 3))));
    }

    /** Fixed levels are 100 and lose 400 sales on Saturday. The other days cost nothing. */
    @Test
    void theBaselinesCostWhatTheyDoByHand() throws IOException {
        TestedPlans plans = tested(backtest(PLAIN, 14));
        Scorecard scores = plans.scorecard();
        assertEquals(1600.0 / 7, plans.performance().cost().total(), 0.1);
        assertEquals(1600.0 / 7, scores.baseline(Strategy.FIXED).cost().total(), 0.1);
        assertEquals(1 - 400.0 / 1800, scores.baseline(Strategy.FIXED).fillRate(), 1e-4);
        assertEquals(-1600.0 / 7, scores.baseline(Strategy.RECENT).saving().total(), 0.1);
        assertEquals(0, scores.baseline(Strategy.FORESIGHT).cost().total(), 0.1);
        assertEquals(800.0 / 7, scores.warehouses().get(0).under(Strategy.ALONE).cost(), 0.1);
        assertEquals("2024-03-02", scores.trace().get(0).label());
        assertEquals(1600, scores.trace().get(0).cost().total(), 0.5);
        assertTrue(tested(backtest(AUTO, 14)).performance().cost().total() < 20);
    }

    /** The level is 300 throughout, so each day replaces what the day before sold. */
    @Test
    void stockIsCarriedOverWhereThePeriodRepeats() throws IOException {
        String dear = PLAIN.replace("shortage 4", "shortage 40  ordering 1");
        assertEquals(List.of(600L, 600L, 600L), ordered(tested(backtest(dear, 3))));
        assertEquals(List.of(600L, 200L, 200L), ordered(tested(backtest(dear + "horizon repeating", 3))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "forecast auto",
                "forecast auto with \"calendar.csv\" horizon repeating",
                "forecast from \"own.csv\""
            })
    void laterDataNeverChangesAnEarlierPlan(String statement) throws IOException {
        int changed = DAYS - 8;
        write("own.csv", "A,B", DAYS + 1, day -> "90,110");
        write("calendar.csv", "rain", DAYS, day -> Integer.toString(day % 5));
        writeNoisySales(DAYS, DAYS);
        List<TestedPeriod> before =
                tested(backtest(PLAIN + statement, 20)).scorecard().trace();
        write("calendar.csv", "rain", DAYS, day -> Integer.toString(day > changed ? 90 : day % 5));
        writeNoisySales(DAYS, changed);
        List<TestedPeriod> after =
                tested(backtest(PLAIN + statement, 20)).scorecard().trace();
        assertEquals(before.subList(0, 12), after.subList(0, 12));
        assertEquals(before.get(12).level(), after.get(12).level(), "the plan for the first changed day");
        assertNotEquals(before.get(19).forecast(), after.get(19).forecast());
    }

    @Test
    void aBacktestPlansAsOptimizeWouldHave() throws IOException {
        writeNoisySales(DAYS, DAYS);
        TestedPeriod last = tested(backtest(AUTO, 10).with(CommonOptions.TOLERANCE, 1e-6))
                .scorecard()
                .trace()
                .get(9);
        writeNoisySales(DAYS - 1, DAYS);
        assertEquals(totalLevel(run(request(new OptimizeTask(), AUTO))), last.level(), 1e-6);
    }

    @Test
    void threadsChangeNothingAndAllLevelsMeetTheSameDraws() throws IOException {
        writeNoisySales(DAYS, DAYS);
        Request request = backtest(
                        AUTO.replace("policy Even { A: 100  B: 100 }", "warehouse C { demand uniform(0, 50) }"), 6)
                .with(CommonOptions.TOLERANCE, 0.02);
        TestedPlans one = tested(request.with(CommonOptions.THREADS, 1));
        assertEquals(one, tested(request.with(CommonOptions.THREADS, 3)));
        assertTrue(WarehouseFigure.DEMAND_SD.of(one.warehouses().get(2)) > 1);
        assertEquals(0, one.scorecard().baseline(Strategy.FORESIGHT).cost().total(), 1);
    }

    @Test
    void aWarehouseWhoseDemandIsUnknownSitsThePeriodOut() throws IOException {
        write("sales.csv", "A,B", DAYS, day -> day == DAYS - 1 ? "100," : "100,100");
        TestedPlans plans = tested(backtest(AUTO, 2));
        assertEquals(1, plans.scorecard().unknownDemands());
        assertEquals(0, plans.performance().cost().total(), 0.1);
        assertEquals(List.of(200L, 100L), ordered(plans));
    }

    @Test
    void aStoppedBacktestKeepsThePeriodsThatItPlayed() throws IOException {
        AtomicBoolean stop = new AtomicBoolean();
        Result result = Runner.run(backtest(AUTO, 30), new Progress() {
            @Override
            public boolean isCancelled() {
                return stop.get();
            }

            @Override
            public void report(String phase, double bestCost, double gap) {
                stop.compareAndSet(false, phase.equals("Period 5 of 30"));
            }
        });
        assertEquals(RunStatus.STOPPED, result.status());
        assertEquals(
                5,
                result.answer(TestedPlans.class)
                        .orElseThrow()
                        .scorecard()
                        .trace()
                        .size());
    }

    @Test
    void aBacktestNeedsEnoughHistory() throws IOException {
        assertFails(backtest(AUTO, DAYS), "usage", "at most 74");
        assertFails(backtest("warehouse A { holding 1  shortage 4  demand 5 }", 1), "needs-history", "needs a history");
        assertEquals(74, tested(backtest(AUTO, DAYS - 1)).scorecard().trace().size());
    }

    @Test
    void aProductBorrowsFromItsCatalogueEvenWhenPlannedAlone() throws IOException {
        StringBuilder sales = new StringBuilder("date,product,A\n");
        for (int day = 0; day < DAYS; day++) {
            for (String product : day < DAYS - 4 ? List.of("p", "q", "r") : List.of("new", "p", "q", "r")) {
                sales.append(LocalDate.of(2024, 1, 1).plusDays(day) + "," + product + "," + (day % 7 == 5 ? 300 : 100)
                        + "\n");
            }
        }
        Files.writeString(folder.resolve("sales.csv"), sales);
        String model =
                "defaults { holding 1  shortage 1 } warehouse A { } products from history history from \"sales.csv\" forecast auto";
        double alone = totalLevel(run(request(new OptimizeTask(), model).with(CommonOptions.PRODUCT, "new")));
        assertTrue(alone > 150, "its first Saturday: " + alone);
        ProductResult together =
                run(request(new OptimizeTask(), model)).answer(CatalogueAnswer.class).orElseThrow().products().stream()
                        .filter(product -> product.name().equals("new"))
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                alone,
                together.answer(Costed.class).orElseThrow().warehouses().get(0).level());
        assertEquals(
                4,
                run(backtest(model, 6))
                        .answer(CatalogueAnswer.class)
                        .orElseThrow()
                        .answers(TestedPlans.class)
                        .size());
    }

    /** From one day on, sales are five times as high. */
    private void writeNoisySales(int days, int changed) throws IOException {
        Random random = new Random(1);
        write("sales.csv", "A,B", days, day -> {
            int base = (day % 7 == 5 ? 300 : 100) * (day < changed ? 1 : 5);
            return (base + random.nextInt(40)) + "," + (base + random.nextInt(40));
        });
    }

    private void write(String file, String header, int days, IntFunction<String> row) throws IOException {
        Files.writeString(
                folder.resolve(file),
                IntStream.range(0, days)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + "," + row.apply(day))
                        .collect(Collectors.joining("\n", "date," + header + "\n", "\n")));
    }

    private Request request(Task<?> task, String model) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    private Request backtest(String model, int last) throws IOException {
        return request(new BacktestTask(), model).with(BacktestTask.LAST, last);
    }

    private static Result run(Request request) {
        Result result = Runner.run(request, Progress.NONE);
        assertFalse(result.status().isFailure(), result.diagnostics().toString());
        return result;
    }

    private static TestedPlans tested(Request request) {
        return run(request).answer(TestedPlans.class).orElseThrow();
    }

    private static void assertFails(Request request, String code, String words) {
        Result result = Runner.run(request, Progress.NONE);
        List<RunDiagnostic> errors = result.diagnostics().stream()
                .filter(found -> found.code().equals(code))
                .toList();
        assertTrue(result.status().isFailure());
        assertEquals(1, errors.size(), result.diagnostics().toString());
        assertTrue(errors.get(0).message().contains(words), errors.toString());
    }

    private static List<String> codes(Result result) {
        return result.diagnostics().stream().map(RunDiagnostic::code).toList();
    }

    private static double totalLevel(Result result) {
        return WarehouseResult.sum(result.answer(PlanAnswer.class).orElseThrow().warehouses(), WarehouseFigure.LEVEL);
    }

    private static List<Long> ordered(TestedPlans plans) {
        return plans.scorecard().trace().stream()
                .map(period -> Math.round(period.ordered()))
                .toList();
    }
}
