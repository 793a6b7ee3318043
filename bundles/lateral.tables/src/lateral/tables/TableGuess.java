package lateral.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.guess.ExportGuesser;
import lateral.tables.internal.guess.KindFit;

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

    public static final String CASE = "case";
    public static final String MINIMUM = "moq";

    /** Never guessed, since it calls for another cost of a lost sale. */
    public static final String PURCHASE = "purchase";

    public static final List<String> PARAMETERS = List.of(PRICE, PURCHASE, LEAD_TIME, CASE, MINIMUM);

    public enum Kind {
        PRODUCTS,
        STOCK,
        ORDERS,
        SUPPLIERS,
        PROMOTIONS
    }

    /**
     * What the sales or a model have already.
     *
     * @param products those that are named, even if it is only one and the model no catalogue
     * @param keys the headers that the sales have for "product" and "warehouse"
     * @param noun what a period is, such as "week"
     */
    public record Known(
            boolean catalogue,
            List<String> products,
            List<String> warehouses,
            Map<String, List<String>> keys,
            Set<String> parameters,
            String noun) {
        public List<String> key(String option) {
            return keys.getOrDefault(option, List.of());
        }
    }

    public TableGuess {
        reasons = List.copyOf(reasons);
    }

    /** Its products and warehouses are in the columns that have the names which the sales have. */
    public static Reading<TableGuess> of(Kind kind, TableFile file, HistoryGuess sales, Progress progress) {
        boolean catalogue = !sales.file().columns("product").isEmpty();
        Known known = new Known(
                catalogue,
                sales.products(),
                sales.warehouses(),
                sales.file().columns(),
                Set.of(),
                sales.summary().noun());
        return of(kind, file, known, progress);
    }

    public static Reading<TableGuess> of(Kind kind, TableFile file, Known known, Progress progress) {
        return Problems.collect(progress, problems -> Optional.of(ExportGuesser.guess(kind, file, known, problems)));
    }

    /** The names in its column of warehouses that the sales lack. */
    public List<String> otherSites(HistoryGuess sales, Progress progress) {
        ToIntFunction<String> lookup = TableReader.lookup(new Names(sales.warehouses()));
        List<String> key = file.columns("warehouse");
        return key.size() != 1
                ? List.of()
                : TableReader.columns(file, Integer.MAX_VALUE, progress).getOrDefault(key.get(0), List.of()).stream()
                        .filter(name -> lookup.applyAsInt(name) < 0)
                        .toList();
    }

    /** By its name and its headers. Empty if they do not tell. */
    public static Optional<Kind> kindOf(TableFile file, Progress progress) {
        return KindFit.best(file, progress);
    }
}
