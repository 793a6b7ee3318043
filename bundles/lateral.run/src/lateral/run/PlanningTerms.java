package lateral.run;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lateral.tables.TableGuess;

/**
 * What a first model needs to know that no sales file tells. Costs that are not given become placeholders.
 *
 * @param amounts the figures that the planner has given
 * @param depot the warehouse that buys for all others, if one does
 */
public record PlanningTerms(Map<Amount, Double> amounts, Set<Choice> choices, Optional<String> depot) {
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
        /** In periods, from the supplier. It counts only where leftovers stay in stock. */
        LEAD_TIME,
        /** The periods from one order to the next. */
        REVIEW,
        MULTIPLE,
        MINIMUM,
        /** The cost of one order. */
        SETUP,
        /** The periods from the depot to the others. */
        DELIVERY,
        /** In percent of what holding costs elsewhere, since that may follow from a price. */
        DEPOT_HOLDING;

        /** The costs keep the conditions of the model, and a shortage cost of 9 to 1 asks for 90% service. */
        public double placeholder() {
            return switch (this) {
                case HOLDING -> 1;
                case SHORTAGE -> 9;
                case SHIPPING -> 2;
                default -> 0;
            };
        }

        /**
         * Reads what a planner types, with a point or a comma for decimals, and the fill rate in percent.
         *
         * @throws IllegalArgumentException with a sentence for the user
         */
        public double parse(String typed) {
            String text = this == FILL_RATE || this == DEPOT_HOLDING
                    ? typed.replace("%", "").strip()
                    : typed.strip();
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
                        case LEAD_TIME, DELIVERY ->
                            value >= 0 && value == Math.rint(value)
                                    ? ""
                                    : "The lead time is a whole number of periods, such as 2.";
                        case REVIEW ->
                            value >= 1 && value == Math.rint(value)
                                    ? ""
                                    : "The time between orders is a whole number of periods, from 1.";
                        case MULTIPLE, MINIMUM ->
                            value >= 0 ? "" : "'" + text + "' is no quantity. Write a number such as 12.";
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
        WHOLE_UNITS,
        /** Buying, keeping and a lost sale are given in percent of each product's price. */
        BY_PRICE
    }

    public PlanningTerms {
        amounts = Map.copyOf(amounts);
        choices = Set.copyOf(choices);
    }

    public PlanningTerms(Map<Amount, Double> amounts, Set<Choice> choices) {
        this(amounts, choices, Optional.empty());
    }

    /** Both together, where these beat the others. */
    public PlanningTerms and(PlanningTerms others) {
        Map<Amount, Double> figures = new HashMap<>(others.amounts);
        figures.putAll(amounts);
        Set<Choice> chosen = new HashSet<>(others.choices);
        chosen.addAll(choices);
        return new PlanningTerms(figures, chosen, depot.or(others::depot));
    }

    /** @throws IllegalArgumentException with a sentence for the user, if no order would ever pay */
    public PlanningTerms checked() {
        double lost = given(Amount.SHORTAGE)
                .orElse(has(Choice.BY_PRICE) ? PlaceholderCosts.SHORTAGE_PERCENT : Amount.SHORTAGE.placeholder());
        if (given(Amount.FILL_RATE).isEmpty()
                && given(Amount.ORDERING).filter(buying -> buying >= lost).isPresent()) {
            throw new IllegalArgumentException(
                    "A lost sale must cost more than buying the unit, or nothing is ordered. Count all that the customer would have paid.");
        }
        return this;
    }

    /** As a model writes it. */
    String figure(Amount amount) {
        return plain(BigDecimal.valueOf(given(amount).orElse(amount.placeholder())));
    }

    /** The same for a cost that may follow from the price. */
    String cost(Amount amount) {
        return has(Choice.BY_PRICE) ? given(amount).map(PlanningTerms::ofPrice).orElse(figure(amount)) : figure(amount);
    }

    static String ofPrice(double percent) {
        return share(percent, TableGuess.PRICE);
    }

    static String share(double percent, String whole) {
        return plain(BigDecimal.valueOf(percent).movePointLeft(2)) + " * " + whole;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    public Optional<Double> given(Amount amount) {
        return Optional.ofNullable(amounts.get(amount));
    }

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }
}
