package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.backtest.ForecastErrors;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.TestedAdjustments;
import lateral.run.option.CommonOptions;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.task.BacktestTask;
import lateral.run.task.EvaluateTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import lateral.run.task.SweepTask.SweepPoint;
import lateral.run.transfer.RebalanceTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Old and Other sell about 100 a week at A and at B. The week to plan is that of 2024-10-07. */
class SteeredRunTest {
    private static final int WEEKS = 40;
    private static final String MODEL = """
            horizon repeating
            products from history
            warehouses from history
            history from "sales.csv"
            inventory from "stock.csv"
            forecast auto
            """;
    private static final String COSTS = "defaults { ordering 10  holding 0.1  shortage 12 }\n";
    private static final String SLOW = "defaults { ordering 10  holding 0.1  shortage 12  leadtime 1 }\n";
    private static final String BY_HAND = "adjustments from \"by-hand.csv\"\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTables() throws IOException {
        writeSales(week -> 0);
        write("stock.csv", "warehouse,product,stock\nA,Old,60\nB,Old,250\n");
    }

    @Test
    void theStockOfAReplacedProductLowersItsSuccessorsOrder() throws IOException {
        String model = COSTS + "product New { replaces Old }";
        Result heir = optimize(model, "New");
        assertEquals(order(optimize(COSTS, "Old"), "A"), order(heir, "A"), 3);
        assertEquals(0, order(heir, "B"));
        assertEquals(List.of("stock-handed-over"), codes(heir));
        Result old = optimize(model, "Old");
        assertEquals(0, order(old, "A"));
        assertEquals(0, figure(old, "B", WarehouseFigure.LEFTOVER), "or its holding cost would count twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shortage 12", "fillrate 0.95"})
    void transfersMoveTheReplacedStockForItsSuccessor(String service) throws IOException {
        String model = "defaults { holding 0.1  " + service + " }\nroutes all cost 0.05\nproduct New { replaces Old }";
        assertTrue(figure(run(request(new RebalanceTask(), model, "New")), "A", WarehouseFigure.RECEIVED) > 30);
    }

    @Test
    void aLaterSuccessorCountsOnlyWhatWillBeLeft() throws IOException {
        String model = SLOW + "product New { replaces Old  opens \"2024-10-14\" }";
        Result heir = optimize(model, "New");
        assertEquals(0, figure(heir, "A", WarehouseFigure.STOCK), 1);
        assertEquals(150, figure(heir, "B", WarehouseFigure.STOCK), 8);
        Result old = optimize(model, "Old");
        assertEquals(250, figure(old, "B", WarehouseFigure.STOCK));
        assertEquals(0, order(old, "A"), "it would come too late");
    }

    @Test
    void aWarehouseTakesOverTheStockOfTheOneThatItReplaces() throws IOException {
        Result result = optimize(COSTS + "warehouse C { replaces A }", "Old");
        assertEquals(order(optimize(COSTS, "Old"), "A"), order(result, "C"), 3);
        assertEquals(0, figure(result, "A", WarehouseFigure.LEVEL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"replaces Other", "like Other"})
    void aNewProductAtANewWarehouseInheritsOnce(String words) throws IOException {
        Result result = optimize(COSTS + "warehouse C { replaces A }\nproduct New { " + words + " }", "New");
        assertEquals(100, figure(result, "C", WarehouseFigure.DEMAND), 8);
    }

    @Test
    void aSuccessorRevivesWhatSoldOutButNotWhatWasDropped() throws IOException {
        String model = COSTS + "warehouse C { replaces A }";
        stopSelling(WEEKS - 8, "A,Old", "B,Old");
        assertEquals(0, figure(optimize(model, "Old"), "C", WarehouseFigure.DEMAND), 1);
        stopSelling(WEEKS - 5, "A,Other");
        assertEquals(100, figure(optimize(model, "Other"), "C", WarehouseFigure.DEMAND), 8);
        stopSelling(WEEKS - 25, "B,Old");
        Result heir = optimize(COSTS + "product New { replaces Old }", "New");
        assertEquals(100, figure(heir, "A", WarehouseFigure.DEMAND), 15);
        assertEquals(0, figure(heir, "B", WarehouseFigure.DEMAND), 1);
    }

    private void stopSelling(int week, String... pairs) throws IOException {
        String from = LocalDate.of(2024, 1, 1).plusWeeks(week).toString();
        Files.write(
                folder.resolve("sales.csv"),
                Files.readAllLines(folder.resolve("sales.csv")).stream()
                        .map(row -> row.compareTo(from) > 0 && Stream.of(pairs).anyMatch(row::contains)
                                ? row.replaceFirst("\\d+$", "0")
                                : row)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "multiple 24", "review 2  nextorder 2", "fillrate 0.98  leadtime 1"})
    void anOrderFixedByHandIsPlacedAsGiven(String terms) throws IOException {
        write("by-hand.csv", "period,warehouse,product,order\n2024-10-07,A,Other,37\n");
        Result result = optimize(COSTS + BY_HAND + "warehouse A { " + terms + " }", "Other");
        assertEquals(37, order(result, "A"), 1e-9);
        assertTrue(order(result, "B") > 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"closes \"2024-09-30\"", "opens \"2024-12-02\"", "closes \"2024-09-30\"  minimum 50  display 5"})
    void aWarehouseThatIsNotOpenStocksUpForNobody(String words) throws IOException {
        String model = COSTS + "routes all cost 0.01\nwarehouse A { ordering 9  holding 0.05  " + words + " }";
        Result result = optimize(model, "Other");
        assertEquals(0, order(result, "A"));
        assertTrue(order(result, "B") > 100);
    }

    @Test
    void todaysOrderCoversAPauseAndAFarOneChangesNothing() throws IOException {
        write("by-hand.csv", "from,to,warehouse,order\n2024-10-14,2024-10-27,A,0\n2025-03-03,,B,0\n");
        Result paused = optimize(COSTS + BY_HAND, "Other");
        assertEquals(320, order(paused, "A"), 30);
        assertEquals(115, order(paused, "B"), 15);
        Result later =
                run(request(new OptimizeTask(), COSTS + BY_HAND, "Other").with(ComingForecast.PERIOD, "2024-11-04"));
        assertEquals(RunStatus.OPTIMAL, later.status());
    }

    @Test
    void aPolicyMayStillNameALevelForAClosedWarehouse() throws IOException {
        String model = COSTS + "warehouse A { closes \"2024-09-30\" }\npolicy Even { A: 100  B: 100 }";
        assertEquals(100, order(run(request(new EvaluateTask(), model, "Other")), "B"), 1e-9);
    }

    /** A leftover then loses its price of 10, and a lost sale only the margin of 2. */
    @Test
    void theLastOrderBeforeItClosesIsBelowTheMeanDemand() throws IOException {
        Result now = optimize(COSTS + "warehouse A { closes \"2024-10-07\" }", "Other");
        assertEquals(90, order(now, "A"), 8);
        assertEquals(100, figure(now, "A", WarehouseFigure.DEMAND), 8);
        assertTrue(order(now, "B") > 108);
        assertEquals(90, order(optimize(SLOW + "product Other { closes \"2024-10-14\" }", "Other"), "A"), 8);
    }

    @Test
    void aSlowWarehouseDoesNotOrderForOneThatCanStillOrderBeforeItOpens() throws IOException {
        String model = COSTS
                + "routes all cost 0.5\nwarehouse A { leadtime 2 }\nwarehouse B { leadtime 2 }\nwarehouse C { like A * 2  opens \"2024-10-21\" }";
        Result result = optimize(model, "Other");
        assertEquals(0, order(result, "C"));
        assertEquals(220, order(result, "A") + order(result, "B"), 30);
    }

    @Test
    void theFirstOrderComesInTimeForTheOpening() throws IOException {
        String model = SLOW + "warehouse C { like A * 2  opens \"%s\" }";
        assertTrue(order(optimize(model.formatted("2024-10-14"), "Other"), "C") > 230);
        assertEquals(0, order(optimize(model.formatted("2024-10-21"), "Other"), "C"));
    }

    @Test
    void aSweepOverAShareForecastsAnew() throws IOException {
        Request request = request(new SweepTask(), COSTS + "param share = 1\nwarehouse C { like A * share }", "Other");
        List<SweepPoint> points = run(request.with(SweepTask.RANGE, new SweepRange("share", 1, 2, 1)))
                .answer(Sensitivity.class)
                .orElseThrow()
                .points();
        assertTrue(points.get(1).totalLevel() > points.get(0).totalLevel() + 100);
    }

    @Test
    void anAbsurdCellIsNamedUnlessItWasForeseen() throws IOException {
        writeSales(week -> week == 30 ? 9900 : 0);
        Result result = optimize(COSTS, "Old");
        assertEquals(List.of("absurd-demand"), codes(result));
        assertTrue(result.diagnostics().toString().contains("at A in 2024-07-29"));
        assertEquals(List.of(), codes(optimize(COSTS, "Other")));
        write("by-hand.csv", "period,warehouse,product,forecast\n2024-07-29,A,Old,9000\n");
        assertEquals(List.of(), codes(optimize(COSTS + BY_HAND, "Old")));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void aPriceFarOutsideThePastIsWarnedOfOnceWheneverItIsPlanned(int later) throws IOException {
        LocalDate first = LocalDate.of(2024, 1, 1);
        write(
                "prices.csv",
                IntStream.range(0, WEEKS + 12)
                        .mapToObj(week ->
                                first.plusWeeks(week) + "," + (week == WEEKS + later ? 27.5 : 19.9 + week % 2 / 10.0))
                        .collect(Collectors.joining("\n", "date,price\n", "\n")));
        Request request = request(new OptimizeTask(), "with \"prices.csv\"\n" + COSTS, "Old");
        assertEquals(
                List.of("calendar-range"),
                codes(run(request.with(
                        ComingForecast.PERIOD, first.plusWeeks(WEEKS + later).toString()))));
        assertEquals(later == 0, codes(run(request)).contains("calendar-range"));
    }

    @Test
    void aDemandThatNothingIsKnownOfHasAWarningAndNoFillRate() throws IOException {
        write("stock.csv", "warehouse,product,stock\nC,Old,60\nA,Unsold,5\n");
        String model = COSTS + "warehouse C { fillrate 0.95 }\nproduct Unsold { }\n";
        Result store = optimize(model, "Old");
        assertTrue(codes(store).contains("no-demand-data"));
        assertEquals(Double.NaN, figure(store, "C", WarehouseFigure.FILL_RATE));
        assertEquals(
                List.of(),
                store.answer(PlanAnswer.class).orElseThrow().performance().targets());
        assertTrue(WarehouseResult.fillRate(warehouses(store)) > 0.9);
        assertEquals(Double.NaN, WarehouseResult.fillRate(warehouses(optimize(model, "Unsold"))));
        assertFalse(codes(optimize(COSTS + "warehouse C { like A }", "Old")).contains("no-demand-data"));
    }

    @Test
    void aBacktestMeasuresItsErrorsAndSaysWhatAdjustmentsDid() throws IOException {
        writeSales(week -> week == 37 ? 200 : 0);
        write("by-hand.csv", "period,warehouse,product,factor\n2024-09-16,A,Old,3\n2024-09-16,A,Other,3\n");
        Scorecard foreseen = backtest("Old");
        assertEquals(0.08, foreseen.errors().orElseThrow().wape(), 0.04);
        TestedAdjustments helped = foreseen.adjustments().orElseThrow();
        assertEquals(1, helped.cases());
        assertEquals(0, helped.adjusted().signed(), 30);
        assertEquals(-200, helped.unadjusted().signed(), 30);

        Scorecard mistaken = backtest("Other");
        ForecastErrors errors = mistaken.errors().orElseThrow();
        ForecastErrors leftAlone = run(request(new BacktestTask(), COSTS, "Other"))
                .answer(BacktestTask.TestedPlans.class)
                .flatMap(plans -> plans.scorecard().errors())
                .orElseThrow();
        assertEquals(200.0 / 2000, errors.bias() - leftAlone.bias(), 0.02);
        assertEquals(
                mistaken.trace().stream()
                        .mapToDouble(period -> period.forecast() - period.demand())
                        .sum(),
                errors.signed(),
                1e-9);
        assertEquals(
                mistaken.trace().stream()
                        .mapToDouble(period -> period.absoluteError().orElseThrow())
                        .sum(),
                errors.absolute(),
                1e-9);
        assertEquals(200, mistaken.adjustments().orElseThrow().adjusted().absolute(), 30);
    }

    private Scorecard backtest(String product) throws IOException {
        return run(request(new BacktestTask(), COSTS + BY_HAND, product))
                .answer(BacktestTask.TestedPlans.class)
                .orElseThrow()
                .scorecard();
    }

    /** @param extra for each week, what Old sells at A beyond the usual */
    private void writeSales(IntUnaryOperator extra) throws IOException {
        Random random = new Random(5);
        StringBuilder sales = new StringBuilder("date,warehouse,product,demand\n");
        for (int week = 0; week < WEEKS; week++) {
            for (String pair : List.of("A,Old", "B,Old", "A,Other", "B,Other")) {
                long sold = Math.round(100 + 10 * random.nextGaussian())
                        + (pair.equals("A,Old") ? extra.applyAsInt(week) : 0);
                sales.append(LocalDate.of(2024, 1, 1).plusWeeks(week) + "," + pair + "," + sold + "\n");
            }
        }
        write("sales.csv", sales.toString());
    }

    private Path write(String file, String text) throws IOException {
        return Files.writeString(folder.resolve(file), text);
    }

    private Request request(Task<?> task, String more) throws IOException {
        return Request.of(task, write("m.inv", MODEL + more));
    }

    private Request request(Task<?> task, String more, String product) throws IOException {
        return request(task, more).with(CommonOptions.PRODUCT, product);
    }

    private Result optimize(String more, String product) throws IOException {
        return run(request(new OptimizeTask(), more, product));
    }

    private static Result run(Request request) {
        Result result = Runner.run(request, Progress.NONE);
        assertFalse(result.status().isFailure(), result.diagnostics().toString());
        return result;
    }

    private static List<String> codes(Result result) {
        return result.diagnostics().stream()
                .map(RunDiagnostic::code)
                .filter(code -> !code.equals("history-layout"))
                .toList();
    }

    private static List<WarehouseResult> warehouses(Result result) {
        return result.answer(PlanAnswer.class).orElseThrow().warehouses();
    }

    private static double order(Result result, String warehouse) {
        return figure(result, warehouse, WarehouseFigure.ORDER);
    }

    private static double figure(Result result, String warehouse, WarehouseFigure figure) {
        return figure.of(warehouses(result).stream()
                .filter(site -> site.name().equals(warehouse))
                .findFirst()
                .orElseThrow());
    }
}
