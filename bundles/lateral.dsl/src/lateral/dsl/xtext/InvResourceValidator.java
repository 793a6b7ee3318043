package lateral.dsl.xtext;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;
import lateral.model.check.Code;
import lateral.tables.Lines;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Gives Xtext the {@link Analyzer}'s diagnostics. One about a table stands on the statement that reads it. */
@NonNullByDefault({})
public final class InvResourceValidator implements IResourceValidator {
    private final Analyzer analyzer = new Analyzer();

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancellation) {
        if (!(resource instanceof XtextResource parsed) || parsed.getParseResult() == null) {
            return List.of();
        }
        URI location = CommonPlugin.resolve(resource.getURI());
        Path file = Path.of(location.isFile() ? location.toFileString() : location.lastSegment());
        Analysis analysis =
                analyzer.analyze(file, parsed.getParseResult().getRootNode().getText(), Map.of(), Progress.NONE);
        Lines lines = new Lines(analysis.text());
        return analysis.findings().stream()
                .map(finding -> issue(finding, resource.getURI(), lines))
                .toList();
    }

    private static Issue issue(Finding finding, URI resource, Lines lines) {
        Diagnostic diagnostic = finding.diagnostic();
        Place anchor = finding.anchor().place();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setCode(diagnostic.code());
        issue.setSeverity(Severity.valueOf(diagnostic.severity().name()));
        issue.setMessage(finding.messageAtAnchor());
        issue.setSyntaxError(diagnostic.code().equals(Code.SYNTAX.toString()));
        issue.setType(CheckType.FAST);
        issue.setUriToProblem(resource);
        issue.setOffset(anchor.offset());
        issue.setLength(anchor.length());
        issue.setLineNumber(anchor.line());
        issue.setColumn(anchor.column());
        issue.setLineNumberEnd(lines.line(anchor.offset() + anchor.length()));
        issue.setColumnEnd(lines.column(anchor.offset() + anchor.length()));
        return issue;
    }
}
