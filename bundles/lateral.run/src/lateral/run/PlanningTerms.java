package lateral.run;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a first model needs to know that no sales file tells. Costs that are not given become placeholders.
 *
 * @param amounts the figures that the planner has given
 */
public record PlanningTerms(Map<Amount, Double> amounts, Set<Choice> choices) {
    public static final PlanningTerms PLACEHOLDERS = new PlanningTerms(Map.of(), Set.of(Choice.SHIPPING));

    /** Costs are for one unit, and holding and shortage for one period too. */
    public enum Amount {
        ORDERING,
        HOLDING,
        SHORTAGE,
        SHIPPING,
        /** The share of demand to meet at once, which takes the place of a shortage cost. */
        FILL_RATE,
        /** In periods. It counts only with {@link Choice#REPEATING}. */
        LEAD_TIME;

        /** The costs keep the conditions of the model, and a shortage cost of 9 to 1 asks for 90% service. */
        public double placeholder() {
            return switch (this) {
                case HOLDING -> 1;
                case SHORTAGE -> 9;
                case SHIPPING -> 2;
                case ORDERING, FILL_RATE, LEAD_TIME -> 0;
            };
        }
    }

    public enum Choice {
        /** The warehouses can ship to each other. */
        SHIPPING,
        /** Leftovers stay in stock for the next period. */
        REPEATING,
        FORECAST,
        WHOLE_UNITS
    }

    public PlanningTerms {
        amounts = Map.copyOf(amounts);
        choices = Set.copyOf(choices);
    }

    public Optional<Double> given(Amount amount) {
        return Optional.ofNullable(amounts.get(amount));
    }

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }
}
