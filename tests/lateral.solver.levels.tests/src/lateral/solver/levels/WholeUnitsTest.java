package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import lateral.core.Network;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WholeUnitsTest {
    private static boolean isWhole(Plan plan) {
        return Arrays.stream(plan.levels()).allMatch(level -> level == Math.rint(level));
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumIsThatOfTheIntegerProgramme(Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Network network = Networks.whole(Networks.random(kind, seed, 1 + seed % 5, 2 + seed % 7));
            Plan plan = new Planner(network).optimize();
            assertTrue(isWhole(plan));
            ListedScenariosTest.assertProvenOptimum(new Exported(network).optimum(), plan, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void tenWarehousesAreProven(Kind kind) {
        Plan plan = new Planner(Networks.whole(Networks.random(kind, 1, 10, 100))).optimize();
        assertTrue(isWhole(plan));
        assertEquals(Status.EXACT, plan.status());
    }

    @Test
    void aLargeNetworkStatesItsGapToTheContinuousBound() {
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 1, 45, 60);
        Plan plan = new Planner(Networks.whole(network)).optimize();
        assertTrue(isWhole(plan));
        assertEquals(Status.BOUNDED, plan.status());
        assertEquals(new Planner(network).optimize().lowerBound(), plan.lowerBound(), 2e-6 * plan.lowerBound());
        assertTrue(plan.gap() < 2e-3);
    }
}
