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
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.Place;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.ProductLoader;
import lateral.dsl.analysis.TableKind;
import lateral.run.Caveats;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.pipeline.ModelRun;
import lateral.run.pipeline.Pipeline;
import lateral.tables.Names;
import lateral.tables.TextFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * The driver. It loads and checks the model with the outlines of the large tables, and hands it to the command line's
 * {@link Pipeline} with a {@link SparkExecutor}. It holds only the outlines and a few figures for each product.
 */
public final class CatalogueJob {

    private final JobArguments arguments;
    private final SparkSession spark;
    private final JavaSparkContext context;

    CatalogueJob(JobArguments arguments, SparkSession spark) {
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

    int run() throws IOException {

        Path file = Path.of(arguments.model());
        String text = readText(file);
        try (OutputFolder output = new OutputFolder(arguments.output(), context.hadoopConfiguration())) {
            List<LargeTable> tables = largeTables(file, text);
            List<TableExcerpt> outlines =
                    tables.stream().map(LargeTable::outline).toList();
            Map<String, Double> parameters = arguments.parameters();
            Loading loading =
                    ShippedModel.analyze(file, text, outlines, parameters).loading();
            List<RunDiagnostic> ofModel = findings(loading, outlines);
            tables.forEach(table -> ofModel.addAll(table.warnings()));
            ofModel.forEach(found -> say(found.text()));
            ProductLoader catalogue = checked(loading);

            ShippedModel model = new ShippedModel(file, text, outlines, parameters, loading.files());
            SparkExecutor executor = new SparkExecutor(arguments, spark, model, catalogue, tables, output);
            ModelRun run = new ModelRun(arguments.request(), Resources.all(Progress.NONE), Progress.NONE);
            // The model's own findings have been told, before the long wait.
            Result result = new Pipeline(run, catalogue, executor).answer(List.of());
            result.diagnostics().forEach(found -> say(found.text()));
            CatalogueAnswer answer = result.answer(CatalogueAnswer.class)
                    .orElseThrow(
                            () -> JobFailure.of(result.status(), "No product has an answer, so nothing was written."));
            ofModel.addAll(Caveats.after(arguments.request(), answer));
            return publish(
                    new JobSummary(arguments.command(), result.status(), answer, ofModel), executor.solved(), output);
        }
    }

    private int publish(JobSummary summary, SolvedProducts solved, OutputFolder output) throws IOException {
        boolean csv = arguments.writesCsv();
        output.write("plan", solved.plan(arguments.columns(), csv), csv);
        output.write("failed", summary.failed(spark, csv), csv);
        output.publish(summary.json());
        int failed = summary.answer().failed().size();
        say(summary.answer().finished().size() + " planned and " + failed + " failed; the output is in "
                + arguments.output());
        // A cluster manager that runs the driver would answer any other code by running the whole job again.
        boolean managed = spark.conf().get("spark.submit.deployMode", "client").equals("cluster");
        return failed == 0 || managed ? 0 : JobFailure.WRONG_MODEL;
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
                tables.add(LargeTable.read(spark, use.get(), path, arguments.timeZone()));
            } else if (arguments.pathOf(kind).isPresent()) {
                throw JobFailure.wrongUsage(
                        "The model has no " + kind.name().toLowerCase(Locale.ROOT) + " to replace.");
            }
        }
        return tables;
    }

    private static List<RunDiagnostic> findings(Loading loading, List<TableExcerpt> outlines) {
        List<RunDiagnostic> findings = new ArrayList<>();
        for (Diagnostic found : loading.diagnostics()) {
            Place place = found.place();
            boolean large =
                    outlines.stream().anyMatch(table -> Path.of(table.path()).equals(place.file()));
            // Only the rows of the outline were counted.
            String message = large
                    ? found.message().replaceAll("\\b\\d[\\d,]* (rows?|more like)\\b", "at least $0")
                    : found.message();
            findings.add(new RunDiagnostic(
                    found.code(),
                    RunDiagnostic.Grade.valueOf(found.severity().name()),
                    place.file(),
                    large ? 0 : place.line(),
                    place.column(),
                    TableExcerpt.quotingRow(message, place.file(), place.line(), outlines)));
        }
        return findings;
    }

    private ProductLoader checked(Loading loading) {
        ProductLoader catalogue = (ProductLoader) loading.catalogue()
                .orElseThrow(() -> JobFailure.wrongModel(
                        loading.model().isPresent()
                                ? "The model has no products. Run it with the lateral command."
                                : "The model has errors."));
        for (String parameter : arguments.parameters().keySet()) {
            if (!catalogue.parameters().containsKey(Names.normalize(parameter))) {
                throw JobFailure.wrongUsage("The model has no parameter '" + parameter + "'.");
            }
        }
        // Its remarks would count the rows of the outline.
        catalogue.historySummary().ifPresent(line -> say(line.replaceFirst(";.*", ".")));
        return catalogue;
    }

    static void say(String message) {
        System.err.println("lateral: " + message);
    }
}
