package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.core.UnsolvableException;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.ledger.Services;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Depots and transit together with every other feature: what a plan states can be done, and comes true. */
class MixedChainsTest {

    /** For a longer hunt: {@code -Dlateral.mixes=500}. */
    private static final int MIXES = Integer.getInteger("lateral.mixes", 40);

    private static final int BATCHES = 20;
    private static final int PERIODS = 600;
    private static final int WARM_UP = 200;

    /** The last has transit and long lead times, but neither terms nor a depot. */
    static IntStream seeds() {
        return IntStream.concat(IntStream.range(0, MIXES), IntStream.of(130));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStatedOrdersCostFillRatesAndBoundHold(int seed) {
        Network network = MixedNetworks.chain(seed);
        Planner planner =
                new Planner(network, Settings.defaults().withThreads(1).withTolerance(0.03), Progress.NONE);
        Plan plan;
        try {
            plan = planner.optimize();
        } catch (UnsolvableException refusal) {
            assertEquals(UnsolvableException.Reason.INFEASIBLE, refusal.reason(), refusal.getMessage());
            assertTrue(
                    network.warehouses().stream().anyMatch(site -> Double.isFinite(site.capacity())),
                    refusal.getMessage());
            return;
        }
        Evaluation stated = plan.evaluation();
        Engine engine = new Engine(network, Shipping.by(planner.shippingIn(0)), 1, Progress.NONE);
        OrderUpTo policy = Services.policy(stated);
        PeriodOutcome today = engine.begin(State.opening(network), policy);
        // A depot that is short shares with its own customers by interpolation, which a second round repeats only
        // nearly.
        SupplyTree tree = SupplyTree.of(network);
        boolean sharedTwice = !network.demand().paths().isEmpty() && tree.isDepot(0);
        for (int i = 0; i < network.size(); i++) {
            double order = stated.warehouses().get(i).order();
            assertEquals(order, today.order(i), 1e-6 + (sharedTwice ? 0.1 * order : 0), "today's order at " + i);
        }
        if (network.warehouses().stream().allMatch(site -> site.terms().longestDelay() == 0)) {
            if (network.demand().paths().isEmpty()) {
                assertLongRun(network, plan, engine, new Random(seed));
            } else {
                new ChainReplay(network).play(engine, State.opening(network), policy, new double[network.size()]);
            }
        }
    }

    private static void assertLongRun(Network network, Plan plan, Engine engine, Random random) {
        OrderUpTo policy = Services.policy(plan.evaluation());
        ChainReplay books = new ChainReplay(network);
        State state = State.opening(network);
        SampleMean cost = new SampleMean();
        double[] missing = new double[network.size()];
        for (int batch = -1; batch < BATCHES; batch++) {
            double sum = 0;
            for (int period = 0; period < (batch < 0 ? WARM_UP : PERIODS); period++) {
                sum += books.play(engine, state, policy, demand(network, random));
                for (int i = 0; batch >= 0 && i < missing.length; i++) {
                    missing[i] += books.shortfall[i] / PERIODS / BATCHES;
                }
            }
            if (batch >= 0) {
                cost.add(sum / PERIODS);
            }
        }
        double error = 2.5 * cost.halfWidth() + 1e-9;
        assertEquals(
                plan.evaluation().cost().total(),
                cost.mean(),
                error + 2 * plan.evaluation().halfWidth(),
                "the cost");
        assertTrue(plan.lowerBound() <= cost.mean() + error, "the bound");
        for (FillRateTarget target : FillRateTarget.allOf(network)) {
            double reached = Service.fillRate(
                    target.members(network)
                            .mapToDouble(i -> network.demand().distribution(i).mean())
                            .sum(),
                    target.members(network).mapToDouble(i -> missing[i]).sum());
            assertTrue(reached >= target.fillRate() - 0.015, target + " came to " + reached);
        }
    }

    private static double[] demand(Network network, Random random) {
        Optional<History> past = network.demand().history();
        int row = random.nextInt(past.map(table -> table.periods().size()).orElse(1));
        return IntStream.range(0, network.size())
                .mapToDouble(i -> past.isPresent()
                        ? past.get().demand(row, i)
                        : network.demand().distribution(i).atNormalScore(random.nextGaussian()))
                .toArray();
    }
}
