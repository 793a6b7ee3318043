package lateral.dsl.resolve;

import java.util.Optional;
import lateral.dsl.analysis.Origin;
import lateral.model.Expression;
import lateral.model.RouteStatement;
import lateral.tables.RouteTable;

/** A statement that gives routes their costs. */
sealed interface RouteRule {
    RouteStatement statement();

    /** Where the cost of one of its routes stands. */
    Origin origin(int from, int to, FindingLog findings);

    /** A rule in the model's text. One that closes a route has no expression, and an infinite cost. */
    record Written(RouteStatement statement, Optional<Expression> expression, Formula cost) implements RouteRule {
        @Override
        public Origin origin(int from, int to, FindingLog findings) {
            return findings.origin(expression.isPresent() ? expression.get() : statement);
        }
    }

    record Listed(RouteStatement statement, Sources.Loaded<RouteTable> table) implements RouteRule {
        @Override
        public Origin origin(int from, int to, FindingLog findings) {
            RouteTable routes = table.content();
            int route = 0;
            while (routes.from(route) != from || routes.to(route) != to) {
                route++;
            }
            return table.origin(routes.position(route));
        }
    }
}
