package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/** Plays a policy from the network's opening state on, and keeps a trace of the periods. */
public final class Simulator {
    private static final int PERIODS_PER_REPORT = 1000;

    private Simulator() {}

    public static Simulation run(Job job, Shipping shipping, Evaluation plan, int periods) {
        return run(job, shipping, Services.policy(plan), periods);
    }

    public static Simulation run(Job job, Shipping shipping, OrderUpTo policy, int periods) {
        job.memory().requireForPeriods(periods);
        Network network = job.network();
        Optional<List<String>> labels = network.demand().history().map(History::periods);
        Engine engine = new Engine(network, shipping, job.settings().seed(), job.progress());
        State state = State.opening(network).drawing(job.settings().seed());
        RandomDemand draws = new RandomDemand(network.demand(), job.settings().seed());
        Ledger sums = new Ledger(network);
        List<Period> trace = new ArrayList<>();
        do {
            int row = trace.size() % labels.map(List::size).orElse(1);
            Ledger period = new Ledger(network).book(engine.play(state, policy, draws.next(row)));
            sums.add(period, 1);
            trace.add(new Period(
                    labels.map(all -> all.get(row)).orElse(Integer.toString(trace.size() + 1)),
                    period.cost(period::ordered),
                    period.total(Entry.ORDERED),
                    period.total(Entry.DEMAND),
                    period.total(Entry.SENT),
                    period.total(Entry.LEFTOVER),
                    period.total(Entry.SHORTFALL)));
            if (trace.size() % PERIODS_PER_REPORT == 0) {
                job.progress().report("Simulating", sums.cost(sums::ordered).total() / trace.size(), Double.NaN);
            }
        } while (trace.size() < periods && !job.progress().isCancelled());

        Ledger mean = sums.scaled(1.0 / trace.size());
        List<Service> services = IntStream.range(0, network.size())
                .mapToObj(i -> Services.of(
                        mean, i, policy.levels()[i], mean.ordered(i), mean.get(Entry.DEMAND, i), mean.ordered(i)))
                .toList();
        // Replaying a history again adds no knowledge, so only its first round counts towards the interval.
        double[] costs = trace.stream()
                .limit(labels.map(List::size).orElse(periods))
                .mapToDouble(period -> period.cost().total())
                .toArray();
        return new Simulation(
                Services.cost(services),
                SampleMean.halfWidthOfSeries(costs),
                Services.under(policy, network, services),
                mean.flows(),
                trace,
                labels.isPresent(),
                trace.size() < periods);
    }
}
