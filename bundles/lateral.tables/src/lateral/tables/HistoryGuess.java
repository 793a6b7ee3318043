package lateral.tables;

import java.util.List;

/**
 * A way to read a sales file that nobody has described. The warehouses are taken from the history.
 *
 * @param file with the columns that the model should name; if "product" is among them, the model is a catalogue
 * @param reasons sentences that say what was guessed, and why
 * @param summary what reading the file that way gives
 */
public record HistoryGuess(TableFile file, HistoryOptions options, List<String> reasons, HistorySummary summary) {}
