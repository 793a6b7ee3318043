package lateral.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.internal.XlsxReport;
import lateral.report.page.DataTable;
import lateral.report.page.OrderPage;
import lateral.report.page.ResultReport;
import lateral.run.OutputFile;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.catalogue.ProductProgress;

/** What a front end needs to show a result in its own way. */
public final class Reports {
    private static final int SECONDS_PER_MINUTE = 60;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Reports() {}

    public static Document document(Result result) {
        return ResultReport.of(result).whole();
    }

    /** The one sentence on how exact the answer is. */
    public static Note exactness(Result result) {
        return ResultReport.of(result).promise();
    }

    /** The one table that CSV has. For a catalogue, its first column is the product. */
    public static DataTable data(Result result) {
        return ResultReport.of(result).data();
    }

    /**
     * That table, or another of the task's.
     *
     * @throws lateral.run.Rejection if the result has none of that name
     */
    public static DataTable data(Result result, Optional<String> table) {
        return table.map(ResultReport.of(result)::data).orElseGet(() -> data(result));
    }

    /**
     * The table on the page with this title, in lower case.
     *
     * @throws Rejection if there is none
     */
    public static DataTable data(Document document, String page) {
        Map<String, Table> tables = new TreeMap<>();
        document.pages()
                .forEach(each -> each.blocks().stream()
                        .filter(Table.class::isInstance)
                        .map(Table.class::cast)
                        .forEach(table -> tables.putIfAbsent(each.title().toLowerCase(Locale.ROOT), table)));
        Table found = tables.get(page);
        if (found == null) {
            throw Rejection.usage("This report has no table '" + page + "'."
                    + (tables.isEmpty()
                            ? ""
                            : " With --table, name one of: " + String.join(", ", tables.keySet()) + "."));
        }
        return DataTable.of(found);
    }

    /** @throws lateral.run.Rejection if the task's results will have no table of that name */
    public static void requireTable(Task<?> task, String table) {
        ResultReport.requireTable(task, table);
    }

    /** A line on a catalogue that is under way, from what its {@link ProductProgress} was told. */
    public static String productProgress(int done, int total, double secondsLeft) {
        String line = Numbers.fixed(done, 0) + " of " + Numbers.count(total, "product");
        if (!Double.isFinite(secondsLeft)) {
            return line;
        }
        long seconds = (long) Math.ceil(secondsLeft);
        return line + ", " + (seconds < 2 * SECONDS_PER_MINUTE ? seconds + " s" : seconds / SECONDS_PER_MINUTE + " min")
                + " left";
    }

    /** Lines for a terminal. Control characters, as a user's file may have, become blanks. */
    public static String lines(List<String> lines) {
        return lines.stream().map(line -> Wording.printable(line) + "\n").collect(Collectors.joining());
    }

    /** A line on a run that is under way, from what its {@link Progress} was told. */
    public static String progress(String phase, double bestCost, double gap) {
        return phase
                + (Double.isFinite(bestCost) ? ", best cost " + Numbers.cost(bestCost) : "")
                + (Double.isFinite(gap) ? ", gap " + Numbers.margin(gap) : "");
    }

    /**
     * Saves a table for a spreadsheet, with unrounded numbers and without the total: as a workbook if the file's name
     * says so, and otherwise as CSV. That starts with a byte-order mark, without which Excel does not read UTF-8.
     */
    public static void save(Table table, Path file) throws IOException {
        if (Format.ofFile(file).equals(Optional.of(Format.XLSX))) {
            OutputFile.write(file, out -> XlsxReport.write(table, out));
        } else {
            OutputFile.writeText(file, out -> DataTable.of(table).writeCsv(out.append(BYTE_ORDER_MARK), ','));
        }
    }

    /** The same for the table of orders, whose workbook also has a sheet for each supplier. */
    public static void saveOrders(DataTable orders, Path file) throws IOException {
        if (Format.ofFile(file).equals(Optional.of(Format.XLSX))) {
            OutputFile.write(file, out -> XlsxReport.write(orders, OrderPage.bySupplier(orders), out));
        } else {
            OutputFile.writeText(file, out -> orders.writeCsv(out.append(BYTE_ORDER_MARK), ','));
        }
    }

    /** A table in the form that spreadsheets expect on the clipboard. Names that look like formulas stay text. */
    public static String tabSeparated(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            DataTable.of(table).writeCsv(text, '\t');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
