package lateral.core;

/**
 * Who sells a product. An order is all that one warehouse buys from it in one period, of all products together.
 *
 * @param setup paid once for each order
 * @param minValue an order is worth nothing, or at least this
 */
public record Supplier(String name, double setup, double minValue) {
    public Supplier {
        if (!(setup >= 0 && minValue >= 0 && Double.isFinite(setup + minValue))) {
            throw new IllegalArgumentException(
                    "The set-up cost and the least value of " + name + " must be finite and not negative.");
        }
    }
}
