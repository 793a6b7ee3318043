package lateral.dsl.ide;

import java.util.Map;
import java.util.stream.Collectors;

/** What the language's words mean, for hovers and completion. */
final class Glossary {
    static final String CONDITIONS = "Here c is the cost of a route, K of ordering, h of holding and p of shortage. "
            + "A model that breaks a condition is still solved correctly.";

    private static final Map<String, String> MEANINGS = """
            network: The model's title, for reports.
            param: A named number. A run can override it, or sweep it over a range.
            defaults: Values for every warehouse that has none of its own and none in a table.
            warehouse: Declares a warehouse, or refines the row of that name in a table. In a history: the column \
            that names the warehouse.
            warehouses: Reads warehouses from a table with a name, and any of ordering, holding, shortage, stock, \
            capacity, latitude, longitude and demand.
            route: The way from one warehouse to another (->), or there and back (<->). It beats every 'routes'.
            routes: Many routes at once. A table beats 'within', which beats 'all'. A pair with no route is closed.
            history: Past demand, whose periods are equally likely scenarios. It serves every warehouse with no \
            demand of its own.
            policy: A level for every warehouse, to evaluate or to simulate.
            observation: The stock and demand seen at every warehouse, to redistribute.
            correlation: How closely demands move together, from -1 to 1. A pair's own value beats 'all'.
            units: Whether levels are whole numbers. They are divisible unless stated.
            horizon: Whether the period repeats. It is single unless stated.
            ordering: The cost K of ordering one unit. It is 0 unless stated.
            holding: The cost h of one unit left over at the end of the period.
            shortage: The cost p of one unit of demand that is not met.
            stock: What a warehouse holds before ordering, 0 unless stated. In an observation: what it holds now.
            capacity: The highest level that a warehouse can hold. There is no limit unless stated.
            at: Latitude and longitude in degrees, for 'distance', 'within' and the map.
            demand: What is asked for in one period: a number or a distribution. In a history: the column with the \
            units sold.
            cost: The cost c of shipping one unit.
            closed: Nothing can be shipped this way.
            all: Every pair of warehouses.
            within: The pairs that are at most this many kilometres apart.
            distance: The great-circle distance between a route's ends, in kilometres.
            from: Reads a CSV file or a workbook. The path is relative to the model.
            whole: Levels are whole numbers.
            divisible: Levels may be fractions.
            single: One period, with nothing carried over.
            repeating: The period repeats for ever. Leftovers are carried over, unmet demand is lost, and the cost \
            is the long-run cost per period.
            sheet: The workbook's sheet to read. Without it, the sheet whose header fits best is read.
            encoding: How a text file is encoded, such as "windows-1251". Without it, the encoding is detected.
            period: The column that says when a sale was made, in a history with a row per sale.
            """.lines()
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));

    private Glossary() {}

    /** Empty if the word has no meaning of its own. */
    static String meaning(String word) {
        return MEANINGS.getOrDefault(word, "");
    }
}
