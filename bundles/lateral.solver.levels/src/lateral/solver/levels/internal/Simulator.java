package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.FairPlans;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;

/** One run of periods: order up to the levels, see demand, redistribute, carry the leftovers over. */
public final class Simulator {
    /**
     * Neighbouring periods depend on each other, so the interval rests on the means of this many long runs
     * (Schmeiser 1982).
     */
    private static final int BATCHES = 30;

    private static final int PERIODS_PER_REPORT = 1000;

    private final Job job;
    private final Network network;
    private final Optional<History> history;
    private final double[] levels;
    private final FairPlans plans;
    private final SplittableRandom lots;
    private final RandomDemand draws;
    private final Tally tally;
    private final double[] onHand;
    private final double[] ordered;
    private final double[] demanded;
    private final List<Period> trace = new ArrayList<>();

    public Simulator(Job job, double[] levels) {
        this.job = job;
        this.levels = levels;
        network = job.network();
        history = network.demand().history();
        plans = new FairPlans(new Solvers(job), 0);
        lots = new SplittableRandom(Seeds.derive(job.settings().seed(), 0));
        draws = new RandomDemand(network.demand(), job.settings().seed());
        tally = new Tally(network);
        onHand = network.warehouses().stream().mapToDouble(Warehouse::stock).toArray();
        ordered = new double[levels.length];
        demanded = new double[levels.length];
    }

    public Simulation run(int periods) {
        job.memory().requireForPeriods(periods);
        double spent = 0;
        do {
            Period period = nextPeriod();
            trace.add(period);
            spent += period.cost().total();
            if (trace.size() % PERIODS_PER_REPORT == 0) {
                job.progress().report("Simulating", spent / trace.size(), Double.NaN);
            }
        } while (trace.size() < periods && !job.progress().isCancelled());
        double share = 1.0 / trace.size();
        Tally mean = tally.scaled(share);
        List<Service> services = new ArrayList<>();
        CostSplit cost = CostSplit.ZERO;
        for (int i = 0; i < levels.length; i++) {
            Service service = mean.service(i, levels[i], share * ordered[i], share * ordered[i], share * demanded[i]);
            services.add(service);
            cost = cost.plus(service.cost());
        }
        return new Simulation(
                cost, halfWidth(), services, mean.busiestFlows(), trace, history.isPresent(), trace.size() < periods);
    }

    private Period nextPeriod() {
        int row = history.map(past -> trace.size() % past.periods().size()).orElse(0);
        double[] demand = draws.next(row);
        double[] stock = new double[levels.length];
        PeriodLedger ledger = new PeriodLedger();
        for (int i = 0; i < stock.length; i++) {
            stock[i] = Math.max(levels[i], onHand[i]);
            ledger.order(i, stock[i] - onHand[i]);
            onHand[i] = 0;
        }
        Vectors.addScaled(demanded, 1, demand);
        plans.byLot(stock, demand, lots, ledger);
        return new Period(
                history.map(past -> past.periods().get(row)).orElse(Integer.toString(trace.size() + 1)),
                new CostSplit(ledger.ordering, ledger.holding, ledger.shortage, ledger.freight),
                ledger.bought,
                Vectors.sum(demand),
                ledger.moved,
                Vectors.sum(onHand),
                ledger.lost);
    }

    /** Replaying a history again adds no knowledge, so only its first round counts towards the interval. */
    private double halfWidth() {
        int count = Math.min(
                trace.size(), history.map(past -> past.periods().size()).orElse(trace.size()));
        int batches = Math.min(BATCHES, count);
        SampleMean estimate = new SampleMean();
        for (long batch = 0; batch < batches; batch++) {
            List<Period> periods =
                    trace.subList((int) (batch * count / batches), (int) ((batch + 1) * count / batches));
            estimate.add(periods.stream().mapToDouble(p -> p.cost().total()).sum() / periods.size());
        }
        return estimate.halfWidth();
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
