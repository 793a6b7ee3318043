package lateral.solver.levels.internal.orders;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.SampleMean;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.period.Inventory;
import lateral.solver.levels.period.PeriodRunner;

/** Follows the stock on hand and on the way through every path, with the shipments of each period. */
public final class PathFollower {
    private final Network network;
    private final ForecastDemand paths;
    private final PeriodRunner runner;
    private final Inventory opening;
    private final double[] noHoldBack;

    public PathFollower(Network network, ForecastDemand paths, Progress progress) {
        this.network = network;
        this.paths = paths;
        runner = new PeriodRunner(network, progress);
        opening = Inventory.opening(network);
        for (int i = 0; i < network.size(); i++) {
            opening.setNetStock(i, opening.netStock(i) - network.demand().backorders(i));
        }
        noHoldBack = new double[network.size()];
    }

    /** Today's, before any order. */
    public Inventory opening() {
        return opening.copy();
    }

    public boolean mayShip() {
        return runner.mayShip();
    }

    /**
     * For each path and warehouse, the net stock that meets a period's demand, less the level of the order that arrives
     * then. The schedule must not have that order yet. Where none can arrive so soon, the level counts as today's position.
     */
    public double[][] stockBelowLevel(Schedule schedule, int arrival, Progress progress) {
        double[][] stock = new double[paths.count()][network.size()];
        for (int path = 0; path < stock.length; path++) {
            Inventory inventory = opening.copy();
            for (int period = 0; period <= arrival; period++) {
                Cancelled.check(progress);
                for (int i = 0; i < network.size(); i++) {
                    stock[path][i] -= period == Math.max(0, arrival - leadTime(i)) ? inventory.position(i) : 0;
                    stock[path][i] += period == arrival ? inventory.netStock(i) + inventory.arriving(i, 0) : 0;
                }
                if (period < arrival) {
                    run(schedule, inventory, period, path);
                }
            }
        }
        return stock;
    }

    private void run(Schedule schedule, Inventory inventory, int period, int path) {
        runner.run(inventory, schedule.orders(period, inventory), paths.demand()[period][path], noHoldBack);
    }

    private int leadTime(int warehouse) {
        return network.warehouse(warehouse).leadTime();
    }

    /**
     * How each warehouse fares in the period in which today's order reaches it. A shipment counts in its sender's. If
     * cancelled, it rests on the paths so far.
     */
    public Evaluation measure(Schedule schedule, Progress progress) {
        Books books = new Books();
        SampleMean costs = new SampleMean();
        for (int path = 0; path < paths.count() && (path < 2 || !progress.isCancelled()); path++) {
            Inventory inventory = opening.copy();
            double cost = 0;
            for (int period = 0; period <= network.longestLeadTime(); period++) {
                run(schedule, inventory, period, path);
                cost += books.enter(period, paths.demand()[period][path]);
            }
            costs.add(cost);
        }
        Tally mean = books.tally.scaled(1.0 / costs.count());
        List<Service> services = IntStream.range(0, network.size())
                .mapToObj(i -> books.service(i, mean, schedule.today()[i], costs.count()))
                .toList();
        return new Evaluation(
                services.stream().map(Service::cost).reduce(CostSplit.ZERO, CostSplit::plus),
                costs.halfWidth(),
                services,
                mean.busiestFlows(),
                Method.DEMAND_PATHS,
                costs.count(),
                costs.count() < paths.count() ? Status.STOPPED : Status.ESTIMATED);
    }

    /** Sums over the paths. */
    private final class Books {
        private final Tally tally = new Tally(network);
        private final double[] demanded = new double[network.size()];
        /** What is paid for: the units that were used, since a leftover saves a later order. */
        private final double[] used = new double[network.size()];

        private final double[] missing = new double[network.size()];

        /** Enters the period that was just run, and gives what that adds to the cost. */
        double enter(int period, double[] demand) {
            double cost = 0;
            for (int i = 0; i < demand.length; i++) {
                if (leadTime(i) == period) {
                    Warehouse warehouse = network.warehouse(i);
                    tally.leftOver(i, runner.leftover(i));
                    if (runner.shortfall(i) > 0) {
                        tally.missing(i, runner.shortfall(i));
                    }
                    demanded[i] += demand[i];
                    missing[i] += runner.missing(i);
                    cost += use(i, demand[i] - (network.shortages() == Shortages.LOST ? runner.missing(i) : 0))
                            + warehouse.holdingCost() * runner.leftover(i)
                            + warehouse.shortageCost() * runner.missing(i);
                }
            }
            for (Shipment shipment : runner.shipments()) {
                if (leadTime(shipment.from()) == period) {
                    tally.shipped(shipment.from(), shipment.to(), shipment.quantity());
                    cost += use(shipment.from(), shipment.quantity())
                            + use(shipment.to(), -shipment.quantity())
                            + shipment.quantity() * network.routes().cost(shipment.from(), shipment.to());
                }
            }
            return cost;
        }

        private double use(int warehouse, double quantity) {
            used[warehouse] += quantity;
            return network.warehouse(warehouse).orderingCost() * quantity;
        }

        Service service(int i, Tally mean, double order, int count) {
            Service plain = mean.service(i, opening.position(i) + order, order, used[i] / count, demanded[i] / count);
            CostSplit cost = plain.cost();
            // Older backorders cost again, though they are no part of this period's shortfall.
            return plain.withCost(new CostSplit(
                    cost.ordering(),
                    cost.holding(),
                    network.warehouse(i).shortageCost() * missing[i] / count,
                    cost.transshipment()));
        }
    }
}
