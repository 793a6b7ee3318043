package lateral.dsl.analysis;

import lateral.core.Conditions;
import lateral.model.Statement;

/** Where the open routes of a network are written. Warehouses go by their numbers in the network. */
public interface RouteOrigins {
    /** The one that gave the route its cost. */
    Statement statement(int from, int to);

    /** Where that cost stands. For a route from a table, this searches the table. */
    Origin cost(int from, int to);

    /** The routes that are priced by distance. */
    Conditions.Metric metric();
}
