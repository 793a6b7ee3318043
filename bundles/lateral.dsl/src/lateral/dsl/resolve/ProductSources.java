package lateral.dsl.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lateral.core.Progress;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.model.Source;
import lateral.tables.CatalogueHistory;
import lateral.tables.HistoryOptions;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.Reading;
import lateral.tables.TableFile;

/** The tables of a catalogue as one product sees them: the shared ones as they were read, and of the others its rows. */
final class ProductSources extends Sources {
    private final Sources shared;
    private final Optional<Loaded<CatalogueHistory>> history;
    private final String product;
    private final Map<TableKind, TableFile> handedIn;

    /** @param handedIn rows to take in place of the product's rows in the tables of those kinds */
    ProductSources(
            FindingLog findings,
            Sources shared,
            Optional<Loaded<CatalogueHistory>> history,
            String product,
            Map<TableKind, TableFile> handedIn,
            Progress progress) {
        super(findings, shared.files, shared.cache, progress);
        this.shared = shared;
        this.history = history;
        this.product = product;
        this.handedIn = handedIn;
        sites.putAll(shared.sites);
        routes.putAll(shared.routes);
    }

    @Override
    Optional<Loaded<HistoryTable>> history(Source source, HistoryOptions options, Names names, Set<Integer> served) {
        return history.flatMap(all -> report(
                source,
                all.file(),
                handedIn(source)
                        .map(rows -> all.content().history(rows, names, served, progress))
                        .orElseGet(() -> all.content().history(product, names, served, progress))));
    }

    /** Empty without a word if the product has no rows. */
    @Override
    <T> Optional<Loaded<T>> read(
            Source source,
            TableCache.ReadingCache<T> readings,
            List<?> arguments,
            Function<TableFile, Reading<T>> reader) {
        Optional<TableFile> rows = handedIn(source)
                .or(() -> Optional.ofNullable(shared.byProduct.get(source)).flatMap(table -> table.of(product)));

        return rows.flatMap(file -> report(source, file, reader.apply(file)));
    }

    @Override
    boolean isSplit(Source source) {
        return Optional.ofNullable(shared.byProduct.get(source))
                .filter(table -> !table.isForAll())
                .isPresent();
    }

    private Optional<TableFile> handedIn(Source source) {
        return Optional.ofNullable(handedIn.get(TableKind.of(source)))
                .map(rows -> ModelTables.of(source).applyTo(rows));
    }
}
