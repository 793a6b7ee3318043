package lateral.solver.levels.internal.leadtime;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.ledger.Services;

/** One policy, played from near its steady state on, with the ledger of the periods that count. */
final class SteadyRun {
    final Ledger ledger;
    private final Network network;
    private final Engine engine;
    private final OrderUpTo policy;
    private final State state;
    private long periods;

    SteadyRun(Network network, Engine engine, OrderUpTo policy, State start) {
        this.network = network;
        this.engine = engine;
        this.policy = policy;
        state = start;
        ledger = new Ledger(network);
    }

    void play(double[] demand, boolean counts) {
        PeriodOutcome outcome = engine.play(state, policy, demand);
        if (counts) {
            ledger.book(outcome);
            periods++;
        }
    }

    long periods() {
        return periods;
    }

    double meanCost() {
        return ledger.cost(i -> longRunOrders(ledger, i, periods)).total() / periods;
    }

    /**
     * All that is used is ordered again. With the true mean demand that is far steadier than the orders, unless the level is so
     * low that most sales are lost.
     */
    private double longRunOrders(Ledger sums, int i, long count) {
        return sums.used(i) + sums.overEchelon(i, member -> luck(sums, member, count));
    }

    private double luck(Ledger sums, int i, long count) {
        double mean = network.demand().distribution(i).mean();
        boolean mostlyLost = network.shortages() == Shortages.LOST
                && policy.levels()[i] < (network.warehouse(i).leadTime() + 1) * mean / 2;
        return mostlyLost ? 0 : count * mean - sums.get(Entry.DEMAND, i);
    }

    /** The figures per period of runs of one policy, each counting alike. */
    static Evaluation evaluation(List<SteadyRun> runs, double halfWidth, Status status) {
        SteadyRun first = runs.get(0);
        Ledger mean = new Ledger(first.network);
        runs.forEach(run -> mean.add(run.ledger, 1.0 / runs.size() / run.periods));
        PeriodOutcome today = first.engine.begin(State.opening(first.network), first.policy);
        List<Service> services = IntStream.range(0, first.network.size())
                .mapToObj(i -> first.service(mean, i, today.order(i)))
                .toList();
        long periods = runs.stream().mapToLong(SteadyRun::periods).sum();
        return new Evaluation(
                Services.cost(services),
                halfWidth,
                Services.under(first.policy, first.network, services),
                mean.flows(),
                Method.SIMULATED_PERIODS,
                periods,
                status);
    }

    private Service service(Ledger mean, int i, double order) {
        return Services.of(
                mean,
                i,
                policy.levels()[i],
                order,
                network.demand().distribution(i).mean(),
                longRunOrders(mean, i, 1));
    }
}
