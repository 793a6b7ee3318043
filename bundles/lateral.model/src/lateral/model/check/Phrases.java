package lateral.model.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** How messages write numbers, lists and the user's own text, and the sentences that several checks share. */
public final class Phrases {
    private static final MathContext IN_CODE = new MathContext(12);
    private static final MathContext IN_MESSAGES = new MathContext(7);
    private static final int LONGEST_EXCERPT = 40;
    private static final int MOST_LISTED = 8;

    private Phrases() {}

    /** With enough digits that the conditions cannot tell it from the value. */
    public static String literal(double value) {
        return format(value, IN_CODE);
    }

    /** With the fewest digits that read back as the same value, which has to be finite. */
    public static String exact(double value) {
        return format(BigDecimal.valueOf(value));
    }

    /** With as many digits as a reader wants. */
    public static String number(double value) {
        return format(value, IN_MESSAGES);
    }

    /** The user's text as a message cites it: in single quotes, short, and without control characters. */
    public static String cite(String text) {
        StringBuilder excerpt = new StringBuilder("'");
        text.codePoints()
                .limit(LONGEST_EXCERPT)
                .forEach(letter -> excerpt.appendCodePoint(Character.isISOControl(letter) ? ' ' : letter));
        return excerpt + (excerpt.length() <= text.length() ? "…'" : "'");
    }

    /** "a", "a and b", "a, b and c"; a long list is cut short. */
    public static String list(List<String> items, String conjunction) {
        return list(items, conjunction, items.size() > MOST_LISTED + 1 ? MOST_LISTED : items.size() - 1);
    }

    /** The same, however long it is. */
    public static String listAll(List<String> items, String conjunction) {
        return list(items, conjunction, items.size() - 1);
    }

    private static String list(List<String> items, String conjunction, int shown) {
        if (shown < 1) {
            return String.join("", items);
        }
        String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
    }

    public static String unnamed(String what) {
        return "The " + what + " needs a name that is not empty.";
    }

    /** @param onLine where the first one stands, as {@link Reporter#onLine} says it */
    public static String redeclared(String what, String name, String onLine) {
        return "The " + what + " " + cite(name) + " is already declared" + onLine
                + ". Rename or remove one of the two.";
    }

    /** @param onLine where the first one stands, as {@link Reporter#onLine} says it */
    public static String repeated(String what, String onLine) {
        return "The model already has " + what + (onLine.isEmpty() ? "" : ",") + onLine + ". Remove one of the two.";
    }

    private static String format(double value, MathContext digits) {
        return Double.isFinite(value) ? format(new BigDecimal(value, digits)) : Double.toString(value);
    }

    private static String format(BigDecimal value) {
        BigDecimal rounded = value.stripTrailingZeros();
        int magnitude = rounded.precision() - rounded.scale();
        return Math.abs(magnitude) < 10
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
