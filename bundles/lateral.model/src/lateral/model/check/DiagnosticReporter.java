package lateral.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.jdt.annotation.Nullable;

/** Collects EMF's diagnostics. The source of each is its code, and its data are the object and the feature at fault. */
public final class DiagnosticReporter implements Reporter {
    private final BasicDiagnostic found = new BasicDiagnostic();
    private final List<String> errors = new ArrayList<>();

    /** EMF's constant for ERROR, WARNING or INFO. */
    public static int severity(Enum<?> level) {
        return switch (Code.Level.valueOf(level.name())) {
            case ERROR -> Diagnostic.ERROR;
            case WARNING -> Diagnostic.WARNING;
            case INFO -> Diagnostic.INFO;
        };
    }

    /** @throws IllegalArgumentException with the messages of the errors, if the check reports any */
    public static <T> T require(Function<Reporter, Optional<T>> check) {
        DiagnosticReporter reporter = new DiagnosticReporter();
        return check.apply(reporter)
                .filter(result -> !reporter.hasErrors())
                .orElseThrow(() -> new IllegalArgumentException(String.join("\n", reporter.errors)));
    }

    @Override
    public void report(Code code, Subject subject, String message) {
        Object[] data = {subject.object(), subject.feature()};
        found.add(new BasicDiagnostic(severity(code.level()), code.toString(), 0, message, data));
        if (code.rulesOutAnswers()) {
            errors.add(message);
        }
    }

    @Override
    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** False if there are errors of any kind. */
    boolean addTo(@Nullable DiagnosticChain chain) {
        if (chain != null) {
            chain.addAll(found);
        }
        return found.getSeverity() < Diagnostic.ERROR;
    }
}
