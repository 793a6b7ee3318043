package lateral.solver.engine.support;

import static lateral.solver.engine.support.Feature.BACKORDERS;
import static lateral.solver.engine.support.Feature.BUSY_SPELLS;
import static lateral.solver.engine.support.Feature.DEPOTS;
import static lateral.solver.engine.support.Feature.DISPLAY;
import static lateral.solver.engine.support.Feature.FORECAST;
import static lateral.solver.engine.support.Feature.LEAD_TIMES;
import static lateral.solver.engine.support.Feature.OPEN_ORDERS;
import static lateral.solver.engine.support.Feature.ORDER_TERMS;
import static lateral.solver.engine.support.Feature.SHARED_PURCHASES;
import static lateral.solver.engine.support.Feature.SHARED_TRIPS;
import static lateral.solver.engine.support.Feature.TARGETS;
import static lateral.solver.engine.support.Feature.TRANSFER_TERMS;
import static lateral.solver.engine.support.Feature.TRANSIT;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lateral.core.UnsolvableException;

/** The table of which question honours which {@link Feature}. What a question does not list, it refuses. */
public enum Question {
    /** The best levels, and the cost of any. */
    OPTIMIZE(
            "A choice of levels",
            table -> table.honours(
                            SHARED_PURCHASES,
                            DEPOTS,
                            TRANSIT,
                            LEAD_TIMES,
                            BACKORDERS,
                            OPEN_ORDERS,
                            TARGETS,
                            TRANSFER_TERMS,
                            ORDER_TERMS,
                            DISPLAY,
                            FORECAST)
                    .warns(
                            BUSY_SPELLS,
                            "In this history busy periods come in a row, but the levels take its periods as independent, and so hold too little for the lead time. 'simulate' replays it in order, and 'forecast auto' follows it.")
                    .warns(SHARED_TRIPS, Row.ROUTES_TO_ITSELF)),
    PROJECT(
            "A projection",
            table -> table.honours(
                            DEPOTS,
                            TRANSIT,
                            LEAD_TIMES,
                            BACKORDERS,
                            OPEN_ORDERS,
                            TARGETS,
                            TRANSFER_TERMS,
                            ORDER_TERMS,
                            DISPLAY,
                            FORECAST)
                    .warns(
                            BUSY_SPELLS,
                            "In this history busy periods come in a row, but the projection draws its periods independently, so its ranges are too narrow. 'forecast auto' follows such spells.")
                    .warns(
                            SHARED_PURCHASES,
                            "Today's purchases keep the budget and the suppliers' terms. Later ones follow each supplier's usual cycle, but not the budget or the least values, and no cost counts their set-ups. 'simulate' and 'backtest' play all of these.")
                    .warns(SHARED_TRIPS, Row.ROUTES_TO_ITSELF)),
    SIMULATE(
            "A simulation",
            table -> table.honours(
                            SHARED_PURCHASES,
                            DEPOTS,
                            TRANSIT,
                            LEAD_TIMES,
                            BACKORDERS,
                            OPEN_ORDERS,
                            TARGETS,
                            TRANSFER_TERMS,
                            ORDER_TERMS,
                            DISPLAY,
                            BUSY_SPELLS)
                    .warns(SHARED_TRIPS, Row.ROUTES_TO_ITSELF)
                    .warns(
                            FORECAST,
                            "A simulation plays one set of levels, so it takes the best for the plain history and leaves the forecast out. 'project' follows the forecast from today's stock, and 'backtest' tries it on the past.")),
    BACKTEST(
            "A backtest",
            table -> table.honours(
                            SHARED_PURCHASES,
                            DEPOTS,
                            TRANSIT,
                            LEAD_TIMES,
                            BACKORDERS,
                            TARGETS,
                            TRANSFER_TERMS,
                            ORDER_TERMS,
                            DISPLAY,
                            FORECAST,
                            BUSY_SPELLS)
                    .hasNoUseFor(OPEN_ORDERS)
                    .warns(SHARED_TRIPS, Row.ROUTES_TO_ITSELF)),
    ALLOCATE(
            "Sharing out a supply",
            table -> table.honours(OPEN_ORDERS, TRANSFER_TERMS, FORECAST)
                    .refuses(ORDER_TERMS, "Sharing out a supply" + Row.NO_TERMS)
                    .refuses(
                            TARGETS,
                            "A fixed supply leaves no choice of fill rate. Give shortage costs instead of targets; optimize shows those that the targets imply.")),
    REBALANCE(
            "Rebalancing",
            table -> table.honours(TRANSFER_TERMS, SHARED_TRIPS, FORECAST)
                    .hasNoUseFor(SHARED_PURCHASES, LEAD_TIMES, ORDER_TERMS, DEPOTS, BUSY_SPELLS)
                    .warns(
                            TRANSIT,
                            "The transit time is left out: a transfer counts as if it came in time for all demand. 'optimize' plans such transfers with the orders.")
                    .warns(DISPLAY, "A display is a term of orders, so a transfer may take its stock.")
                    .warns(
                            BACKORDERS,
                            "A backorder is charged once, if it still waits after the last period, and not for every period.")
                    .warns(
                            OPEN_ORDERS,
                            "Orders that arrive after the first period count as if they came in time for all demand, so the risk there is understated.")
                    .warns(TARGETS, Row.IMPLIED_COSTS)),
    REDISTRIBUTE(
            "A redistribution",
            table -> table.honours(TRANSFER_TERMS, SHARED_TRIPS)
                    .hasNoUseFor(SHARED_PURCHASES, OPEN_ORDERS, DISPLAY, DEPOTS, TRANSIT, FORECAST, BUSY_SPELLS)
                    .warns(ORDER_TERMS, Row.THIS_PERIOD_ALONE)
                    .warns(LEAD_TIMES, Row.THIS_PERIOD_ALONE)
                    .warns(BACKORDERS, Row.THIS_PERIOD_ALONE)
                    .warns(TARGETS, Row.IMPLIED_COSTS)),
    /** Also the contours of a cost, which show the same programme. */
    EXPORT(
            "A linear programme of one period",
            table -> table.honours(OPEN_ORDERS, TARGETS, FORECAST)
                    .refuses(ORDER_TERMS, "A linear programme" + Row.NO_TERMS)
                    .warns(
                            TRANSFER_TERMS,
                            "export leaves out the charges, limits and packs of transfers, so the programme's optimum is a lower bound."));

