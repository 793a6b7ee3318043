package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.run.answer.Performance;
import lateral.run.answer.TargetResult;

/** The fill rates that a plan owes, and what they cost. */
final class TargetPage {
    static final String SHORTAGE_COST = "Implied shortage cost";

    private TargetPage() {}

    /** Empty if the plan has no targets. */
    static Optional<Page> of(Performance plan) {
        List<TargetResult> targets = plan.targets();
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Page.of(
                        "Targets",
                        new TableBuilder<>("Fill-rate targets", targets)
                                .text("Owed by", target -> target.warehouse().orElse("All together"))
                                .share("Target", TargetResult::target)
                                .share("Reached", TargetResult::reached)
                                .cost(SHORTAGE_COST, TargetResult::shortageCost)
                                .cost("One more point", TargetResult::pointCost)
                                .build(),
                        new Note(
                                Note.Tone.PLAIN,
                                "A target acts as if each missing unit cost the implied amount, on top of any stated shortage cost."
                                        + " That amount decides who is served first, but is no part of the costs shown. One more point is the"
                                        + " cost per period of a percentage point at the margin; a whole point costs at least that.")));
    }
}
