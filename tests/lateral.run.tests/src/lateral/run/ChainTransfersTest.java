package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import lateral.core.Progress;
import lateral.run.answer.Flow;
import lateral.run.answer.PlanAnswer;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.pipeline.Runner;
import lateral.run.task.RedistributeTask;
import lateral.run.transfer.RebalanceTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code rebalance} and {@code redistribute} make of sources and transit times. */
class ChainTransfersTest {
    @TempDir
    Path folder;

    private Result run(Task<?> task, String model) throws IOException {
        Result result = Runner.run(Request.of(task, Files.writeString(folder.resolve("m.inv"), model)), Progress.NONE);
        assertTrue(result.hasAnswer(), result.diagnostics()::toString);
        return result;
    }

    private static List<Flow> flows(Result result) {
        return result.answer(PlanAnswer.class).orElseThrow().performance().flows();
    }

    private static boolean leavesOut(Result result) {
        return result.diagnostics().stream().anyMatch(found -> found.code().equals("left-out"));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "2, true"})
    void rebalancingUsesARouteWithATransitTimeButNoSource(int transit, boolean warned) throws IOException {
        Result result = run(new RebalanceTask(), """
        horizon repeating
        defaults { holding 1  shortage 9 }
        warehouse Depot { holding 0.5  stock 100 }
        warehouse A { source Depot  stock 30  demand 10 }
        warehouse B { source Depot  demand 10 }
        route A -> B cost 2 charge 5 limit 8 transit
        """ + transit);

        assertEquals(List.of(new Flow("A", "B", 8, 2)), flows(result));
        assertEquals(warned, leavesOut(result));
    }

    /** Each product gains 40 from a trip that costs 60. */
    @Test
    void rebalancedProductsShareAVanWithATransitTime() throws IOException {
        Result result = run(new RebalanceTask(), """
        horizon repeating  product P {}  product Q {}
        defaults { holding 1  shortage 9  demand 5 }
        warehouse A { stock 10 }
        warehouse B { }
        route A -> B cost 2 charge 60 transit 1
        """);

        assertEquals(
                60 + 2 * 5 * 2,
                result.answer(CatalogueAnswer.class).orElseThrow().cost().total(),
                1e-9);
    }

    /** A unit that stays at A is worth its price at the depot and 1 for the way, less 1 for holding it. */
    @ParameterizedTest
    @CsvSource({"4, '', 1", "7, '', 0", "4, pack 2, 1", "7, pack 2, 0"})
    void aRedistributionValuesALeftoverAtItsWholePrice(double price, String terms, int shipments) throws IOException {
        Result result = run(new RedistributeTask(), """
        horizon repeating
        defaults { ordering 1  holding 1  shortage 9 }
        warehouse Depot { ordering %s  holding 0.5  shortage 0 }
        warehouse A { source Depot  demand 10 }
        warehouse B { source Depot  demand 10 }
        route A -> B cost 3
        route Depot -> B cost 0 transit 1
        observation Monday { Depot stock 50 demand 0  A stock 10 demand 4  B stock 10 demand 14 }
        """.formatted(price) + terms);

        assertEquals(Collections.nCopies(shipments, new Flow("A", "B", 4, 3)), flows(result));
    }
}
