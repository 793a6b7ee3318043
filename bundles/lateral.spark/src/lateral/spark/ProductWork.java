package lateral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import lateral.dsl.Loading;
import lateral.dsl.analysis.ProductLoader;
import lateral.report.Reports;
import lateral.report.page.DataTable;
import lateral.run.CoordinatedTask.Decision;
import lateral.run.JointTask;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.Learnt;
import lateral.run.pipeline.ModelRun;
import lateral.run.pipeline.Pipeline;
import lateral.run.pipeline.ProductExecutor.Decided;
import lateral.run.pipeline.ProductExecutor.Outcome;
import lateral.run.pipeline.ProductExecutor.Survey;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** Runs on the executors: takes the number and the rows of one product, and does a stage of the {@link Pipeline} on it. */
record ProductWork(
        JobArguments arguments,
        Parcel<ShippedModel> model,
        Parcel<Learnt> learnt,
        int threads,
        ProgressReport.Tally tally)
        implements Serializable {

    /** The number and the packed finding, if there is one. */
    Iterator<Row> survey(int number, Iterator<Row> rows, Survey<?> survey) throws IOException {
        return loader(product(number, rows)).apply(Map.of()).model().flatMap(survey::of).stream()
                .map(found -> RowFactory.create(number, Parcel.pack(found)))
                .iterator();
    }

    Iterator<Row> solve(int number, Iterator<Row> rows) throws IOException {
        DealtProduct product = product(number, rows);
        Outcome outcome =
                Pipeline.solve(arguments.request(), product.name(), loader(product), resources(), waiting -> {});
        if (outcome.part().isPresent() && arguments.request().task() instanceof JointTask) {
            throw JobFailure.wrongUsage("With a budget or a supplier's terms, " + arguments.command()
                    + " decides each period for all products at once. Run it with the lateral command.");
        }
        return stored(number, product, outcome);
    }

    Iterator<Row> finish(int number, Iterator<Row> rows, Decision<?> decision) throws IOException {
        DealtProduct product = product(number, rows);
        Request request = arguments.request();
        ProductResult result = Pipeline.finish(
                request, new Decided(product.name(), decision), loader(product), resources(), Optional.empty());
        return stored(number, product, new Outcome(result, request.options(), Optional.empty()));
    }

    private DealtProduct product(int number, Iterator<Row> rows) {
        return DealtProduct.of(number, rows, model.value().outlines());
    }

    private Function<Map<String, Double>, Loading> loader(DealtProduct product) throws IOException {
        ProductLoader catalogue = model.value().catalogue();
        Resources resources = resources();
        return parameters -> learnt.value()
                .told(catalogue.load(
                        product.name(),
                        name -> TableExcerpt.byKind(product.tablesOf(name)),
                        parameters,
                        resources.progress()));
    }

    private Resources resources() {
        return new Resources(threads, OptionalLong.empty(), TaskContext.get()::isInterrupted);
    }

    private Iterator<Row> stored(int number, DealtProduct product, Outcome outcome) {
        // A stopped run has an unfinished answer, which must not pass for the product's.
        TaskContext.get().killTaskIfInterrupted();
        DataTable data = outcome.result().answer().isPresent()
                ? widened(data(outcome), product.name())
                : new DataTable(List.of(), List.of());
        tally.add(data.headers());
        ProductBrief brief = ProductBrief.of(outcome.result(), outcome.part(), product.tables());
        return List.of(SolvedProducts.row(number, brief, data, arguments.writesCsv()))
                .iterator();
    }

    /** With the chosen columns of the list of products. */
    private DataTable widened(DataTable data, String product) {
        try {
            Map<String, String> cells = model.value().catalogue().cells(product);
            return arguments
                    .columns()
                    .map(choice -> choice.widen(data, cells.keySet(), any -> cells, product))
                    .orElse(data);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The command line's table for a catalogue of this one product. */
    private DataTable data(Outcome outcome) {
        Resources resources = resources();
        ModelRun run = new ModelRun(arguments.request().with(outcome.options()), resources, resources.progress());
        return Reports.data(run.result(Optional.of(new CatalogueAnswer(List.of(outcome.result())))), arguments.table());
    }
}
