package lateral.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.run.RunDiagnostic;
import lateral.run.answer.Cost;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The CSV form of a list: a header for each column, and the way to its value. Numbers are unrounded.
 *
 * @param <T> what a row stands for
 */
public final class CsvTable<T> {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private final List<T> rows;
    private final List<String> headers = new ArrayList<>();
    private final List<Function<T, ?>> values = new ArrayList<>();

    public CsvTable(List<T> rows) {
        this.rows = rows;
    }

    public static CsvTable<RunDiagnostic> of(List<RunDiagnostic> diagnostics) {
        return new CsvTable<>(diagnostics)
                .column("file", RunDiagnostic::file)
                .column("line", RunDiagnostic::line)
                .column("column", RunDiagnostic::column)
                .column("severity", found -> found.severity().label())
                .column("code", RunDiagnostic::code)
                .column("message", RunDiagnostic::message);
    }

    /** A table of a report, under its own headings and without its total. */
    public static String text(Table table, char delimiter) {
        CSVFormat format = FORMAT.builder().setDelimiter(delimiter).get();
        Stream<Stream<?>> header = Stream.of(table.columns().stream().map(Table.Column::title));
        Stream<Stream<?>> lines = table.rows().stream().map(row -> row.cells().stream());
        return Stream.concat(header, lines)
                .map(line -> format.format(line.map(CsvTable::field).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    /** An empty optional and NaN leave a field empty. */
    public CsvTable<T> column(String header, Function<T, ?> value) {
        headers.add(field(header));
        values.add(value);
        return this;
    }

    /** The total and its four parts. */
    public CsvTable<T> costColumns(Function<T, Cost> cost) {
        return column("total", cost.andThen(Cost::total))
                .column("ordering", cost.andThen(Cost::ordering))
                .column("holding", cost.andThen(Cost::holding))
                .column("shortage", cost.andThen(Cost::shortage))
                .column("transshipment", cost.andThen(Cost::transshipment));
    }

    public void write(Writer out) throws IOException {
        CSVPrinter printer = FORMAT.print(out);
        printer.printRecord(headers);
        for (T row : rows) {
            printer.printRecord(
                    values.stream().map(value -> field(value.apply(row))).toList());
        }
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(CsvTable::field).orElse("");
        }
        if (value instanceof OptionalDouble number) {
            return Numbers.exact(number.orElse(Double.NaN));
        }
        if (value instanceof Cell cell) {
            return field(cell instanceof Cell.Numeric number ? number.value() : cell.text());
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        // Quoting does not keep a spreadsheet from running a formula; a leading apostrophe does.
        String text = String.valueOf(value);
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
