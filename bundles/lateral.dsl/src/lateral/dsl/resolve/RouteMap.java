package lateral.dsl.resolve;

import java.util.List;
import lateral.core.Conditions;
import lateral.core.Routes;
import lateral.model.BlanketRoutes;

/**
 * The routes of a model, and the rule that gave each its cost.
 *
 * @param owners for each ordered pair, the number of its rule, or {@link #NONE}
 */
record RouteMap(Routes routes, List<RouteRule> rules, int[][] owners) {
    static final int NONE = -1;

    RouteRule rule(int from, int to) {
        return rules.get(owners[from][to]);
    }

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
