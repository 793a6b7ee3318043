package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.ledger.Services;

/**
 * Averages what the same levels give under several lists of costs, and takes the prices out of the costs again.
 *
 * @param real the network with the shortage costs that the planner stated
 */
public record Blend(Network real, Shipping shipping) {
    /** @param parts one for each list, from independent samples */
    public Evaluation evaluation(List<Evaluation> parts) {
        double[] shares = shipping.shares();
        List<Service> services = IntStream.range(0, real.size())
                .mapToObj(i -> service(
                        i, parts.stream().map(part -> part.warehouses().get(i)).toList()))
                .toList();
        Ledger flows = new Ledger(real);
        double variance = 0;
        for (int k = 0; k < shares.length; k++) {
            for (Shipment flow : parts.get(k).flows()) {
                flows.ship(flow.from(), flow.to(), flow.quantity(), shares[k]);
            }
            variance += Math.pow(shares[k] * parts.get(k).halfWidth(), 2);
        }
        Evaluation first = parts.get(0);
        Status status = parts.stream()
                .map(Evaluation::status)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        long scenarios = status == Status.EXACT
                ? first.scenarios()
                : parts.stream().mapToLong(Evaluation::scenarios).sum();
        return new Evaluation(
                Services.cost(services),
                Math.sqrt(variance),
                services,
                flows.flows(),
                first.method(),
                scenarios,
                status);
    }

    private Service service(int warehouse, List<Service> parts) {
        List<Double> shortageCosts = new ArrayList<>();
        double stated = real.warehouse(warehouse).shortageCost();
        for (int k = 0; k < parts.size(); k++) {
            double charged = shipping.networks().get(k).warehouse(warehouse).shortageCost();
            shortageCosts.add(stated == 0 ? 0 : parts.get(k).cost().shortage() * stated / charged);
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
                new CostSplit(
                        mean(parts, part -> part.cost().ordering()),
                        mean(parts, part -> part.cost().holding()),
                        mean(shortageCosts, Double::doubleValue),
                        mean(parts, part -> part.cost().transshipment())),
                parts.get(0).holdBack(),
                parts.get(0).rule());
    }

    /** As differences from the first, so that a figure that all parts share stays exactly as it is. */
    private <T> double mean(List<T> parts, ToDoubleFunction<T> figure) {
        double first = figure.applyAsDouble(parts.get(0));
        return first
                + IntStream.range(1, parts.size())
                        .mapToDouble(k -> shipping.shares()[k] * (figure.applyAsDouble(parts.get(k)) - first))
                        .sum();
    }
}
