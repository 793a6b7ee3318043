package lateral.dsl.ide;

import java.util.Map;
import java.util.stream.Collectors;
import lateral.dsl.analysis.TableKind;

/** What the language's words mean, for hovers and completion. */
final class Glossary {
    static final String CONDITIONS = "Here c is the cost of a route, K of ordering, h of holding and p of shortage. "
            + "A model that breaks a condition is still solved correctly.";

    private static final Map<String, String> MEANINGS = entries("""
            network: The model's title, for reports.
            param: A named number. A run can override it, or sweep it over a range.
            defaults: Values for every warehouse that has none of its own and none in a table.
            warehouse: Declares a warehouse, or refines the row of that name in a table.
            warehouses: Reads warehouses from a table with a name, and any of ordering, holding, shortage, stock, \
            capacity, latitude, longitude, demand, leadtime and fillrate. 'from history' makes one for each name in the \
            history.
            route: The way from one warehouse to another (->), or there and back (<->). It beats every 'routes'.
            routes: Many routes at once. A table beats 'within', which beats 'all'. A pair with no route is closed.
            history: Past demand, whose periods are equally likely scenarios. It serves every warehouse with no \
            demand of its own.
            policy: A level for every warehouse, or in a table a min and a max, to evaluate or to simulate.
            observation: The stock and demand seen at every warehouse, to redistribute.
            correlation: How closely demands move together, from -1 to 1. A pair's own value beats 'all'.
            units: Whether levels are whole numbers. They are divisible unless stated.
            horizon: Whether the period repeats. It is single unless stated.
            ordering: The cost K of ordering one unit. It is 0 unless stated.
            holding: The cost h of one unit left over at the end of the period.
            shortage: The cost p of one unit of demand that is not met; for a backorder, per period of waiting.
            stock: What a warehouse holds before ordering, 0 unless stated; below 0, the customers who wait. In an \
            observation: what it holds now.
            capacity: The highest level that a warehouse can hold. There is no limit unless stated.
            at: Latitude and longitude in degrees, for 'distance', 'within' and the map.
            demand: What is asked for in one period: a number or a distribution.
            cost: The cost c of shipping one unit.
            closed: Nothing can be shipped this way.
            all: Every pair of warehouses.
            within: The pairs that are at most this many kilometres apart.
            distance: The great-circle distance between a route's ends, in kilometres. After 'routes from': the \
            distance in the table.
            from: Reads a CSV file or a workbook. The path is relative to the model, and a * in its name reads \
            several files as one.
            whole: Levels are whole numbers.
            divisible: Levels may be fractions.
            single: One period, with nothing carried over.
            repeating: The period repeats for ever. Leftovers are carried over, and the cost \
            is the long-run cost per period.
            where: Keeps only the rows that have these values (=), or that do not (!=). Of several values for one \
            column, any will do.
            per: Adds dates up into days, weeks or months. An incomplete first or last period is left out.
            day: After 'per', times are added up into days. After a lead time, a review or a transit, the same as 'days'.
            days: The time is in calendar days, and is rounded up to whole periods of the history.
            weeks: The time is in weeks, and is rounded up to whole periods of the history.
            months: The time is in months, and is rounded up to whole periods of the history.
            week: After 'per', dates are added up into ISO weeks, from Monday to Sunday. After a lead time, a review or a transit, the same as 'weeks'.
            month: After 'per', dates are added up into calendar months. After a lead time, a review or a transit, the same as 'months'.
            since: The first period of the history to use.
            until: The last period of the history to use.
            availability: A table of yes and no, shaped like the history, that says when a warehouse had stock. Sales \
            while it had none are not taken for its demand.
            forecast: Plans for the period after the history's last. 'auto' predicts its demand, and 'from' reads \
            your own forecasts. Past errors give the uncertainty.
            inventory: Reads the stock on hand from a table with a warehouse, a stock and, in a catalogue, a product. No \
            row means no stock.
            products: Makes the model a catalogue, in which each product is planned on its own. A table has a name, and \
            columns that set the parameter of their name. 'from history' makes a product for each name in the history.
            product: Declares a product, or refines one, and sets parameters for it: product Rolls { price = 0.45 }
            auto: Predicts demand from the history: its level and trend, the day of the week and the time of the year.
            with: A table of what is known in advance, such as holidays, promotions and prices. It has to reach the \
            period to plan, or list only the events.
            leadtime: The periods that an order takes: placed in period t, it arrives at the start of t + leadtime. It is \
            0 unless stated, and needs 'horizon repeating'. With discrete(2: 3/4, 4: 1/4), each order draws its own.
            review: It orders only every so many periods, as in review 4 or review 2 weeks, or with daily data on days such \
            as "Mon Thu". It needs 'horizon repeating'.
            nextorder: The next period in which it may order: a date such as "2026-03-02", or a number. 1, the default, is \
            the period to plan.
            setup: The cost of each order, whatever its size. A supplier's is paid once for all products of an order.
            minimum: An order is nothing, or at least this many units.
            multiple: An order is a multiple of this many units, such as a case; 0 allows any.
            display: At mean demand, at least this many units are left at the end of each period that an order covers.
            assortment: Reads a row per product and warehouse. Its columns set fields or parameters for that pair, and beat \
            all else but --set. An empty cell sets nothing.
            adjustments: Reads your changes to the forecast: a period or a range, perhaps a warehouse and a product, and one \
            of forecast, factor and order.
            like: Its demand is that of another, or a share as in like Old * 0.8, until its own sales take over.
            replaces: It takes over the other's history. The other is no longer ordered, and its stock sells first.
            opens: The first period with demand, such as "2026-03-02".
            closes: The last period with demand, such as "2026-09-28". Orders run down to suit.
            shortages: What becomes of demand that is not met in its period. It is lost unless stated.
            lost: The customer goes away, which costs the shortage cost once.
            backordered: The customer waits, which costs the shortage cost in every period of waiting. It needs \
            'horizon repeating'.
            arrivals: Reads the open orders from a table with a warehouse, a quantity, when it is due and, in a \
            catalogue, a product.
            target: The service that the network as a whole owes, such as: target fillrate 0.98. With it, 'shortage' may \
            be left out.
            fillrate: The least share of demand that must be met at once, such as 0.98. With it, 'shortage' may be left out.
            charge: What it costs to use the route at all, however much it carries. Products share it.
            limit: The most units that the route carries, of all products together.
            transit: The periods that a transfer takes. It is then decided with the orders, before demand is known; \
            with 0 it arrives at once. It needs 'horizon repeating'.
            source: The warehouse out of whose stock its orders come. Its 'leadtime' and 'ordering' are then those of that \
            last leg. In 'defaults', it passes over the named warehouse and those above it. It needs 'horizon repeating'.
            supplier: Declares a supplier with its terms, or in a product's block says who sells it. The terms hold for the \
            warehouses that buy from outside. A warehouse's own field beats them, and they beat 'defaults'.
            suppliers: Reads suppliers from a table with a name, and any of leadtime, review, nextorder, setup and minvalue.
            minvalue: An order to this supplier is worth nothing or at least this, counting 'ordering' times quantity for all its products.
            budget: The most that all purchases of one period may be worth, counting 'ordering' times quantity.
            pack: Transfers are multiples of this many units; 0 allows any. It may use a product's parameters.
            """);

