package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.core.UnsolvableException;
import org.eclipse.jdt.annotation.Nullable;

/** Ends a task or a command with a sentence for the user. {@link Runner} turns it into a result. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RunStatus status;
    private final Optional<String> code;

    /** @param code that of the diagnostic, so it never changes */
    public Rejection(RunStatus status, String code, @Nullable String message) {
        this(status, Optional.of(code), message);
    }

    private Rejection(RunStatus status, Optional<String> code, @Nullable String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    public static Rejection usage(@Nullable String message) {
        return new Rejection(RunStatus.INVALID_REQUEST, "usage", message);
    }

    /** The model's own diagnostics give the reasons, so this one adds none. */
    public static Rejection modelHasErrors() {
        return new Rejection(RunStatus.INVALID_MODEL, Optional.empty(), "The model has errors.");
    }

    public static Rejection of(UnsolvableException unsolvable) {
        String code =
                switch (unsolvable.reason()) {
                    case NO_FINITE_OPTIMUM -> "no-finite-optimum";
                    case INFEASIBLE -> "infeasible";
                    case NEEDS_HISTORY -> "needs-history";
                    case TOO_LARGE -> "too-large";
                    case NOT_SUPPORTED -> "not-supported";
                };
        return new Rejection(RunStatus.INVALID_MODEL, code, unsolvable.getMessage());
    }

    public RunStatus status() {
        return status;
    }

    /** As errors about the given file. */
    public List<RunDiagnostic> diagnostics(Path file) {
        return code.map(known -> RunDiagnostic.error(known, file, String.valueOf(getMessage()))).stream()
                .toList();
    }
}
