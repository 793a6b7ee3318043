package lateral.run.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.levels.Service;
import lateral.solver.levels.period.Inventory;
import lateral.solver.levels.period.PeriodRunner;

/**
 * Stock with orders in transit or backorders. Ordering cost is paid on what a period uses, so that no strategy gains by
 * leaving less on order at the end.
 */
final class TransitStock implements Stockroom {
    private final Network network;
    private final Inventory inventory;

    /**
     * The model's stock and arrivals are today's, which say nothing of the past.
     *
     * @param usualDemand what each warehouse has on order at first, for every period of its lead time
     */
    TransitStock(Network network, double[] usualDemand) {
        this.network = network;
        inventory = Inventory.empty(network);
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            for (int ahead = 0; ahead < warehouse.leadTime(); ahead++) {
                inventory.expect(
                        i, ahead, Math.min(usualDemand[i], Math.floor(warehouse.capacity() / warehouse.leadTime())));
            }
        }
    }

    @Override
    public Network asItStands(Network other) {
        List<Warehouse> warehouses = new ArrayList<>();
        double[] waiting = new double[other.size()];
        for (int i = 0; i < waiting.length; i++) {
            waiting[i] = Math.max(0, -inventory.netStock(i));
            // Stock counts as an arrival, since shipments may have raised it above the capacity.
            List<Double> arrivals =
                    new ArrayList<>(List.of(Math.max(0, inventory.netStock(i)) + inventory.arriving(i, 0)));
            for (int ahead = 1; ahead < other.warehouse(i).leadTime(); ahead++) {
                arrivals.add(inventory.arriving(i, ahead));
            }
            warehouses.add(other.warehouse(i).withStock(0).withArrivals(arrivals));
        }
        return other.withWarehouses(warehouses).withDemand(other.demand().withBackorders(waiting));
    }

    @Override
    public PeriodOutcome play(Decision decision, RealPeriod period) {
        int size = network.size();
        double[] orders = inventory.ordersUpTo(decision.levels(), new double[size]);
        double[] levels = IntStream.range(0, size)
                .mapToDouble(i -> inventory.position(i) + orders[i])
                .toArray();
        double[] holdBack = IntStream.range(0, size)
                .mapToDouble(i -> period.unknown()[i] ? Double.POSITIVE_INFINITY : decision.holdBack()[i])
                .toArray();
        PeriodRunner runner = new PeriodRunner(decision.shipping().apply(period.index()), Progress.NONE);
        runner.run(inventory, orders, period.demand(), holdBack);

        double[] sent = new double[size];
        double[] received = new double[size];
        for (Shipment shipment : runner.shipments()) {
            sent[shipment.from()] += shipment.quantity();
            received[shipment.to()] += shipment.quantity();
        }
        List<CostSplit> costs = runner.costs();
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Warehouse warehouse = network.warehouse(i);
            double lost = network.shortages() == Shortages.LOST ? runner.missing(i) : 0;
            double charged = period.unknown()[i] ? 0 : 1;
            services.add(new Service(
                    levels[i],
                    orders[i],
                    period.demand()[i],
                    sent[i],
                    received[i],
                    runner.leftover(i),
                    runner.shortfall(i),
                    runner.shortfall(i) > 0 ? 1 : 0,
                    new CostSplit(
                            warehouse.orderingCost() * (period.demand()[i] - lost + sent[i] - received[i]),
                            charged * costs.get(i).holding(),
                            charged * warehouse.shortageCost() * runner.missing(i),
                            costs.get(i).transshipment())));
        }
        return new PeriodOutcome(services, List.copyOf(runner.shipments()));
    }
}
