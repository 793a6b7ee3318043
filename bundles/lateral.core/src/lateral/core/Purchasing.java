package lateral.core;

import java.util.Optional;
import java.util.Set;

/**
 * What a product shares with others when it is bought from outside.
 *
 * @param budget the most that the purchases of all products may be worth in one period; infinite if there is none
 * @param ownSetups the names of the warehouses that pay the set-up cost in their own terms, in place of the supplier's
 */
public record Purchasing(Optional<Supplier> supplier, double budget, Set<String> ownSetups) {
    public static final Purchasing NONE = new Purchasing(Optional.empty(), Double.POSITIVE_INFINITY);

    public Purchasing {
        ownSetups = Set.copyOf(ownSetups);
        if (!(budget >= 0)) {
            throw new IllegalArgumentException("A budget cannot be negative.");
        }
    }

    public Purchasing(Optional<Supplier> supplier, double budget) {
        this(supplier, budget, Set.of());
    }

    /** The set-up cost that a warehouse's purchase shares with the other products of its order. */
    public double setupAt(Warehouse warehouse) {
        return warehouse.source().isPresent() || ownSetups.contains(warehouse.name())
                ? 0
                : supplier.map(Supplier::setup).orElse(0.0);
    }

    /** Whether a budget, a set-up cost or a least value ties purchases together. A supplier's name alone does not. */
    public boolean isShared() {
        return budget < Double.POSITIVE_INFINITY
                || supplier.filter(seller -> seller.setup() > 0 || seller.minValue() > 0)
                        .isPresent();
    }
}
