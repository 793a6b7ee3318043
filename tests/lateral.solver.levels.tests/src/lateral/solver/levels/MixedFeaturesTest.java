package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.levels.ledger.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever features meet in a network, what its plan states must come true when the plan is followed. */
class MixedFeaturesTest {
    /** For a longer hunt: {@code -Dlateral.mixes=500}. */
    private static final int MIXES = Integer.getInteger("lateral.mixes", 80);

    private static final int BATCHES = 30;
    private static final int PERIODS_PER_BATCH = 500;
    private static final int WARM_UP = 60;

    /** Standard errors. The seeds are fixed, and some thousand figures are compared. */
    private static final double DOUBT = 5;

    /** How far a fill rate may lie below a target that is said to be met. */
    private static final double NEAR_ENOUGH = 0.003;

    static IntStream seeds() {
        return IntStream.range(0, MIXES);
    }

    @Test
    void everyTwoFeaturesMeet() {
        List<Predicate<Network>> features = List.of(
                network -> network.longestLeadTime() > 0,
                network -> network.shortages() == Shortages.BACKORDERED,
                network -> network.units() == Units.WHOLE,
                network -> !network.transferTerms().isEmpty(),
                network -> !network.demand().paths().isEmpty(),
                network ->
                        network.warehouses().stream().anyMatch(site -> site.stock() + site.onOrder() > site.position()),
                network -> network.warehouses().stream().anyMatch(site -> site.stock() < 0),
                network -> network.warehouses().stream().anyMatch(site -> Double.isFinite(site.capacity())),
                Network::hasTargets,
                some(terms -> terms.days().cycle() > 1),
                some(terms -> terms.setup() > 0),
                some(terms -> terms.minimum() > 0),
                some(terms -> terms.multiple() > 0),
                some(terms -> terms.display() > 0));
        List<Network> networks = seeds().mapToObj(MixedNetworks::drawn).toList();
        for (int pair = 0; pair < features.size() * features.size(); pair++) {
            Predicate<Network> both = features.get(pair / features.size()).and(features.get(pair % features.size()));
            assertTrue(networks.stream().anyMatch(both), "pair " + pair);
        }
    }

    private static Predicate<Network> some(Predicate<OrderTerms> term) {
        return network -> network.warehouses().stream().map(Warehouse::terms).anyMatch(term);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStatedOrdersCostFillRatesAndBoundHold(int seed) {
        Network network = MixedNetworks.drawn(seed);
        Planner planner =
                new Planner(network, Settings.defaults().withThreads(1).withTolerance(0.02), Progress.NONE);
        Plan plan;
        try {
            plan = planner.optimize();
        } catch (UnsolvableException refusal) {
            assertTrue(
                    refusal.getMessage()
                            .matches("The capacities (or the terms of the orders )?rule out the fill rate.*"),
                    refusal.getMessage());
            assertTrue(network.warehouses().stream().anyMatch(site -> Double.isFinite(site.capacity())));
            return;
        }
        Evaluation stated = plan.evaluation();
        double[][] batches = new Replays(network, planner, stated, seed).batches();

        double total = stated.cost().total();
        double[] costs = Arrays.stream(batches)
                .mapToDouble(batch -> batch[network.size()])
                .toArray();
        double error = DOUBT * standardError(costs) + 1e-6 * total + 1e-9;
        assertEquals(total, mean(costs), error + 2 * stated.halfWidth(), "the cost");
        assertFalse(plan.lowerBound() > mean(costs) + error, "the bound");
        for (int i = 0; i < network.size(); i++) {
            Service service = stated.warehouses().get(i);
            double[] missing = missing(batches, IntStream.of(i));
            // A plan that was simulated has an error of its own, on runs about as long.
            assertEquals(
                    service.shortfall(),
                    mean(missing),
                    2 * DOUBT * standardError(missing) + NEAR_ENOUGH * service.meanDemand(),
                    "the shortfall at " + i);
        }
        // Under a forecast, lots owe their targets over several orders, which OrdersUnderTermsTest plays.
        boolean owedLater = !network.demand().paths().isEmpty()
                && some(OrderTerms::makeLots).test(network);
        for (TargetOutcome target : owedLater ? List.<TargetOutcome>of() : stated.targets()) {
            int[] members = target.warehouse().isPresent()
                    ? target.warehouse().stream().toArray()
                    : IntStream.range(0, network.size()).toArray();
            double demand = Arrays.stream(members)
                    .mapToDouble(i -> network.demand().distribution(i).mean())
                    .sum();
            double[] missing = missing(batches, Arrays.stream(members));
            assertTrue(
                    1 - (mean(missing) - DOUBT * standardError(missing)) / demand >= target.target() - NEAR_ENOUGH,
                    target + " came to " + (1 - mean(missing) / demand));
        }
        assertNoDearerThanAlone(network, planner, stated);
    }

    /** Today's orders also weigh later periods, so the cost of the one in which they arrive may be higher. */
    private static void assertNoDearerThanAlone(Network network, Planner planner, Evaluation stated) {
        if (network.demand().paths().isEmpty()) {
            try {
                Evaluation alone = planner.optimizeWithoutTransshipment().evaluation();
                assertTrue(
                        stated.cost().total()
                                <= 1.02 * alone.cost().total() + 2 * (stated.halfWidth() + alone.halfWidth()),
                        stated.cost() + " against " + alone.cost());
            } catch (UnsolvableException needsRoutes) {
                assertEquals(UnsolvableException.Reason.INFEASIBLE, needsRoutes.reason());
            }
        }
    }

    private static double[] missing(double[][] batches, IntStream members) {
        int[] all = members.toArray();
        return Arrays.stream(batches)
                .mapToDouble(
                        batch -> Arrays.stream(all).mapToDouble(i -> batch[i]).sum())
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double standardError(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1)
                / values.length);
    }

