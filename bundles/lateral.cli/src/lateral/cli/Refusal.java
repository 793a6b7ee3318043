package lateral.cli;

import java.nio.file.Path;
import java.util.List;
import lateral.report.Findings;
import lateral.run.Diagnostic;
import lateral.run.Status;
import org.eclipse.jdt.annotation.Nullable;

/** Ends a command with a sentence for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final String code;

    Refusal(Status status, String code, @Nullable String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    static Refusal usage(@Nullable String message) {
        return new Refusal(Status.INVALID_REQUEST, "usage", message);
    }

    Findings findings(String command) {
        return new Findings(
                command, status, List.of(Diagnostic.error(code, Path.of(""), String.valueOf(getMessage()))));
    }
}
