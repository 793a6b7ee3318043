package lateral.run.answer;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.run.Consistency;

/**
 * The routes between those who can give and those who need, for the transportation tableau.
 *
 * @param unitCosts a row for each sender and a column for each receiver; empty where there is no route
 * @param complete false if a large network was cut down to the warehouses that ship most
 */
public record Tableau(
        List<String> senders, List<String> receivers, List<List<OptionalDouble>> unitCosts, boolean complete) {
    private static final int MOST_LINES = 40;
    private static final int FEW_WAREHOUSES = 16;

    public Tableau {
        senders = List.copyOf(senders);
        receivers = List.copyOf(receivers);
        unitCosts = Consistency.matrix(unitCosts, senders.size(), receivers.size());
    }

    /** @param surplus of the warehouse with a given index; below zero it is a shortage */
    public static Tableau of(Network network, List<Shipment> shipments, IntToDoubleFunction surplus) {
        List<Shipment> largestFirst = shipments.stream()
                .sorted(Comparator.comparingDouble(Shipment::quantity).reversed())
                .toList();
        List<Integer> allSenders =
                side(network, largestFirst.stream().map(Shipment::from), k -> surplus.applyAsDouble(k) > 0);
        List<Integer> allReceivers =
                side(network, largestFirst.stream().map(Shipment::to), k -> surplus.applyAsDouble(k) < 0);
        List<Integer> senders = allSenders.stream().limit(MOST_LINES).toList();
        List<Integer> receivers = allReceivers.stream().limit(MOST_LINES).toList();
        return new Tableau(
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
