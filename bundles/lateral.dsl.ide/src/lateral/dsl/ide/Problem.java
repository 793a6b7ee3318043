package lateral.dsl.ide;

import java.util.List;
import java.util.Optional;
import lateral.dsl.Diagnostic;
import lateral.dsl.analysis.Finding;
import lateral.model.check.Code;
import lateral.model.check.ConditionGuide;

/** A diagnostic as an editor shows it. */
public final class Problem {
    private final Finding finding;
    private final Span span;

    Problem(Finding finding, String text) {
        this.finding = finding;
        // An empty range cannot be underlined, so it takes in a neighbour.
        int start = Math.max(0, Math.min(finding.anchor().place().offset(), text.length() - 1));
        span = Span.between(
                start,
                Math.min(
                        text.length(),
                        start + Math.max(1, finding.anchor().place().length())));
    }

    public Diagnostic diagnostic() {
        return finding.diagnostic();
    }

    public boolean isInTable() {
        return diagnostic().place().isInTable();
    }

    /** What to underline in the model: the fault itself, or the name of the table that has it. */
    public Span span() {
        return span;
    }

    /** The line of {@link #span}, counted from 1. */
    public int line() {
        return finding.anchor().place().line();
    }

    /** The message to show in the model, which names the table's line if need be. */
    public String message() {
        return finding.messageAtAnchor();
    }

    /** Quick, which working out the fixes of a condition is not. */
    public boolean hasFixes() {
        return condition().isPresent() || !fixes().isEmpty();
    }

    public List<QuickFix> fixes() {
        return finding.fixes().get().stream()
                .map(fix ->
                        new QuickFix(fix.title(), new Edit(new Span(fix.offset(), fix.length()), fix.replacement())))
                .toList();
    }

    boolean has(Code code) {
        return diagnostic().code().equals(code.toString());
    }

    /** The condition that is broken, if this is one. */
    Optional<ConditionGuide> condition() {
        return ConditionGuide.ALL.stream().filter(guide -> has(guide.code())).findFirst();
    }
}
