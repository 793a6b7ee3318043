package lateral.tables.internal.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.Dates;

/**
 * Reads the numbers of a table. Whether the mark in 1.234 is a decimal one is decided by the other numbers of its column,
 * then by those of the other columns, then by a comma as the separator; where none of them tells, it is an error.
 */
public final class NumberReader {
    private static final Set<String> UNKNOWN = Set.of("", "n/a", "n.a.", "na", "nan", "null", "\\n", "?");
    private static final Set<String> DASHES = Set.of("-", "–", "—", "--");

    /** Below this, a row could well be the sum of the others by chance. */
    private static final int FEWEST_SUMMED_ROWS = 3;

    /** A spreadsheet sums exact values but saves rounded ones. */
    private static final double SUM_TOLERANCE = 1e-3;

    /** What some numbers show about their marks. Grouping is likely where hundreds have no mark and thousands never lack one. */
    private record Evidence(boolean point, boolean comma, boolean bareHundreds, boolean bareThousands) {
        static final Evidence NONE = new Evidence(false, false, false, false);

        static Evidence of(Numeral number) {
            double bare = number.withPoint() == number.withComma() ? Math.abs(number.value()) : 0;
            return new Evidence(
                    Double.isNaN(number.withComma()), Double.isNaN(number.withPoint()), bare >= 100, bare >= 1000);
        }

        Evidence and(Evidence other) {
            return new Evidence(
                    point || other.point,
                    comma || other.comma,
                    bareHundreds || other.bareHundreds,
                    bareThousands || other.bareThousands);
        }

        boolean tellsMark() {
            return point || comma;
        }

        boolean looksGrouped() {
            return bareHundreds && !bareThousands;
        }
    }

    private final InputTable table;
    private final int[] rows;
    private final List<Integer> columns;
    private final Map<Integer, Evidence> byColumn = new HashMap<>();
    private Optional<Evidence> overall = Optional.empty();
    private boolean separatorNoted;
    private Optional<Pattern> unit = Optional.empty();

    /** @param columns the columns of costs and quantities; coordinates are often pasted in from elsewhere */
    public NumberReader(InputTable table, int[] rows, Collection<Integer> columns) {
        this.table = table;
        this.rows = rows;
        this.columns = List.copyOf(columns);
    }

    /** From now on, a number may be followed by this unit. */
    public NumberReader allowing(Pattern suffix) {
        unit = Optional.of(suffix);
        return this;
    }

    private Numeral numeral(String text) {
        return Numeral.of(unit.isEmpty() ? text : unit.get().matcher(text).replaceFirst(""));
    }

    public static boolean isNumber(String text) {
        return Numeral.of(text).isNumber();
    }

