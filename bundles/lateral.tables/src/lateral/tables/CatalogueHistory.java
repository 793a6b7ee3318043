package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.core.Progress;
import lateral.core.series.Periods;
import lateral.tables.internal.Problems;
import lateral.tables.internal.history.CatalogueReader;
import lateral.tables.internal.products.ProductSplit;

/**
 * The history of many products, all in the same periods. It holds their rows in a few bytes each, and reads those of one
 * product when asked, on any thread.
 */
public final class CatalogueHistory {
    private final CatalogueReader catalogue;

    private final ProductSplit split;

    CatalogueHistory(CatalogueReader catalogue) {
        this(catalogue, catalogue.rows());
    }

    private CatalogueHistory(CatalogueReader catalogue, ProductSplit split) {
        this.catalogue = catalogue;
        this.split = split;
    }

    /** The same with its rows matched to the products of a model. The account has those that belong to none. */
    public Reading<CatalogueHistory> among(Names products, Progress progress) {
        return Problems.collect(progress, problems -> {
            ProductSplit matched = split.among(products, catalogue.file(), problems);
            matched.reportSimilar(problems);
            return Optional.of(new CatalogueHistory(catalogue, matched));
        });
    }

    /** Each at the first cell that names it. */
    public List<TableCell<String>> products() {
        return catalogue.products();
    }

    /** The warehouses that the history adds to the names that it was read with. */
    public List<TableCell<String>> added() {
        return catalogue.added();
    }

    public boolean has(String product) {
        return split.rowsOf(product).isPresent();
    }

    public Periods periods() {
        return catalogue.periods();
    }

    /** For a product without any row. */
    public ForecastFrame unsold(Names warehouses) {
        return new ForecastFrame(catalogue.unsold(warehouses), List.of());
    }

    public HistorySummary summary() {
        return catalogue.summary();
    }

    /**
     * The history of one product, with a column for each served warehouse that has a row for it. If none has, there is
     * neither a value nor an error. The problems are only those of its own rows.
     *
     * @param warehouses all of them, those that the history added included
     */
    public Reading<HistoryTable> history(String product, Names warehouses, Set<Integer> served, Progress progress) {
        return Problems.collect(
                progress,
                problems -> catalogue
                        .read(split.rowsOf(product), warehouses, served, problems)
                        .map(sales -> new HistoryTable(sales, problems)));
    }

    /**
     * The same from rows that are held elsewhere, as on a cluster.
     *
     * @param rows those of one product, under the same header. Their periods must be among those of this history.
     */
    public Reading<HistoryTable> history(TableFile rows, Names warehouses, Set<Integer> served, Progress progress) {
        return Problems.collect(
                progress,
                problems -> catalogue
                        .read(rows, warehouses, served, problems)
                        .map(sales -> new HistoryTable(sales, problems)));
    }
}
