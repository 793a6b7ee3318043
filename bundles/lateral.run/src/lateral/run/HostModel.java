package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.Catalogue;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.resolve.Analyzer;
import lateral.dsl.resolve.ModelRewrite;
import lateral.dsl.syntax.Tokens;
import lateral.tables.RowFilter;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TableGuess.Known;
import lateral.tables.TableInspection;

/**
 * A model that is to get a table, as it is before that.
 *
 * @param text which may not have been saved
 * @param buyers the warehouses that buy from outside, in a model where others have a source
 * @param diagnostics what there is to say about it already
 */
public record HostModel(Path file, String text, Known known, List<String> buyers, List<RunDiagnostic> diagnostics) {
    /** @throws java.util.concurrent.CancellationException once the progress is cancelled */
    public static HostModel read(Path file, String text, Progress progress) {
        TableInspection listener = new TableInspection(file, progress, cells -> {});
        Analysis analysis = new Analyzer().analyze(file, text, Map.of(), listener.progress());
        // A catalogue tells the length of a period only as its first product is read.
        List<RunDiagnostic> diagnostics = analysis.findingsWithSample(listener.progress()).stream()
                .map(found -> RunDiagnostic.of(found.diagnostic()))
                .toList();
        Optional<ModelTables.Use> history = first(text, TableKind.HISTORY);
        ModelRewrite statements = new ModelRewrite(text);
        // A model of one product names it, if at all, in a filter.
        List<String> products = analysis.loading()
                .catalogue()
                .map(Catalogue::products)
                .orElseGet(() -> history.stream()
                        .flatMap(use -> use.where().stream())
                        .filter(RowFilter::equal)
                        .map(RowFilter::value)
                        .toList());
        List<String> warehouses =
                analysis.warehouses().stream().map(ResolvedWarehouse::name).toList();
        Known known = new Known(
                statements.has("product"),
                products,
                warehouses,
                history.map(ModelTables.Use::options).orElse(Map.of()),
                analysis.parameters().keySet(),
                listener.periodNoun().orElse(ModelDraft.PERIOD));
        return new HostModel(
                file, text, known, analysis.buyers().equals(warehouses) ? List.of() : analysis.buyers(), diagnostics);
    }

    /** The table that a new one of this kind takes the place of. */
    public Optional<ModelTables.Use> table(Kind kind) {
        return first(text, readAs(kind));
    }

    static TableKind readAs(Kind kind) {
        return switch (kind) {
            case PRODUCTS -> TableKind.PRODUCTS;
            case STOCK -> TableKind.INVENTORY;
            case ORDERS -> TableKind.ARRIVALS;
            case SUPPLIERS -> TableKind.SUPPLIERS;
            case PROMOTIONS -> TableKind.CALENDAR;
        };
    }

    /** What it had already of this kind, in the same file. */
    Optional<RunDiagnostic> had(RunDiagnostic found) {
        return diagnostics.stream()
                .filter(old -> old.code().equals(found.code()) && old.file().equals(found.file()))
                .findFirst();
    }

    /** Whether the text has this word outside its comments. */
    boolean says(String word) {
        return Tokens.of(text).stream().anyMatch(token -> token.is(word));
    }

    private static Optional<ModelTables.Use> first(String text, TableKind kind) {
        return ModelTables.of(text).stream().filter(use -> use.kind() == kind).findFirst();
    }
}
