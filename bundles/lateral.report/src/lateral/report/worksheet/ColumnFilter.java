package lateral.report.worksheet;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lateral.report.internal.Numbers;

/** What is typed above a column: words that a cell holds, a number, or comparisons such as {@code > 1 <= 4}. */
final class ColumnFilter {

    private static final Pattern CONDITION = Pattern.compile("(<=|>=|<>|!=|[<>=]|^)([^<>=]+?)(?=!=|[<>=]|$)");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}|\\d{1,3}(,\\d{3}){1,4})?(\\.\\d+)?(?<=\\d)");

    private ColumnFilter() {}

    /**
     * A comparison that lacks its value yet keeps every line.
     *
     * @param decimals a number equals what is shown as it
     */
    static Predicate<WorksheetLine> of(WorksheetColumn column, String typed, int decimals) {
        return CONDITION
                .matcher(typed.strip())
                .results()
                .filter(found -> !found.group(2).isBlank())
                .map(found -> column.isNumeric()
                        ? onNumbers(column, found.group(1), number(found.group(2)), decimals)
                        : onWords(column, found.group(1), found.group(2).strip()))
                .reduce(line -> true, Predicate::and);
    }

    /** As the worksheet shows numbers; NaN if it is none. */
    static double number(String typed) {
        return NUMBER.matcher(typed.strip()).matches() ? Double.parseDouble(typed.replace(",", "")) : Double.NaN;
    }

    private static Predicate<WorksheetLine> onNumbers(WorksheetColumn column, String sign, double bound, int decimals) {
        double half = sign.matches("[<>]=?") ? 0 : 0.5 * Math.pow(10, -decimals);
        return line -> {
            double difference = column.number.applyAsDouble(line) - bound;
            return !Double.isNaN(difference) && holds(sign, Math.abs(difference) < half ? 0 : difference);
        };
    }

    /** Dates compare as words do, since they start with the year. */
    private static Predicate<WorksheetLine> onWords(WorksheetColumn column, String sign, String bound) {
        String part = bound.toLowerCase(Locale.ROOT);
        return line -> {
            String text = column.words.apply(line);
            return sign.isEmpty()
                    ? text.toLowerCase(Locale.ROOT).contains(part)
                    : !text.isEmpty() && holds(sign, Numbers.compareNaturally(text, bound));
        };
    }

    private static boolean holds(String sign, double difference) {
        return switch (sign) {
            case "<" -> difference < 0;
            case "<=" -> difference <= 0;
            case ">" -> difference > 0;
            case ">=" -> difference >= 0;
            case "<>", "!=" -> difference != 0;
            default -> difference == 0;
        };
    }
}
