package lateral.solver.levels.internal.cost;

import java.util.Optional;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.ArcLists;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.Formulations;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Network simplexes for each worker of a job, in the smallest form that is valid. */
public final class Solvers {
    private final CostTable costs;
    private final Formulation formulation;
    private final @Nullable NetworkSimplex[] exact;
    private final @Nullable NetworkSimplex[] tieBreaking;
    private final @Nullable NetworkSimplex[] general;
    private Optional<ArcLists> arcLists = Optional.empty();

    public Solvers(Job job) {
        costs = job.costs();
        formulation = Formulations.smallestValid(costs, job.progress());
        exact = new @Nullable NetworkSimplex[job.workers().size()];
        tieBreaking = new @Nullable NetworkSimplex[job.workers().size()];
        general = new @Nullable NetworkSimplex[job.workers().size()];
    }

    /** For exact costs and prices. */
    NetworkSimplex of(int worker) {
        return lookUp(exact, worker, formulation);
    }

    /** For the simplex over all scenarios, if the costs suit it. */
    Optional<ArcLists> arcLists() {
        if (arcLists.isEmpty() && ArcLists.suit(costs)) {
            arcLists = Optional.of(new ArcLists(costs, formulation));
        }
        return arcLists;
    }

    /** A plan whose ties the priorities decide. Where a tie let (7) pass stock on, the general form decides instead. */
    NetworkSimplex solve(int worker, double[] stock, double[] demand, double[] priorities) {
        return solve(worker, stock, demand, priorities, null);
    }

    /** @param guide from the solver {@link #of} any worker; see {@link NetworkSimplex#solveLike} */
    NetworkSimplex solve(int worker, double[] stock, double[] demand, double[] priorities, @Nullable Basis guide) {
        NetworkSimplex simplex = lookUp(tieBreaking, worker, formulation);
        simplex.breakTiesBy(priorities);
        simplex.solveLike(stock, demand, guide);
        if (!simplex.shipsOwnStockOnly()) {
            simplex = lookUp(general, worker, Formulation.GENERAL);
            simplex.breakTiesBy(priorities);
            simplex.solve(stock, demand);
        }
        return simplex;
    }

    /** Made by the worker's own thread, which keeps the arrays of different workers off each other's cache lines. */
    private NetworkSimplex lookUp(@Nullable NetworkSimplex[] made, int worker, Formulation form) {
        NetworkSimplex simplex = made[worker];
        if (simplex == null) {
            simplex = new NetworkSimplex(costs, form);
            made[worker] = simplex;
        }
        return simplex;
    }
}
