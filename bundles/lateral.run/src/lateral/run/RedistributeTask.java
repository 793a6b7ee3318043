package lateral.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.solver.flow.Redistribution;
import lateral.solver.flow.Redistributor;

/** The cheapest shipments for one observation. */
final class RedistributeTask {
    private static final int MOST_TABLEAU_LINES = 40;
    private static final int FEW_WAREHOUSES = 16;

    private RedistributeTask() {}

    static void run(Model model, Request request, ResultDraft draft) {
        Observation observation = model.observation(request.observation());
        draft.request = request.naming(Optional.of(observation.name()), request.policy());
        Network network = model.network();
        double[] stock = observation.stock();
        double[] demand = observation.demand();
        Redistribution plan = new Redistributor(network).solve(stock, demand);
        double[] freight = new double[network.size()];
        plan.shipments()
                .forEach(shipment -> freight[shipment.from()] +=
                        shipment.quantity() * network.routes().cost(shipment.from(), shipment.to()));

        draft.status = Status.OPTIMAL;
        draft.method = plan.formulation() == Redistribution.Formulation.TRANSPORTATION
                ? "network simplex on the transportation problem"
                : "network simplex on the general problem";
        draft.scenarios = 1;
        draft.cost = Optional.of(Answers.cost(plan.cost(), 0));
        draft.withoutTransshipment = Optional.of(Answers.cost(plan.costWithoutShipping(), 0));
        draft.flows = Answers.flows(network, plan.shipments());
        draft.warehouses = IntStream.range(0, network.size())
                .mapToObj(k -> site(
                        network.warehouse(k),
                        stock[k],
                        demand[k],
                        plan.warehouses().get(k),
                        freight[k],
                        model.source(k)))
                .toList();
        draft.tableau = Optional.of(tableau(network, plan.shipments(), k -> stock[k] - demand[k]));
    }

    private static Site site(
            Warehouse warehouse,
            double stock,
            double demand,
            Redistribution.Balance balance,
            double freight,
            Position source) {
        double fillRate = demand > 0 ? Math.max(0, 1 - balance.shortfall() / demand) : 1;
        double cost =
                warehouse.holdingCost() * balance.leftover() + warehouse.shortageCost() * balance.shortfall() + freight;
        return new Site(
                warehouse.name(),
                stock,
                0,
                fillRate,
                balance.shortfall() > 0 ? 1 : 0,
                demand,
                0,
                balance.sent(),
                balance.received(),
                balance.leftover(),
                balance.shortfall(),
                cost,
                OptionalDouble.empty(),
                Optional.empty(),
                warehouse.location(),
                source);
    }

    private static Details.Tableau tableau(Network network, List<Shipment> shipments, IntToDoubleFunction surplus) {
        List<Shipment> largestFirst = shipments.stream()
                .sorted(Comparator.comparingDouble(Shipment::quantity).reversed())
                .toList();
        List<Integer> allSenders =
                side(network, largestFirst.stream().map(Shipment::from), k -> surplus.applyAsDouble(k) > 0);
        List<Integer> allReceivers =
                side(network, largestFirst.stream().map(Shipment::to), k -> surplus.applyAsDouble(k) < 0);
        List<Integer> senders = allSenders.stream().limit(MOST_TABLEAU_LINES).toList();
        List<Integer> receivers =
                allReceivers.stream().limit(MOST_TABLEAU_LINES).toList();
        return new Details.Tableau(
                senders.stream().map(k -> network.warehouse(k).name()).toList(),
                receivers.stream().map(k -> network.warehouse(k).name()).toList(),
                senders.stream()
                        .map(from -> receivers.stream()
                                .map(to -> unitCost(network, from, to))
                                .toList())
                        .toList(),
                senders.equals(allSenders) && receivers.equals(allReceivers));
    }

    /** A few keep the model's order. Of many, those that ship most come first, since not all may fit on a page. */
    private static List<Integer> side(Network network, Stream<Integer> shipping, Predicate<Integer> belongs) {
        Stream<Integer> all = Stream.concat(
                        shipping, IntStream.range(0, network.size()).boxed().filter(belongs))
                .distinct();
        return (network.size() <= FEW_WAREHOUSES ? all.sorted() : all).toList();
    }

    private static OptionalDouble unitCost(Network network, int from, int to) {
        return network.routes().isOpen(from, to)
                ? OptionalDouble.of(network.routes().cost(from, to))
                : OptionalDouble.empty();
    }
}
