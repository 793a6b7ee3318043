package lateral.report.page;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A result's main table as plain values, for other programs. Rows are made as they are asked for, since a catalogue can
 * have millions.
 *
 * @param rows each value is a string, a number or a boolean; an empty string is a blank
 */
public record DataTable(List<String> headers, Iterable<List<Object>> rows) {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    public DataTable {
        headers = List.copyOf(headers);
    }

    /** A table of a report, under its own headings and without its total. */
    public static DataTable of(Table table) {
        return new DataTable(
                table.columns().stream().map(Table.Column::title).toList(),
                mapped(
                        table.rows(),
                        row -> row.cells().stream()
                                .<Object>map(cell ->
                                        cell instanceof Cell.Numeric number ? (Object) number.value() : cell.text())
                                .toList()));
    }

    /** The rows of several tables one after another, blank in a column that their own table lacks. */
    public static <T> DataTable joined(List<T> parts, Function<T, DataTable> table) {
        List<String> headers = parts.stream()
                .flatMap(part -> table.apply(part).headers().stream())
                .distinct()
                .toList();
        return new DataTable(
                headers,
                () -> parts.stream()
                        .flatMap(part -> StreamSupport.stream(
                                table.apply(part).rowsUnder(headers).spliterator(), false))
                        .iterator());
    }

    private Iterable<List<Object>> rowsUnder(List<String> all) {
        List<Integer> own = all.stream().map(headers::indexOf).toList();
        return all.equals(headers)
                ? rows
                : mapped(
                        rows,
                        row -> own.stream()
                                .map(column -> column < 0 ? "" : row.get(column))
                                .toList());
    }

    /** A value as CSV spells it, before quoting. */
    public static String text(Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        // Quoting does not keep a spreadsheet from running a formula; a leading apostrophe does.
        String text = value.toString();
        return value instanceof String && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** With one more column in front, which says what product the rows are about. */
    public DataTable forProduct(String name) {
        return new DataTable(
                Stream.concat(Stream.of("product"), headers.stream()).toList(),
                mapped(
                        rows,
                        row -> Stream.<Object>concat(Stream.of(name), row.stream())
                                .toList()));
    }

    /** With more columns at the end, whose text follows from the rest of each row. */
    public DataTable with(List<String> more, Function<List<Object>, List<String>> texts) {
        return new DataTable(
                Stream.concat(headers.stream(), more.stream()).toList(),
                mapped(
                        rows,
                        row -> Stream.<Object>concat(row.stream(), texts.apply(row).stream())
                                .toList()));
    }

    /** Only the columns with these indexes, under new headers. */
    public DataTable select(List<Integer> columns, List<String> newHeaders) {
        return new DataTable(
                newHeaders, mapped(rows, row -> columns.stream().map(row::get).toList()));
    }

    public void writeCsv(Appendable out, char delimiter) throws IOException {
        CSVPrinter printer = FORMAT.builder().setDelimiter(delimiter).get().print(out);
        printer.printRecord(headers.stream().map(DataTable::text).toList());
        for (List<Object> row : rows) {
            printer.printRecord(row.stream().map(DataTable::text).toList());
        }
    }

    static <T> Iterable<List<Object>> mapped(Iterable<T> items, Function<T, List<Object>> row) {
        return () -> StreamSupport.stream(items.spliterator(), false).map(row).iterator();
    }
}
