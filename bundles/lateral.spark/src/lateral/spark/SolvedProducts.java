package lateral.spark;

import static org.apache.spark.sql.functions.array_position;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.get;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.nullif;
import static org.apache.spark.sql.functions.posexplode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lateral.report.ColumnChoice;
import lateral.report.page.DataTable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** A row for each product, with its brief for the driver and its lines of the plan. */
record SolvedProducts(Dataset<Row> table) {
    static final StructType SCHEMA = StructType.fromDDL(
            "number INT, brief BINARY, headers ARRAY<STRING>, textColumns ARRAY<STRING>, lines ARRAY<ARRAY<STRING>>");

    static Row row(int number, ProductBrief brief, DataTable data, boolean csv) {
        Set<String> textColumns = new TreeSet<>();
        List<String[]> lines = new ArrayList<>();
        for (List<Object> values : data.rows()) {
            IntStream.range(0, values.size())
                    .filter(column -> !(values.get(column) instanceof Number)
                            && !values.get(column).equals(""))
                    .mapToObj(data.headers()::get)
                    .forEach(textColumns::add);
            lines.add(values.stream().map(value -> spelt(value, csv)).toArray(String[]::new));
        }
        return RowFactory.create(
                number,
                Parcel.pack(brief),
                data.headers().toArray(String[]::new),
                textColumns.toArray(String[]::new),
                lines.toArray(String[][]::new));
    }

    /** Only CSV is opened in a spreadsheet, so only there does text get a guard against being run as a formula. */
    static String spelt(Object value, boolean csv) {
        return value instanceof String text && !csv ? text : DataTable.text(value);
    }

    /**
     * The command line's CSV table. At least one product must have an answer.
     *
     * @throws lateral.run.Rejection if no product has one of the chosen columns
     */
    Dataset<Row> plan(Optional<ColumnChoice> chosen, boolean csv) {
        // Only some products may have a column, such as that for open orders.
        List<Row> shapes = table.groupBy("headers", "textColumns").agg(min("number")).collectAsList().stream()
                .sorted(Comparator.comparingInt(shape -> shape.getInt(2)))
                .toList();
        List<String> headers = namesIn(shapes, 0);
        List<String> texts = namesIn(shapes, 1);
        ColumnChoice choice = chosen.orElse(new ColumnChoice(headers, headers));
        List<String> names = choice.of(new DataTable(headers, List.of())).headers();
        Column[] columns = IntStream.range(0, names.size())
                .mapToObj(index -> {
                    String header = choice.columns().get(index);
                    Column place =
                            array_position(col("headers"), header).minus(1).cast("int");
                    Column cell = nullif(get(col("col"), place), lit(""));
                    return (csv || texts.contains(header) ? cell : cell.cast("double"))
                            .as(spelt(names.get(index), csv));
                })
                .toArray(Column[]::new);
        return table.select(col("number"), col("headers"), posexplode(col("lines")))
                .orderBy("number", "pos")
                .select(columns);
    }

    private static List<String> namesIn(List<Row> shapes, int column) {
        return shapes.stream()
                .flatMap(shape -> shape.<String>getList(column).stream())
                .distinct()
                .toList();
    }
}
