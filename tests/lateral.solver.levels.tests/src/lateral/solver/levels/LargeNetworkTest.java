package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;

/** Networks just large enough for guides, sifting and the pooled control. */
class LargeNetworkTest {
    private static final int SIZE = 260;
    private static final double ROUTE = 0.8;
    /** Skewed, so that the sampler cannot stratify the total exactly. */
    private static final Distribution LAW = Distributions.gamma(100, 60);

    private static final Distribution POOL = Distributions.gamma(100 * SIZE, 60 * Math.sqrt(SIZE));

    /** With equal costs, all shortage is paid at the route's cost, and what the pool lacks at the rest of h + p. */
    private static double trueCost(double[] levels) {
        double total = Arrays.stream(levels).sum();
        double local = Arrays.stream(levels).map(LAW::expectedShortfall).sum();
        return 2 * total + total - POOL.mean() + ROUTE * local + (10 - ROUTE) * POOL.expectedShortfall(total);
    }

    @Test
    void theEstimateAndItsBoundMatchTheClosedForm() {
        Network network = Networks.alike(
                Warehouse.of("W", 2, 1, 9),
                ROUTE,
                Collections.nCopies(SIZE, LAW).toArray(Distribution[]::new));
        double optimum = IntStream.range(0, 200)
                .mapToDouble(step -> trueCost(IntStream.range(0, SIZE)
                        .mapToDouble(i -> 100 + 0.02 * step)
                        .toArray()))
                .min()
                .orElseThrow();

        Plan plan = new Planner(network).optimize();

        Evaluation evaluation = plan.evaluation();
        assertEquals(trueCost(plan.levels()), evaluation.cost().total(), 2 * evaluation.halfWidth());
        assertEquals(optimum, trueCost(plan.levels()), 2e-4 * optimum);
        assertTrue(plan.lowerBound() <= optimum && plan.gap() < 1e-3, "gap " + plan.gap());
    }

    @Test
    void guidedSolvesGiveTheSameAnswerOnAnyNumberOfThreads() {
        Network network = Networks.random(Networks.Kind.CONDITIONS_BROKEN, 1, 160, 40);
        double[] depots =
                IntStream.range(0, 160).mapToDouble(i -> i % 10 == 0 ? 80 : 0).toArray();

        Evaluation alone = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).evaluate(depots);
        Evaluation shared = new Planner(network, Settings.defaults().withThreads(3), Progress.NONE).evaluate(depots);

        assertEquals(alone, shared);
    }
}
