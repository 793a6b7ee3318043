package lateral.dsl.ide.server;

import java.util.List;
import lateral.dsl.ide.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;

/** Problems in the protocol's terms. */
final class Diagnostics {
    private Diagnostics() {}

    static Diagnostic inModel(Problem problem, Positions positions, ClientAbilities client) {
        Diagnostic diagnostic = create(problem, positions.range(problem.span()), problem.message());
        if (problem.isInTable() && client.relatedInformation()) {
            Location cell = Positions.cell(problem.diagnostic().place());
            diagnostic.setRelatedInformation(List.of(new DiagnosticRelatedInformation(cell, "The cell")));
        }
        return diagnostic;
    }

    static Diagnostic inTable(Problem problem) {
        return create(
                problem,
                Positions.cell(problem.diagnostic().place()).getRange(),
                problem.diagnostic().message());
    }

    private static Diagnostic create(Problem problem, Range range, String message) {
        DiagnosticSeverity severity =
                switch (problem.diagnostic().severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        return new Diagnostic(
                range, message, severity, "lateral", problem.diagnostic().code());
    }
}
