package lateral.dsl.resolve;

import java.util.List;
import lateral.core.Conditions;
import lateral.model.BlanketRoutes;

/**
 * The rule that gave each route its cost.
 *
 * @param owners for each ordered pair, the number of its rule, or {@link #NONE}
 */
record RouteMap(List<RouteRule> rules, int[][] owners) {
    static final int NONE = -1;

    /** The routes of the widest rule that prices by distance. */
    Conditions.Metric metric() {
        int widest = NONE;
        for (int number = 0; number < rules.size(); number++) {
            if (rules.get(number) instanceof RouteRule.Written rule
                    && rule.statement() instanceof BlanketRoutes
                    && rule.cost().isMetric()) {
                widest = number;
            }
        }
        int trusted = widest;
        return (from, to) -> owners[from][to] == trusted;
    }
}
