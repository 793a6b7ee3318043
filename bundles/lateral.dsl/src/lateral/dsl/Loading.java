package lateral.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.dsl.analysis.TableAccount;

/**
 * What came of loading a model.
 *
 * @param model absent if the model has products, or one of the diagnostics is an error other than that there is no
 *     finite optimum
 * @param diagnostics in the order of the model's text
 * @param files the model file, then every table that it names, whether or not they could be read
 * @param catalogue present for a model with products, unless the model as a whole has errors
 * @param tables what became of the rows of each, for a model without products and for one product. Their type is not API.
 */
public record Loading(
        Optional<ResolvedModel> model,
        List<Diagnostic> diagnostics,
        List<Path> files,
        Optional<Catalogue> catalogue,
        List<TableAccount> tables) {
    public Loading {
        diagnostics = List.copyOf(diagnostics);
        files = List.copyOf(files);
        tables = List.copyOf(tables);
    }

    public Loading(
            Optional<ResolvedModel> model,
            List<Diagnostic> diagnostics,
            List<Path> files,
            Optional<Catalogue> catalogue) {
        this(model, diagnostics, files, catalogue, List.of());
    }

    /** For a model without products. */
    public Loading(Optional<ResolvedModel> model, List<Diagnostic> diagnostics, List<Path> files) {
        this(model, diagnostics, files, Optional.empty());
    }
}
