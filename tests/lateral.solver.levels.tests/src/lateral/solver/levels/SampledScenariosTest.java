package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.demand.Correlation;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledScenariosTest {
    private static final double ROUTE = 0.8;

    private static Network normals(int size, double correlation) {
        Network network = Networks.alike(
                Warehouse.of("W", 0, 1, 6),
                ROUTE,
                Collections.nCopies(size, Distributions.normal(200, 20)).toArray(Distribution[]::new));
        return network.withDemand(network.demand().withCorrelation(Correlation.of(size, (a, b) -> correlation)));
    }

    /** With equal costs, all shortage is paid at the route's cost, and what the pool lacks at the rest of h + p. */
    private static double trueCost(int size, double correlation, double[] levels) {
        double total = Arrays.stream(levels).sum();
        Distribution pool = Distributions.normal(200.0 * size, 20 * Math.sqrt(size * (1 + (size - 1) * correlation)));
        double local = Arrays.stream(levels)
                .map(Distributions.normal(200, 20)::expectedShortfall)
                .sum();
        return total - pool.mean() + ROUTE * local + (7 - ROUTE) * pool.expectedShortfall(total);
    }

    private static double trueOptimum(int size, double correlation) {
        double least = Double.POSITIVE_INFINITY;
        double[] levels = new double[size];
        for (double level = 200; level < 230; level += 0.01) {
            Arrays.fill(levels, level);
            least = Math.min(least, trueCost(size, correlation, levels));
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 0, 0.5, 1})
    void estimatesMatchTheClosedFormForEqualCosts(double correlation) {
        Plan plan = new Planner(normals(8, correlation)).optimize();
        Evaluation evaluation = plan.evaluation();
        double optimum = trueOptimum(8, correlation);
        assertEquals(Status.ESTIMATED, plan.status());
        assertTrue(evaluation.halfWidth() <= 1e-3 * evaluation.cost().total());
        assertEquals(trueCost(8, correlation, plan.levels()), evaluation.cost().total(), 2 * evaluation.halfWidth());
        assertEquals(optimum, trueCost(8, correlation, plan.levels()), 5e-4 * optimum);
        assertTrue(plan.lowerBound() <= optimum * (1 + 1e-4) && plan.gap() < 3e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 1e5, 1e9})
    void rareShortagesAreNotOverlooked(double shortageCost) {
        Warehouse warehouse = Warehouse.of("W", 0, 1, shortageCost);
        Distribution law = Distributions.normal(200, 20);
        Plan plan = new Planner(Networks.alike(warehouse, 0, law, law, law, law)).optimize();
        Plan pooled = new Planner(Networks.alike(warehouse, 0, Distributions.normal(800, 40))).optimize();
        assertEquals(pooled.lowerBound(), plan.evaluation().cost().total(), 2e-3 * pooled.lowerBound());
    }

    @Test
    void aTighterToleranceNarrowsTheInterval() {
        Settings tight = Settings.defaults().withTolerance(5e-5);
        double[] levels = {210, 205, 215};
        Evaluation evaluation = new Planner(normals(3, 0.2), tight, Progress.NONE).evaluate(levels);
        assertTrue(evaluation.halfWidth() <= 5e-5 * evaluation.cost().total());
        assertEquals(trueCost(3, 0.2, levels), evaluation.cost().total(), 2 * evaluation.halfWidth());
    }

    @Test
    void theSeedDecidesTheAnswerAndThreadsDoNot() {
        Network network = normals(5, 0.3);
        Plan plan = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).optimize();
        assertEquals(plan, new Planner(network, Settings.defaults().withThreads(3), Progress.NONE).optimize());
        assertNotEquals(plan, new Planner(network, Settings.defaults().withSeed(2), Progress.NONE).optimize());
    }

    @Test
    void aHistoryMixesWithContinuousDemand() {
        Network network = Networks.alike(
                Warehouse.of("W", 0, 1, 6),
                0,
                Distributions.constant(0),
                Distributions.constant(0),
                Distributions.uniform(0, 10));
        network = network.withDemand(network.demand()
                .withHistory(Networks.history(new double[] {0, 7}, new double[] {0, 3})
                        .history()
                        .orElseThrow()));
        // The total is uniform on 0 to 20, and free routes pool it.
        Evaluation evaluation = new Planner(network).evaluate(new double[] {5, 5, 5});
        assertEquals((15 * 15 + 6 * 5 * 5) / 40.0, evaluation.cost().total(), 2 * evaluation.halfWidth());
    }

    @Test
    void wholeLevelsCostLittleMore() {
        Plan plan = new Planner(Networks.whole(normals(4, 0))).optimize();
        assertTrue(Arrays.stream(plan.levels()).allMatch(level -> level == Math.rint(level)));
        assertEquals(trueOptimum(4, 0), trueCost(4, 0, plan.levels()), 0.1);
    }
}