    private final String subject;
    private final Row row = new Row();

    Question(String subject, Consumer<Row> entries) {
        this.subject = subject;
        entries.accept(row);
    }

    public Support support(Feature feature) {
        return row.cells.getOrDefault(
                feature,
                new Support(
                        Support.Kind.REFUSED,
                        subject + " cannot honour " + feature.words() + ". Change the model for this question."));
    }

    /** @throws UnsolvableException if one of the features is refused */
    public void require(Set<Feature> features) {
        for (Feature feature : features) {
            if (support(feature).kind() == Support.Kind.REFUSED) {
                throw new UnsolvableException(
                        UnsolvableException.Reason.NOT_SUPPORTED,
                        support(feature).sentence());
            }
        }
    }

    private static final class Row {
        static final String ROUTES_TO_ITSELF =
                "Each product is planned as if it had the routes to itself: it pays a trip's whole charge, and may use its whole limit. rebalance and redistribute share trips between products, and so does optimize on routes with a transit time.";
        static final String NO_TERMS =
                " cannot honour order days, cases, minimums, set-up costs, displays or orders that are fixed by hand. Leave them out for this question.";
        static final String IMPLIED_COSTS =
                "Shortages are valued, and shown, at the costs that the fill-rate targets imply for the best levels. With the stock as it is, the targets themselves may be missed.";
        static final String THIS_PERIOD_ALONE =
                "These shipments are the cheapest for this period alone, without the lead times, order terms and backorders that reach into later ones. 'optimize' shows what each warehouse should hold back.";

        final Map<Feature, Support> cells = new EnumMap<>(Feature.class);

        Row honours(Feature... features) {
            return put(Support.Kind.HONOURED, "", features);
        }

        Row hasNoUseFor(Feature... features) {
            return put(Support.Kind.UNUSED, "", features);
        }

        Row warns(Feature feature, String sentence) {
            return put(Support.Kind.WARNS, sentence, feature);
        }

        Row refuses(Feature feature, String sentence) {
            return put(Support.Kind.REFUSED, sentence, feature);
        }

        private Row put(Support.Kind kind, String sentence, Feature... features) {
            Arrays.stream(features).forEach(feature -> cells.put(feature, new Support(kind, sentence)));
            return this;
        }
    }
}
