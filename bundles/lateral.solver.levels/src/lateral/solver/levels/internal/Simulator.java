package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.demand.History;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.leadtime.StockRule;
import lateral.solver.levels.internal.leadtime.TransitPlay;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.work.Job;

/** One run of periods under given levels, with a trace of each. */
public final class Simulator {
    /**
     * Neighbouring periods depend on each other, so the interval rests on the means of this many long runs
     * (Schmeiser 1982).
     */
    private static final int BATCHES = 30;

    private static final int PERIODS_PER_REPORT = 1000;

    /** Meets one demand after another. Its means per period are its sums times a share. */
    public interface Play {
        Period next(String label, double[] demand);

        /** @param demanded each warehouse's demand in all periods */
        List<Service> services(double share, double[] demanded);

        List<Shipment> flows(double share);
    }

    private final Job job;
    private final Optional<History> history;
    private final Play play;
    private final RandomDemand draws;
    private final double[] demanded;
    private final List<Period> trace = new ArrayList<>();

    public Simulator(Job job, StockRule rule) {
        this.job = job;
        Network network = job.network();
        history = network.demand().history();
        boolean inTransit = network.warehouses().stream().anyMatch(warehouse -> warehouse.onOrder() > 0);
        play = network.linksPeriods() || inTransit ? new TransitPlay(job, rule) : new LostSalesPlay(job, rule.levels());
        draws = new RandomDemand(network.demand(), job.settings().seed());
        demanded = new double[job.size()];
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
        List<Service> services = play.services(share, demanded);
        CostSplit cost = services.stream().map(Service::cost).reduce(CostSplit.ZERO, CostSplit::plus);
        return new Simulation(
                cost,
                halfWidth(trace, history),
                services,
                play.flows(share),
                trace,
                history.isPresent(),
                trace.size() < periods);
    }

    private Period nextPeriod() {
        int row = history.map(past -> trace.size() % past.periods().size()).orElse(0);
        double[] demand = draws.next(row);
        Vectors.addScaled(demanded, 1, demand);
        return play.next(
                history.map(past -> past.periods().get(row)).orElse(Integer.toString(trace.size() + 1)), demand);
    }

    /** Replaying a history again adds no knowledge, so only its first round counts towards the interval. */
    public static double halfWidth(List<Period> trace, Optional<History> history) {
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
}
