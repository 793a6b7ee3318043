package lateral.core;

import java.util.List;

/**
 * What a warehouse's orders must honour beyond their cost per unit and their lead time.
 *
 * @param setup paid for each order, whatever its size
 * @param minimum an order is nothing, or at least this
 * @param multiple an order is a multiple of this; 0 allows any quantity
 * @param display at mean demand, at least this is left at the end of each period that an order covers
 * @param delays the chance that an order takes 0, 1, 2, … periods more than the warehouse's lead time
 */
public record OrderTerms(
        OrderDays days, double setup, double minimum, double multiple, double display, List<Double> delays) {

    /** Any quantity may be ordered in any period, and comes on time. */
    public static final OrderTerms NONE = new OrderTerms(OrderDays.EVERY_PERIOD, 0, 0, 0, 0, List.of(1.0));

    public OrderTerms {
        for (double value : new double[] {setup, minimum, multiple, display}) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("The terms of an order must be finite and not negative.");
            }
        }
        delays = List.copyOf(delays);
        if (!delays.stream().allMatch(chance -> chance >= 0)
                || !(Math.abs(delays.stream().mapToDouble(chance -> chance).sum() - 1) < 1e-6)) {
            throw new IllegalArgumentException("The chances of an order's delays must add up to 1.");
        }
    }

    public int longestDelay() {
        return delays.size() - 1;
    }

    public OrderTerms withDays(OrderDays newDays) {
        return new OrderTerms(newDays, setup, minimum, multiple, display, delays);
    }

    public OrderTerms withSetup(double newSetup) {
        return new OrderTerms(days, newSetup, minimum, multiple, display, delays);
    }

    public OrderTerms withLots(double newMinimum, double newMultiple) {
        return new OrderTerms(days, setup, newMinimum, newMultiple, display, delays);
    }

    public OrderTerms withDisplay(double newDisplay) {
        return new OrderTerms(days, setup, minimum, multiple, newDisplay, delays);
    }

    public OrderTerms withDelays(List<Double> newDelays) {
        return new OrderTerms(days, setup, minimum, multiple, display, newDelays);
    }
}
