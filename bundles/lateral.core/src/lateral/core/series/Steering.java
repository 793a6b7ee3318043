package lateral.core.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
}
