package lateral.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lateral.core.Location;
import lateral.core.Progress;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.CommonOptions;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.task.AllocateTask;
import lateral.run.task.AllocateTask.SupplySplit;
import lateral.run.task.CheckTask;
import lateral.run.task.EvaluateTask;
import lateral.run.task.EvaluateTask.PolicyReview;
import lateral.run.task.ExportTask;
import lateral.run.task.ExportTask.ExportedProgramme;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.RedistributeTask;
import lateral.run.task.RedistributeTask.ShippingPlan;
import lateral.run.task.SimulateTask;
import lateral.run.task.SimulateTask.SimulatedRun;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The model can be solved by hand. The two demands are 10 and 30, one way round or the other, so together they always
 * need 40, and 10 have to be shipped on average: 40 + 10 freight. Alone, each holds 30 and has 10 left: 60 + 20.
 */
class RunnerTest {
    private static final double CLOSE = 1e-3;
    private static final String MODEL = """
            param freight = 1
            defaults { ordering 1  holding 1  shortage 9 }
            warehouse East { at 52, 13 }
            warehouse West { at 51, 7 }
            routes all cost freight
            history from "sales.csv"
            observation Monday { East stock 25 demand 10  West stock 5 demand 30 }
            """;
    private static final String POLICY = "policy Ample { East: 30  West: 30 }\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeHistory() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "East,West\n" + "10,30\n30,10\n".repeat(4));
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void onlyTasksThatNeedAnOptimumAreRefusedWithoutOne(Task<?> task) throws IOException {
        String free = MODEL.replace("ordering 1  holding 1", "holding 0").replace("at 51, 7", "demand poisson(9)");
        Result result = run(complete(task, free + POLICY));
        boolean answered = List.of(new RedistributeTask(), new AllocateTask(), new EvaluateTask(), new SimulateTask())
                .contains(task);
        assertEquals(answered, result.hasAnswer(), result.diagnostics()::toString);
        assertEquals(
                List.of(answered ? RunDiagnostic.Grade.WARNING : RunDiagnostic.Grade.ERROR),
                result.diagnostics().stream()
                        .filter(found -> found.code().equals("no-finite-optimum"))
                        .map(RunDiagnostic::severity)
                        .toList());
    }

    @Test
    void optimizeGivesAllThatIsNeededToShowTheRun() throws IOException {
        Result result = run(ask(new OptimizeTask(), MODEL));
        assertEquals(RunStatus.OPTIMAL, result.status());
        assertEquals(50, total(result), CLOSE);
        assertEquals(
                50, answer(result, BestLevels.class).accuracy().lowerBound().orElseThrow(), CLOSE);
        assertEquals(80, plan(result).withoutTransshipment().orElseThrow().total(), CLOSE);
        WarehouseResult west = plan(result).warehouses().get(1);
        assertEquals(20, west.demand(), CLOSE);
        assertEquals(10, WarehouseFigure.DEMAND_SD.of(west), CLOSE);
        assertEquals(30, west.levelWithoutTransshipment().orElseThrow(), CLOSE);
        assertEquals(Optional.of(new Location(51, 7)), west.location());
        assertEquals(4, west.source().line());
        assertEquals(
                50,
                answer(result, BestLevels.class).surface().orElseThrow().costs().stream()
                        .flatMap(List::stream)
                        .min(Double::compare)
                        .orElseThrow(),
                CLOSE);
    }

    @Test
    void redistributeNamesTheOnlyObservation() throws IOException {
        Result result = run(ask(new RedistributeTask(), MODEL).overriding("freight", 2));
        assertEquals(List.of(new Flow("East", "West", 15, 2)), plan(result).flows());
        assertEquals(15 * 2 + 10 * 9, total(result), CLOSE);
        assertEquals(
                total(result),
                plan(result).warehouses().stream()
                        .mapToDouble(WarehouseFigure.COST::of)
                        .sum(),
                CLOSE);
        assertEquals(
                15 + 25 * 9, plan(result).withoutTransshipment().orElseThrow().total(), CLOSE);
        assertEquals(
                List.of(List.of(OptionalDouble.of(2))),
                answer(result, ShippingPlan.class).tableau().unitCosts());
        assertEquals(Optional.of("Monday"), result.request().options().find(RedistributeTask.OBSERVATION));
    }

    @Test
    void anEvaluatedPolicyIsExactButNeverOptimal() throws IOException {
        Result result = run(ask(new EvaluateTask(), MODEL + POLICY));
        assertEquals(RunStatus.EXACT, result.status());
        assertEquals(80, total(result), CLOSE);
        assertEquals(
                30,
                answer(result, PolicyReview.class).comparison().orElseThrow().extraCost(),
                CLOSE);
        assertEquals(
                30,
                plan(result).warehouses().stream()
                        .mapToDouble(site -> WarehouseFigure.COST.of(site)
                                - site.optimum().orElseThrow().cost())
                        .sum(),
                CLOSE);
    }

