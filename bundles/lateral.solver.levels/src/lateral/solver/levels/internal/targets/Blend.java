package lateral.solver.levels.internal.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.cost.Tally;

/**
 * Averages what the same levels give under several price lists, and takes the prices out of the costs again.
 *
 * @param real the network with the shortage costs that the planner stated
 * @param priced the network under each price list
 * @param shares of the periods in which each list decides
 */
record Blend(Network real, List<Network> priced, double[] shares) {

    Evaluation evaluation(List<Evaluation> parts) {
        List<Service> services = services(parts, Evaluation::warehouses);
        Evaluation first = parts.get(0);
        Status status = parts.stream()
                .map(Evaluation::status)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Evaluation(
                total(services),
                Math.sqrt(IntStream.range(0, shares.length)
                        .mapToDouble(k -> Math.pow(shares[k] * parts.get(k).halfWidth(), 2))
                        .sum()),
                services,
                flows(parts, Evaluation::flows),
                first.method(),
                status == Status.EXACT
                        ? first.scenarios()
                        : parts.stream().mapToLong(Evaluation::scenarios).sum(),
                status);
    }

    /** After a stop the parts differ in length, and the trace ends with the shortest. */
    Simulation simulation(List<Simulation> parts) {
        List<Service> services = services(parts, Simulation::warehouses);
        int periods = parts.stream().mapToInt(part -> part.trace().size()).min().orElseThrow();
        // A trace has no figures per warehouse, so each period keeps the whole run's real share of its shortage cost.
        double charged = mean(parts, part -> part.cost().shortage());
        double realShare = charged > 0 ? total(services).shortage() / charged : 0;
        List<Period> trace = IntStream.range(0, periods)
                .mapToObj(t ->
                        period(parts.stream().map(part -> part.trace().get(t)).toList(), realShare))
                .toList();
        return new Simulation(
                total(services),
                Simulator.halfWidth(trace, real.demand().history()),
                services,
                flows(parts, Simulation::flows),
                trace,
                parts.get(0).replayed(),
                parts.stream().anyMatch(Simulation::stopped));
    }

    private Period period(List<Period> parts, double realShare) {
        CostSplit cost = cost(parts.stream().map(Period::cost).toList());
        return new Period(
                parts.get(0).label(),
                new CostSplit(cost.ordering(), cost.holding(), realShare * cost.shortage(), cost.transshipment()),
                mean(parts, Period::ordered),
                mean(parts, Period::demand),
                mean(parts, Period::shipped),
                mean(parts, Period::leftover),
                mean(parts, Period::shortfall));
    }

    private <T> List<Service> services(List<T> parts, Function<T, List<Service>> servicesOf) {
        return IntStream.range(0, real.size())
                .mapToObj(i -> service(
                        i,
                        parts.stream()
                                .map(part -> servicesOf.apply(part).get(i))
                                .toList()))
                .toList();
    }

    private Service service(int warehouse, List<Service> parts) {
        List<CostSplit> costs = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            CostSplit cost = parts.get(k).cost();
            double stated = real.warehouse(warehouse).shortageCost();
            double shortage = stated == 0
                    ? 0
                    : cost.shortage()
                            * stated
                            / priced.get(k).warehouse(warehouse).shortageCost();
            costs.add(new CostSplit(cost.ordering(), cost.holding(), shortage, cost.transshipment()));
        }
        return new Service(
                parts.get(0).level(),
                mean(parts, Service::order),
                mean(parts, Service::meanDemand),
                mean(parts, Service::sent),
                mean(parts, Service::received),
                mean(parts, Service::leftover),
                mean(parts, Service::shortfall),
                mean(parts, Service::stockoutProbability),
                cost(costs),
                parts.get(0).holdBack());
    }

    private CostSplit cost(List<CostSplit> parts) {
        return new CostSplit(
                mean(parts, CostSplit::ordering),
                mean(parts, CostSplit::holding),
                mean(parts, CostSplit::shortage),
                mean(parts, CostSplit::transshipment));
    }

    private static CostSplit total(List<Service> services) {
        return services.stream().map(Service::cost).reduce(CostSplit.ZERO, CostSplit::plus);
    }

    private <T> List<Shipment> flows(List<T> parts, Function<T, List<Shipment>> flowsOf) {
        Map<Integer, Double> sums = new HashMap<>();
        for (int k = 0; k < shares.length; k++) {
            for (Shipment flow : flowsOf.apply(parts.get(k))) {
                sums.merge(flow.from() * real.size() + flow.to(), shares[k] * flow.quantity(), Double::sum);
            }
        }
        return Tally.busiest(sums.entrySet().stream()
                .map(sum -> new Shipment(sum.getKey() / real.size(), sum.getKey() % real.size(), sum.getValue()))
                .toList());
    }

    /** As differences from the first, so that a figure that all parts share stays exactly as it is. */
    private <T> double mean(List<T> parts, ToDoubleFunction<T> figure) {
        double first = figure.applyAsDouble(parts.get(0));
        return first
                + IntStream.range(1, shares.length)
                        .mapToDouble(k -> shares[k] * (figure.applyAsDouble(parts.get(k)) - first))
                        .sum();
    }
}
