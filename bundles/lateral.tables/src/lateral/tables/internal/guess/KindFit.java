package lateral.tables.internal.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import lateral.core.Progress;
import lateral.tables.TableFile;
import lateral.tables.TableGuess.Kind;
import lateral.tables.internal.Problems;

/** How much a name and the headers speak for a kind of table. */
public final class KindFit {
    /** The more telling first, since any export may have a price, and most have a quantity. */
    private static final List<Kind> IN_DOUBT =
            List.of(Kind.SUPPLIERS, Kind.ORDERS, Kind.PROMOTIONS, Kind.STOCK, Kind.PRODUCTS);

    private KindFit() {}

    public static Optional<Kind> best(TableFile file, Progress progress) {
        // The name alone leads to the reader that says what is wrong with a file.
        Optional<ColumnFacts> facts = Problems.collect(
                        progress, problems -> Optional.of(new ColumnFacts(ExportGuesser.head(file, problems))))
                .value();
        String name = file.sheet().orElse(String.valueOf(file.path().getFileName()));
        ToIntFunction<Kind> fit = kind ->
                ofName(kind, name) + facts.map(sheet -> ofColumns(kind, sheet)).orElse(0);
        return IN_DOUBT.stream().filter(kind -> fit.applyAsInt(kind) > 0).max(Comparator.comparingInt(fit));
    }

    static int ofName(Kind kind, String name) {
        boolean fits =
                switch (kind) {
                    case PRODUCTS -> Clue.PRODUCT.isIn(name);
                    case STOCK -> Clue.STOCK.isIn(name);
                    case ORDERS -> Clue.anyIn(name, Clue.PURCHASES, Clue.OPEN);
                    case SUPPLIERS -> Clue.SUPPLIER.isIn(name);
                    case PROMOTIONS -> Clue.EVENT.isIn(name);
                };
        return Clue.SALES.isIn(name) ? -3 : fits ? 3 : 0;
    }

    static int ofColumns(Kind kind, ColumnFacts sheet) {
        boolean fits =
                switch (kind) {
                    case PRODUCTS -> has(sheet, Clue.PRICE, Clue.COST, Clue.LEAD_TIME);
                    case STOCK -> has(sheet, Clue.STOCK);
                    case ORDERS -> has(sheet, Clue.DUE) && !has(sheet, Clue.LEAD_TIME);
                    case SUPPLIERS -> has(sheet, Clue.SUPPLIER) && !has(sheet, Clue.PRODUCT, Clue.QUANTITY);
                    case PROMOTIONS ->
                        has(sheet, Clue.EVENT) && !sheet.where(sheet::hasDates).isEmpty();
                };
        return fits ? 2 : 0;
    }

    private static boolean has(ColumnFacts sheet, Clue... clues) {
        return !sheet.where(column -> sheet.says(column, clues)).isEmpty();
    }
}
