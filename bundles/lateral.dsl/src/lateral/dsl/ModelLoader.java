package lateral.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public final class ModelLoader {
    public Loading load(Path file) {
        Diagnostic pending =
                new Diagnostic("syntax", Severity.ERROR, new Place(file, 1, 1, 0, 0), "Models cannot be read yet.");
        return new Loading(Optional.empty(), List.of(pending), List.of(file));
    }

    public Loading load(Path file, Map<String, Double> overrides) throws UnknownParameterException {
        return load(file);
    }

    public Loading load(Path file, String text, Map<String, Double> overrides) throws UnknownParameterException {
        return load(file);
    }
}
