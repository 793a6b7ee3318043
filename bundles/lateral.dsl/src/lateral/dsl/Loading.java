package lateral.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What came of loading a model.
 *
 * @param model absent exactly when one of the diagnostics is an error, other than that there is no finite optimum
 * @param diagnostics in the order of the model's text
 * @param files the model file, then every table that it names, whether or not they could be read
 */
public record Loading(Optional<ResolvedModel> model, List<Diagnostic> diagnostics, List<Path> files) {
    public Loading {
        diagnostics = List.copyOf(diagnostics);
        files = List.copyOf(files);
    }
}
