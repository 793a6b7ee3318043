package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import lateral.run.Cost;
import lateral.run.RunDiagnostic;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The CSV form of a list: a header for each column, and the way to its value. Numbers are unrounded.
 *
 * @param <T> what a row stands for
 */
public final class CsvTable<T> {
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

    /** An empty optional and NaN leave a field empty. */
    public CsvTable<T> column(String header, Function<T, ?> value) {
        headers.add(header);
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

    public DataTable data() {
        return new DataTable(
                headers,
                DataTable.mapped(
                        rows,
                        row -> values.stream()
                                .map(value -> plain(value.apply(row)))
                                .toList()));
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(CsvTable::plain).orElse("");
        }
        if (value instanceof OptionalDouble number) {
            return plain(number.orElse(Double.NaN));
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number : "";
        }
        return value instanceof Boolean flag ? flag : String.valueOf(value);
    }
}
