package lateral.dsl.resolve;

import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.model.Defaults;
import lateral.model.check.Code;
import lateral.model.check.Reporter;
import lateral.model.check.Subject;
import lateral.model.network.InvNetwork;

/** Moves what the checks find in the EMF network to where the text or a table gives the value. */
record TextReporter(FindingLog findings, Trace trace) implements Reporter {
    @Override
    public void report(Code code, Subject subject, String message) {
        Origin origin = trace.of(subject);
        if (code == Code.DUPLICATE_STATEMENT
                || code == Code.CORRELATION_IGNORED && subject.object() instanceof InvNetwork) {
            // These are about a whole statement, which the network knows only by its value.
            findings.add(code, findings.keyword(origin.statement().orElseThrow()), message);
        } else if (code == Code.MISSING_ENTRY) {
            findings.add(code, origin, message, () -> ListingReader.addLeftOut(subject.object(), origin, findings));
        } else {
            findings.add(code, origin, message, () -> new ValueFixes(findings).of(code, subject, origin));
        }
    }

    @Override
    public boolean hasErrors() {
        return findings.hasErrors();
    }

    @Override
    public Object origin(Subject subject) {
        return trace.of(subject);
    }

    @Override
    public boolean isShared(Subject subject) {
        return trace.of(subject).isIn(Defaults.class);
    }

    @Override
    public String onLine(Subject subject) {
        return trace.of(subject).onLine();
    }
}
