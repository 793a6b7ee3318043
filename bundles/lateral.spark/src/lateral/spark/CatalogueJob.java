package lateral.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.PeerTrend;
import lateral.dsl.Catalogue;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.Place;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.tables.Names;
import lateral.tables.RowKeys;
import lateral.tables.TextFiles;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;

/**
 * The driver. It reads the large tables first for their outlines, with which it loads and checks the model, and
 * then to deal their rows out by product. It holds only the outlines and a few figures for each product.
 */
public final class CatalogueJob {
    /** A task is the work that is lost with a worker, and the last tasks leave cores idle. So tasks are small. */
    private static final int PRODUCTS_PER_TASK = 10;

    private static final String MERGE_PARTITIONS = "spark.sql.adaptive.coalescePartitions.enabled";

    private final JobArguments arguments;
    private final SparkSession spark;
    private final JavaSparkContext context;

    private CatalogueJob(JobArguments arguments, SparkSession spark) {
        this.arguments = arguments;
        this.spark = spark;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    public static void main(String[] words) {
        int exitCode = run(List.of(words), CatalogueJob::session);
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // On YARN, a driver that calls exit counts as failed whatever the code.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    /** @return the exit code, as the command line has them */
    static int run(List<String> words, Supplier<SparkSession> session) {
        if (words.contains("--help")) {
            System.out.println(JobArguments.USAGE);
            return 0;
        }
        try {
            JobArguments arguments = JobArguments.parse(words);
            return new CatalogueJob(arguments, session.get()).run();
        } catch (Exception
                | LinkageError thrown) { // Spark, being Scala, throws checked exceptions that it does not declare.
            JobFailure failure = JobFailure.behind(thrown);
            say(failure.getMessage() + (failure.exitCode() == JobFailure.WRONG_USAGE ? " See --help." : ""));
            return failure.exitCode();
        }
    }

    private static SparkSession session() {
        return SparkSession.builder().appName("Lateral").getOrCreate();
    }

    private int run() throws IOException {
        // A folder product=007 names the product 007, not the number 7.
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        spark.conf().set("spark.sql.legacy.javaCharsets", true);
        Path file = Path.of(arguments.model());
        String text = readText(file);
        try (OutputFolder output = new OutputFolder(arguments.output(), context.hadoopConfiguration())) {
            List<LargeTable> tables = largeTables(file, text);
            List<TableExcerpt> outlines =
                    tables.stream().map(LargeTable::outline).toList();
            Loading loading = ShippedModel.analyze(file, text, outlines, arguments.overrides())
                    .loading();
            Catalogue catalogue = checked(loading, outlines);
            Broadcast<ShippedModel> model =
                    context.broadcast(new ShippedModel(file, text, outlines, arguments.overrides(), loading.files()));

            Dataset<Row> dealt = deal(catalogue, tables, outlines);
            int products = catalogue.products().size();
            // Where the word is only a name or in a comment, the pass is needless but harmless.
            PeerTrend peers = text.contains("forecast") ? PeerPass.trend(dealt, products, model) : PeerTrend.NONE;
            int threads = (int) Math.max(1, context.getConf().getDouble("spark.task.cpus", 1));
            LongAccumulator done = spark.sparkContext().longAccumulator("products solved");
            SolvedProducts solved =
                    solve(dealt, products, new ProductSolver(arguments, model, peers, threads, done), output);

            JobSummary summary = new JobSummary(arguments.command(), solved);
            summary.findingLines().forEach(CatalogueJob::say);
            if (summary.planned() == 0) {
                throw JobFailure.wrongModel("No product has an answer, so nothing was written.");
            }
            output.write("plan", solved.plan(!arguments.writesCsv()), arguments.writesCsv());
            output.write("failed", solved.failed(), arguments.writesCsv());
            output.publish(summary.json());
            say(summary.planned() + " planned and " + summary.failed() + " failed; the output is in "
                    + arguments.output());
            return summary.failed() == 0 ? 0 : JobFailure.WRONG_MODEL;
        }
    }

    private static String readText(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw JobFailure.wrongModel("There is no model " + file + " on the driver's disk.");
        }
        return TextFiles.decode(Files.readAllBytes(file))
                .value()
                .orElseThrow(() -> JobFailure.wrongModel(file + " is not a text file."))
                .content();
    }

    private List<LargeTable> largeTables(Path file, String text) throws IOException {
        org.apache.hadoop.fs.Path folder =
                new org.apache.hadoop.fs.Path(file.toAbsolutePath().getParent().toUri());
        List<ModelTables.Use> uses = ModelTables.of(text);
        List<LargeTable> tables = new ArrayList<>();
        for (TableKind kind : List.of(TableKind.HISTORY, TableKind.INVENTORY)) {
            Optional<ModelTables.Use> use =
                    uses.stream().filter(named -> named.kind() == kind).findFirst();
            if (use.isPresent()) {
                org.apache.hadoop.fs.Path path = arguments
                        .pathOf(kind)
                        .map(org.apache.hadoop.fs.Path::new)
                        .orElseGet(() -> new org.apache.hadoop.fs.Path(
                                folder, use.get().path().replace('\\', '/')));
                Optional<String> encoding = use.get().options().getOrDefault(TableKind.ENCODING, List.of()).stream()
                        .findFirst();
                tables.add(LargeTable.read(spark, use.get(), HadoopTable.at(path, encoding, spark)));
            } else if (arguments.pathOf(kind).isPresent()) {
                throw JobFailure.wrongUsage(
                        "The model has no " + kind.name().toLowerCase(Locale.ROOT) + " to replace.");
            }
        }
        return tables;
    }

    private Catalogue checked(Loading loading, List<TableExcerpt> outlines) {
        for (Diagnostic found : loading.diagnostics()) {
            Place place = found.place();
            boolean large =
                    outlines.stream().anyMatch(table -> Path.of(table.path()).equals(place.file()));
            say(place.file() + (large ? "" : ":" + place.line() + ":" + place.column()) + ": "
                    + found.severity().name().toLowerCase(Locale.ROOT) + ": "
                    + TableExcerpt.quotingRow(found.message(), place.file(), place.line(), outlines) + " ["
                    + found.code() + "]");
        }
        Catalogue catalogue = loading.catalogue()
                .orElseThrow(() -> JobFailure.wrongModel(
                        loading.model().isPresent()
                                ? "The model has no products. Run it with the lateral command."
                                : "The model has errors."));
        for (String parameter : arguments.overrides().keySet()) {
            if (!catalogue.parameters().containsKey(Names.normalize(parameter))) {
                throw JobFailure.wrongUsage("The model has no parameter '" + parameter + "'.");
            }
        }
        catalogue.historySummary().ifPresent(CatalogueJob::say);
        return catalogue;
    }

    /** All rows, each with the number of its product. Those of products that the model does not list are dropped. */
    private Dataset<Row> deal(Catalogue catalogue, List<LargeTable> tables, List<TableExcerpt> outlines) {
        List<String> products = catalogue.products();
        JavaRDD<Row> dealt = context.parallelize(IntStream.range(0, products.size())
                .mapToObj(number -> DealtProduct.naming(number, products.get(number)))
                .toList());
        for (int index = 0; index < tables.size(); index++) {
            int table = index;
            RowKeys keys = tables.get(table).keys();
            Broadcast<Map<String, Integer>> numbers =
                    context.broadcast(outlines.get(table).productNumbers(catalogue));
            dealt = dealt.union(tables.get(table)
                    .rows()
                    .flatMap(row -> Stream.ofNullable(numbers.value().get(TableExcerpt.spelling(keys, row.cells())))
                            .map(product -> DealtProduct.row(product, table, row))
                            .iterator()));
        }
        return spark.createDataFrame(dealt, DealtProduct.SCHEMA);
    }

    private SolvedProducts solve(Dataset<Row> dealt, int products, ProductSolver solver, OutputFolder output) {
        SparkListener progress = new ProgressReport(solver.solved(), products);
        spark.sparkContext().addSparkListener(progress);
        // Spark would merge small partitions by their bytes, and leave cores idle: the work is in solving, not in
        // reading.
        spark.conf().set(MERGE_PARTITIONS, false);
        int tasks = Math.max(products / PRODUCTS_PER_TASK, Math.min(products, 4 * context.defaultParallelism()));
        spark.conf().set("spark.sql.shuffle.partitions", Math.max(1, tasks));
        try {
            return new SolvedProducts(output.keep(DealtProduct.group(dealt)
                    .flatMapGroups(
                            (FlatMapGroupsFunction<Integer, Row, Row>) solver::solve,
                            Encoders.row(SolvedProducts.SCHEMA))));
        } finally {
            spark.conf().set(MERGE_PARTITIONS, true);
            spark.sparkContext().removeSparkListener(progress);
        }
    }

    static void say(String message) {
        System.err.println("lateral: " + message);
    }
}
