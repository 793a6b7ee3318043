package lateral.tables.internal.values;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.internal.grid.Captions;

/**
 * What a text is worth if the decimal mark is a point, and what if it is a comma. Either is NaN where the text is no
 * number that way, so "1,5" can only be one thing, and "1,500" two.
 */
record Numeral(double withPoint, double withComma) {
    private static final Numeral NO_NUMBER = new Numeral(Double.NaN, Double.NaN);
    private static final int LONGEST = 400;

    /** Up to this many digits and their power of ten are exact in a double, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final String CURRENCY = "(?:" + Captions.CURRENCY + ")?";
    private static final Pattern DRESSED = Pattern.compile("'?(?<open>\\()?(?<sign>[-+])? ?" + CURRENCY
            + " ?(?<innerSign>[-+(])? ?(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?(?:[eE][-+]?\\d+)?)"
            + "(?<dash>-{1,2})? ?" + CURRENCY + "(?<close>\\))?");
    private static final String INDIAN_GROUPS = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
    private static final Pattern POINT = digits(groups(',') + "|" + INDIAN_GROUPS, '.');
    private static final Pattern COMMA = digits(groups('.'), ',');

    private static String groups(char thousands) {
        return "[1-9]\\d{0,2}([" + thousands + "' ])(?:\\d{3}\\1)*\\d{3}";
    }

    private static Pattern digits(String grouped, char decimal) {
        return Pattern.compile(
                "\\d*(?:[" + decimal + "]\\d*)?(?:[eE][-+]?\\d+)?|(?:" + grouped + ")(?:[" + decimal + "]\\d*)?");
    }

    static Numeral of(String text) {
        long digits = 0;
        long scale = 1;
        int mark = -1;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter >= '0' && letter <= '9' && at < EXACT_DIGITS) {
                digits = 10 * digits + letter - '0';
                scale *= mark < 0 ? 1 : 10;
            } else if ((letter == '.' || letter == ',') && mark < 0 && at > 0) {
                mark = at;
            } else {
                return text.length() > LONGEST ? NO_NUMBER : ofDressed(plainCharacters(text));
            }
        }
        if (mark < 0) {
            return text.isEmpty() ? NO_NUMBER : new Numeral(digits, digits);
        }
        double asDecimal = (double) digits / scale;
        double asThousands = scale == 1000 && mark <= 3 && text.charAt(0) != '0' ? digits : Double.NaN;
        return text.charAt(mark) == '.' ? new Numeral(asDecimal, asThousands) : new Numeral(asThousands, asDecimal);
    }

    private static String plainCharacters(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char letter : text.toCharArray()) {
            plain.append(
                    switch (letter) {
                        case '−', '–', '－' -> '-';
                        case '’' -> '\'';
                        case '．' -> '.';
                        case '，' -> ',';
                        default ->
                            Character.isDigit(letter)
                                    ? (char) ('0' + Character.digit(letter, 10))
                                    : Character.isSpaceChar(letter) ? ' ' : letter;
                    });
        }
        return plain.toString();
    }

    /** Takes off a currency and a sign, which accountants also write as (12) or 12-. But "12,-" is twelve and no cents. */
    private static Numeral ofDressed(String text) {
        Matcher parts = DRESSED.matcher(text);
        if (!parts.matches()) {
            return NO_NUMBER;
        }
        String digits = parts.group("digits");
        boolean noCents = digits.endsWith(",") || digits.endsWith(".");
        StringBuilder signs = new StringBuilder();
        for (String group : new String[] {"open", "sign", "innerSign", "dash", "close"}) {
            if (parts.group(group) != null && !(noCents && group.equals("dash"))) {
                signs.append(parts.group(group));
            }
        }
        double sign =
                switch (signs.toString()) {
                    case "", "+" -> 1;
                    case "-", "()" -> -1;
                    default -> Double.NaN;
                };
        // Adding zero turns -0 into 0.
        return new Numeral(sign * value(digits, POINT, ',') + 0.0, sign * value(digits, COMMA, '.') + 0.0);
    }

    private static double value(String digits, Pattern form, char thousands) {
        if (!form.matcher(digits).matches()) {
            return Double.NaN;
        }
        String bare = digits.replace(thousands, ' ').replace("'", "").replace(" ", "");
        return Double.parseDouble(bare.replace(',', '.'));
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The value of a text that is not ambiguous. */
    double value() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    /** The value of an ambiguous text if its mark is a decimal one. */
    double asDecimal() {
        return Math.abs(withPoint) < Math.abs(withComma) ? withPoint : withComma;
    }
}
