package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.TargetResult;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.CommonOptions;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import lateral.run.task.SimulateTask;
import lateral.run.transfer.RebalanceTask;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders that follow from the model by hand, where two features meet. */
class FeaturesMeetTest {
    private static final String TENS =
            "horizon repeating  history from \"sales.csv\"  forecast from \"forecast.csv\"  arrivals from \"open.csv\"\n";

    @TempDir
    Path folder;

    /** Ten a day are sold and forecast. The history ends on 2024-01-31. */
    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), tens(31));
        Files.writeString(folder.resolve("forecast.csv"), tens(50));
    }

    private static String tens(int days) {
        return IntStream.range(0, days)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ",10\n")
                .collect(Collectors.joining("", "date,A\n", ""));
    }

    private void open(String... rows) throws IOException {
        Files.writeString(folder.resolve("open.csv"), "warehouse,due,quantity\n" + String.join("\n", rows));
    }

    private Request request(Task<?> task, String model) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    private static Result run(Request request) {
        return Runner.run(request, Progress.NONE);
    }

    private Result optimize(String model) throws IOException {
        return run(request(new OptimizeTask(), model));
    }

    private static Performance performance(Result result) {
        return result.answer(PlanAnswer.class)
                .orElseThrow(() -> new AssertionError(result.diagnostics()))
                .performance();
    }

    private static double first(WarehouseFigure figure, Result result) {
        return figure.of(performance(result).warehouses().get(0));
    }

    private static Optional<RunDiagnostic> found(String code, Result result) {
        return result.diagnostics().stream()
                .filter(found -> found.code().equals(code))
                .findAny();
    }

    @Test
    void anOpenOrderBetweenTwoDeliveriesLowersTodaysUnderAForecastAndIsWarnedOfUnderARule() throws IOException {
        open("A,4,25");
        String shop = " warehouse A { holding 1  shortage 30  leadtime 1  review 5  stock 10 ";
        Result forecast = optimize(TENS + shop + "}");
        assertEquals(25, first(WarehouseFigure.ORDER, forecast), 1e-6);
        assertEquals(Optional.empty(), found("late-orders", forecast));
        Result steady = optimize("horizon repeating  arrivals from \"open.csv\"" + shop + "demand 10 }");
        assertEquals(50, first(WarehouseFigure.ORDER, steady), 1e-6);
        assertEquals(
                RunDiagnostic.Grade.WARNING,
                found("late-orders", steady).orElseThrow().severity());
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, 6",
        "horizon repeating, 0, 6",
        "horizon repeating, 2, 26",
        "horizon repeating  shortages backordered, 2, 26"
    })
    void anOrderThatIsDueLaterDoesNotLowerTodays(String statements, int leadTime, double order) throws IOException {
        open("A,1,4", "A,40,500");
        Result result = optimize(statements
                + "  arrivals from \"open.csv\"  warehouse A { ordering 1  holding 1  shortage 9  demand 10  leadtime "
                + leadTime + " }");
        assertEquals(order, first(WarehouseFigure.ORDER, result), 1e-3);
        assertTrue(found("late-orders", result).orElseThrow().message().startsWith("Open orders of 500 units"));
        assertEquals(statements.isEmpty() ? 6 : 10, performance(result).cost().total(), 1e-2);
    }

    @Test
    void anOrderThatOverfillsTheShelvesLeavesNothingToOrder() throws IOException {
        open("A,1,30");
        String model = "arrivals from \"open.csv\"  warehouse A { holding 1  shortage 9  demand 10  capacity 20 }";
        assertEquals(0, first(WarehouseFigure.ORDER, optimize(model)));
        assertEquals(
                20,
                performance(run(request(new SimulateTask(), model).with(SimulateTask.PERIODS, 1)))
                        .cost()
                        .total());
    }

    /** The order is placed on the 5th and comes on the 7th. Until then, 30 are wanted. */
    @ParameterizedTest
    @CsvSource({"2024-02-06, 23, false", "2, 23, false", "2024-02-02, 30, true", "2024-02-08, 30, false", "6, 30, false"
    })
    void aLaterPeriodKeepsDatesAndCountsNumbersFromItself(String due, double order, boolean inStock)
            throws IOException {
        open("A," + due + ",7");
        String model = TENS + "shortages backordered  warehouse A { holding 1  shortage 9  leadtime 2 }";
        Result planned = run(request(new OptimizeTask(), model).with(ComingForecast.PERIOD, "2024-02-05"));
        assertEquals(order, first(WarehouseFigure.ORDER, planned), 1e-9);
        assertEquals(inStock, found("orders-in-stock", planned).isPresent());

        Result moved = run(request(new RebalanceTask(), model)
                .with(ComingForecast.PERIOD, "2024-02-05")
                .with(RebalanceTask.PERIODS, 3));
        assertEquals(order, first(WarehouseFigure.SHORTFALL, moved), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "2, false", "0, true", "2, true"})
    void waitingCustomersAreOrderedFor(int leadTime, boolean forecast) throws IOException {
        open();
        String model = "shortages backordered  warehouse A { holding 1  shortage 9  stock -15  leadtime " + leadTime
                + (forecast ? " }  " + TENS : "  demand 10 }  horizon repeating");
        assertEquals(15 + 10 * (leadTime + 1), first(WarehouseFigure.ORDER, optimize(model)), 1e-6);
    }

    @Test
    void waitingCustomersAreServedByARebalancing() throws IOException {
        Result result = run(request(new RebalanceTask(), """
                horizon repeating  shortages backordered  routes all cost 1
                defaults { holding 1  shortage 9  demand 10 }
                warehouse A { stock -15 }
                warehouse B { stock 50 }
                """));
        assertEquals(25, first(WarehouseFigure.RECEIVED, result), 1e-9);
        assertEquals(25 + 15, performance(result).cost().total(), 1e-9);
    }

    /** One of two shops sells 20, and the other nothing. If trips were free, 20 in all would do at no cost. */
    @ParameterizedTest
    @CsvSource({"10000, 40", "5, 20"})
    void aTripChargeIsPaidAndWeighed(double charge, double levels) throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "day,A,B\n1,20,0\n2,0,20\n");
        Result result = optimize(
                "defaults { holding 1  shortage 9 }  warehouses from history  history from \"sales.csv\"  routes all cost 0 charge "
                        + charge);
        double trips = performance(result).flows().size() / 2.0;
        assertEquals(levels, WarehouseResult.sum(performance(result).warehouses(), WarehouseFigure.LEVEL), 1e-6);
        assertEquals(levels - 20 + trips * charge, performance(result).cost().total(), 1e-6);
        assertEquals(RunStatus.BOUNDED, result.status());
        assertEquals(0, result.answer().orElseThrow().accuracy().lowerBound().orElseThrow(), 1e-6);
    }

    @Test
    void aPackDoesNotMakeAnEstimateABound() throws IOException {
        open();
        Result result = optimize(
                TENS
                        + "defaults { holding 1  shortage 9  leadtime 2 }  warehouse A { }  warehouse B { demand poisson(9) }  routes all cost 1  pack 6");
        assertEquals(RunStatus.ESTIMATED, result.status());
        assertEquals(
                OptionalDouble.empty(), result.answer().orElseThrow().accuracy().lowerBound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"units whole", ""})
    void aRoughSearchForTargetsEndsNoDearerThanShippingNothing(String units) throws IOException {
        Performance plan =
                performance(run(request(new OptimizeTask(), units + """

                horizon repeating  shortages backordered  target fillrate 0.9  route A -> B cost 1.5
                warehouse A { holding 1  leadtime 2  demand gamma(2, 1.3)  fillrate 0.98 }
                warehouse B { holding 1  demand normal(8, 2.5)  fillrate 0.9 }
                """).with(CommonOptions.TOLERANCE, 0.01)));
        assertTrue(
                plan.cost().total() <= plan.withoutTransshipment().orElseThrow().total());
        assertEquals(List.of(), TargetResult.missed(plan.targets()));
    }

    @Test
    void aMissedTargetIsAWarning() throws IOException {
        Request request = request(new OptimizeTask(), "warehouse A { holding 1  demand poisson(5)  fillrate 0.9 }");
        Result met = run(request);
        assertEquals(Optional.empty(), found("target-missed", met));
        Performance plan = performance(met);
        Performance missing = new Performance(
                plan.cost(),
                Optional.empty(),
                plan.warehouses(),
                List.of(),
                List.of(new TargetResult(Optional.of("A"), 0.9, 0.898, 1, 1)));
        assertEquals(
                List.of("This plan misses its fill-rate target: A reaches 89.80% of the 90.00% asked for."),
                Caveats.after(
                                request,
                                new OptimizeTask.BestLevels(
                                        met.answer().orElseThrow().accuracy(),
                                        missing,
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.empty()))
                        .stream()
                        .map(RunDiagnostic::message)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.7, 0.1, 1234.56})
    void aConstantHistoryOfDecimalsIsItsOwnLevel(double sold) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(day -> day + "," + sold + "," + sold + "\n")
                        .collect(Collectors.joining("", "day,A,B\n", "")));
        Result result = optimize(
                "defaults { holding 1  shortage 9 }  warehouses from history  history from \"sales.csv\"  routes all cost 1");
        assertEquals(sold, first(WarehouseFigure.LEVEL, result), 1e-9 * sold);
    }

    @ParameterizedTest
    @CsvSource({"0, INFO", "1, WARNING"})
    void aDepotThatShipsAfterDemandIsNamed(int leadTime, RunDiagnostic.Grade grade) throws IOException {
        Result result = run(request(
                        new OptimizeTask(),
                        "horizon repeating  route Depot -> A cost 0.1  defaults { holding 1  shortage 9  leadtime "
                                + leadTime
                                + " }  warehouse Depot { holding 0.2  demand 0 }  warehouse A { demand poisson(5) }")
                .with(CommonOptions.TOLERANCE, 0.05));
        RunDiagnostic note = found("instant-depot", result).orElseThrow();
        assertEquals(grade, note.severity());
        assertTrue(note.message().startsWith("Depot ") && note.message().contains("after the customer has come"));
    }

    @ParameterizedTest
    @CsvSource({"12, false", "500, true"})
    void aStoreWhoseStockMisleadsItsDepotsRuleIsNamed(int stock, boolean named) throws IOException {
        Result result = run(request(
                        new OptimizeTask(),
                        "horizon repeating  defaults { holding 1  shortage 9  leadtime 1  source Depot }  warehouse Depot { holding 0.2 }  warehouse A { demand poisson(5)  stock "
                                + stock + " }  warehouse B { demand poisson(5) }")
                .with(CommonOptions.TOLERANCE, 0.05));
        assertEquals(
                named,
                found("uneven-stock", result)
                        .filter(note -> note.message().contains("at A than"))
                        .isPresent());
    }

    @Test
    void theManualsTableIsTheOneThatRunsFollow() throws IOException {
        List<String> manual =
                Files.readAllLines(Path.of(System.getProperty("lateral.root"), "docs/features.md")).stream()
                        .dropWhile(line -> !line.startsWith("|"))
                        .takeWhile(line -> line.startsWith("|"))
                        .filter(line -> !line.startsWith("|-"))
                        .map(line -> line.toLowerCase(Locale.ROOT))
                        .toList();
        Stream<String> header = Stream.of(row("the model has", question -> "`" + question + "`"));
        assertEquals(
                Stream.concat(
                                header,
                                Arrays.stream(Feature.values())
                                        .map(feature -> row(
                                                feature.words(),
                                                question -> question.support(feature)
                                                        .kind()
                                                        .name())))
                        .toList(),
                manual);
    }

    private static String row(String title, Function<Question, String> cell) {
        return Arrays.stream(Question.values())
                .map(cell)
                .collect(Collectors.joining(" | ", "| " + title + " | ", " |"))
                .toLowerCase(Locale.ROOT);
    }
}
