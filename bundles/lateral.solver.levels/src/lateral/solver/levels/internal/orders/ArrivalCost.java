package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.WorkerPool;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The mean cost of one period, by the levels of the orders that arrive in it. No earlier period depends on those, so each
 * path is one redistribution, of the stock that is left of the levels on that path.
 */
final class ArrivalCost implements ConvexFunction {
    private final Job job;
    private final Formulation formulation;
    private final double[][] stockBelowLevel;
    private final double[][] demand;
    private final double[] laterCosts;
    private final @Nullable NetworkSimplex[] simplexes;
    private final @Nullable Basis[] bases;

    /**
     * @param stockBelowLevel and {@code demand} by path and warehouse
     * @param laterCosts what a unit of each warehouse's stock adds to the cost of later periods
     */
    ArrivalCost(Job job, Formulation formulation, double[][] stockBelowLevel, double[][] demand, double[] laterCosts) {
        this.job = job;
        this.formulation = formulation;
        this.stockBelowLevel = stockBelowLevel;
        this.demand = demand;
        this.laterCosts = laterCosts;
        simplexes = new @Nullable NetworkSimplex[job.workers().size()];
        bases = new @Nullable Basis[demand.length];
    }

    @Override
    public double effort() {
        return demand.length * ScenarioCost.effortPerScenario(job.size());
    }

    @Override
    public Cut at(double[] levels) {
        int size = levels.length;
        double[][] sums = new double[WorkerPool.SLICES][size + 1];
        job.workers().split(demand.length, (worker, slice, from, to) -> {
            for (int path = from; path < to; path++) {
                Cancelled.check(job.progress());
                addPath(simplex(worker), levels, path, sums[slice]);
            }
        });
        double[] mean = new double[size + 1];
        for (double[] sum : sums) {
            Vectors.addScaled(mean, 1.0 / demand.length, sum);
        }
        return new Cut(levels, mean[size], Arrays.copyOf(mean, size));
    }

    /** Adds the slopes to the sums, and the cost behind them. */
    private void addPath(NetworkSimplex simplex, double[] levels, int path, double[] sums) {
        double[] stock = new double[levels.length];
        double[] wanted = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            double net = levels[i] + stockBelowLevel[path][i];
            stock[i] = Math.max(0, net);
            wanted[i] = demand[path][i] + Math.max(0, -net);
        }
        Basis basis = bases[path];
        if (basis == null) {
            bases[path] = simplex.solve(stock, wanted);
        } else {
            simplex.solve(stock, wanted, basis);
        }
        sums[levels.length] += simplex.cost();
        for (int i = 0; i < levels.length; i++) {
            double price = job.network().warehouse(i).orderingCost() + laterCosts[i];
            sums[i] += price + simplex.slope(i);
            sums[levels.length] += price * (levels[i] + stockBelowLevel[path][i]);
        }
    }

    private NetworkSimplex simplex(int worker) {
        NetworkSimplex simplex = simplexes[worker];
        if (simplex == null) {
            simplex = new NetworkSimplex(job.costs(), formulation);
            simplexes[worker] = simplex;
        }
        return simplex;
    }
}
