package lateral.tables;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.guess.ExportGuesser;

/**
 * A way to read a table that goes with a sales file, and that nobody has described.
 *
 * @param file with the sheet, the columns and the clauses that the model should name
 * @param reasons sentences that say what was guessed
 */
public record TableGuess(Kind kind, TableFile file, List<String> reasons) {
    /** The parameters that a list of products may set. */
    public static final String PRICE = "price";

    public static final String LEAD_TIME = "lead";

    public enum Kind {
        PRODUCTS,
        STOCK,
        ORDERS
    }

    public TableGuess {
        reasons = List.copyOf(reasons);
    }

    /** Its products and warehouses are in the columns that have the names which the sales have. */
    public static Reading<TableGuess> of(Kind kind, TableFile file, HistoryGuess sales, Progress progress) {
        return Problems.collect(progress, problems -> Optional.of(ExportGuesser.guess(kind, file, sales, problems)));
    }
}
