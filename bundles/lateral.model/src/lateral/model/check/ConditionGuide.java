package lateral.model.check;

import java.util.List;
import lateral.core.Condition;

/**
 * A condition as the planner meets it.
 *
 * @param number as in Köchel (1975)
 * @param formula what holds for every open route i → j
 */
public record ConditionGuide(Condition condition, Code code, String number, String formula, String meaning) {
    public static final List<ConditionGuide> ALL = List.of(
            new ConditionGuide(
                    Condition.TRANSSHIPMENT_EFFICIENCY,
                    Code.TRANSSHIPMENT_EFFICIENCY,
                    "(1)",
                    "c_ij < h_i + p_j",
                    "Shipping a spare unit to where it is missing costs less than it saves."),
            new ConditionGuide(
                    Condition.ORDERING_INDEPENDENCE,
                    Code.ORDERING_INDEPENDENCE,
                    "(2.1)",
                    "K_i + c_ij > K_j",
                    "Ordering directly is cheaper than ordering through another warehouse."),
            new ConditionGuide(
                    Condition.SHORTAGE_INDEPENDENCE,
                    Code.SHORTAGE_INDEPENDENCE,
                    "(2.2)",
                    "p_i + c_ij > p_j",
                    "It does not pay to leave a warehouse's own demand unmet in order to serve another's."),
            new ConditionGuide(
                    Condition.HOLDING_INDEPENDENCE,
                    Code.HOLDING_INDEPENDENCE,
                    "(2.2)",
                    "h_j + c_ij > h_i",
                    "It does not pay to ship leftovers away just to hold them elsewhere."),
            new ConditionGuide(
                    Condition.SHORTEST_WAY,
                    Code.SHORTEST_WAY,
                    "(3)",
                    "c_ik + c_kj ≥ c_ij",
                    "No way through a third warehouse is cheaper than the direct route."));
}
