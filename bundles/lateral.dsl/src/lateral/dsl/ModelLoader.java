package lateral.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.resolve.Analyzer;
import lateral.model.check.Phrases;
import lateral.tables.Names;

/**
 * Loads and checks models. Whatever is wrong with a file comes back as a {@link Diagnostic}. A loader may be shared
 * between threads, and it reads a table again only when that has changed.
 */
public final class ModelLoader {
    private final Analyzer analyzer = new Analyzer();

    public Loading load(Path file) {
        return analyzer.analyze(file, Map.of(), Progress.NONE).loading();
    }

    /** @param overrides values to use in place of those that the model gives its parameters */
    public Loading load(Path file, Map<String, Double> overrides) throws UnknownParameterException {
        return load(file, overrides, Progress.NONE);
    }

    /** @throws CancellationException soon after the progress is cancelled */
    public Loading load(Path file, Map<String, Double> overrides, Progress progress) throws UnknownParameterException {
        return checked(analyzer.analyze(file, overrides, progress), overrides.keySet());
    }

    /** Loads text that may not have been saved. The file only names it, and says where its tables are. */
    public Loading load(Path file, String text, Map<String, Double> overrides) throws UnknownParameterException {
        return load(file, text, overrides, Progress.NONE);
    }

    /** @throws CancellationException soon after the progress is cancelled */
    public Loading load(Path file, String text, Map<String, Double> overrides, Progress progress)
            throws UnknownParameterException {
        return checked(analyzer.analyze(file, text, overrides, progress), overrides.keySet());
    }

    /** A model with errors may well declare the parameter in a part that could not be read, so those come first. */
    private static Loading checked(Analysis analysis, Set<String> overridden) throws UnknownParameterException {
        Set<String> known = analysis.parameters().keySet();
        for (String name : overridden) {
            if ((analysis.resolved().isPresent() || analysis.catalogue().isPresent())
                    && !known.contains(Names.normalize(name))) {
                List<String> names = List.copyOf(known);
                String help = new Names(names)
                        .nearest(name)
                        .map(nearest -> "Did you mean " + Phrases.cite(nearest) + "?")
                        .orElse(names.isEmpty() ? "It has none." : "It has " + Phrases.list(names, "and") + ".");
                throw new UnknownParameterException("The model has no parameter " + Phrases.cite(name) + ". " + help);
            }
        }
        return analysis.loading();
    }
}