    /** Whether a cell is empty, or says that its value is not known. */
    public static boolean isUnknown(String text) {
        return !Captions.startsWithDigit(text) && UNKNOWN.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean isDash(String text) {
        return DASHES.contains(text);
    }

    /** A few of some texts that show all that they do about their decimal mark. */
    public static List<String> witnesses(List<String> texts) {
        Map<Evidence, String> first = new HashMap<>();
        texts.stream()
                .filter(NumberReader::isNumber)
                .forEach(text -> first.putIfAbsent(Evidence.of(Numeral.of(text)), text));
        return List.copyOf(first.values());
    }

    /** The value of a text by itself: zero if it is no number, and NaN if its mark is in doubt. */
    public static double atFaceValue(String text) {
        Numeral number = Numeral.of(text);
        return number.isAmbiguous() ? Double.NaN : number.isNumber() ? number.value() : 0;
    }

    /** Whether a figure is a sum, but for rounding. */
    public static boolean isNear(double figure, double sum) {
        return Math.abs(figure - sum) <= SUM_TOLERANCE * Math.abs(sum);
    }

    /** Zero for what is no number. */
    public double orZero(int row, int column) {
        double value = read(row, column);
        return Double.isNaN(value) ? 0 : value;
    }

    /** A finite number, or NaN after an error. */
    public double read(int row, int column) {
        return read(table.text(row, column), row, column);
    }

    /** The same for a cell whose text is at hand. */
    public double read(String text, int row, int column) {
        return read(text, row, column, false);
    }

    public Optional<TableCell<Double>> cell(int row, int column) {
        return cell(read(row, column), row, column);
    }

    /** Whether a cell leaves its value to a default. Anything but an empty one gets a warning. */
    public boolean isLeftOut(int row, int column) {
        String text = table.text(row, column);
        if (!text.isEmpty() && (isUnknown(text) || isDash(text))) {
            table.problems()
                    .warning(
                            TableCode.TABLE_MISSING_VALUE,
                            table.position(row, column),
                            () -> table.describe(row, column)
                                    + " was taken as an empty cell, so a default applies. Write a number, or leave the cell empty.");
        }
        return isUnknown(text) || isDash(text);
    }

    /** A number that has no thousands, such as a latitude. */
    public Optional<TableCell<Double>> small(int row, int column) {
        return cell(read(table.text(row, column), row, column, true), row, column);
    }

    /** Whether in every column, under either decimal mark, the last row is the sum of the others and no copy of one. */
    public boolean endsWithSum() {
        return rows.length > FEWEST_SUMMED_ROWS && (endsWithSum(Numeral::withPoint) || endsWithSum(Numeral::withComma));
    }

    private boolean endsWithSum(ToDoubleFunction<Numeral> reading) {
        int last = rows.length - 1;
        boolean exceedsParts = false;
        for (int column : columns) {
            IntToDoubleFunction value = at -> reading.applyAsDouble(Numeral.of(table.text(at, column)));
            DoubleSummaryStatistics parts = Arrays.stream(rows, 0, last)
                    .mapToDouble(value)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (!isNear(value.applyAsDouble(rows[last]), parts.getSum())) {
                return false;
            }
            exceedsParts |= parts.getSum() > parts.getMax();
        }
        return exceedsParts;
    }

    private Optional<TableCell<Double>> cell(double value, int row, int column) {
        return Double.isNaN(value) ? Optional.empty() : Optional.of(table.cell(value, row, column));
    }

    private double read(String text, int row, int column, boolean small) {
        double value;
        Grid.Content content = table.content(row, column);
        if (content == Grid.Content.DOUBTFUL_ZERO) {
            table.problems()
                    .warning(
                            TableCode.TABLE_NUMBER,
                            table.position(row, column),
                            () -> "The formula in " + table.place(row, column)
                                    + " was saved with the result 0, but may never have been calculated. Open the workbook in a spreadsheet program and save it again.");
        }
        if (content == Grid.Content.NUMBER) {
            value = Double.parseDouble(text);
        } else {
            Numeral number = numeral(text);
            if (number.isAmbiguous()) {
                return small ? number.asDecimal() : settle(number, row, column);
            }
            value = number.value();
        }
        if (Double.isFinite(value)) {
            return value;
        }
        TableCode code = text.isEmpty() ? TableCode.TABLE_MISSING_VALUE : TableCode.TABLE_NUMBER;
        table.problems().error(code, table.position(row, column), () -> fault(row, column));
        return Double.NaN;
    }

    private String fault(int row, int column) {
        String text = table.text(row, column);
        if (text.isEmpty()) {
            return table.emptiness(row, column);
        }
        String fault;
        if (isNumber(text)) {
            fault = " is too large a number. Correct it.";
        } else if (isDash(text)) {
            fault = " could mean zero or unknown. Write 0 for zero.";
        } else if (Dates.isDate(text)) {
            fault =
                    " is a date, not a number. If a spreadsheet changed it, format the cell as a number and type it again.";
        } else {
            fault = " is not a number. Write one such as 1234.5, with no words or units.";
        }
        return table.spreadsheetError(row, column).orElse(table.describe(row, column) + fault);
    }

    private double settle(Numeral number, int row, int column) {
        Evidence own = evidenceIn(column);
        Evidence evidence = own.tellsMark() ? own : overallEvidence();
        if (evidence.point() != evidence.comma()) {
            return evidence.point() ? number.withPoint() : number.withComma();
        }
        // Programs that separate by commas write decimal points. That settles it if the sizes of the numbers agree.
        boolean markIsPoint = number.asDecimal() == number.withPoint();
        boolean sizesAgree = markIsPoint
                ? !own.looksGrouped()
                : own.looksGrouped() || overallEvidence().looksGrouped();
        if (table.isCommaSeparated() && !evidence.tellsMark() && sizesAgree) {
            if (!separatorNoted) {
                separatorNoted = true;
                table.problems()
                        .note(
                                TableCode.TABLE_AMBIGUOUS_NUMBER,
                                table.position(row, column),
                                () -> table.describe(row, column) + " was read as " + plain(number.withPoint())
                                        + ", since a file that is separated by commas has decimal points.");
            }
            return number.withPoint();
        }
        table.problems()
                .error(TableCode.TABLE_AMBIGUOUS_NUMBER, table.position(row, column), () -> doubt(number, row, column));
        return Double.NaN;
    }

    private String doubt(Numeral number, int row, int column) {
        double decimal = number.asDecimal();
        boolean markIsPoint = decimal == number.withPoint();
        String thousands = plain(markIsPoint ? number.withComma() : number.withPoint());
        String fraction = String.format(Locale.ROOT, "%.4f", decimal).replace('.', markIsPoint ? '.' : ',');
        return "The mark in " + table.describe(row, column)
                + " could set off thousands or decimals, and the other numbers" + " do not tell which. Write "
                + thousands + " for the one or " + fraction + " for the other.";
    }

    /** As a model would write it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private Evidence overallEvidence() {
        if (overall.isEmpty()) {
            overall = Optional.of(columns.stream().map(this::evidenceIn).reduce(Evidence.NONE, Evidence::and));
        }
        return overall.get();
    }

    /** One more pass over a column, which only an ambiguous number calls for. */
    private Evidence evidenceIn(int column) {
        return byColumn.computeIfAbsent(column, key -> columns.contains(key) ? gatherEvidence(key) : Evidence.NONE);
    }

    private Evidence gatherEvidence(int column) {
        Evidence evidence = Evidence.NONE;
        for (int row : rows) {
            Numeral number = numeral(table.text(row, column));
            if (number.isNumber() && table.content(row, column) != Grid.Content.NUMBER) {
                evidence = evidence.and(Evidence.of(number));
            }
        }
        return evidence.tellsMark()
                ? evidence
                : table.decimalEvidence(column).stream()
                        .map(Numeral::of)
                        .map(Evidence::of)
                        .reduce(evidence, Evidence::and);
    }
}