    @Test
    void oneMoreUnitOfAScarceSupplySavesItsShortageLessWhatItCosts() throws IOException {
        Result result = run(ask(new AllocateTask(), MODEL).with(AllocateTask.SUPPLY, 12.0));
        assertEquals(
                12,
                plan(result).warehouses().stream()
                        .mapToDouble(WarehouseFigure.ORDER::of)
                        .sum(),
                CLOSE);
        assertEquals(
                9 - 1,
                answer(result, SupplySplit.class).supply().marginalValue().orElseThrow(),
                CLOSE);
    }

    @Test
    void simulateTakesThePolicyIfThereIsOneUnlessTheOptimumIsAskedFor() throws IOException {
        assertEquals(60, totalLevel(run(ask(new SimulateTask(), MODEL + POLICY).with(SimulateTask.PERIODS, 8))), CLOSE);
        assertEquals(
                40,
                totalLevel(run(ask(new SimulateTask(), MODEL + POLICY)
                        .with(SimulateTask.PERIODS, 8)
                        .with(SimulateTask.OPTIMUM, true))),
                CLOSE);
        Result result = run(ask(new SimulateTask(), MODEL).with(SimulateTask.PERIODS, 8));
        assertEquals(RunStatus.ESTIMATED, result.status());
        assertEquals(8, answer(result, SimulatedRun.class).periods().trace().size());
        assertEquals(50, total(result), CLOSE);
    }

