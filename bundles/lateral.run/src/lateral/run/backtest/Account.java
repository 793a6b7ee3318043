package lateral.run.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.run.answer.Cost;
import lateral.run.backtest.Stockroom.PeriodOutcome;
import lateral.solver.levels.Service;

/** The books of one strategy. */
final class Account {
    private final Network network;
    private final List<List<Service>> periods = new ArrayList<>();
    private final Map<Long, Double> shipped = new TreeMap<>();

    Account(Network network) {
        this.network = network;
    }

    void enter(PeriodOutcome period) {
        periods.add(period.warehouses());
        period.flows()
                .forEach(flow ->
                        shipped.merge((long) flow.from() * network.size() + flow.to(), flow.quantity(), Double::sum));
    }

    /** The network's first. */
    List<TestedTarget> targets() {
        List<TestedTarget> targets = new ArrayList<>();
        if (network.fillRate() > 0) {
            targets.add(target(Optional.empty(), network.fillRate(), 0, network.size()));
        }
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            if (warehouse.fillRate() > 0) {
                targets.add(target(Optional.of(warehouse.name()), warehouse.fillRate(), i, i + 1));
            }
        }
        return targets;
    }

    /** A fill rate is a ratio of two means, so its interval is that of the periods' residuals (the delta method). */
    private TestedTarget target(Optional<String> name, double target, int from, int to) {
        double[] demand = sums(from, to, Service::meanDemand);
        double[] missing = sums(from, to, Service::shortfall);
        double total = Arrays.stream(demand).sum();
        double reached = Service.fillRate(total, Arrays.stream(missing).sum());
        Arrays.setAll(missing, period -> missing[period] - (1 - reached) * demand[period]);
        return new TestedTarget(
                name, target, reached, Cost.ifFinite(BatchMeans.halfWidth(missing) * demand.length / total));
    }

    /** For each period, over a range of warehouses. */
    private double[] sums(int from, int to, ToDoubleFunction<Service> figure) {
        return periods.stream()
                .mapToDouble(services ->
                        services.subList(from, to).stream().mapToDouble(figure).sum())
                .toArray();
    }

    /** The cost of each period. */
    double[] totals() {
        return sums(0, network.size(), service -> service.cost().total());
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
