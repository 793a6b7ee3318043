package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.period.PeriodRunner;

/** A {@link Tally} of consecutive periods, in which a backorder is one shortfall but is paid for as long as it waits. */
final class RunTotals {
    private final Network network;
    private final StockRule rule;
    private final Tally tally;
    private final double[] demanded;
    private final double[] missing;
    private long periods;

    RunTotals(Network network, StockRule rule) {
        this.rule = rule;
        demanded = new double[network.size()];
        this.network = network;
        tally = new Tally(network);
        missing = new double[network.size()];
    }

    /** Enters the period that was run last. */
    void add(PeriodRunner runner, double[] demand) {
        for (int i = 0; i < missing.length; i++) {
            tally.leftOver(i, runner.leftover(i));
            demanded[i] += demand[i];
            missing[i] += runner.missing(i);
            if (runner.shortfall(i) > 0) {
                tally.missing(i, runner.shortfall(i));
            }
        }
        for (Shipment shipment : runner.shipments()) {
            tally.shipped(shipment.from(), shipment.to(), shipment.quantity());
        }
        periods++;
    }

    long periods() {
        return periods;
    }

    /** The figures per period, with each run counting alike. */
    static RunTotals mean(List<RunTotals> runs) {
        RunTotals mean = new RunTotals(runs.get(0).network, runs.get(0).rule);
        for (RunTotals run : runs) {
            double share = 1.0 / runs.size() / run.periods;
            mean.tally.add(run.tally, share);
            Vectors.addScaled(mean.demanded, share, run.demanded);
            Vectors.addScaled(mean.missing, share, run.missing);
        }
        mean.periods = 1;
        return mean;
    }

    static Evaluation evaluation(List<RunTotals> runs, double halfWidth, Status status) {
        RunTotals mean = mean(runs);
        Network network = mean.network;
        List<Service> services = new ArrayList<>();
        CostSplit cost = CostSplit.ZERO;
        for (int i = 0; i < network.size(); i++) {
            double demand = network.demand().distribution(i).mean();
            double order = Tally.order(network.warehouse(i), mean.rule.levels()[i]);
            services.add(mean.service(i, order, mean.longRunOrders(i, demand), demand));
            cost = cost.plus(services.get(i).cost());
        }
        long periods = runs.stream().mapToLong(RunTotals::periods).sum();
        return new Evaluation(cost, halfWidth, services, mean.flows(), Method.SIMULATED_PERIODS, periods, status);
    }

    /** Per period, with orders as in the long run. */
    double meanCost(double[] meanDemand) {
        double cost = 0;
        for (int i = 0; i < missing.length; i++) {
            cost += costAt(i, longRunOrders(i, periods * meanDemand[i])).total();
        }
        return cost / periods;
    }

    /**
     * All that is met or shipped away is ordered again. With the true mean demand that is far steadier than the orders, unless
     * the level is so low that most sales are lost.
     */
    private double longRunOrders(int i, double demand) {
        Service sums = tally.service(i, 0, 0, 0, 0);
        double met = demand;
        if (network.shortages() == Shortages.LOST) {
            boolean mostlyLost = rule.levels()[i] < (network.warehouse(i).leadTime() + 1) * demand / periods / 2;
            met = (mostlyLost ? demanded[i] : demand) - missing[i];
        }
        return met + sums.sent() - sums.received();
    }

    private CostSplit costAt(int i, double paidFor) {
        CostSplit once = tally.service(i, 0, 0, paidFor, 0).cost();
        return new CostSplit(
                once.ordering(),
                once.holding(),
                network.warehouse(i).shortageCost() * missing[i],
                once.transshipment());
    }

    /** Of a {@link #mean}. */
    Service service(int i, double order, double paidFor, double demand) {
        Service service =
                tally.service(i, rule.levels()[i], order, paidFor, demand).withCost(costAt(i, paidFor));
        return network.longestLeadTime() > 0 ? service.withHoldBack(rule.holdBack()[i]) : service;
    }

    /** Of a {@link #mean}. */
    List<Shipment> flows() {
        return tally.busiestFlows();
    }
}
