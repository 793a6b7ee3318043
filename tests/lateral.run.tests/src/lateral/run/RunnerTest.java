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
import lateral.core.Location;
import lateral.core.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SWEEP", "EXPORT"})
    void onlyTasksThatNeedAnOptimumAreRefusedWithoutOne(Task task) throws IOException {
        String free = MODEL.replace("ordering 1  holding 1", "holding 0").replace("at 51, 7", "demand poisson(9)");
        Result result = run(ask(task, free + POLICY).supply(40).periods(5));
        boolean answered = List.of(Task.REDISTRIBUTE, Task.ALLOCATE, Task.EVALUATE, Task.SIMULATE)
                .contains(task);
        assertEquals(answered, result.hasAnswer(), result.diagnostics()::toString);
        assertEquals(
                List.of(answered ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR),
                result.diagnostics().stream()
                        .filter(found -> found.code().equals("no-finite-optimum"))
                        .map(Diagnostic::severity)
                        .toList());
    }

    @Test
    void optimizeGivesAllThatIsNeededToShowTheRun() throws IOException {
        Result result = run(ask(Task.OPTIMIZE, MODEL));
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(50, total(result), CLOSE);
        assertEquals(50, result.lowerBound().orElseThrow(), CLOSE);
        assertEquals(80, result.withoutTransshipment().orElseThrow().total(), CLOSE);
        Site west = result.warehouses().get(1);
        assertEquals(20, west.demand(), CLOSE);
        assertEquals(10, west.demandSd(), CLOSE);
        assertEquals(30, west.levelWithoutTransshipment().orElseThrow(), CLOSE);
        assertEquals(Optional.of(new Location(51, 7)), west.location());
        assertEquals(4, west.source().line());
        assertEquals(
                50,
                result.surface().orElseThrow().costs().stream()
                        .flatMap(List::stream)
                        .min(Double::compare)
                        .orElseThrow(),
                CLOSE);
    }

    @Test
    void redistributeNamesTheOnlyObservation() throws IOException {
        Result result = run(ask(Task.REDISTRIBUTE, MODEL).override("freight", 2));
        assertEquals(List.of(new Flow("East", "West", 15, 2)), result.flows());
        assertEquals(15 * 2 + 10 * 9, total(result), CLOSE);
        assertEquals(
                total(result),
                result.warehouses().stream().mapToDouble(Site::cost).sum(),
                CLOSE);
        assertEquals(15 + 25 * 9, result.withoutTransshipment().orElseThrow().total(), CLOSE);
        assertEquals(
                List.of(List.of(OptionalDouble.of(2))),
                result.tableau().orElseThrow().unitCosts());
        assertEquals(Optional.of("Monday"), result.request().observation());
    }

    @Test
    void anEvaluatedPolicyIsExactButNeverOptimal() throws IOException {
        Result result = run(ask(Task.EVALUATE, MODEL + POLICY));
        assertEquals(Status.EXACT, result.status());
        assertEquals(80, total(result), CLOSE);
        assertEquals(30, result.comparison().orElseThrow().extraCost(), CLOSE);
        assertEquals(
                30,
                result.warehouses().stream()
                        .mapToDouble(site ->
                                site.cost() - site.optimum().orElseThrow().cost())
                        .sum(),
                CLOSE);
    }

    @Test
    void oneMoreUnitOfAScarceSupplySavesItsShortageLessWhatItCosts() throws IOException {
        Result result = run(ask(Task.ALLOCATE, MODEL).supply(12));
        assertEquals(12, result.warehouses().stream().mapToDouble(Site::order).sum(), CLOSE);
        assertEquals(9 - 1, result.allocation().orElseThrow().marginalValue().orElseThrow(), CLOSE);
    }

    @Test
    void simulateTakesThePolicyIfThereIsOneUnlessTheOptimumIsAskedFor() throws IOException {
        assertEquals(60, totalLevel(run(ask(Task.SIMULATE, MODEL + POLICY).periods(8))), CLOSE);
        assertEquals(
                40, totalLevel(run(ask(Task.SIMULATE, MODEL + POLICY).periods(8).optimum(true))), CLOSE);
        Result result = run(ask(Task.SIMULATE, MODEL).periods(8));
        assertEquals(Status.ESTIMATED, result.status());
        assertEquals(8, result.simulation().orElseThrow().trace().size());
        assertEquals(50, total(result), CLOSE);
    }

    @Test
    void aHoldoutReportsOnTheLaterPeriods() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "East,West\n" + "10,30\n30,10\n".repeat(3) + "40,40\n40,40\n");
        Result result = run(ask(Task.OPTIMIZE, MODEL).holdout(0.25));
        assertEquals(Status.EXACT, result.status());
        assertEquals(50, result.holdout().orElseThrow().fitted().total(), CLOSE);
        assertEquals(40 + 40 * 9, total(result), CLOSE);
        assertEquals(60 + 20 * 9, result.withoutTransshipment().orElseThrow().total(), CLOSE);
        assertEquals(OptionalDouble.empty(), result.lowerBound());
    }

    @Test
    void aSweepOptimisesAtEachValue() throws IOException {
        Result result = run(ask(Task.SWEEP, MODEL).sweep(new SweepRange("freight", 1, 5, 2)));
        assertEquals(Status.OPTIMAL, result.status());
        assertArrayEquals(
                new double[] {50, 70, 80},
                result.sweep().orElseThrow().stream()
                        .mapToDouble(point -> point.cost().total())
                        .toArray(),
                CLOSE);
    }

    @Test
    void aSweepNamesTheValueThatBreaksTheModel() throws IOException {
        assertFailure(
                Status.INVALID_MODEL,
                "At freight = -1: ",
                ask(Task.SWEEP, MODEL).sweep(new SweepRange("freight", 1, -1, -1)));
    }

    @Test
    void exportWritesTheProgrammeButNeverOverAnInput() throws IOException {
        Result result = run(ask(Task.EXPORT, MODEL).exportTo(folder.resolve("m.mps")));
        assertFalse(result.export().orElseThrow().sampled());
        assertTrue(Files.readString(folder.resolve("m.mps")).strip().endsWith("ENDATA"));
        assertFailure(
                Status.INVALID_REQUEST,
                "this run reads it",
                ask(Task.EXPORT, MODEL).exportTo(folder.resolve("sales.csv")));
    }

    @ParameterizedTest
    @EnumSource(names = {"OPTIMIZE", "EVALUATE", "ALLOCATE", "SIMULATE", "SWEEP", "EXPORT"})
    void aCancelledRunSaysSo(Task task) throws IOException {
        Path target = folder.resolve("m.mps");
        Request request = ask(task, MODEL + POLICY)
                .supply(30)
                .periods(1000)
                .sweep(new SweepRange("freight", 1, 3, 1))
                .exportTo(target)
                .build();
        assertEquals(Status.STOPPED, Runner.run(request, () -> true).status());
        assertFalse(Files.exists(target));
    }

    @Test
    void aTimeLimitKeepsTheBestAnswerSoFar() throws IOException {
        Result result = run(ask(Task.OPTIMIZE, MODEL).timeLimit(1e-9));
        assertEquals(Status.STOPPED, result.status());
        assertEquals(2, result.warehouses().size());
    }

    @Test
    void wrongRequestsAndWrongModelsAreToldApart() throws IOException {
        assertFailure(
                Status.INVALID_REQUEST, "freight", ask(Task.OPTIMIZE, MODEL).override("frieght", 1));
        assertFailure(
                Status.INVALID_REQUEST, "tolerance", ask(Task.OPTIMIZE, MODEL).tolerance(Double.NaN));
        assertFailure(Status.INVALID_REQUEST, "supply", ask(Task.ALLOCATE, MODEL));
        assertFailure(
                Status.INVALID_REQUEST,
                "Did you mean Ample?",
                ask(Task.EVALUATE, MODEL + POLICY).policy("Ampel"));
        assertFailure(
                Status.INVALID_REQUEST,
                "Ample, Lean",
                ask(Task.EVALUATE, MODEL + POLICY + "policy Lean { East: 1  West: 1 }"));
        assertFailure(Status.INVALID_MODEL, "no policy", ask(Task.EVALUATE, MODEL));
        assertFailure(Status.INVALID_MODEL, "Nowhere", ask(Task.OPTIMIZE, MODEL + "route East -> Nowhere cost 1"));
        assertFailure(
                Status.INVALID_MODEL,
                "capacit",
                ask(Task.ALLOCATE, MODEL.replace("ordering 1", "capacity 5")).supply(11));
    }

    @Test
    void whatIsThrownDuringARunBecomesAResult() throws IOException {
        Result result = Runner.run(ask(Task.OPTIMIZE, MODEL).build(), () -> {
            throw new OutOfMemoryError();
        });
        assertEquals(Status.FAULT, result.status());
        assertEquals(
                "out-of-memory",
                result.diagnostics().get(result.diagnostics().size() - 1).code());
    }

    @Test
    void knowsWhichInputsHaveChanged() throws IOException {
        Result result = run(ask(Task.CHECK, MODEL));
        assertEquals(List.of(), result.changedInputs());
        Files.writeString(folder.resolve("sales.csv"), "20,20\n", StandardOpenOption.APPEND);
        assertEquals(List.of(folder.resolve("sales.csv")), result.changedInputs());
        Files.delete(folder.resolve("m.inv"));
        assertEquals(2, result.changedInputs().size());
    }

    private Request.Builder ask(Task task, String model) throws IOException {
        return Request.builder(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    private static Result run(Request.Builder request) {
        return Runner.run(request.build(), Progress.NONE);
    }

    private static double total(Result result) {
        return result.cost()
                .orElseThrow(() -> new AssertionError(result.diagnostics()))
                .total();
    }

    private static double totalLevel(Result result) {
        return result.warehouses().stream().mapToDouble(Site::level).sum();
    }

    private static void assertFailure(Status status, String words, Request.Builder request) {
        Result result = run(request);
        assertEquals(status, result.status(), result.diagnostics().toString());
        assertFalse(result.hasAnswer());
        assertTrue(
                result.diagnostics().stream()
                        .anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR
                                && found.message().contains(words)),
                result.diagnostics().toString());
    }
}
