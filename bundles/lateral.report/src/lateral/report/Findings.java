package lateral.report;

import java.util.List;
import java.util.stream.Collectors;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.run.Diagnostic;
import lateral.run.Result;
import lateral.run.Status;

/**
 * Diagnostics with no single run behind them: those of several checked files, or of a command line that could not be
 * understood. In JSON they have the same fields as in a result.
 */
public record Findings(String command, Status status, List<Diagnostic> diagnostics) {

    public Findings {
        diagnostics = List.copyOf(diagnostics);
    }

    public static Findings of(Result result) {
        return new Findings(result.command().command(), result.status(), result.diagnostics());
    }

    public long count(Diagnostic.Severity severity) {
        return diagnostics.stream()
                .filter(found -> found.severity() == severity)
                .count();
    }

    /** A line for each, as compilers write them. */
    public String text() {
        return diagnostics.stream()
                .map(found -> Wording.printable(found.text()) + "\n")
                .collect(Collectors.joining());
    }

    /** Such as "1 error and 2 warnings". */
    public String tally() {
        long errors = count(Diagnostic.Severity.ERROR);
        long warnings = count(Diagnostic.Severity.WARNING);
        if (errors > 0) {
            return Numbers.count(errors, "error") + (warnings > 0 ? " and " + Numbers.count(warnings, "warning") : "");
        }
        return warnings > 0 ? Numbers.count(warnings, "warning") : "no errors or warnings";
    }
}
