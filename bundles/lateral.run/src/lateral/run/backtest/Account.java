package lateral.run.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.run.answer.Cost;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Simulation;

/** The stock and the books of one strategy. If the period repeats, leftovers are the next period's stock. */
final class Account {
    private final Network network;
    private final List<List<Service>> periods = new ArrayList<>();
    private final Map<Long, Double> shipped = new TreeMap<>();
    private List<Warehouse> warehouses;

    Account(Network network) {
        this.network = network;
        warehouses = network.warehouses();
    }

    /** Orders up to the levels and meets one period's demand, as a simulation does. */
    Simulation play(double[] levels, Demand demand, Settings settings) {
        Network today = network.withWarehouses(warehouses).withDemand(demand);
        Simulation played = new Planner(today, settings, Progress.NONE).simulate(levels, 1);
        periods.add(played.warehouses());
        played.flows()
                .forEach(flow ->
                        shipped.merge((long) flow.from() * levels.length + flow.to(), flow.quantity(), Double::sum));
        if (network.horizon() == Horizon.REPEATING) {
            warehouses = IntStream.range(0, levels.length)
                    .mapToObj(index -> network.warehouse(index)
                            .withStock(Math.min(
                                    played.warehouses().get(index).leftover(),
                                    network.warehouse(index).capacity())))
                    .toList();
        }
        return played;
    }

    /** The cost of each period. */
    double[] totals() {
        return periods.stream()
                .mapToDouble(services -> services.stream()
                        .mapToDouble(service -> service.cost().total())
                        .sum())
                .toArray();
    }

    Cost meanCost() {
        return Cost.of(
                IntStream.range(0, network.size())
                        .mapToObj(index -> mean(index).cost())
                        .reduce(CostSplit.ZERO, CostSplit::plus),
                BatchMeans.halfWidth(totals()));
    }

    double fillRate() {
        List<Service> all = periods.stream().flatMap(List::stream).toList();
        return Service.fillRate(
                all.stream().mapToDouble(Service::meanDemand).sum(),
                all.stream().mapToDouble(Service::shortfall).sum());
    }

    /** How a warehouse fared per period. */
    Service mean(int warehouse) {
        return new Service(
                mean(warehouse, Service::level),
                mean(warehouse, Service::order),
                mean(warehouse, Service::meanDemand),
                mean(warehouse, Service::sent),
                mean(warehouse, Service::received),
                mean(warehouse, Service::leftover),
                mean(warehouse, Service::shortfall),
                mean(warehouse, Service::stockoutProbability),
                new CostSplit(
                        mean(warehouse, service -> service.cost().ordering()),
                        mean(warehouse, service -> service.cost().holding()),
                        mean(warehouse, service -> service.cost().shortage()),
                        mean(warehouse, service -> service.cost().transshipment())));
    }

    double demandSd(int warehouse) {
        double mean = mean(warehouse, Service::meanDemand);
        return Math.sqrt(mean(warehouse, service -> Math.pow(service.meanDemand() - mean, 2)));
    }

    private double mean(int warehouse, ToDoubleFunction<Service> figure) {
        return periods.stream()
                        .mapToDouble(services -> figure.applyAsDouble(services.get(warehouse)))
                        .sum()
                / periods.size();
    }

    List<Shipment> meanFlows() {
        return shipped.entrySet().stream()
                .map(route -> new Shipment(
                        (int) (route.getKey() / network.size()),
                        (int) (route.getKey() % network.size()),
                        route.getValue() / periods.size()))
                .toList();
    }
}
