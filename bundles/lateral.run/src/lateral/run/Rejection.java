package lateral.run;

import java.nio.file.Path;
import java.util.List;
import lateral.core.UnsolvableException;
import org.eclipse.jdt.annotation.Nullable;

/** Ends a task early. {@link Runner} turns it into a result, so it never leaves this bundle. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final transient List<Diagnostic> diagnostics;

    Rejection(Status status, List<Diagnostic> diagnostics) {
        this.status = status;
        this.diagnostics = diagnostics;
    }

    Rejection(Status status, String code, Path file, @Nullable String message) {
        this(status, List.of(Diagnostic.error(code, file, String.valueOf(message))));
    }

    static Rejection usage(Path model, String message) {
        return new Rejection(Status.INVALID_REQUEST, "usage", model, message);
    }

    static Rejection of(UnsolvableException unsolvable, Path model) {
        String code =
                switch (unsolvable.reason()) {
                    case NO_FINITE_OPTIMUM -> "no-finite-optimum";
                    case INFEASIBLE -> "infeasible";
                    case NEEDS_HISTORY -> "needs-history";
                    case TOO_LARGE -> "too-large";
                };
        return new Rejection(Status.INVALID_MODEL, code, model, unsolvable.getMessage());
    }

    Status status() {
        return status;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
