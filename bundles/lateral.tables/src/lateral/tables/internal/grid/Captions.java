package lateral.tables.internal.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.Names;

/** The words with which spreadsheets label their rows and columns. */
public final class Captions {
    /** A pattern for a currency's sign or code. */
    public static final String CURRENCY =
            "(?:(?:US|[ACR])?\\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|CAD|AUD|INR|BRL|SEK|NOK|DKK|PLN|CZK|HUF"
                    + "|Fr\\.|kr\\.?|zł|Kč)";

    /** Units that change no number. "Thousands" is not among them, so that it cannot be overlooked. */
    private static final String UNIT = "(?:(?:" + CURRENCY
            + "|units?|pcs|pieces?|items?|pallets?|stück|stk|qty|kg|t|l|km|deg(?:rees)?|°|days?|weeks?|period|per|in)[ ./]*){1,6}";

    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern UNIT_CELL = Pattern.compile("[(\\[]?" + UNIT + "[)\\]]?|-", ANY_CASE);
    private static final Pattern UNIT_AT_END =
            Pattern.compile(" ?[(\\[]" + UNIT + "[)\\]]$| (?:in )?" + CURRENCY + "$", ANY_CASE);

    private static final String TOTAL =
            "(?:(?:grand |sub-?|overall )?totals?|sum|average|mean|(?:gesamt|zwischen)?summe"
                    + "|gesamt(?:ergebnis)?|(?:teil)?ergebnis|insgesamt|mittelwert|avg|total général|sous-total|total general|total geral|totale"
                    + "|totale complessivo|subtotale|(?:eind|sub)?totaal|somme|suma|soma|summa|totalt|i alt|yhteensä|razem|ogółem|celkem|spolu|összesen"
                    + "|(?:genel )?toplam|(?:общий )?итого?|всего|разом|σύνολο|[合小総总][計计]|합계|소계|σ|∑)";
    private static final Pattern TOTAL_ALONE = Pattern.compile(TOTAL + " ?:?", ANY_CASE);
    private static final Pattern TOTAL_AMONG_WORDS =
            Pattern.compile(TOTAL + "(?:[ :].*)?|.* " + TOTAL + ":?", ANY_CASE);

    private static final Pattern TOTAL_AT_AN_END = Pattern.compile("^" + TOTAL + ":? | " + TOTAL + ":?$", ANY_CASE);

    private static final Pattern TIME = Pattern.compile("day|week", ANY_CASE);
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Captions() {}

    public static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    /** Whether a cell is a whole number and nothing else. Such labels come by the hundred thousand, and need no pattern tried. */
    public static boolean isDigits(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (cell.charAt(at) < '0' || cell.charAt(at) > '9') {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    static boolean isUnit(String cell) {
        return UNIT_CELL.matcher(cell).matches();
    }

    /** "Total" or "Grand total:". */
    public static boolean isTotal(String cell) {
        return TOTAL_ALONE.matcher(cell).matches();
    }

    /** Also "Total 2024" and "North total", unless a warehouse has that name. */
    public static boolean isTotal(String cell, Names warehouses) {
        return (!startsWithDigit(cell) || cell.contains(" "))
                && TOTAL_AMONG_WORDS.matcher(cell).matches()
                && warehouses.find(cell).isEmpty();
    }

    /** "North" for "North total" and "Total North". */
    public static Optional<String> subjectOfTotal(String cell) {
        Matcher total = TOTAL_AT_AN_END.matcher(cell);
        return total.find() ? Optional.of(total.replaceFirst("")) : Optional.empty();
    }

    /** "12" for the "12.0" that programs make of a whole number. */
    public static String withoutPointZero(String cell) {
        return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** "Köln" for "Köln (units)". */
    public static String withoutUnit(String header) {
        Matcher unit = UNIT_AT_END.matcher(header);
        return unit.find() && unit.start() > 0 ? header.substring(0, unit.start()) : header;
    }

    /** As "Lead time (days)" has. */
    public static boolean hasUnitOfTime(String header) {
        return TIME.matcher(header.substring(withoutUnit(header).length())).find();
    }

    /** What counts of a header: "holdingcost" for "Holding_Cost (€)". */
    public static String key(String header) {
        String plain = withoutUnit(Names.normalize(header)).toLowerCase(Locale.ROOT);
        String letters = PUNCTUATION.matcher(plain).replaceAll("");
        return letters.isEmpty() ? plain : letters;
    }
}
