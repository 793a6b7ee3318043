package lateral.core.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lateral.core.Network;

/**
 * What a planner has told the forecast of one product, or of a model without products.
 *
 * @param names those of the network's warehouses, in its order
 * @param successor the product that replaces this one
 * @param warehouses by name. What is said of, or refers to, one that the network lacks is passed over.
 * @param adjustments in the order of their table
 */
public record Steering(
        List<String> names,
        Lineage<Relative> product,
        Optional<Successor> successor,
        Map<String, Lineage<String>> warehouses,
        List<Adjustment> adjustments) {
    public static final Steering NONE = new Steering(List.of(), Lineage.none(), Optional.empty(), Map.of(), List.of());

    /** Another product, resolved as it is when it is planned itself. */
    public record Relative(String name, Network network, ForecastBasis basis) {}

    /** @param lifespan its own, since it takes over when it opens */
    public record Successor(String name, Lifespan lifespan) {}

    public Steering {
        names = List.copyOf(names);
        warehouses = Map.copyOf(warehouses);
        adjustments = List.copyOf(adjustments);
    }

    /** Of the warehouse with this number. */
    public String name(int warehouse) {
        return warehouse < names.size() ? names.get(warehouse) : Integer.toString(warehouse);
    }

    public Lineage<String> of(String warehouse) {
        return warehouses.getOrDefault(warehouse, Lineage.none());
    }

    /** As the product and the warehouse say themselves. */
    public Lifespan lifespan(String warehouse) {
        return product.lifespan().within(of(warehouse).lifespan());
    }

    /** The warehouse of the network that replaces one. */
    public Optional<Successor> successorOf(String warehouse) {
        return names.stream()
                .filter(name -> of(name).replaces().contains(warehouse))
                .findFirst()
                .map(name -> new Successor(name, of(name).lifespan()));
    }

    /**
     * The periods with demand. What is replaced is sold until its successor opens, and at least up to the history's end.
     *
     * @param last the number of the history's last period
     */
    public Lifespan selling(String warehouse, long last) {
        return Stream.concat(successor.stream(), successorOf(warehouse).stream())
                .map(next -> Lifespan.ALWAYS.closing(
                        Math.max(last + 1, next.lifespan().opens()) - 1))
                .reduce(lifespan(warehouse), Lifespan::within);
    }

    /** Whether any of the four words is used. */
    public boolean hasLineage() {
        return !product.equals(Lineage.none()) || names.stream().anyMatch(name -> !of(name).equals(Lineage.none()));
    }

    public Steering withoutAdjustments() {
        return new Steering(names, product, successor, warehouses, List.of());
    }

    /** The quantity that the planner has set by hand. */
    public OptionalDouble fixedOrder(String warehouse, long period) {
        return adjustments.stream()
                .filter(change -> change.kind() == Adjustment.Kind.ORDER && change.covers(period, warehouse))
                .mapToDouble(Adjustment::value)
                .reduce((earlier, later) -> later);
    }
}
