package lateral.spark;

import static org.apache.spark.sql.functions.array_position;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.get;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.nullif;
import static org.apache.spark.sql.functions.posexplode;
import static org.apache.spark.sql.functions.struct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lateral.report.Reports;
import lateral.report.page.DataTable;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.answer.Cost;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.eclipse.jdt.annotation.Nullable;

/** A table with a row for each product, from which all outputs are made, so that nothing is solved twice. */
record SolvedProducts(Dataset<Row> table) {
    static final StructType SCHEMA = StructType.fromDDL("""
            number INT, product STRING, status STRING,
            diagnostics ARRAY<STRUCT<severity: STRING, code: STRING, message: STRING>>,
            cost ARRAY<DOUBLE>, withoutTransshipment ARRAY<DOUBLE>,
            headers ARRAY<STRING>, textColumns ARRAY<STRING>, lines ARRAY<ARRAY<STRING>>""");

    /** The parts of a cost, in the order of its array and with their names in JSON. */
    static final List<String> COST_PARTS =
            List.of("total", "ordering", "holding", "shortage", "transshipment", "halfWidth");

    static Row row(int number, DealtProduct product, Result result, JobArguments arguments) {
        String name = product.name();
        Row[] diagnostics = result.diagnostics().stream()
                .map(found -> RowFactory.create(
                        found.severity().label(),
                        found.code(),
                        TableExcerpt.quotingRow(found.message(), found.file(), found.line(), product.tables())))
                .toArray(Row[]::new);
        Optional<Performance> plan = result.answer(PlanAnswer.class).map(PlanAnswer::performance);
        DataTable data = plan.isPresent() ? data(name, result, arguments) : new DataTable(List.of(), List.of());
        Set<String> textColumns = new TreeSet<>();
        List<String[]> lines = new ArrayList<>();
        for (List<Object> values : data.rows()) {
            IntStream.range(0, values.size())
                    .filter(column -> !(values.get(column) instanceof Number)
                            && !values.get(column).equals(""))
                    .mapToObj(data.headers()::get)
                    .forEach(textColumns::add);
            // Only CSV is opened in a spreadsheet, so only there do names get a guard against being run as formulas.
            lines.add(values.stream()
                    .map(value -> value instanceof String text && !arguments.writesCsv() ? text : DataTable.text(value))
                    .toArray(String[]::new));
        }
        return RowFactory.create(
                number,
                name,
                result.status().label(),
                diagnostics,
                parts(plan.map(Performance::cost)),
                parts(plan.flatMap(Performance::withoutTransshipment)),
                data.headers().toArray(String[]::new),
                textColumns.toArray(String[]::new),
                lines.toArray(String[][]::new));
    }

    /** The command line's CSV table. At least one product must have an answer. */
    Dataset<Row> plan(boolean typed) {
        Dataset<Row> planned = table.where(col("cost").isNotNull());
        // Only some products may have a column, such as that for open orders.
        List<String> headers =
                planned.groupBy("headers").agg(min("number").as("first")).orderBy("first").collectAsList().stream()
                        .flatMap(row -> row.<String>getList(0).stream())
                        .distinct()
                        .toList();
        List<String> texts = planned.select(explode(col("textColumns")))
                .distinct()
                .as(Encoders.STRING())
                .collectAsList();
        Column[] columns = headers.stream()
                .map(header -> {
                    Column place =
                            array_position(col("headers"), header).minus(1).cast("int");
                    Column cell = nullif(get(col("col"), place), lit(""));
                    return (typed && !texts.contains(header) ? cell.cast("double") : cell).as(header);
                })
                .toArray(Column[]::new);
        return planned.select(col("number"), col("headers"), posexplode(col("lines")))
                .orderBy("number", "pos")
                .select(columns);
    }

    /** A row for each error. */
    Dataset<Row> failed() {
        return findings()
                .where(col("severity").equalTo("error"))
                .orderBy("number", "pos")
                .select("product", "status", "code", "message");
    }

    /** For each code: its severity, the number of products, and the first of them with its message. */
    List<Row> findingsByCode() {
        return findings()
                .groupBy("severity", "code")
                .agg(
                        count_distinct(col("number")).as("products"),
                        min(struct("number", "pos", "product", "message")).as("first"))
                .orderBy("severity", "code")
                .select("severity", "code", "products", "first.product", "first.message")
                .collectAsList();
    }

    /** The status and the two costs of each product, in the model's order. */
    List<Row> outcomes() {
        return table.orderBy("number")
                .select("status", "cost", "withoutTransshipment")
                .collectAsList();
    }

    private Dataset<Row> findings() {
        return table.select(col("number"), col("product"), col("status"), posexplode(col("diagnostics")))
                .select("number", "pos", "product", "status", "col.*");
    }

    private static DataTable data(String name, Result result, JobArguments arguments) {
        DataTable whole = Reports.data(result).forProduct(name);
        try {
            return arguments.columns().map(choice -> choice.of(whole)).orElse(whole);
        } catch (Rejection noSuchColumn) {
            throw JobFailure.wrongUsage(noSuchColumn.getMessage());
        }
    }

    private static double @Nullable [] parts(Optional<Cost> known) {
        if (known.isEmpty()) {
            return null;
        }
        Cost cost = known.get();
        return new double[] {
            cost.total(),
            cost.ordering(),
            cost.holding(),
            cost.shortage(),
            cost.transshipment(),
            cost.halfWidth().orElse(Double.NaN)
        };
    }
}
