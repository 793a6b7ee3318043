package lateral.report.page;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Answer;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.catalogue.ProductResult;

/** All tasks that the command line and the workbench offer, and whose results can be read. */
public final class TaskRegistry {
    /** In the order of the help and the menus. A check is not among them, as it has no result to keep. */
    private static final List<TaskPages<?>> REGISTERED = new CopyOnWriteArrayList<>(List.of(
            new OptimizePages(),
            new RedistributePages(),
            new RebalancePages(),
            new EvaluatePages(),
            new AllocatePages(),
            new ProjectPages(),
            new SimulatePages(),
            new BacktestPages(),
            new SweepPages(),
            new ExportPages()));

    private TaskRegistry() {}

    public static List<Task<?>> tasks() {
        return REGISTERED.stream().<Task<?>>map(TaskPages::task).toList();
    }

    public static Optional<Task<?>> task(String name) {
        return find(name).map(TaskPages::task);
    }

    /** Adds a task from outside this bundle, until the returned action is run. */
    public static Runnable register(TaskPages<?> pages) {
        if (find(pages.task().name()).isPresent()) {
            throw new IllegalArgumentException("There is a task " + pages.task().name() + " already.");
        }
        REGISTERED.add(pages);
        return () -> REGISTERED.remove(pages);
    }

    /** How the results of the task with this name are stored. */
    public static Optional<Schema<Result>> resultSchema(String name, boolean ofCatalogue) {
        return find(name)
                .filter(pages -> !ofCatalogue || pages.task().suitsCatalogue())
                .map(pages -> resultSchema(pages, ofCatalogue));
    }

    /** How one product's result of this task is stored. */
    public static Schema<ProductResult> productSchema(Task<?> task) {
        return productSchema(pagesOf(task));
    }

    static TaskPages<?> pagesOf(Task<?> task) {
        return find(task.name()).orElseThrow(() -> new IllegalArgumentException(task.name() + " is not registered."));
    }

    private static <A extends Answer> Schema<Result> resultSchema(TaskPages<A> pages, boolean ofCatalogue) {
        return ofCatalogue
                ? ResultFormat.catalogue(pages.task(), pages.schema())
                : ResultFormat.result(pages.task(), pages.schema());
    }

    private static <A extends Answer> Schema<ProductResult> productSchema(TaskPages<A> pages) {
        return ResultFormat.product(pages.task(), pages.schema());
    }

    private static Optional<TaskPages<?>> find(String name) {
        return REGISTERED.stream()
                .filter(pages -> pages.task().name().equals(name))
                .findFirst();
    }
}
