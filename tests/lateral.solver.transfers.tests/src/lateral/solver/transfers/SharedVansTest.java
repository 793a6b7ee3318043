package lateral.solver.transfers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lateral.core.Progress;
import lateral.solver.transfers.TransferPlan.Guarantee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packs on shared limits, in numbers too large to try every plan. */
class SharedVansTest {
    private static final double CLOSE = 1e-6;

    /** The optimum is CBC's. ojAlgo's branch and bound proves 17,946.33 here. */
    @Test
    void theProofDoesNotCutOffTheOptimum() {
        assertProven(17_946.275, 20);
    }

    @Test
    void cbcFindsTheSameOptimum(@TempDir Path folder) throws Exception {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, "cbc").canExecute());
        assumeTrue(installed || System.getenv("LATERAL_SKIP_NOTHING") != null, "cbc is not installed");
        for (int seed = 15; seed < 30; seed++) {
            List<ProductStock> stocks = RandomStock.vans(seed);
            assertProven(RandomStock.cost(stocks, new CbcProgramme(stocks).solve(folder)), seed);
        }
    }

    @Test
    void aSearchThatRunsOutOfWorkKeepsATrueBound() {
        TransferProblem problem = TransferProblem.of(RandomStock.vans(20), Long.MAX_VALUE);
        Incumbent idle = new Incumbent(problem, CLOSE, Progress.NONE);
        LagrangianBound lagrangian = new LagrangianBound(problem, SeparateFlows.relaxed(problem, Progress.NONE), 4, 10);
        lagrangian.climb(1, idle);
        TransferProgramme transfers = new TransferProgramme(problem, lagrangian, idle.cost(), idle.cost());

        double earlier = Double.NEGATIVE_INFINITY;
        for (int nodes : new int[] {1, 10, 40}) {
            BranchSearch search =
                    new BranchSearch(transfers.programme, nodes, transfers.objective(idle.cost()), 0, Progress.NONE);
            double bound = transfers.cost(search.run());
            assertEquals(0, search.nodesLeft());
            assertTrue(earlier <= bound && bound < 17_946.275, nodes + " nodes: " + bound);
            earlier = bound;
        }
        assertTrue(Double.isFinite(earlier));
    }

    private static void assertProven(double optimum, int seed) {
        List<ProductStock> stocks = RandomStock.vans(seed);
        TransferPlan plan = TransferPlanner.plan(stocks, CLOSE, Long.MAX_VALUE, Progress.NONE);

        assertEquals(Guarantee.OPTIMAL, plan.guarantee(), "seed " + seed);
        assertEquals(optimum, RandomStock.cost(stocks, plan.shipments()), CLOSE * optimum, "seed " + seed);
        assertTrue(plan.lowerBound() <= optimum + 1e-6, "seed " + seed + ": " + plan.lowerBound());
    }
}
