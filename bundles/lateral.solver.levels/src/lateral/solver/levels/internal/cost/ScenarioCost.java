package lateral.solver.levels.internal.cost;

import lateral.core.Progress;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.DualPrices;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Crew;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Expected cost as a pass over scenarios, one redistribution each. The dual prices of the stock average to a
 * subgradient. Every scenario keeps its basis, which is usually still optimal in the next pass.
 */
public final class ScenarioCost implements ExpectedCost {
    /** Told of each scenario of a pass while its solution is at hand. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int worker, int slice, int scenario);
    }

    private final Job job;
    private final Solvers solvers;
    private final Scenarios scenarios;
    private final @Nullable Basis[] bases;
    /** Asking costs as much as a small redistribution, so those are solved in runs. */
    private final int scenariosPerCheck;

    private @Nullable PriceRepair repair;

    public ScenarioCost(Job job, Solvers solvers, Scenarios scenarios) {
        this.job = job;
        this.solvers = solvers;
        this.scenarios = scenarios;
        bases = new @Nullable Basis[scenarios.count()];
        scenariosPerCheck = Math.max(1, 400 / job.size());
    }

    @Override
    public int scenarios() {
        return scenarios.count();
    }

    @Override
    public double effort() {
        return (double) scenarios.count() * job.size() * (3 + job.size() / 20.0);
    }

    @Override
    public Cut at(double[] levels) {
        return pass(levels, job.progress(), (worker, slice, scenario) -> {});
    }

    @Override
    public double boundNear(Cut cut, Region region) {
        return boundNear(cut, region, job.progress());
    }

    @Override
    public double boundNear(Cut cut, Region region, Progress progress) {
        DualPrices[] prices = new DualPrices[scenarios.count()];
        Cut again = pass(
                cut.point(),
                progress,
                (worker, slice, scenario) -> prices[scenario] = new DualPrices(job.costs(), solvers.of(worker)));
        PriceRepair known = repair;
        if (known == null) {
            known = new PriceRepair(job, scenarios, progress);
            repair = known;
        }
        return region.leastHeight(known.flatten(again, prices, region, progress));
    }

    @Override
    public Tally tally(double[] levels, Progress progress) {
        @Nullable Tally[] parts = new @Nullable Tally[Crew.SLICES];
        pass(levels, progress, (worker, slice, scenario) -> {
            Tally part = parts[slice];
            if (part == null) {
                part = new Tally(job.network());
                parts[slice] = part;
            }
            part.weighing(scenarios.weights()[scenario]);
            solvers.describe(worker, levels, scenarios.demands()[scenario], part);
        });
        Tally sum = new Tally(job.network());
        for (Tally part : parts) {
            if (part != null) {
                sum.add(part, 1);
            }
        }
        return sum;
    }

    private Cut pass(double[] levels, Progress progress, Visitor visitor) {
        int size = levels.length;
        double[][] sums = new double[Crew.SLICES][];
        job.crew().split(scenarios.count(), (worker, slice, from, to) -> {
            double[] sum = new double[size + 1];
            NetworkSimplex simplex = solvers.of(worker);
            for (int scenario = from; scenario < to; scenario++) {
                if ((scenario - from) % scenariosPerCheck == 0) {
                    Cancelled.check(progress);
                }
                addScenario(simplex, levels, scenario, sum);
                visitor.visit(worker, slice, scenario);
            }
            sums[slice] = sum;
        });
        double[] sum = new double[size + 1];
        for (double[] part : sums) {
            Vectors.addScaled(sum, 1, part);
        }
        return ExpectedCost.withOrdering(job.network(), levels, sum[size], sum);
    }

    /** Adds the weighted prices to the sums, and the weighted cost behind them. */
    private void addScenario(NetworkSimplex simplex, double[] levels, int scenario, double[] sums) {
        double[] demand = scenarios.demands()[scenario];
        Basis basis = bases[scenario];
        if (basis == null) {
            bases[scenario] = simplex.solve(levels, demand);
        } else {
            simplex.solve(levels, demand, basis);
        }
        double weight = scenarios.weights()[scenario];
        for (int i = 0; i < levels.length; i++) {
            sums[i] += weight * simplex.stockPrice(i);
        }
        sums[levels.length] += weight * simplex.cost();
    }
}
