package lateral.dsl.resolve;

import java.util.List;
import lateral.core.Conditions;
import lateral.dsl.analysis.Origin;
import lateral.model.BlanketRoutes;

/**
 * The rule that gave each route its cost.
 *
 * @param owners for each ordered pair in the network, the number of its rule, or {@link #NONE}
 * @param declared for each warehouse of the network, its number among all that are declared
 */
record RouteMap(List<RouteRule> rules, int[][] owners, int[] declared) {
    static final int NONE = -1;

    /** Where the cost of a route stands. */
    Origin origin(int from, int to, FindingLog findings) {
        return rules.get(owners[from][to]).origin(declared[from], declared[to], findings);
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
