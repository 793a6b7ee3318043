package lateral.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.page.DataTable;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A document as an Excel workbook: a sheet for the summary, and one for each table. Numbers are unrounded and formatted
 * as in the other reports. Text is stored as text, so a name is never run as a formula.
 */
public final class XlsxReport {
    private static final String APPLICATION = "Lateral";
    private static final String PLAN = "Plan";
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int LABEL_WIDTH = 18;
    private static final int WIDEST_COLUMN = 100;
    private static final int COLUMN_PADDING = 3;

    /** Excel reads {@code _x0041_} as "A", unless its first underscore is escaped in the same way. */
    private static final Pattern ESCAPE_START = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook book;
    private final SheetNames names = new SheetNames();

    private XlsxReport(OutputStream out) {
        book = new Workbook(out, APPLICATION, null);
    }

    /**
     * @param data rows that the document has no table for
     * @param last tables that follow the document's
     */
    public static void write(Document document, Optional<DataTable> data, Collection<Table> last, OutputStream out)
            throws IOException {
        XlsxReport report = new XlsxReport(out);
        summary(document, report.sheet("Summary"));
        if (data.isPresent()) {
            report.data(PLAN, data.get());
        }
        for (Document.Page page : document.pages()) {
            for (Block block : page.blocks()) {
                if (block instanceof Table table) {
                    report.table(table);
                }
            }
        }
        for (Table table : last) {
            report.table(table);
        }
        report.book.finish();
    }

    public static void write(Table table, OutputStream out) throws IOException {
        XlsxReport report = new XlsxReport(out);
        report.table(table);
        report.book.finish();
    }

    /** @param parts of the data, each for a further sheet of its name */
    public static void write(DataTable data, Map<String, DataTable> parts, OutputStream out) throws IOException {
        XlsxReport report = new XlsxReport(out);
        report.data(PLAN, data);
        for (Map.Entry<String, DataTable> part : parts.entrySet()) {
            report.data(part.getKey(), part.getValue());
        }
        report.book.finish();
    }

    private Worksheet sheet(String title) {
        return book.newWorksheet(names.claim(title));
    }

    /** Puts a filter on its first row. */
    private static void finishList(Worksheet sheet, int rows, int columns) throws IOException {
        if (rows > 0) {
            sheet.setAutoFilter(0, 0, rows, columns - 1);
        }
        sheet.finish();
    }

    /** Without number formats, as it is meant for import. Rows that one sheet has no room for go on in the next. */
    private void data(String title, DataTable data) throws IOException {
        Iterator<List<Object>> rows = data.rows().iterator();
        do {
            Worksheet sheet = sheet(title);
            sheet.freezePane(0, 1);
            for (int column = 0; column < data.headers().size(); column++) {
                sheet.width(column, LABEL_WIDTH);
                put(sheet, 0, column, new Cell.Textual(data.headers().get(column)))
                        .bold()
                        .set();
            }
            int row = 1;
            for (; row < Worksheet.MAX_ROWS && rows.hasNext(); row++) {
                List<Object> values = rows.next();
                for (int column = 0; column < values.size(); column++) {
                    if (values.get(column) instanceof Number number) {
                        sheet.value(row, column, number);
                    } else {
                        put(
                                sheet,
                                row,
                                column,
                                new Cell.Textual(values.get(column).toString()));
                    }
                }
                flushAfter(row, sheet);
            }
            finishList(sheet, row - 1, data.headers().size());
        } while (rows.hasNext());
    }

    private static void flushAfter(int row, Worksheet sheet) throws IOException {
        if (row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private static void summary(Document document, Worksheet sheet) throws IOException {
        sheet.width(0, LABEL_WIDTH);
        sheet.width(1, LABEL_WIDTH);
        put(sheet, 0, 0, new Cell.Textual(document.title())).bold().set();
        put(sheet, 1, 0, new Cell.Textual(document.subtitle()));
        document.dataRead().ifPresent(line -> put(sheet, 2, 0, new Cell.Textual(line)));
        int row = 4;
        for (Block block : document.pages().get(0).blocks()) {
            if (block instanceof Headlines headlines) {
                for (Headlines.Figure figure : headlines.figures()) {
                    put(sheet, row, 0, new Cell.Textual(figure.label()));
                    put(sheet, row, 1, figure.value()).bold().set();
                    put(sheet, row++, 2, new Cell.Textual(figure.remark()));
                }
                row++;
            } else if (block instanceof Note note) {
                put(sheet, row++, 0, new Cell.Textual(note.text()));
            }
        }
        sheet.finish();
    }

    /** The total is left out, as it would be counted twice by a sum or a pivot table. */
    private void table(Table table) throws IOException {
        Worksheet sheet = sheet(table.title());
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.columns().size(); column++) {
            Table.Column heading = table.columns().get(column);
            sheet.width(column, width(table, column));
            put(sheet, 0, column, new Cell.Textual(heading.title()))
                    .bold()
                    .horizontalAlignment(heading.numeric() ? "right" : "left")
                    .set();
        }
        int row = 0;
        for (Table.Row line : table.rows()) {
            row++;
            for (int column = 0; column < line.cells().size(); column++) {
                put(sheet, row, column, line.cells().get(column));
            }
            flushAfter(row, sheet);
        }
        finishList(sheet, row, table.columns().size());
    }

    private static int width(Table table, int column) {
        int longest = table.rows().stream()
                .limit(ROWS_IN_MEMORY)
                .mapToInt(row -> row.cells().get(column).text().length())
                .reduce(table.columns().get(column).title().length(), Math::max);
        return Math.min(WIDEST_COLUMN, longest + COLUMN_PADDING);
    }

    /** Returns the cell's style, for the caller to add to. */
    private static StyleSetter put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell instanceof Cell.Numeric number && Double.isFinite(number.value())) {
            sheet.value(row, column, number.value());
            sheet.style(row, column).format(numberFormat(number)).set();
        } else if (!cell.text().isEmpty()) {
            sheet.value(
                    row,
                    column,
                    ESCAPE_START.matcher(Wording.printable(cell.text())).replaceAll("_x005F_"));
        }
        return sheet.style(row, column);
    }

    private static String numberFormat(Cell.Numeric number) {
        if (number instanceof Cell.Amount amount) {
            return amount.decimals() > 0 ? "#,##0." + "0".repeat(amount.decimals()) : "#,##0";
        }
        return "0.0%";
    }
}
