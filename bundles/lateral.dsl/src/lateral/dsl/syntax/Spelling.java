package lateral.dsl.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** How names and numbers are written in the language, and in its messages. */
public final class Spelling {
    private static final MathContext IN_CODE = new MathContext(12);
    private static final MathContext IN_MESSAGES = new MathContext(7);
    private static final int LONGEST_EXCERPT = 40;
    private static final int MOST_LISTED = 8;

    private Spelling() {}

    /** A name as it has to be typed: in quotes if it is a keyword or more than a word. */
    public static String name(String name) {
        Token first = new Tokens(name).nextCode();
        boolean plain =
                first != null && first.kind() == Token.Kind.WORD && first.text().equals(name);
        return plain ? name : quote(name);
    }

    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Leaves a word without quotes as it is. */
    public static String unquote(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }

    /** With enough digits that the conditions cannot tell it from the value. */
    public static String literal(double value) {
        return format(value, IN_CODE);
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
        int shown = items.size() > MOST_LISTED + 1 ? MOST_LISTED : items.size() - 1;
        if (shown < 1) {
            return String.join("", items);
        }
        String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
    }

    private static String format(double value, MathContext digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
        int magnitude = rounded.precision() - rounded.scale();
        return Math.abs(magnitude) < 10
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
