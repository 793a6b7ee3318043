package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Link;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.levels.internal.terms.Echelons;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * What a depot and all below it pay until its next order can help them, by playing the engine along the paths. Unlike a depot's curve,
 * this sees stock that lies in the wrong store, and what rationing saves.
 */
final class EchelonCost {

    /** So many paths know a purchase to about a tenth of the spread of demand, which costs well below a percent. */
    private static final int MOST_PATHS = 200;

    private final Job job;
    private final Engine engine;
    private final State opening;
    private final double[][][] demand;
    private final int[] members;

    /** For each member, the first period that a later order can reach, and the first whose orders such an order can supply. */
    private final int[] ends;

    private final int[] lastOrders;
    private final double[] margins;

    EchelonCost(Job job, Engine engine, ForecastDemand paths, int depot) {
        this.job = job;
        this.engine = engine;
        Network network = job.network();
        SupplyTree tree = SupplyTree.of(network);
        opening = State.opening(network);
        members = Echelons.members(tree, depot);
        ends = new int[network.size()];
        lastOrders = new int[network.size()];
        margins = new double[network.size()];
        for (int i : members) {
            Warehouse site = network.warehouse(i);
            lastOrders[i] = i == depot ? 0 : ends[tree.source(i)];
            ends[i] = site.terms().nextChoice(Math.max(1, lastOrders[i])) + site.longestLeadTime();
            margins[i] = Math.max(0, site.shortageCost() - (network.shortages() == Shortages.LOST ? tree.price(i) : 0));
        }
        int end = Arrays.stream(ends).max().orElseThrow();
        demand = Arrays.copyOf(paths.lengthened(end).demand(), end);
    }

    /** Without the depot's own set-up cost. */
    double of(StockPolicy policy) {
        Network network = job.network();
        int count = Math.min(MOST_PATHS, demand[0].length);
        double cost = 0;
        for (int run = 0; run < count; run++) {
            Cancelled.check(job.progress());
            int path = run * demand[0].length / count;
            State state = opening.drawing(path);
            for (int period = 0; period < demand.length; period++) {
                PeriodOutcome outcome = engine.play(state, policy, demand[period][path]);
                for (int i : members) {
                    Warehouse site = network.warehouse(i);
                    cost += period < ends[i]
                            ? site.holdingCost() * outcome.leftover(i) + margins[i] * outcome.missing(i)
                            : 0;
                    cost += period < lastOrders[i] && outcome.order(i) > 0
                            ? site.terms().setup()
                            : 0;
                }
                for (Shipment sent : outcome.shipments()) {
                    cost += period < ends[sent.to()]
                            ? Link.route(network, sent.from(), sent.to()).cost(sent.quantity())
                            : 0;
                }
            }
        }
        return cost / count;
    }
}
