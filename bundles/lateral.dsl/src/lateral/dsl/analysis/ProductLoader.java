package lateral.dsl.analysis;

import java.util.List;
import java.util.Map;
import lateral.core.Progress;
import lateral.core.series.PeerTrend;
import lateral.dsl.Catalogue;
import lateral.dsl.Loading;
import lateral.tables.TableFile;

/** What a run needs of a catalogue beyond the API. Every catalogue is one. */
public interface ProductLoader extends Catalogue {
    /** Whether the model says {@code forecast auto}. */
    boolean forecastsFromSales();

    /** What became of the rows of each table. There are none until every product has been loaded from the files here. */
    List<TableAccount> tables();

    /**
     * @param rows for a caller who reads the large tables itself, the product's rows of them, with the headers that the
     *     model expects. Under {@code products from history} any product will then do.
     * @param parameters values that beat all others. What is found with them is no part of {@link #diagnostics}.
     * @param peers what a forecast is to know of the other products
     */
    Loading load(
            String product,
            Map<TableKind, TableFile> rows,
            Map<String, Double> parameters,
            PeerTrend peers,
            Progress progress);
}
