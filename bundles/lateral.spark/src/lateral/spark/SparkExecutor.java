package lateral.spark;

import static org.apache.spark.sql.functions.col;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lateral.dsl.analysis.ProductLoader;
import lateral.run.CoordinatedTask.Decision;
import lateral.run.Request;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.Learnt;
import lateral.run.pipeline.ProductExecutor;
import lateral.tables.RowKeys;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Does the work on single products on a cluster. Their tables stay there, and the driver gets a {@link ProductBrief} of each. */
final class SparkExecutor implements ProductExecutor {
    /** A task is the work that is lost with a worker, and the last tasks leave cores idle. So tasks are small. */
    private static final int PRODUCTS_PER_TASK = 10;

    private static final String MERGE_PARTITIONS = "spark.sql.adaptive.coalescePartitions.enabled";

    private final JobArguments arguments;
    private final SparkSession spark;
    private final JavaSparkContext context;
    private final ProductLoader catalogue;
    private final List<LargeTable> tables;
    private final Parcel<ShippedModel> model;
    private final OutputFolder output;
    private final Map<String, Integer> numbers = new HashMap<>();
    private Dataset<Row> solved;

    /** @param model has an outline of each of the tables, in their order */
    SparkExecutor(
            JobArguments arguments,
            SparkSession spark,
            ShippedModel model,
            ProductLoader catalogue,
            List<LargeTable> tables,
            OutputFolder output) {
        this.arguments = arguments;
        this.spark = spark;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        this.model = Parcel.send(model, context);
        this.catalogue = catalogue;
        this.tables = tables;
        this.output = output;
        catalogue.products().forEach(name -> numbers.put(name, numbers.size()));
        solved = spark.createDataFrame(List.<Row>of(), SolvedProducts.SCHEMA);
    }

    @Override
    public <T extends Serializable> List<T> survey(
            List<String> products, Class<T> type, ProductExecutor.Survey<T> survey) {
        ProductWork work = work(Learnt.NOTHING);
        Parcel<ProductExecutor.Survey<T>> sent = Parcel.send(survey, context);
        Map<Integer, T> found = new HashMap<>();
        DealtProduct.group(deal(products))
                .flatMapGroups(
                        (FlatMapGroupsFunction<Integer, Row, Row>)
                                (number, rows) -> work.survey(number, rows, sent.value()),
                        Encoders.row(StructType.fromDDL("number INT, found BINARY")))
                .collectAsList()
                .forEach(row -> found.put(row.getInt(0), Parcel.unpack((byte[]) row.get(1), type)));
        return products.stream()
                .flatMap(product -> Stream.ofNullable(found.get(number(product))))
                .toList();
    }

    @Override
    public List<Outcome> solve(Learnt learnt) {
        ProductWork work = work(learnt);
        return run("solved", catalogue.products(), work::solve, work.tally());
    }

    @Override
    public List<ProductResult> finish(List<Decided> products, Learnt learnt) {
        ProductWork work = work(learnt);
        Map<Integer, Decision<?>> byNumber = new HashMap<>();
        products.forEach(product -> byNumber.put(number(product.name()), product.decision()));
        Parcel<Map<Integer, Decision<?>>> decisions = Parcel.send(byNumber, context);
        return run(
                        "finished",
                        products.stream().map(Decided::name).toList(),
                        (number, rows) -> work.finish(
                                number,
                                rows,
                                Objects.requireNonNull(decisions.value().get(number))),
                        work.tally())
                .stream()
                .map(Outcome::result)
                .toList();
    }

    /** The tables of all products that have been answered. */
    SolvedProducts solved() {
        return new SolvedProducts(solved);
    }

    private int number(String product) {
        return Objects.requireNonNull(numbers.get(product));
    }

    private ProductWork work(Learnt learnt) {
        int threads = (int) Math.max(1, context.getConf().getDouble("spark.task.cpus", 1));
        return new ProductWork(
                arguments, model, Parcel.send(learnt, context), threads, ProgressReport.Tally.of(arguments, spark));
    }

    /** The rows of these products and of their relatives, each with the number of a product that needs it. */
    private Dataset<Row> deal(List<String> products) {
        Map<Integer, List<Integer>> takers = new HashMap<>();
        List<Row> names = new ArrayList<>();
        for (String product : products) {
            Stream.concat(Stream.of(product), catalogue.relatives(product).stream())
                    .forEach(owner -> {
                        takers.computeIfAbsent(number(owner), any -> new ArrayList<>())
                                .add(number(product));
                        names.add(DealtProduct.naming(number(product), number(owner), owner));
                    });
        }
        Parcel<Map<Integer, List<Integer>>> wanted = Parcel.send(takers, context);
        JavaRDD<Row> dealt = spark.createDataFrame(names, DealtProduct.SCHEMA).javaRDD();
        for (int index = 0; index < tables.size(); index++) {
            int table = index;
            TableExcerpt outline = tables.get(table).outline();
            RowKeys keys = outline.keys();
            Parcel<Map<String, Integer>> known = Parcel.send(outline.productNumbers(catalogue), context);
            dealt = dealt.union(tables.get(table)
                    .rows()
                    .flatMap(row -> Stream.ofNullable(known.value().get(TableExcerpt.spelling(keys, row.cells())))
                            .flatMap(owner -> wanted.value().getOrDefault(owner, List.of()).stream()
                                    .map(product -> DealtProduct.row(product, owner, table, row)))
                            .iterator()));
        }
        return spark.createDataFrame(dealt, DealtProduct.SCHEMA);
    }

    /** Stores what the stage gives, so that nothing is solved twice. */
    private List<Outcome> run(
            String name,
            List<String> products,
            FlatMapGroupsFunction<Integer, Row, Row> stage,
            ProgressReport.Tally tally) {
        int count = products.size();
        ProgressReport progress = new ProgressReport(tally, count);
        spark.sparkContext().addSparkListener(progress);
        // Spark would merge small partitions by their bytes, and leave cores idle: the work is in solving, not in
        // reading.
        spark.conf().set(MERGE_PARTITIONS, false);
        int tasks = Math.max(count / PRODUCTS_PER_TASK, Math.min(count, 4 * context.defaultParallelism()));
        spark.conf().set("spark.sql.shuffle.partitions", Math.max(1, tasks));
        Dataset<Row> stored;
        try {
            stored = output.keep(
                    name, DealtProduct.group(deal(products)).flatMapGroups(stage, Encoders.row(SolvedProducts.SCHEMA)));
        } finally {
            spark.conf().set(MERGE_PARTITIONS, true);
            spark.sparkContext().removeSparkListener(progress);
        }
        solved = solved.union(stored);
        Request request = arguments.request();
        return stored.select(col("number"), col("brief")).collectAsList().stream()
                .sorted(Comparator.comparingInt(row -> row.getInt(0)))
                .map(row ->
                        Parcel.unpack((byte[]) row.get(1), ProductBrief.class).outcome(request))
                .toList();
    }
}
