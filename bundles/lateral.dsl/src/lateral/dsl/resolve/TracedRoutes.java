package lateral.dsl.resolve;

import lateral.core.Conditions;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.RouteOrigins;
import lateral.model.Statement;

/** What an editor may know of the rules behind the routes. */
record TracedRoutes(RouteMap routes, FindingLog findings) implements RouteOrigins {
    @Override
    public Statement statement(int from, int to) {
        return routes.rules().get(routes.owners()[from][to]).statement();
    }

    @Override
    public Origin cost(int from, int to) {
        return routes.origin(from, to, findings);
    }

    @Override
    public Conditions.Metric metric() {
        return routes.metric();
    }
}
