package lateral.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a warehouse's orders must honour beyond their cost per unit and their lead time.
 *
 * @param setup paid for each order, whatever its size
 * @param minimum an order is nothing, or at least this
 * @param multiple an order is a multiple of this; 0 allows any quantity
 * @param display at mean demand, at least this is left at the end of each period that an order covers
 * @param delays the chance that an order takes 0, 1, 2, … periods more than the warehouse's lead time
 * @param fixedOrders quantities that a planner has set by hand, by period, where 0 is the one to plan. They beat all other terms.
 */
public record OrderTerms(
        OrderDays days,
        double setup,
        double minimum,
        double multiple,
        double display,
        List<Double> delays,
        Map<Integer, Double> fixedOrders) {

    /** Any quantity may be ordered in any period, and comes on time. */
    public static final OrderTerms NONE = new OrderTerms(OrderDays.EVERY_PERIOD, 0, 0, 0, 0, List.of(1.0), Map.of());

    public OrderTerms {
        for (double value : new double[] {setup, minimum, multiple, display}) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("The terms of an order must be finite and not negative.");
            }
        }
        fixedOrders = Map.copyOf(fixedOrders);
        if (!fixedOrders.entrySet().stream()
                .allMatch(order -> order.getKey() >= 0 && order.getValue() >= 0 && Double.isFinite(order.getValue()))) {
            throw new IllegalArgumentException("A fixed order needs a coming period, and a quantity of zero or more.");
        }
        delays = List.copyOf(delays);
        if (!delays.stream().allMatch(chance -> chance >= 0)
                || !(Math.abs(delays.stream().mapToDouble(chance -> chance).sum() - 1) < 1e-6)) {
            throw new IllegalArgumentException("The chances of an order's delays must add up to 1.");
        }
    }

    /** With no order fixed by hand. */
    public OrderTerms(
            OrderDays days, double setup, double minimum, double multiple, double display, List<Double> delays) {
        this(days, setup, minimum, multiple, display, delays, Map.of());
    }

    /** The periods from each order day of a cycle to the next. */
    public int[] gaps() {
        List<Integer> places = days.places();
        return IntStream.range(0, places.size())
                .map(k -> (k + 1 < places.size() ? places.get(k + 1) : places.get(0) + days.cycle()) - places.get(k))
                .toArray();
    }

    public int longestGap() {
        return Arrays.stream(gaps()).max().orElseThrow();
    }

    /** The first period from this one on whose order is free to choose. */
    public int nextChoice(int period) {
        int day = days.next(period);
        return fixedOrders.containsKey(day) ? nextChoice(day + 1) : day;
    }

    /** Whether an order may have to be larger than what is needed until the next order day. */
    public boolean makeLots() {
        return setup + minimum + multiple > 0;
    }

    public int longestDelay() {
        return delays.size() - 1;
    }

    public OrderTerms withDays(OrderDays newDays) {
        return new OrderTerms(newDays, setup, minimum, multiple, display, delays, fixedOrders);
    }

    public OrderTerms withSetup(double newSetup) {
        return new OrderTerms(days, newSetup, minimum, multiple, display, delays, fixedOrders);
    }

    public OrderTerms withLots(double newMinimum, double newMultiple) {
        return new OrderTerms(days, setup, newMinimum, newMultiple, display, delays, fixedOrders);
    }

    public OrderTerms withDisplay(double newDisplay) {
        return new OrderTerms(days, setup, minimum, multiple, newDisplay, delays, fixedOrders);
    }

    public OrderTerms withDelays(List<Double> newDelays) {
        return new OrderTerms(days, setup, minimum, multiple, display, newDelays, fixedOrders);
    }

    public OrderTerms withFixedOrders(Map<Integer, Double> newFixedOrders) {
        return new OrderTerms(days, setup, minimum, multiple, display, delays, newFixedOrders);
    }
}
