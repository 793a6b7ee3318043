package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.DualPrices;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.levels.internal.convex.CornerSolver;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.IncrementalCuts;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.WorkerPool;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Expected cost as a pass over scenarios, one redistribution each. The dual prices of the stock average to a
 * subgradient, as in the L-shaped method (Van Slyke and Wets 1969). Every scenario keeps its basis, which is usually
 * still optimal in the next pass.
 */
public final class ScenarioCost implements ExpectedCost {
    /** Told of each scenario of a pass while its solution is at hand. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int worker, int scenario);
    }

    /** Enters one scenario in a tally. */
    @FunctionalInterface
    private interface TallyEntry {
        void enter(FairPlans plans, int scenario, SplittableRandom lots, Tally tally);
    }

    /** A guide takes a solve from cold, and so needs a few scenarios to pay for it. */
    private static final int LEAST_GUIDED = 16;

    private final Job job;
    private final Solvers solvers;
    private final Scenarios scenarios;
    private final @Nullable Basis[] bases;
    /** Polling for cancellation costs as much as a small redistribution, so it is done about once in 400 demands. */
    private final int scenariosPerCheck;

    private @Nullable MultiplierAdjustment adjustment;

    /** The levels for which all bases are optimal, if that is known. Those who share the bases share this too. */
    private final double[] solvedAt;

    public ScenarioCost(Job job, Solvers solvers, Scenarios scenarios) {
        this(job, solvers, scenarios, new @Nullable Basis[scenarios.count()], new double[job.size()]);
        solvedAt[0] = Double.NaN;
    }

    private ScenarioCost(Job job, Solvers solvers, Scenarios scenarios, @Nullable Basis[] bases, double[] solvedAt) {
        this.solvedAt = solvedAt;
        this.job = job;
        this.solvers = solvers;
        this.scenarios = scenarios;
        this.bases = bases;
        scenariosPerCheck = Math.max(1, 400 / job.size());
    }

    @Override
    public ExpectedCost during(Progress progress) {
        return new ScenarioCost(job.during(progress), solvers, scenarios, bases, solvedAt);
    }

    @Override
    public int scenarios() {
        return scenarios.count();
    }

    @Override
    public Optional<ExpectedCost> subsample() {
        return scenarios.subsample().map(fewer -> new ScenarioCost(job, solvers, fewer));
    }

    @Override
    public double effort() {
        return scenarios.count() * effortPerScenario(job.size());
    }

    /**
     * A warm solve loads its basis, which is linear in the warehouses, and now and then searches a cut, which is not.
     */
    public static double effortPerScenario(int warehouses) {
        return warehouses * (3 + warehouses / 20.0);
    }

    @Override
    public double unavoidable() {
        return job.unavoidable().of(scenarios.meanDemand());
    }

    @Override
    public Cut at(double[] levels) {
        Cut period = pass(levels, 0, scenarios.count(), (worker, scenario) -> {});
        System.arraycopy(levels, 0, solvedAt, 0, levels.length);
        return withOrdering(period);
    }

    @Override
    public double boundNear(Cut cut, Region region, InverseHessian hessian, double enough) {
        DualPrices[] prices = new DualPrices[scenarios.count()];
        Visitor keep = (worker, scenario) -> prices[scenario] = new DualPrices(job.costs(), solvers.of(worker));
        MultiplierAdjustment known = adjustment;
        if (known == null) {
            known = new MultiplierAdjustment(job, scenarios);
            adjustment = known;
        }
        Cut plain = withOrdering(pass(cut.point(), 0, scenarios.count(), keep));
        double bound = region.leastHeight(known.flatten(plain, prices, region));
        if (bound >= enough) {
            return bound;
        }
        IncrementalCuts.Parts parts = (part, levels) -> pass(levels, startOf(part), startOf(part + 1), keep);
        Cut incremental = IncrementalCuts.level(plain, parts, region, hessian);
        return Math.max(bound, region.leastHeight(known.flatten(incremental, prices, region)));
    }

    @Override
    public Optional<CornerSolver> cornerSolver() {
        return JointSimplex.over(job, solvers, scenarios, levels -> {
            if (!Arrays.equals(levels, solvedAt)) {
                at(levels);
            }
            return bases;
        });
    }

    private int startOf(int part) {
        return (int) ((long) scenarios.count() * part / IncrementalCuts.PARTS);
    }

    private Cut withOrdering(Cut period) {
        return ExpectedCost.withOrdering(job.network(), period.point(), period.value(), period.slope());
    }

