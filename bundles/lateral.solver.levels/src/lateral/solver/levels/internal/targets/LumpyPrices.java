package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Status;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.Blend;
import lateral.solver.levels.internal.Methods;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.orders.LotCycles;
import lateral.solver.levels.internal.targets.Calibration.Measured;
import lateral.solver.levels.internal.targets.TargetSearch.Fitted;
import lateral.solver.levels.internal.work.Job;

/**
 * Meets targets under order terms. Plans then jump with the prices and cannot be mixed, so each price is simply raised while
 * its target is missed and lowered while it is met, in steps that shrink once they have turned.
 */
final class LumpyPrices {

    /** A steady rule is tuned afterwards, and a fill rate over several lots is only known roughly. */
    private static final int ROUGH_ROUNDS = 7;

    private static final double STEADY_TOLERANCE = 0.01;
    private static final int ROUNDS = 14;

    private static final double ROUNDING = 1e-9;

    // In the logarithm of a price, from its first guess.
    private static final double FIRST_STEP = 1;
    private static final double LOWEST = -9;
    private static final double HIGHEST = 12;

    private static final double LONGER = 2;

    /** A little more than a half, since other prices move a target's own. */
    private static final double SHORTER = 0.55;

    private final Job job;
    private final Network network;
    private final Targets targets;
    private final boolean steady;
    private final double[] logarithms;
    private final Optional<LotCycles> cycles;

    private LumpyPrices(Job job, Optional<LotCycles> cycles) {
        this.job = job;
        this.cycles = cycles;
        network = job.network();
        targets = new Targets(network);
        steady = network.stocksAhead() && network.demand().paths().isEmpty();
        logarithms = new double[targets.count()];
    }

    /** @throws UnsolvableException if no orders meet the targets */
    static Measured meet(Job job) {
        // Lots are judged for each warehouse's own orders. Where those cannot meet a target, a neighbour's may.
        return LotCycles.of(job.network())
                .map(cycles -> new LumpyPrices(job, Optional.of(cycles)).run())
                .filter(found -> found.isStopped() || found.meetsTargets())
                .orElseGet(() -> new LumpyPrices(job, Optional.empty()).run());
    }

    private Measured run() {
        Measured latest = search();
        Measured last = steady && !latest.isStopped() ? new RuleTuning(job, latest).run() : latest;
        if (last.isStopped()
                || last.meetsTargets()
                || cycles.isPresent()
                || Arrays.stream(logarithms).noneMatch(log -> log == HIGHEST)) {
            return last;
        }
        Network free = network.withWarehouses(network.warehouses().stream()
                .map(site -> site.withTerms(site.terms().withFixedOrders(Map.of())))
                .toList());
        if (free.warehouses().equals(network.warehouses())) {
            Unreachable.requireMet(targets, latest.fitted().mixture());
            return last;
        }
        // An order that was fixed by hand rules a target out. The others must not try in vain to make up for it.
        LumpyPrices usual = new LumpyPrices(job.on(free), LotCycles.of(free));
        usual.search();
        System.arraycopy(usual.logarithms, 0, logarithms, 0, logarithms.length);
        return atPrices();
    }

    private Measured search() {
        Unreachable.requireFiniteDemand(targets);
        job.progress().report("Meeting the targets", Double.NaN, Double.NaN);
        double[] steps = new double[logarithms.length];
        boolean[] turned = new boolean[steps.length];
        int rounds = steady || cycles.isPresent() ? ROUGH_ROUNDS : ROUNDS;
        Measured latest = atPrices();
        for (int round = 0;
                !latest.isStopped() && !isNearEnough(latest) && step(latest, round >= rounds, steps, turned);
                round++) {
            latest = atPrices();
        }
        return latest;
    }

    private boolean isNearEnough(Measured latest) {
        return cycles.isPresent() && latest.meetsTargets() && latest.isTight();
    }

    /** Whether any price has moved. In the end prices only rise, until every target is met. */
    private boolean step(Measured latest, boolean ending, double[] steps, boolean[] turned) {
        double[] before = logarithms.clone();

        for (int target = 0; target < steps.length; target++) {
            TargetOutcome outcome = latest.evaluation().targets().get(target);
            int sign = outcome.reached() >= outcome.target() - ROUNDING ? -1 : 1;
            turned[target] |= sign * steps[target] < 0;
            double factor = turned[target] && !(ending && steps[target] > 0) ? SHORTER : LONGER;
            if (!ending || sign > 0) {
                steps[target] = sign
                        * (steps[target] == 0
                                ? FIRST_STEP
                                : Math.abs(steps[target]) * (ending ? Math.max(1, factor) : factor));
                logarithms[target] = Math.max(LOWEST, Math.min(HIGHEST, logarithms[target] + steps[target]));
            }
        }
        return !Arrays.equals(before, logarithms);
    }

    private Measured atPrices() {
        double[] prices =
                IntStream.range(0, logarithms.length).mapToDouble(this::price).toArray();
        Network priced = targets.priced(prices);
        Settings settings = steady
                ? job.settings()
                        .withTolerance(Math.max(
                                STEADY_TOLERANCE, job.settings().tolerance().orElse(0)))
                : job.settings();
        Job trial = Job.of(priced, settings, job.progress()::isCancelled, job.workers());
        Optional<LotCycles.Fared> lots = cycles.map(several -> several.play(trial));
        Evaluation found = lots.map(LotCycles.Fared::covered)
                .orElseGet(() -> Methods.approachFor(trial).best(Regions.forOptimum(trial)));
        Evaluation real = new Blend(network, Shipping.by(priced)).evaluation(List.of(found));
        Fitted fitted = new Fitted(
                Mixture.of(targets.trial(prices, found)),
                prices,
                false,
                job.progress().isCancelled());
        return new Measured(
                fitted,
                TargetRule.of(fitted),
                real.withTargets(targets.outcomes(
                                lots.map(LotCycles.Fared::overLots).orElse(real).warehouses(), prices))
                        .withStatus(fitted.stopped() ? Status.STOPPED : real.status()));
    }

    /** The first guess is a newsvendor's. A lost sale must first of all be worth its goods. */
    private double price(int target) {
        double odds = 1 / Math.max(1e-3, 1 - targets.fillRate(target));
        List<Warehouse> members =
                targets.members(target).mapToObj(network::warehouse).toList();
        double holding =
                members.stream().mapToDouble(Warehouse::holdingCost).average().orElseThrow();
        double goods = network.shortages() == Shortages.LOST
                ? members.stream()
                        .mapToDouble(site -> Math.max(0, site.orderingCost() - site.shortageCost()))
                        .min()
                        .orElseThrow()
                : 0;
        return logarithms[target] == LOWEST
                ? 0
                : goods + (holding > 0 ? holding : 1) * odds * Math.exp(logarithms[target]);
    }
}
