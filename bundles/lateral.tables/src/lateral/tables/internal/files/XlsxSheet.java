package lateral.tables.internal.files;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import lateral.tables.CellPosition;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.grid.Grid;

/** Gives a sheet's cells the text that a CSV file would have: a formula's result, and dates as 2024-01-31. */
final class XlsxSheet {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final double LAST_DATE = 2_958_465;
    private static final int LAST_COLUMN = 16_384;

    /** How a workbook writes the characters that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XlsxBook book;
    private final XmlPart xml;
    private final IntList lines = new IntList();
    private final Grid grid;
    private int copied;
    private boolean calculated;

    XlsxSheet(XlsxBook book, String name, XmlPart xml, Problems problems) {
        this.book = book;
        this.xml = xml;
        IntList rows = lines;
        Optional<String> sheet = Optional.of(name);
        grid = new Grid(
                Grid.NO_SEPARATOR, 0, (row, column) -> new CellPosition(sheet, rows.get(row), column + 1), problems);
    }

    Grid read(int mostRows) throws XMLStreamException {
        int line = 0;
        while (grid.rowCount() < mostRows && xml.nextWithin("sheetData")) {
            if (xml.name().equals("row")) {
                line = xml.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(xml.attribute("r"));
                readRow(line);
            }
        }
        if (!calculated) {
            grid.rejectDoubtfulZeros();
        }
        return grid;
    }

    private void readRow(int line) throws XMLStreamException {
        copied = 0;
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.name().equals("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                readCell(column);
            }
        }
        if (copied > 0) {
            lines.add(line);
            grid.endRow();
        }
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && Character.isLetter(reference.charAt(at)); at++) {
            number = number * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
            if (number > LAST_COLUMN) {
                throw XlsxBook.damaged();
            }
        }
        return number - 1;
    }

    private void readCell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        boolean saved = false;
        String value = "";
        while (xml.nextWithin("c")) {
            formula |= xml.name().equals("f");
            if (xml.name().equals("v") || xml.name().equals("is")) {
                saved = true;
                value = xml.name().equals("v") ? xml.text() : xml.richText();
            }
        }
        if (value.isBlank()) {
            // Only text can have an empty result.
            if (formula && !(saved && type.equals("str"))) {
                put(column, Grid.UNCALCULATED, Grid.Content.TEXT);
            }
            return;
        }
        // Programs that cannot calculate save every formula with the result 0.
        boolean doubtful = formula && book.awaitsCalculation() && value.equals("0");
        calculated |= formula && !doubtful;
        if (doubtful) {
            put(column, value, Grid.Content.DOUBTFUL_ZERO);
        } else if (type.isEmpty() || type.equals("n")) {
            putNumber(column, Double.parseDouble(value), !style.isEmpty() && book.isDateStyle(Integer.parseInt(style)));
        } else {
            put(column, Grid.trim(text(type, value)), Grid.Content.TEXT);
        }
    }

    private String text(String type, String value) {
        return switch (type) {
            case "s" -> unescape(book.sharedString(Integer.parseInt(value.strip())));
            case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
            case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
            default -> unescape(value);
        };
    }

    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private void putNumber(int column, double number, boolean date) {
        if (date && number >= 0 && number <= LAST_DATE) {
            LocalDateTime time = book.dayZero().atStartOfDay().plusSeconds(Math.round(number * SECONDS_PER_DAY));
            boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
            put(column, wholeDay ? time.toLocalDate().toString() : time.toString(), Grid.Content.TEXT);
        } else {
            String text = number == (long) number ? Long.toString((long) number) : Double.toString(number);
            put(column, text, Grid.Content.NUMBER);
        }
    }

    private void put(int column, String text, Grid.Content content) {
        if (column < copied) {
            throw XlsxBook.damaged();
        }
        if (!text.isEmpty()) {
            for (; copied < column; copied++) {
                grid.addCell("", Grid.Content.TEXT);
            }
            grid.addCell(text, content);
            copied++;
        }
    }
}