    @Override
    public Tally tally(double[] levels) {
        if (!job.network().transferTerms().isEmpty()) {
            return tallyTrips(levels);
        }
        solvedAt[0] = Double.NaN;
        Basis guide = guide(levels);
        return tally((plans, scenario, lots, tally) -> {
            Basis basis = solve(solvers.of(plans.worker()), levels, scenario, guide);
            plans.inTurns(
                    levels, scenarios.demands()[scenario], basis, scenarios.weights()[scenario], lots, tally);
        });
    }

    /**
     * For a sample, where no one scenario weighs enough to take turns in. It needs no earlier pass, and keeps no bases.
     */
    public Tally tallyByLot(double[] levels) {
        if (!job.network().transferTerms().isEmpty()) {
            return tallyTrips(levels);
        }
        Basis guide = guide(levels);
        return tally((plans, scenario, lots, tally) -> plans.byLot(
                levels,
                scenarios.demands()[scenario],
                guide,
                lots,
                tally.weighing(scenarios.weights()[scenario])));
    }

    /** Charges, limits and packs are beyond a simplex, so the engine plays each scenario. */
    private Tally tallyTrips(double[] levels) {
        Engine first = new Engine(job.network(), job.progress());
        List<Engine> engines =
                Stream.generate(first::copy).limit(job.workers().size()).toList();
        return tally((plans, scenario, lots, tally) -> {
            State state = State.empty(job.network(), scenario);
            IntStream.range(0, levels.length).forEach(i -> state.setNetStock(i, levels[i]));
            tally.weighing(scenarios.weights()[scenario])
                    .enter(engines.get(plans.worker())
                            .play(state, OrderUpTo.of(levels), scenarios.demands()[scenario]));
        });
    }

    private Tally tally(TallyEntry entry) {
        Tally[] parts = new Tally[WorkerPool.SLICES];
        // The lots follow from the demand, so they differ between samples, and listed scenarios need no seed.
        long seed = Arrays.hashCode(scenarios.meanDemand());
        job.workers().split(scenarios.count(), (worker, slice, from, to) -> {
            parts[slice] = new Tally(job.network());
            FairPlans plans = new FairPlans(solvers, worker);
            SplittableRandom lots = new SplittableRandom(Seeds.derive(seed, slice));
            for (int scenario = from; scenario < to; scenario++) {
                checkNowAndThen(scenario - from);
                entry.enter(plans, scenario, lots, parts[slice]);
            }
        });
        Tally sum = new Tally(job.network());
        for (Tally part : parts) {
            sum.add(part, 1);
        }
        return sum;
    }

    private void checkNowAndThen(int done) {
        if (done % scenariosPerCheck == 0) {
            Cancelled.check(job.progress());
        }
    }

    /** What the scenarios from the first up to the end add to the expected cost of the period. */
    private Cut pass(double[] levels, int first, int end, Visitor visitor) {
        int size = levels.length;
        solvedAt[0] = Double.NaN;
        Basis guide = guide(levels);
        double[][] sums = new double[WorkerPool.SLICES][];
        job.workers().split(end - first, (worker, slice, from, to) -> {
            double[] sum = new double[size + 1];
            NetworkSimplex simplex = solvers.of(worker);
            for (int scenario = first + from; scenario < first + to; scenario++) {
                checkNowAndThen(scenario - first - from);
                solve(simplex, levels, scenario, guide);
                addScenario(simplex, scenario, sum);
                visitor.visit(worker, scenario);
            }
            sums[slice] = sum;
        });
        double[] sum = new double[size + 1];
        for (double[] part : sums) {
            Vectors.addScaled(sum, 1, part);
        }
        return new Cut(levels, sum[size], Arrays.copyOf(sum, size));
    }

    /** Adds the weighted prices to the sums, and the weighted cost behind them. */
    private void addScenario(NetworkSimplex simplex, int scenario, double[] sums) {
        int size = sums.length - 1;
        double weight = scenarios.weights()[scenario];
        for (int i = 0; i < size; i++) {
            sums[i] += weight * simplex.slope(i);
        }
        sums[size] += weight * simplex.cost();
    }

    /** For scenarios that have no basis yet, that of the mean demand; null if it would not help. */
    private @Nullable Basis guide(double[] levels) {
        boolean helps = bases.length >= LEAST_GUIDED
                && bases[bases.length - 1] == null
                && solvers.of(0).takesGuides();
        return helps ? solvers.of(0).solve(levels, scenarios.meanDemand()) : null;
    }

    private Basis solve(NetworkSimplex simplex, double[] levels, int scenario, @Nullable Basis guide) {
        double[] demand = scenarios.demands()[scenario];
        Basis basis = bases[scenario];
        if (basis == null) {
            basis = simplex.solveLike(levels, demand, guide);
            bases[scenario] = basis;
        } else {
            simplex.solve(levels, demand, basis);
        }
        return basis;
    }
}
