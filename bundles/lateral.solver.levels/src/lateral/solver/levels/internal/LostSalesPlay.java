package lateral.solver.levels.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.FairPlans;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;

/** A simulation's periods where only leftovers carry over, with ties decided by the seed's lots as in expected figures. */
final class LostSalesPlay implements Simulator.Play {
    private final Network network;
    private final double[] levels;
    private final FairPlans plans;
    private final SplittableRandom lots;
    private final Tally tally;
    private final double[] onHand;
    private final double[] ordered;

    LostSalesPlay(Job job, double[] levels) {
        this.levels = levels;
        network = job.network();
        plans = new FairPlans(new Solvers(job), 0);
        lots = new SplittableRandom(Seeds.derive(job.settings().seed(), 0));
        tally = new Tally(network);
        onHand = network.warehouses().stream().mapToDouble(Warehouse::stock).toArray();
        ordered = new double[levels.length];
    }

    @Override
    public Period next(String label, double[] demand) {
        double[] stock = new double[levels.length];
        PeriodLedger ledger = new PeriodLedger();
        for (int i = 0; i < stock.length; i++) {
            stock[i] = Math.max(levels[i], onHand[i]);
            ledger.order(i, stock[i] - onHand[i]);
            onHand[i] = 0;
        }
        plans.byLot(stock, demand, lots, ledger);
        return new Period(
                label,
                new CostSplit(ledger.ordering, ledger.holding, ledger.shortage, ledger.freight),
                ledger.bought,
                Vectors.sum(demand),
                ledger.moved,
                Vectors.sum(onHand),
                ledger.lost);
    }

    @Override
    public List<Service> services(double share, double[] demanded) {
        Tally mean = tally.scaled(share);
        return IntStream.range(0, levels.length)
                .mapToObj(i -> mean.service(i, levels[i], share * ordered[i], share * ordered[i], share * demanded[i]))
                .toList();
    }

    @Override
    public List<Shipment> flows(double share) {
        return tally.scaled(share).busiestFlows();
    }

    /** One period's sums, which it also enters in the totals of the run. */
    private final class PeriodLedger implements FlowSink {
        double ordering;
        double holding;
        double shortage;
        double freight;
        double bought;
        double moved;
        double lost;

        void order(int warehouse, double quantity) {
            ordered[warehouse] += quantity;
            bought += quantity;
            ordering += quantity * network.warehouse(warehouse).orderingCost();
        }

        @Override
        public void shipped(int from, int to, double quantity) {
            tally.shipped(from, to, quantity);
            moved += quantity;
            freight += quantity * network.routes().cost(from, to);
        }

        @Override
        public void leftOver(int warehouse, double quantity) {
            tally.leftOver(warehouse, quantity);
            onHand[warehouse] = quantity;
            holding += quantity * network.warehouse(warehouse).holdingCost();
        }

        @Override
        public void missing(int warehouse, double quantity) {
            tally.missing(warehouse, quantity);
            lost += quantity;
            shortage += quantity * network.warehouse(warehouse).shortageCost();
        }
    }
}