    private static final Map<String, String> OPTIONS = entries("""
            sheet: The workbook's sheet to read, or "*" for all as one. Without it, the sheet whose header fits best \
            is read.
            encoding: How a text file is encoded, such as "windows-1251". Without it, the encoding is detected.
            empty: With "zero", an empty cell means no demand, as in a pivot table.
            period: The column that says when. Join several with +, such as "year" + "week".
            warehouse: The column that names the warehouse. Join several with +, such as "state" + "no".
            name: The column with the name. Join several with +, such as "state" + "no".
            demand: The column with the demand: the units sold, or in a table of warehouses the mean.
            summed: Columns such as a channel or a status, whose rows are meant to be added up whatever they hold there.
            count: In place of 'demand': each row with something in this column is one unit sold.
            dated: "start" or "end": which of the two the date of a week or fiscal month, or the number of a fiscal year, names.
            unknown: With "skip", rows of products and warehouses that the model lacks are left out without a warning.
            date: The column with the date of a count. Only the latest count of each warehouse is read.
            expiry: The column with a lot's expiry date. Lots that expire before the period to plan are left out.
            unit: The column with the unit of measure. A pack such as "Box of 12" multiplies the quantity.
            received: The column with what has come already, which is taken off the quantity.
            product: The column that names the product. Join several with +.
            available: The column that says whether there was stock.
            sd: The column with the standard deviation of the demand, which makes it normal.
            from: The column that names the sender.
            to: The column that names the receiver.
            cost: The column with the cost of shipping one unit.
            distance: The column with the distance.
            quantity: The column with the quantity that is still to come.
            due: The column that says when an order arrives: a date, or 1 for the start of the period to plan.
            charge: The column with what it costs to use the route at all.
            limit: The column with the most units that the route carries.
            transit: The column with the periods that a transfer takes.
            last: The column with the last day or period of a range, whose first is under 'period'.
            forecast: The column with the mean demand that you expect, in each period.
            factor: The column with a factor on the forecast, such as 1.2.
            order: The column with an order that is fixed by hand.
            level: The column with the level.
            min: The column with the reorder point: at or below it, counting open orders, a warehouse orders.
            max: The column with the level up to which it then orders.
            supplier: The column that names the product's supplier.
            minvalue: The column with the least value of an order.
            latitude: The column with the latitude, in degrees.
            longitude: The column with the longitude, in degrees.
            """);

    private Glossary() {}

    /** Empty if the word has no meaning of its own. */
    static String meaning(String word) {
        return MEANINGS.getOrDefault(word, "");
    }

    /** The same for an option of a table. */
    static String option(String name) {
        boolean field =
                !OPTIONS.containsKey(name) && TableKind.WAREHOUSES.columns().contains(name);
        return field ? "The column with '" + name + "'. " + meaning(name) : OPTIONS.getOrDefault(name, "");
    }

    private static Map<String, String> entries(String lines) {
        return lines.lines()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));
    }
}
