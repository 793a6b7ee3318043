package lateral.report.page;

import java.util.List;
import lateral.report.document.Block;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.internal.Numbers;
import lateral.run.backtest.TestedTarget;

/** Whether fill-rate targets held in a backtest. */
final class TestedTargets {
    private TestedTargets() {}

    /** @param byProduct the targets of each product. Those of many are only counted. */
    static List<Block> blocks(List<List<TestedTarget>> byProduct) {
        List<TestedTarget> all = byProduct.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return List.of();
        }
        long held = all.stream().filter(TestedTarget::held).count();
        long clear = all.stream().filter(target -> !target.isWithinChance()).count();
        Note verdict = new Note(
                clear > 0 ? Tone.WARNING : Tone.PLAIN,
                "Of " + Numbers.count(all.size(), "target") + ", " + Numbers.fixed(held, 0) + " held and "
                        + Numbers.fixed(clear, 0)
                        + " fell short by more than chance explains. Plans that just meet a target on average miss it in half of all tests."
                        + " The recent rule and foresight go by the shortage costs that the targets implied for the fixed levels.");
        return byProduct.size() > 1
                ? List.of(verdict)
                : List.of(
                        new TableBuilder<>("Fill-rate targets on unseen periods", all)
                                .text("Owed by", target -> target.warehouse().orElse("All together"))
                                .share("Target", TestedTarget::target)
                                .share("Reached", TestedTarget::reached)
                                .share("±", target -> target.halfWidth().orElse(Double.NaN))
                                .text("Verdict", TestedTargets::verdict)
                                .build(),
                        verdict);
    }

    private static String verdict(TestedTarget target) {
        return target.held() ? "held" : target.isWithinChance() ? "missed, within chance" : "missed";
    }
}