    /** Replays a plan as its figures are meant: for one period, for those that today's order covers, or for the long run. */
    private static final class Replays {
        private final Network network;
        private final Planner planner;
        private final Evaluation plan;
        private final Random random;
        private final Map<List<Warehouse>, Engine> shippers = new HashMap<>();
        private final List<History> paths;
        private final boolean steady;
        private final int covered;
        private long turn;

        Replays(Network network, Planner planner, Evaluation plan, int seed) {
            this.network = network;
            this.planner = planner;
            this.plan = plan;
            random = new Random(seed);
            paths = network.demand().paths();
            steady = network.horizon() == Horizon.REPEATING && paths.isEmpty();
            covered = paths.isEmpty() ? 1 : network.warehouse(0).terms().days().next(1);
        }

        /** The means of independent batches: each warehouse's shortfall, and then the cost. */
        double[][] batches() {
            double[][] batches = new double[BATCHES][network.size() + 1];
            for (double[] batch : batches) {
                for (int run = 0; run < (steady ? 1 : PERIODS_PER_BATCH); run++) {
                    replay(steady ? WARM_UP : network.longestLeadTime(), steady ? PERIODS_PER_BATCH : covered, batch);
                }
            }
            return batches;
        }

        private void replay(int uncounted, int counted, double[] sums) {
            PlainReplay books = new PlainReplay(network, plan);
            State state = State.opening(network).drawing(turn);
            OrderUpTo policy = Services.policy(plan);
            double weight = 1.0 / PERIODS_PER_BATCH / covered;
            int path =
                    paths.isEmpty() ? 0 : random.nextInt(paths.get(0).periods().size());
            for (int period = 0; period < uncounted + counted; period++) {
                turn += steady || period == 0 ? 1 : 0;
                double[] demand = demand(period, path);
                Engine shipper = shippers.computeIfAbsent(
                        planner.shippingIn(turn).warehouses(),
                        costs -> new Engine(network, Shipping.by(planner.shippingIn(turn)), 1, Progress.NONE));
                State before = state.copy();
                List<Shipment> shipments = shipper.play(state, policy, demand).shipments();
                PlainReplay.Day day = books.play(demand, shipments, leadTimes(before, state));
                if (period == 0) {
                    assertArrayEquals(
                            plan.warehouses().stream()
                                    .mapToDouble(Service::order)
                                    .toArray(),
                            day.orders(),
                            1e-6,
                            "today's orders");
                }
                for (int i = 0; i < network.size(); i++) {
                    Warehouse site = network.warehouse(i);
                    if (day.orders()[i] > 0 && (steady ? period >= uncounted : period == 0)) {
                        sums[network.size()] += weight * site.terms().setup();
                    }
                    if (period >= uncounted) {
                        double paidFor = paths.isEmpty() ? day.orders()[i] : day.used()[i];
                        sums[i] += weight * day.notAtOnce()[i];
                        sums[network.size()] +=
                                weight * (site.orderingCost() * paidFor + (i == 0 ? day.costWithoutOrders() : 0));
                    }
                }
            }
        }

        /** The engine draws the delays, and shows them by the period in which it now expects more. */
        private int[] leadTimes(State before, State after) {
            return IntStream.range(0, network.size())
                    .map(i -> IntStream.rangeClosed(
                                    network.warehouse(i).leadTime() + 1,
                                    network.warehouse(i).longestLeadTime())
                            .filter(ahead -> after.arriving(i, ahead - 1) > before.arriving(i, ahead))
                            .findAny()
                            .orElse(network.warehouse(i).leadTime()))
                    .toArray();
        }

        private double[] demand(int period, int path) {
            Optional<History> table = paths.isEmpty() ? network.demand().history() : Optional.of(paths.get(period));
            int row = paths.isEmpty()
                    ? random.nextInt(table.map(past -> past.periods().size()).orElse(1))
                    : path;
            return IntStream.range(0, network.size())
                    .mapToDouble(i -> table.isPresent()
                            ? table.get().demand(row, i)
                            : network.demand().distribution(i).atNormalScore(random.nextGaussian()))
                    .toArray();
        }
    }
}
