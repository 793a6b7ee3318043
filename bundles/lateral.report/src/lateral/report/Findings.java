package lateral.report;

import java.util.List;
import lateral.report.internal.Numbers;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;

/**
 * Diagnostics with no single run behind them: those of several checked files, or of a command line that could not be
 * understood. In JSON they have the same fields as in a result.
 */
public record Findings(String command, RunStatus status, List<RunDiagnostic> diagnostics) {

    public Findings {
        diagnostics = List.copyOf(diagnostics);
    }

    public static Findings of(Result result) {
        return new Findings(result.request().task().name(), result.status(), result.diagnostics());
    }

    public long count(RunDiagnostic.Grade severity) {
        return diagnostics.stream()
                .filter(found -> found.severity() == severity)
                .count();
    }

    /** A line for each, as compilers write them. */
    public String text() {
        return Reports.lines(diagnostics.stream().map(RunDiagnostic::text).toList());
    }

    /** Such as "1 error and 2 warnings". */
    public String tally() {
        long errors = count(RunDiagnostic.Grade.ERROR);
        long warnings = count(RunDiagnostic.Grade.WARNING);
        if (errors > 0) {
            return Numbers.count(errors, "error") + (warnings > 0 ? " and " + Numbers.count(warnings, "warning") : "");
        }
        return warnings > 0 ? Numbers.count(warnings, "warning") : "no errors or warnings";
    }
}
