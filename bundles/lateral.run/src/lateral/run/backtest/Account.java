package lateral.run.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.run.Cost;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Service;
import lateral.solver.levels.ledger.Services;

/** The ledgers of one strategy, one for each period that counts. */
final class Account {
    private final Network network;
    private final List<Ledger> periods = new ArrayList<>();

    Account(Network network) {
        this.network = network;
    }

    void enter(Ledger period) {
        periods.add(period);
    }

    /** Where orders can be in transit, what was used is paid for, so that no strategy gains by leaving less on order at the end. */
    private IntToDoubleFunction paidFor(Ledger ledger) {
        return network.linksPeriods() ? ledger::used : ledger::ordered;
    }

    CostSplit cost(Ledger ledger) {
        return ledger.cost(paidFor(ledger));
    }

    /** The network's first. */
    List<TestedTarget> targets() {
        return FillRateTarget.allOf(network).stream().map(this::tested).toList();
    }

    /** A fill rate is a ratio of two means, so its interval is that of the periods' residuals (the delta method). */
    private TestedTarget tested(FillRateTarget target) {
        double[] demand = series(period -> target.total(Entry.DEMAND, period));
        double[] missing = series(period -> target.total(Entry.SHORTFALL, period));
        double total = Arrays.stream(demand).sum();
        double reached = Service.fillRate(total, Arrays.stream(missing).sum());
        Arrays.setAll(missing, period -> missing[period] - (1 - reached) * demand[period]);
        return new TestedTarget(
                target.warehouse().stream()
                        .mapToObj(i -> network.warehouse(i).name())
                        .findAny(),
                target.fillRate(),
                reached,
                Cost.ifFinite(SampleMean.halfWidthOfSeries(missing) * demand.length / total));
    }

    private double[] series(ToDoubleFunction<Ledger> figure) {
        return periods.stream().mapToDouble(figure).toArray();
    }

    /** The cost of each period. */
    double[] totals() {
        return series(period -> cost(period).total());
    }

    Ledger mean() {
        Ledger sums = new Ledger(network);
        periods.forEach(period -> sums.add(period, 1));
        return sums.scaled(1.0 / periods.size());
    }

    Cost meanCost() {
        return Cost.of(cost(mean()), SampleMean.halfWidthOfSeries(totals()));
    }

    static double fillRate(Ledger ledger) {
        return Service.fillRate(ledger.total(Entry.DEMAND), ledger.total(Entry.SHORTFALL));
    }

    /** How each warehouse fared per period. */
    List<Service> services() {
        Ledger mean = mean();
        return IntStream.range(0, network.size())
                .mapToObj(i -> Services.asBooked(mean, i, paidFor(mean).applyAsDouble(i)))
                .toList();
    }

    double demandSd(int warehouse) {
        double[] demand = series(period -> period.get(Entry.DEMAND, warehouse));
        double mean = Arrays.stream(demand).sum() / demand.length;
        return Math.sqrt(Arrays.stream(demand)
                        .map(units -> (units - mean) * (units - mean))
                        .sum()
                / demand.length);
    }
}