    @Test
    void aHoldoutReportsOnTheLaterPeriods() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "East,West\n" + "10,30\n30,10\n".repeat(3) + "40,40\n40,40\n");
        Result result = run(ask(new OptimizeTask(), MODEL).with(OptimizeTask.HOLDOUT, 0.25));
        assertEquals(RunStatus.EXACT, result.status());
        assertEquals(
                50,
                answer(result, BestLevels.class)
                        .holdout()
                        .orElseThrow()
                        .fitted()
                        .total(),
                CLOSE);
        assertEquals(40 + 40 * 9, total(result), CLOSE);
        assertEquals(
                60 + 20 * 9, plan(result).withoutTransshipment().orElseThrow().total(), CLOSE);
        assertEquals(
                OptionalDouble.empty(),
                answer(result, BestLevels.class).accuracy().lowerBound());
    }

    @Test
    void aSweepOptimisesAtEachValue() throws IOException {
        Result result = run(ask(new SweepTask(), MODEL).with(SweepTask.RANGE, new SweepRange("freight", 1, 5, 2)));
        assertEquals(RunStatus.OPTIMAL, result.status());
        assertArrayEquals(
                new double[] {50, 70, 80},
                answer(result, Sensitivity.class).points().stream()
                        .mapToDouble(point -> point.cost().total())
                        .toArray(),
                CLOSE);
    }

    @Test
    void aSweepNamesTheValueThatBreaksTheModel() throws IOException {
        assertFailure(
                RunStatus.INVALID_MODEL,
                "At freight = -1: ",
                ask(new SweepTask(), MODEL).with(SweepTask.RANGE, new SweepRange("freight", 1, -1, -1)));
    }

    @Test
    void exportWritesTheProgrammeButNeverOverAnInput() throws IOException {
        Result result = run(ask(new ExportTask(), MODEL).with(ExportTask.TARGET, folder.resolve("m.mps")));
        assertFalse(answer(result, ExportedProgramme.class).mps().sampled());
        assertTrue(Files.readString(folder.resolve("m.mps")).strip().endsWith("ENDATA"));
        assertFailure(
                RunStatus.INVALID_REQUEST,
                "this run reads it",
                ask(new ExportTask(), MODEL).with(ExportTask.TARGET, folder.resolve("sales.csv")));
    }

    @ParameterizedTest
    @MethodSource("longTasks")
    void aRunThatIsOutOfTimeSaysSo(Task<?> task) throws IOException {
        Path target = folder.resolve("m.mps");
        assertEquals(
                RunStatus.STOPPED,
                run(complete(task, MODEL + POLICY).with(CommonOptions.TIME_LIMIT, 1e-9))
                        .status());
        assertFalse(Files.exists(target));
    }

    @Test
    void aTimeLimitKeepsTheBestAnswerSoFar() throws IOException {
        Result result = run(ask(new OptimizeTask(), MODEL).with(CommonOptions.TIME_LIMIT, 1e-9));
        assertEquals(RunStatus.STOPPED, result.status());
        assertEquals(2, plan(result).warehouses().size());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void stopReachesTheReadingOfTheModel(Task<?> task) throws IOException {
        Result result = Runner.run(complete(task, MODEL + POLICY), () -> true);
        assertEquals(RunStatus.STOPPED, result.status());
        assertEquals(List.of(), result.model().files());
        assertFalse(result.hasAnswer());
    }

    @Test
    void wrongRequestsAndWrongModelsAreToldApart() throws IOException {
        assertFailure(
                RunStatus.INVALID_REQUEST,
                "freight",
                ask(new OptimizeTask(), MODEL).overriding("frieght", 1));
        assertFailure(
                RunStatus.INVALID_REQUEST,
                "tolerance",
                ask(new OptimizeTask(), MODEL).with(CommonOptions.TOLERANCE, Double.NaN));
        assertFailure(RunStatus.INVALID_REQUEST, "supply", ask(new AllocateTask(), MODEL));
        assertFailure(
                RunStatus.INVALID_REQUEST,
                "Did you mean Ample?",
                ask(new EvaluateTask(), MODEL + POLICY).with(EvaluateTask.POLICY, "Ampel"));
        assertFailure(
                RunStatus.INVALID_REQUEST,
                "Ample, Lean",
                ask(new EvaluateTask(), MODEL + POLICY + "policy Lean { East: 1  West: 1 }"));
        assertFailure(RunStatus.INVALID_MODEL, "no policy", ask(new EvaluateTask(), MODEL));
        assertFailure(
                RunStatus.INVALID_MODEL, "Nowhere", ask(new OptimizeTask(), MODEL + "route East -> Nowhere cost 1"));
        assertFailure(
                RunStatus.INVALID_MODEL,
                "capacit",
                ask(new AllocateTask(), MODEL.replace("ordering 1", "capacity 5"))
                        .with(AllocateTask.SUPPLY, 11.0));
    }

    @Test
    void whatIsThrownDuringARunBecomesAResult() throws IOException {
        Result result = Runner.run(ask(new OptimizeTask(), MODEL), new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(String phase, double bestCost, double gap) {
                throw new OutOfMemoryError();
            }
        });
        assertEquals(RunStatus.FAULT, result.status());
        assertEquals(
                "out-of-memory",
                result.diagnostics().get(result.diagnostics().size() - 1).code());
    }

    @Test
    void knowsWhichInputsHaveChanged() throws IOException {
        Result result = run(ask(new CheckTask(), MODEL));
        assertEquals(List.of(), result.model().changedFiles());
        Files.writeString(folder.resolve("sales.csv"), "20,20\n", StandardOpenOption.APPEND);
        assertEquals(List.of(folder.resolve("sales.csv")), result.model().changedFiles());
        Files.delete(folder.resolve("m.inv"));
        assertEquals(2, result.model().changedFiles().size());
    }

    static List<Task<?>> longTasks() {
        return List.of(
                new OptimizeTask(),
                new EvaluateTask(),
                new AllocateTask(),
                new SimulateTask(),
                new SweepTask(),
                new ExportTask());
    }

    static Stream<Task<?>> tasks() {
        return Stream.concat(Stream.<Task<?>>of(new CheckTask(), new RedistributeTask()), longTasks().stream());
    }

    /** With what any task requires. */
    private Request complete(Task<?> task, String model) throws IOException {
        return ask(task, model)
                .with(AllocateTask.SUPPLY, 30.0)
                .with(SimulateTask.PERIODS, 1000)
                .with(SweepTask.RANGE, new SweepRange("freight", 1, 3, 1))
                .with(ExportTask.TARGET, folder.resolve("m.mps"));
    }

    private static Performance plan(Result result) {
        return result.answer(PlanAnswer.class)
                .orElseThrow(() -> new AssertionError(result.diagnostics()))
                .performance();
    }

    private static <A extends Answer> A answer(Result result, Class<A> type) {
        return result.answer(type).orElseThrow();
    }

    private Request ask(Task<?> task, String model) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    private static Result run(Request request) {
        return Runner.run(request, Progress.NONE);
    }

    private static double total(Result result) {
        return plan(result).cost().total();
    }

    private static double totalLevel(Result result) {
        return plan(result).warehouses().stream()
                .mapToDouble(WarehouseResult::level)
                .sum();
    }

    private static void assertFailure(RunStatus status, String words, Request request) {
        Result result = run(request);
        assertEquals(status, result.status(), result.diagnostics().toString());
        assertFalse(result.hasAnswer());
        assertTrue(
                result.diagnostics().stream()
                        .anyMatch(found -> found.severity() == RunDiagnostic.Grade.ERROR
                                && found.message().contains(words)),
                result.diagnostics().toString());
    }
}
