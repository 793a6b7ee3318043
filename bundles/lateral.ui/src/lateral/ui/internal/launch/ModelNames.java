package lateral.ui.internal.launch;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.dsl.UnknownParameterException;

/** What a launch form offers of a model. The first product stands for a catalogue, since all have the same policies and observations. */
record ModelNames(ResolvedModel model, Map<String, Double> parameters) {
    /** Empty if the model has errors. */
    static Optional<ModelNames> load(ModelLoader loader, Path file, Map<String, Double> overrides, Progress progress)
            throws UnknownParameterException {
        Loading loading = loader.load(file, overrides, progress);
        return loading.catalogue()
                .flatMap(catalogue -> catalogue.products().stream()
                        .findFirst()
                        .flatMap(first -> catalogue.load(first, progress).model())
                        .map(product -> new ModelNames(product, catalogue.parameters())))
                .or(() -> loading.model().map(whole -> new ModelNames(whole, whole.parameters())));
    }
}
