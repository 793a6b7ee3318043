package lateral.dsl.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Turnover;
import lateral.core.series.PeerTrend;
import lateral.dsl.Catalogue;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.tables.TableFile;

/** What a run needs of a catalogue beyond the API. Every catalogue is one. */
public interface ProductLoader extends Catalogue {
    /** Whether the model has a forecast, which may learn from the other products. */
    boolean forecastsFromSales();

    /** Whether periods repeat and a supplier states a set-up cost or a least value, so that its products share how often they are ordered. */
    boolean sharesOrders();

    /** All products that one is like or replaces, and theirs in turn. Loading it reads their rows too. */
    List<String> relatives(String product);

    /** The text in its row of a list of products, by header. */
    Map<String, String> cells(String product);

    /** What became of the rows of each table. There are none until every product has been loaded from the files here. */
    List<TableAccount> tables();

    /**
     * @param rows for a caller who reads the large tables itself, the rows of the product and of each of its relatives, with the headers that the
     *     model expects. Under {@code products from history} any product will then do.
     * @param parameters values that beat all others. What is found with them is no part of {@link #diagnostics}.
     *
     */
    Loading load(
            String product,
            Function<String, Map<TableKind, TableFile>> rows,
            Map<String, Double> parameters,
            Progress progress);

    /** The same model, whose forecast learns from the other products. */
    static ResolvedModel among(ResolvedModel model, PeerTrend peers) {
        return new ResolvedModel(
                model.title(),
                model.network(),
                model.parameters(),
                model.policies(),
                model.observations(),
                model.declarations(),
                model.historySummary(),
                model.sales(),
                model.forecast().map(basis -> basis.among(peers)),
                model.overdue());
    }

    /** The same model, which knows what its supplier's other products sell. */
    static ResolvedModel among(ResolvedModel model, Map<String, Turnover> turnovers) {
        Network network = model.network();
        return new ResolvedModel(
                model.title(),
                network.withPurchasing(network.purchasing().withTurnovers(turnovers)),
                model.parameters(),
                model.policies(),
                model.observations(),
                model.declarations(),
                model.historySummary(),
                model.sales(),
                model.forecast(),
                model.overdue());
    }
}
