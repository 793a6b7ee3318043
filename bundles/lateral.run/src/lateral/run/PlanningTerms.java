package lateral.run;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a first model needs to know that no sales file tells. Costs that are not given become placeholders.
 *
 * @param amounts the figures that the planner has given
 */
public record PlanningTerms(Map<Amount, Double> amounts, Set<Choice> choices) {
    public static final PlanningTerms PLACEHOLDERS = new PlanningTerms(Map.of(), Set.of());

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}[.,]?|\\d{0,15}[.,]\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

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

        /**
         * Reads what a planner types, with a point or a comma for decimals, and the fill rate in percent.
         *
         * @throws IllegalArgumentException with a sentence for the user
         */
        public double parse(String typed) {
            String text = this == FILL_RATE ? typed.replace("%", "").strip() : typed.strip();
            if (THOUSANDS.matcher(text).matches()) {
                throw new IllegalArgumentException("'" + text + "' could mean " + text.replace(",", "") + " or "
                        + text.replace(',', '.') + ". Write one of these.");
            }
            BigDecimal number = new BigDecimal(DECIMAL.matcher(text).matches() ? text.replace(',', '.') : "-1");
            double value = (this == FILL_RATE ? number.movePointLeft(2) : number).doubleValue();
            String rule =
                    switch (this) {
                        case FILL_RATE ->
                            value > 0.01 && value < 1
                                    ? ""
                                    : "The share of demand to meet is a percentage between 1 and 100, such as 98.";
                        case LEAD_TIME ->
                            value >= 0 && value == Math.rint(value)
                                    ? ""
                                    : "The lead time is a whole number of periods, such as 2.";
                        default ->
                            value >= 0 ? "" : "'" + text + "' is no cost. Write a number such as 0.35, without a unit.";
                    };
            if (!rule.isEmpty()) {
                throw new IllegalArgumentException(rule);
            }
            return value;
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
