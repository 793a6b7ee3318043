package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.single.StoppedAnswer;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.ledger.Services;

/** Plays the engine from today's state along every path. */
final class PathFollower {
    private final Network network;
    private final ForecastDemand paths;
    final Engine engine;
    private final State opening;

    PathFollower(Network network, ForecastDemand paths, Progress progress) {
        this.network = network;
        this.paths = paths;
        engine = new Engine(network, progress);
        opening = State.opening(network);
    }

    boolean mayShip() {
        return engine.mayShip();
    }

    /**
     * For each path and warehouse, the net stock that meets a period's demand, less the level of the order that arrives
     * then. The schedule must not have that order yet. Where none can arrive so soon, the level counts as today's position.
     */
    double[][] stockBelowLevel(Schedule schedule, int arrival, Progress progress) {
        double[][] stock = new double[paths.count()][network.size()];
        for (int path = 0; path < stock.length; path++) {
            State state = opening.copy();
            for (int period = 0; period <= arrival; period++) {
                Cancelled.check(progress);
                for (int i = 0; i < network.size(); i++) {
                    stock[path][i] -= period == Math.max(0, arrival - leadTime(i)) ? state.position(i) : 0;
                    stock[path][i] += period == arrival ? state.netStock(i) + state.arriving(i, 0) : 0;
                }
                if (period < arrival) {
                    engine.play(state, schedule, paths.demand()[period][path]);
                }
            }
        }
        return stock;
    }

    private int leadTime(int warehouse) {
        return network.warehouse(warehouse).leadTime();
    }

    /**
     * How each warehouse fares per period of its {@link Cover}, which also bears the set-up cost of that order. A shipment counts in its sender's. What was
     * used is paid for, since a leftover saves a later order. If cancelled, it rests on the paths so far.
     */
    Evaluation measure(StockPolicy policy, Progress asked) {
        return measure(policy, network.warehouses().stream().map(Cover::of).toList(), paths.count(), asked);
    }

    /** Over any periods, on so many of the paths. */
    Evaluation measure(StockPolicy policy, List<Cover> covers, int count, Progress asked) {
        Progress progress = asked.isCancelled() ? Cancelled.after(StoppedAnswer.GRACE) : asked;
        Ledger sums = new Ledger(network);
        SampleMean costs = new SampleMean();
        int[] lengths = covers.stream().mapToInt(Cover::periods).distinct().toArray();
        int end = covers.stream().mapToInt(Cover::end).max().orElseThrow();
        double[][][] demand = paths.lengthened(end).demand();
        for (int run = 0; run < count && (run < 2 || !progress.isCancelled()); run++) {
            int path = (int) ((long) run * paths.count() / count);
            State state = opening.drawing(path);
            List<Ledger> byLength =
                    Arrays.stream(lengths).mapToObj(any -> new Ledger(network)).toList();
            for (int period = 0; period < end; period++) {
                PeriodOutcome outcome = engine.play(state, policy, demand[period][paths.continuing(path, period)]);
                for (int k = 0; k < lengths.length; k++) {
                    book(byLength.get(k), outcome, period, covers, lengths[k]);
                }
            }
            double cost = 0;
            for (int k = 0; k < lengths.length; k++) {
                Ledger ledger = byLength.get(k);
                cost += ledger.cost(ledger::used).total() / lengths[k];
                sums.add(ledger, 1.0 / lengths[k]);
            }
            costs.add(cost);
        }
        Ledger mean = sums.scaled(1.0 / costs.count());
        PeriodOutcome today = engine.begin(opening.copy(), policy);
        List<Service> services = IntStream.range(0, network.size())
                .mapToObj(i -> Services.of(
                        mean, i, today.position(i), today.order(i), mean.get(Ledger.Entry.DEMAND, i), mean.used(i)))
                .toList();
        return new Evaluation(
                Services.cost(services),
                costs.halfWidth(),
                services,
                mean.flows(),
                Method.DEMAND_PATHS,
                costs.count(),
                costs.count() < count ? Status.STOPPED : Status.ESTIMATED);
    }

    /** Books the warehouses whose cover has so many periods. */
    private void book(Ledger ledger, PeriodOutcome outcome, int period, List<Cover> covers, int length) {
        IntPredicate counts =
                i -> covers.get(i).periods() == length && covers.get(i).holds(period);
        ledger.book(outcome, counts);
        for (int i = 0; i < covers.size(); i++) {
            if (covers.get(i).periods() == length && outcome.order(i) > 0) {
                ledger.enter(
                        Ledger.Entry.SETUPS, i, (period == covers.get(i).day() ? 1 : 0) - (counts.test(i) ? 1 : 0));
            }
        }
    }
}
