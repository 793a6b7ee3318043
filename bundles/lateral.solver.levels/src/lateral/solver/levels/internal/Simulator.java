package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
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

    private final Job job;
    private final Network network;
    private final OrderUpTo policy;
    private final Optional<List<String>> labels;
    private final Engine engine;
    private final State state;
    private final RandomDemand draws;
    private final Ledger sums;
    private final List<Period> trace = new ArrayList<>();
    private final int periods;

    /** @param seed decides the demand that is drawn, and the delays */
    public Simulator(Job job, Shipping shipping, OrderUpTo policy, int periods, long seed) {
        job.memory().requireForPeriods(periods);
        this.job = job;
        this.policy = policy;
        this.periods = periods;
        network = job.network();
        labels = network.demand().history().map(History::periods);
        engine = new Engine(network, shipping, job.settings().seed(), job.progress());
        state = State.opening(network).drawing(seed);
        draws = new RandomDemand(network.demand(), seed);
        sums = new Ledger(network);
    }

    public static Simulation run(Job job, Shipping shipping, Evaluation plan, int periods) {
        return run(job, shipping, Services.policy(plan), periods);
    }

    public static Simulation run(Job job, Shipping shipping, OrderUpTo policy, int periods) {
        Simulator simulator =
                new Simulator(job, shipping, policy, periods, job.settings().seed());
        do {
            simulator.play(policy, UnaryOperator.identity());
        } while (simulator.trace.size() < periods && !job.progress().isCancelled());
        return simulator.result();
    }

    /** Before the coming period. It must not be changed. */
    public State state() {
        return state;
    }

    /** What the policy would order in the coming period. */
    public double[] wanted() {
        return engine.wanted(state, policy);
    }

    /** @param charged adds what the engine does not know of to the period's ledger */
    public void play(StockPolicy orders, UnaryOperator<Ledger> charged) {
        int row = trace.size() % labels.map(List::size).orElse(1);
        Ledger period = charged.apply(new Ledger(network).book(engine.play(state, orders, draws.next(row))));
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
    }

    /** Of the periods so far, of which there must be one. */
    public Simulation result() {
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
