package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Progress;
import lateral.run.answer.OrderLine;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.pipeline.Runner;
import lateral.run.task.EvaluateTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.SimulateTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three products that have run out at B. Each would gain about 400 from a transfer of A's surplus. */
class SharedVanTest {
    @TempDir
    Path folder;

    private Request request(Task<?> task, String routes) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), """
        horizon repeating  product P {}  product Q {}  product R {}
        defaults { holding 0.1  shortage 9  leadtime 6  demand poisson(10) }
        warehouse A { stock 140 }
        warehouse B { }
        """ + routes))
                .with(CommonOptions.TOLERANCE, 0.1);
    }

    private static Result run(Request request) {
        Result result = Runner.run(request, Progress.NONE);
        assertTrue(result.hasAnswer(), result.diagnostics()::toString);
        return result;
    }

    private static List<OrderLine> transfers(Result result) {
        return result
                .answer(CatalogueAnswer.class)
                .map(all -> all.answers(BestLevels.class))
                .orElseGet(() -> result.answer(BestLevels.class).stream().toList())
                .stream()
                .flatMap(answer -> answer.orders().orElseThrow().stream())
                .filter(line -> line.kind() == OrderLine.Kind.TRANSFER)
                .toList();
    }

    private static boolean warnsOfTrips(Result result) {
        return result.diagnostics().stream().anyMatch(found -> found.message().contains("routes to itself"));
    }

    @Test
    void aTripThatNoProductPaysAloneRunsForAll() throws IOException {
        Request request = request(new OptimizeTask(), "route A -> B cost 0.2 charge 900 transit 1");

        Result together = run(request);

        assertEquals(3, transfers(together).size());
        assertFalse(warnsOfTrips(together));
        assertEquals(RunStatus.ESTIMATED, together.status());
        assertEquals(
                OptionalDouble.empty(),
                together.answer().orElseThrow().accuracy().lowerBound());
        assertEquals(List.of(), transfers(run(request.with(CommonOptions.PRODUCT, "P"))));
    }

    @Test
    void theLimitHoldsForAllProductsTogether() throws IOException {
        List<OrderLine> lines =
                transfers(run(request(new OptimizeTask(), "route A -> B cost 0.25 limit 100 transit 1  pack 10")));

        assertEquals(100, lines.stream().mapToDouble(OrderLine::quantity).sum(), 1e-9);
        double quantity = lines.get(0).quantity();
        assertEquals(
                new OrderLine(
                        OrderLine.Kind.TRANSFER,
                        Optional.of("A"),
                        "B",
                        quantity,
                        0.25 * quantity,
                        "2",
                        OptionalDouble.of(quantity / 10)),
                lines.get(0));
    }

    @Test
    void underABudgetTheVanStillRunsAndTheRunSaysWhatThePurchasesLeaveOut() throws IOException {
        Request request = request(new OptimizeTask(), "route A -> B cost 0.2 charge 600 transit 1  budget 20");
        Files.writeString(
                request.model(), Files.readString(request.model()).replace("defaults {", "defaults { ordering 1"));
        Result result = run(request);

        assertEquals(3, transfers(result).size());
        assertEquals(20, Purchases.spend(result), 1e-6);
        assertTrue(Purchases.warning(result, "left-out").contains("before the vans are shared"));
    }

    @Test
    void whatDoesNotShareTheVanSaysSo() throws IOException {
        String van = "route A -> B cost 0.2 charge 900 transit 1";

        assertTrue(warnsOfTrips(run(request(new SimulateTask(), van).with(SimulateTask.PERIODS, 5))));
        assertTrue(warnsOfTrips(run(request(new EvaluateTask(), van + "  policy Now { A: 80  B: 80 }"))));
    }
}
