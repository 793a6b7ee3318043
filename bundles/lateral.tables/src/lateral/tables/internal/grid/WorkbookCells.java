package lateral.tables.internal.grid;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;

/** Gives a workbook's cells the text that a CSV file would have: a formula's result, and dates as 2024-01-31. */
final class WorkbookCells {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final double LAST_DATE = 2_958_465;

    /** The built-in date and time formats, which a workbook names only by number. */
    private static final Pattern DATE_FORMAT_NUMBER = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)(?<![a-z])[ymdh]++(?![a-z])");

    private record Content(String text, boolean number) {}

    private static final Content EMPTY = new Content("", false);

    private final LocalDateTime dayZero;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();

    WorkbookCells(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Adds the row to the grid and returns true, unless it is empty. */
    boolean copy(Row row, Grid grid) {
        int copied = 0;
        for (int column = 0; column < row.getCellCount(); column++) {
            Content content = row.getOptionalCell(column).map(this::content).orElse(EMPTY);
            if (!content.text().isEmpty()) {
                for (; copied < column; copied++) {
                    grid.addCell("", false);
                }
                grid.addCell(content.text(), content.number());
                copied++;
            }
        }
        if (copied > 0) {
            grid.endRow();
        }
        return copied > 0;
    }

    private Content content(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal decimal) {
            double number = decimal.doubleValue();
            if (isDate(cell) && number >= 0 && number <= LAST_DATE) {
                LocalDateTime time = dayZero.plusSeconds(Math.round(number * SECONDS_PER_DAY));
                boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
                return new Content(wholeDay ? time.toLocalDate().toString() : time.toString(), false);
            }
            return new Content(number == (long) number ? Long.toString((long) number) : Double.toString(number), true);
        }
        if (value != null) {
            return new Content(Grid.trim(value.toString()), false);
        }
        // The library gives no value both for an empty result and for none; only the former has "" in its formula.
        String formula = cell.getFormula();
        if (formula != null && !formula.contains("\"\"")) {
            return new Content(InputTable.UNCALCULATED, false);
        }
        return new Content(Grid.trim(Objects.toString(cell.getRawValue(), "")), false);
    }

    private boolean isDate(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format != null
                && dateFormats.computeIfAbsent(format, number -> {
                    String pattern = Objects.toString(cell.getDataFormatString(), "");
                    return pattern.isEmpty()
                            ? DATE_FORMAT_NUMBER.matcher(number.toString()).matches()
                            : DATE_PART
                                    .matcher(LITERALS.matcher(pattern).replaceAll(""))
                                    .find();
                });
    }
}
