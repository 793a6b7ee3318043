package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.flow.internal.NetworkSimplex;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Picks among equally cheap redistributions so that no warehouse is favoured by its place in the model. Who goes short
 * and who keeps the leftovers is decided by lot or, in a scenario that weighs much, by taking turns.
 */
record FairPlans(Solvers solvers, int worker) {
    /** Solves that taking turns may add to a tally, times the number of warehouses. That is about 20 ms of work. */
    private static final int TURNS_BUDGET = 20_000;

    /** Solves, with ties decided by lot. */
    void byLot(double[] stock, double[] demand, @Nullable Basis guide, SplittableRandom random, FlowSink sink) {
        double[] priorities = new double[stock.length];
        Arrays.setAll(priorities, i -> random.nextDouble());
        solvers.solve(worker, stock, demand, priorities, guide).describe(sink);
    }

    /** Tallies the worker's last exact solve, which left the basis. Each tied warehouse is first in one turn. */
    void inTurns(double[] stock, double[] demand, Basis basis, double weight, SplittableRandom random, Tally tally) {
        NetworkSimplex solved = solvers.of(worker);
        BitSet tied = solved.tiedWarehouses(basis);
        if (tied.isEmpty() && solved.shipsOwnStockOnly()) {
            solved.describe(tally.weighing(weight));
            return;
        }
        int[] order = tied.stream().toArray();
        int affordable = (int) Math.ceil(weight * TURNS_BUDGET / stock.length);
        int turns = Math.max(1, Math.min(order.length, affordable));
        if (turns < order.length) {
            shuffle(order, random);
        }
        double[] priorities = new double[stock.length];
        for (int turn = 0; turn < turns; turn++) {
            for (int place = 0; place < order.length; place++) {
                priorities[order[(place + turn * order.length / turns) % order.length]] = (place + 1.0) / order.length;
            }
            solvers.solve(worker, stock, demand, priorities).describe(tally.weighing(weight / turns));
        }
    }

    private static void shuffle(int[] values, SplittableRandom random) {
        for (int last = values.length - 1; last > 0; last--) {
            int drawn = random.nextInt(last + 1);
            int kept = values[last];
            values[last] = values[drawn];
            values[drawn] = kept;
        }
    }
}
