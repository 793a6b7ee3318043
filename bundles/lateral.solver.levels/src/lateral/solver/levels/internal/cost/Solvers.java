package lateral.solver.levels.internal.cost;

import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.flow.internal.Formulations;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/** A network simplex for each worker of a job, in the smallest form that is valid. */
public final class Solvers {
    private final CostTable costs;
    private final Formulation formulation;
    private final @Nullable NetworkSimplex[] smallest;
    private final @Nullable NetworkSimplex[] general;

    public Solvers(Job job) {
        costs = job.costs();
        formulation = Formulations.smallestValid(costs, job.progress());
        smallest = new @Nullable NetworkSimplex[job.crew().size()];
        general = new @Nullable NetworkSimplex[job.crew().size()];
    }

    /** Made by the worker's own thread, which keeps the arrays of different workers off each other's cache lines. */
    public NetworkSimplex of(int worker) {
        return lookUp(smallest, worker, formulation);
    }

    /** Describes the worker's last solve. Where a tie let (7) pass stock on, the general form decides instead. */
    public void describe(int worker, double[] stock, double[] demand, FlowSink sink) {
        NetworkSimplex solved = of(worker);
        if (!solved.shipsOwnStockOnly()) {
            solved = lookUp(general, worker, Formulation.GENERAL);
            solved.solve(stock, demand);
        }
        solved.describe(sink);
    }

    private NetworkSimplex lookUp(@Nullable NetworkSimplex[] made, int worker, Formulation form) {
        NetworkSimplex simplex = made[worker];
        if (simplex == null) {
            simplex = new NetworkSimplex(costs, form);
            made[worker] = simplex;
        }
        return simplex;
    }
}
