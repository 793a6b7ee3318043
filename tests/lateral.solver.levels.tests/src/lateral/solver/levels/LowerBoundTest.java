package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.levels.Networks.Kind;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.WorkerPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A plan's bound is capped at its cost, which could hide a wrong one. So multiplier adjustment and incremental cuts are
 * tried on their own.
 */
class LowerBoundTest {
    private static final int SIZE = 8;

    @ParameterizedTest
    @EnumSource
    void pricesGiveABoundThatIsValidAndBeatsThePlainCut(Kind kind) {
        int improved = 0;
        int seeds = 20;
        for (int seed = 0; seed < seeds; seed++) {
            Network network = Networks.random(kind, seed, SIZE, 200);
            Plan optimum = new Planner(network).optimize();
            try (WorkerPool workers = new WorkerPool(1)) {
                Job job = Job.of(network, Settings.defaults(), Progress.NONE, workers);
                Region region = Regions.forOptimum(job);
                ExpectedCost cost = ExpectedCost.exact(job).orElseThrow();
                SplittableRandom random = new SplittableRandom(seed);
                double noise = Math.pow(10, -(seed % 4));
                double[] ones = new double[SIZE];
                Arrays.fill(ones, 1);
                double[] nearby = Arrays.stream(optimum.levels())
                        .map(level -> level + random.nextDouble(-noise, noise))
                        .toArray();
                Cut cut = cost.at(region.admit(nearby, ones));
                double bound = cost.boundNear(cut, region, new InverseHessian(ones, ones, 1), Double.POSITIVE_INFINITY);
                assertTrue(bound <= optimum.evaluation().cost().total() * (1 + 1e-12), "seed " + seed);
                improved += bound > region.leastHeight(cut) ? 1 : 0;
            }
        }
        assertTrue(improved > seeds / 2, improved + " bounds were improved");
    }
}
