package lateral.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Numbers as a planner reads them: a point, commas between thousands, and never a negative zero. */
public final class Numbers {
    private static final int MOST_DECIMALS = 10;
    private static final double LARGEST_PLAIN = 1e18;

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (Math.abs(value) >= LARGEST_PLAIN) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        String digits = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        StringBuilder grouped = new StringBuilder(digits);
        int first = digits.startsWith("-") ? 1 : 0;
        for (int at = digits.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > first; at -= 3) {
            grouped.insert(at, ',');
        }
        return grouped.toString();
    }

    /** With at least two decimals, and more for a small amount. */
    public static String cost(double value) {
        return fixed(value, costDecimals(value));
    }

    public static String quantity(double value) {
        return fixed(value, quantityDecimals(value));
    }

    /** The decimals for costs that stand together. */
    public static int costDecimals(double... values) {
        return Math.max(2, decimalsFor(3, values));
    }

    /** The decimals for quantities that stand together: none if all are whole. */
    public static int quantityDecimals(double... values) {
        boolean whole =
                Arrays.stream(values).allMatch(value -> Math.abs(value - Math.rint(value)) <= 1e-11 * Math.abs(value));
        return whole ? 0 : Math.max(1, decimalsFor(3, values));
    }

    /** The decimals that show every digit of these values. */
    public static int exactDecimals(double... values) {
        return Arrays.stream(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .reduce(0, Math::max);
    }

    private static int decimalsFor(int digits, double... values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        return largest > 0 && Double.isFinite(largest)
                ? Math.min(MOST_DECIMALS, digits - 1 - (int) Math.floor(Math.log10(largest)))
                : 0;
    }

    public static String percent(double share) {
        return fixed(100 * share, 1) + (Double.isFinite(share) ? "%" : "");
    }

    /** As {@link #percent}, with a second decimal for a share that would otherwise read as none. */
    public static String smallPercent(double share) {
        return percent(share).equals(percent(0)) && !fixed(100 * share, 2).equals(fixed(0, 2))
                ? fixed(100 * share, 2) + "%"
                : percent(share);
    }

    /** The half-width of a cost. One that is below the cost's last digit is rounded up to that digit. */
    public static String interval(double halfWidth, double cost) {
        int decimals = costDecimals(cost);
        double lastDigit = Math.pow(10, -decimals);
        return halfWidth < lastDigit ? fixed(lastDigit, decimals) : cost(halfWidth);
    }

    /** A gap or an error, rounded up to two digits so that it never looks smaller than it is. */
    public static String margin(double share) {
        if (!Double.isFinite(100 * share)) {
            return "–";
        }
        double percent = share > 0 ? Math.max(1e-7, 100 * share) : 0;
        return BigDecimal.valueOf(percent)
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** Every digit, without grouping or an exponent. */
    public static String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    /** Such as "1 period" and "1,215 periods". */
    public static String count(long count, String noun) {
        return fixed(count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Ignores case, and compares runs of digits by their value. It makes no strings, as it sorts long tables. */
    public static int compareNaturally(String first, String second) {
        int here = 0;
        int there = 0;
        while (here < first.length() && there < second.length()) {
            int order;
            if (isDigit(first, here) && isDigit(second, there)) {
                int end = endOfDigits(first, here);
                int otherEnd = endOfDigits(second, there);
                order = 0;
                for (int place = Math.max(end - here, otherEnd - there); place > 0 && order == 0; place--) {
                    order = (end - place < here ? '0' : first.charAt(end - place))
                            - (otherEnd - place < there ? '0' : second.charAt(otherEnd - place));
                }
                here = end;
                there = otherEnd;
            } else {
                order = folded(first.charAt(here++)) - folded(second.charAt(there++));
            }
            if (order != 0) {
                return order;
            }
        }
        return (first.length() - here) - (second.length() - there);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (isDigit(text, end)) {
            end++;
        }
        return end;
    }

    private static char folded(char letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }
}
