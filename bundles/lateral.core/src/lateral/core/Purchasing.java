package lateral.core;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a product shares with others when it is bought from outside.
 *
 * @param budget the most that the purchases of all products may be worth in one period; infinite if there is none
 * @param ownSetups the names of the warehouses that pay the set-up cost in their own terms, in place of the supplier's
 * @param turnovers of each warehouse's order from the supplier, by its name. Where there is none, this product is the only one.
 */
public record Purchasing(
        Optional<Supplier> supplier, double budget, Set<String> ownSetups, Map<String, Turnover> turnovers) {
    public static final Purchasing NONE = new Purchasing(Optional.empty(), Double.POSITIVE_INFINITY);

    public Purchasing {
        ownSetups = Set.copyOf(ownSetups);
        turnovers = Map.copyOf(turnovers);
        if (!(budget >= 0)) {
            throw new IllegalArgumentException("A budget cannot be negative.");
        }
    }

    public Purchasing(Optional<Supplier> supplier, double budget, Set<String> ownSetups) {
        this(supplier, budget, ownSetups, Map.of());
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

    /** Whether the supplier has a set-up cost or a least value. */
    public boolean hasSupplierTerms() {
        return supplier.isPresent() && supplier.get().setup() + supplier.get().minValue() > 0;
    }

    /** Whether those or a budget tie purchases together. A supplier's name alone does not. */
    public boolean isShared() {
        return budget < Double.POSITIVE_INFINITY || hasSupplierTerms();
    }

    /** With only the supplier's name. */
    public Purchasing unshared() {
        return new Purchasing(supplier.map(seller -> new Supplier(seller.name(), 0, 0)), Double.POSITIVE_INFINITY);
    }

    public Purchasing withTurnovers(Map<String, Turnover> others) {
        return new Purchasing(supplier, budget, ownSetups, others);
    }
}
