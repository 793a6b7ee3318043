package lateral.solver.levels.buying;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Today's purchases of all products together.
 *
 * @param spend their value
 * @param orders those with a set-up cost or a least value, if they are placed or anything is wanted
 * @param shortLines how many lines get less than a display or a target needs
 */
public record Buying(double spend, List<Order> orders, Optional<Budget> budget, int shortLines) {
    public Buying {
        orders = List.copyOf(orders);
    }

    public enum Outcome {
        PLACED,
        /** It is not worth its set-up cost or its least value today. */
        WAITS,
        /** It would be placed if there were more money. */
        OVER_BUDGET,
        /** The budget or the capacities rule out its least value. */
        OUT_OF_REACH;

        /** Its name in JSON. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * @param wanted the value that its products would order, each by itself
     * @param periods until the next one is likely; empty in a single period
     */
    public record Order(
            String supplier,
            String warehouse,
            Outcome outcome,
            double value,
            double wanted,
            double setup,
            double minValue,
            Optional<Integer> periods) {}

    /**
     * @param wanted the spend without it
     * @param cost the margin that it loses, less the costs that it saves
     * @param savingOfMore what {@link Buyer#MORE_MONEY} more would save
     * @param usualSpend what the mean demand from one order day to the next is worth; empty in a single period
     */
    public record Budget(double limit, double wanted, double cost, double savingOfMore, OptionalDouble usualSpend) {}
}
