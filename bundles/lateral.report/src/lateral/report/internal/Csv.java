package lateral.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Diagnostic;
import lateral.run.Flow;
import lateral.run.Result;
import lateral.run.Site;
import lateral.run.Task;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eclipse.jdt.annotation.Nullable;

/** The main table of a result, with unrounded numbers and the JSON's names as headers. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private Csv() {}

    public static void write(Result result, Writer out) throws IOException {
        if (!result.hasAnswer()) {
            write(result.diagnostics(), out);
        } else if (result.sweep().isPresent()) {
            sweep(result, out);
        } else if (result.simulation().isPresent()) {
            trace(result.simulation().get().trace(), out);
        } else if (result.export().isPresent()) {
            new Sheet<Details.Export>()
                    .column("file", Details.Export::file)
                    .column("scenarios", Details.Export::scenarios)
                    .column("sampled", Details.Export::sampled)
                    .column("rows", Details.Export::rows)
                    .column("columns", Details.Export::columns)
                    .print(List.of(result.export().get()), out);
        } else if (result.command() == Task.REDISTRIBUTE) {
            new Sheet<Flow>()
                    .column("from", Flow::from)
                    .column("to", Flow::to)
                    .column("quantity", Flow::quantity)
                    .column("unitCost", Flow::unitCost)
                    .column("cost", Flow::cost)
                    .print(result.flows(), out);
        } else {
            warehouses(result, out);
        }
    }

    public static void write(List<Diagnostic> diagnostics, Writer out) throws IOException {
        new Sheet<Diagnostic>()
                .column("file", Diagnostic::file)
                .column("line", Diagnostic::line)
                .column("column", Diagnostic::column)
                .column("severity", found -> found.severity().label())
                .column("code", Diagnostic::code)
                .column("message", Diagnostic::message)
                .print(diagnostics, out);
    }

    public static String of(Table table, char delimiter) {
        CSVFormat format = FORMAT.builder().setDelimiter(delimiter).get();
        Stream<Stream<?>> header = Stream.of(table.columns().stream().map(Table.Column::title));
        Stream<Stream<?>> rows = table.rows().stream().map(row -> row.cells().stream());
        return Stream.concat(header, rows)
                .map(line -> format.format(line.map(Csv::field).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private static void warehouses(Result result, Writer out) throws IOException {
        Sheet<Site> sheet = new Sheet<Site>()
                .column("name", Site::name)
                .column("level", Site::level)
                .column("order", Site::order)
                .column("fillRate", Site::fillRate)
                .column("stockoutProbability", Site::stockoutProbability)
                .column("demand", Site::demand)
                .column("demandSd", Site::demandSd)
                .column("sent", Site::sent)
                .column("received", Site::received)
                .column("leftover", Site::leftover)
                .column("shortfall", Site::shortfall)
                .column("cost", Site::cost);
        if (result.command() == Task.EVALUATE) {
            sheet.column("optimalLevel", site -> site.optimum().map(Site.Optimum::level))
                    .column("optimalCost", site -> site.optimum().map(Site.Optimum::cost));
        } else {
            sheet.column("levelWithoutTransshipment", Site::levelWithoutTransshipment);
        }
        sheet.print(result.warehouses(), out);
    }

    private static void trace(List<Details.Period> trace, Writer out) throws IOException {
        new Sheet<Details.Period>()
                .column("period", Details.Period::label)
                .column("total", Details.Period::total)
                .column("ordering", Details.Period::ordering)
                .column("holding", Details.Period::holding)
                .column("shortage", Details.Period::shortage)
                .column("transshipment", Details.Period::transshipment)
                .column("ordered", Details.Period::ordered)
                .column("demand", Details.Period::demand)
                .column("shipped", Details.Period::shipped)
                .column("leftover", Details.Period::leftover)
                .column("shortfall", Details.Period::shortfall)
                .print(trace, out);
    }

    private static void sweep(Result result, Writer out) throws IOException {
        Sheet<Details.SweepPoint> sheet = new Sheet<Details.SweepPoint>()
                .column(Wording.sweptParameter(result), Details.SweepPoint::value)
                .column("status", point -> RecordWriter.nameOf(point.status()))
                .column("total", point -> point.cost().total())
                .column("ordering", point -> point.cost().ordering())
                .column("holding", point -> point.cost().holding())
                .column("shortage", point -> point.cost().shortage())
                .column("transshipment", point -> point.cost().transshipment())
                .column("halfWidth", point -> point.cost().halfWidth())
                .column(
                        "withoutTransshipment",
                        point -> point.withoutTransshipment().map(Cost::total))
                .column("fillRate", Details.SweepPoint::fillRate)
                .column("shipped", Details.SweepPoint::shipped);
        IntStream.range(0, result.warehouses().size())
                .forEach(k -> sheet.column(
                        "level." + result.warehouses().get(k).name(),
                        point -> point.levels().get(k)));
        sheet.print(result.sweep().orElseThrow(), out);
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Csv::field).orElse("");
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

    /** Headers, each with the way to its value. */
    private static final class Sheet<T> {
        private final List<String> headers = new ArrayList<>();
        private final List<Function<T, ?>> values = new ArrayList<>();

        Sheet<T> column(String header, Function<T, ?> value) {
            headers.add(field(header));
            values.add(value);
            return this;
        }

        void print(List<T> rows, Writer out) throws IOException {
            CSVPrinter printer = FORMAT.print(out);
            printer.printRecord(headers);
            for (T row : rows) {
                printer.printRecord(
                        values.stream().map(value -> field(value.apply(row))).toList());
            }
        }
    }
}
