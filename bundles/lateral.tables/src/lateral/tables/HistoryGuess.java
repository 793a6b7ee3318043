package lateral.tables;

import java.util.List;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.history.HistoryGuesser;

/**
 * A way to read a sales file that nobody has described. The warehouses are taken from the history.
 *
 * @param file with the columns that the model should name; if "product" is among them, the model is a catalogue
 * @param reasons sentences that say what was guessed, and why
 * @param summary what reading the file that way gives
 * @param products those that it names, even if it is only one and the model no catalogue
 */
public record HistoryGuess(
        TableFile file,
        HistoryOptions options,
        List<String> reasons,
        HistorySummary summary,
        List<String> products,
        List<String> warehouses) {
    /** What the sales hold when they are read as the planner says, so that nothing is left to guess. */
    public static Reading<HistoryGuess> described(TableFile file, HistoryOptions options, Progress progress) {
        return Problems.collect(progress, problems -> HistoryGuesser.described(file, options, problems));
    }
}
