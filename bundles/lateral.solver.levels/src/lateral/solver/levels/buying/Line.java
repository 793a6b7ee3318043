package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lateral.solver.levels.internal.knapsack.Item;

/**
 * What one warehouse may buy of one product today.
 *
 * @param warehouse its number in the product's network, or {@link #ALL}
 * @param least no quantity lies between nothing and this
 * @param step as an {@link Item} has it
 * @param wanted what it would buy alone
 * @param quotes one for each cycle that is tried, from the shortest
 */
record Line(
        int warehouse,
        Terms terms,
        double price,
        double least,
        double step,
        double wanted,
        Sales sales,
        List<Quote> quotes)
        implements Serializable {
    /** A line for all warehouses of a product counts in money. */
    static final int ALL = -1;

    /** What is owed beats any saving by this factor, and gives way only to what cannot be changed. */
    static final double PRIORITY = 1e3;

    /** Of the order that a line is part of. The supplier is empty if there is none. */
    record Terms(String supplier, String buyer, double setup, double minValue, boolean heedsSetup)
            implements Serializable {

        Terms(String supplier, String buyer, double setup, double minValue) {
            this(supplier, buyer, setup, minValue, true);
        }
    }

    /**
     * @param demand the mean per period
     * @param margin what a lost sale costs beyond its price; 0 if customers wait
     * @param days on which it may order
     */
    record Sales(double demand, double margin, BitSet days) implements Serializable {}

    Quote quote(int cycle) {
        return quotes.get(Math.min(cycle, quotes.size() - 1));
    }

    /** What was fixed by hand. */
    double fixed() {
        return quotes.get(0).quantities()[0];
    }

    boolean hasChoice() {
        return quotes.get(0).quantities().length > 1;
    }

    /** @param scarcity what money will cost in later periods, beyond itself. A sale that is lost today saves that. */
    Item item(int cycle, double scarcity) {
        Quote quote = quote(cycle);
        double saved = sales.margin > 0 ? Math.min(1, scarcity * price / sales.margin) : 0;
        double[] costs = quote.costs().clone();
        Arrays.setAll(costs, k -> costs[k] - saved * quote.lostMargins()[k]);
        return new Item(price, least, step, quote.quantities(), costs);
    }

    /** The same as it is decided on: with its need, and with what each unit spares a later budget. */
    Item weighed(int cycle, double scarcity) {
        Item item = item(cycle, scarcity);
        Quote quote = quote(cycle);
        double spared = Math.min(scarcity * price, sales.margin);
        double atNeed = quote.cost(quote.need());
        double[] costs = item.costs();
        for (int k = 0; k < costs.length; k++) {
            double quantity = quote.quantities()[k];
            double beyond = quote.costs()[k] - atNeed;
            costs[k] -= spared * quantity;
            if (quantity < quote.need()) {
                costs[k] += Math.max(0, -beyond)
                        + PRIORITY * (Math.max(0, beyond) + (price > 0 ? price : 1) * (quote.need() - quantity));
            }
        }
        return item;
    }

    /** No true cost lies below it. The plans that a line for all warehouses lists are only some of those that can be had. */
    Item floor() {
        return new Item(
                price,
                least,
                warehouse == ALL ? 0 : step,
                quote(0).floor().quantities(),
                quote(0).floor().costs());
    }

    boolean isExact() {
        return warehouse != ALL
                && Arrays.equals(quote(0).costs(), quote(0).floor().costs());
    }

    /** It pays its order's set-up cost, but does not wait to save it. */
    Line asGiven() {
        return new Line(
                warehouse,
                new Terms(terms.supplier, terms.buyer, terms.setup, terms.minValue, false),
                price,
                least,
                step,
                wanted,
                sales,
                quotes);
    }
}
