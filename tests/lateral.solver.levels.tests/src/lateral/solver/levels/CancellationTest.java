package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
    /** Cancels at a given report, which is repeatable where a clock is not. */
    private static final class AtReport implements Progress {
        private volatile int remaining;

        AtReport(int reports) {
            remaining = reports;
        }

        @Override
        public boolean isCancelled() {
            return remaining <= 0;
        }

        @Override
        public void report(String phase, double bestCost, double gap) {
            remaining--;
        }
    }

    private static Planner stopping(Network network, int reports) {
        return new Planner(network, Settings.defaults(), new AtReport(reports));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void aStoppedPlanIsMarkedAndBracketsTheOptimum(int reports) {
        Network network = Networks.whole(Networks.random(Kind.CONDITIONS_BROKEN, 1, 8, 60));
        double optimum = new Planner(network).optimize().evaluation().cost().total();
        Plan plan = stopping(network, reports).optimize();
        assertEquals(Status.STOPPED, plan.status());
        assertTrue(plan.lowerBound() > 0 && plan.lowerBound() <= optimum);
        assertTrue(plan.evaluation().cost().total() + 2 * plan.evaluation().halfWidth() >= optimum * (1 - 1e-6));
        assertTrue(Arrays.stream(plan.levels()).allMatch(level -> level == Math.rint(level)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 6, 12})
    void aStoppedEstimateKeepsAnInterval(int reports) {
        Distribution law = Distributions.gamma(50, 20);
        Network network = Networks.alike(Warehouse.of("W", 1, 1, 9), 1, law, law, law);
        Plan plan = stopping(network, reports).optimize();
        assertEquals(Status.STOPPED, plan.status());
        Evaluation settled = new Planner(network).evaluate(plan.levels());
        assertEquals(
                settled.cost().total(),
                plan.evaluation().cost().total(),
                4 * (plan.evaluation().halfWidth() + settled.halfWidth()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aStoppedSimulationKeepsItsPeriods(int reports) {
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 1, 3, 10);
        Simulation simulation = stopping(network, reports).simulate(new double[] {5, 5, 5}, 10_000);
        assertTrue(simulation.stopped());
        assertEquals(Math.max(1, 1000 * reports), simulation.trace().size());
    }
}
