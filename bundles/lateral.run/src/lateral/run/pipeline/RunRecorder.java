package lateral.run.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.run.Answer;
import lateral.run.Cost;
import lateral.run.InputFile;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunLog;
import lateral.run.answer.PlanAnswer;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductJournal;
import lateral.run.catalogue.ProductProgress;
import lateral.run.catalogue.ProductResult;

/** Runs a request, and logs what the solver reports. A catalogue's cost and bound are those of its finished products. */
public final class RunRecorder implements ProductProgress, ProductJournal {
    private static final int MOST_STANDINGS = 200;

    private final Progress watcher;
    private final Instant started = Instant.now();
    private final long start = System.nanoTime();
    private final List<RunLog.Standing> course = new ArrayList<>();
    private double productsCost;
    private double productsBound;
    private double leastStep;

    /** A result, and the log of its run. */
    public record LoggedResult(Result result, RunLog log) {}

    RunRecorder(Progress watcher) {
        this.watcher = watcher;
    }

    /** As {@link Runner#run}, with the whole machine. */
    public static LoggedResult run(Request request, Progress watcher) {
        RunRecorder recorder = new RunRecorder(watcher);
        Result result = Runner.run(request, Resources.all(recorder), recorder);
        return new LoggedResult(result, recorder.finish(result.answer()));
    }

    /** A sweep has many costs, and so none. */
    private static Optional<Cost> cost(Answer answer) {
        if (answer instanceof CatalogueAnswer all
                && !all.answers(PlanAnswer.class).isEmpty()) {
            return Optional.of(all.cost());
        }
        return answer instanceof PlanAnswer plan ? Optional.of(plan.cost()) : Optional.empty();
    }

    @Override
    public boolean isCancelled() {
        return watcher.isCancelled();
    }

    @Override
    public void report(String phase, double bestCost, double gap) {
        note(bestCost, bestCost * (1 - gap));
        watcher.report(phase, bestCost, gap);
    }

    @Override
    public void reportProducts(int done, int total, double secondsLeft) {
        if (watcher instanceof ProductProgress counter) {
            counter.reportProducts(done, total, secondsLeft);
        }
    }

    @Override
    public List<ProductResult> open(Request request, List<InputFile> inputs) {
        return List.of();
    }

    @Override
    public synchronized void add(ProductResult finished) {
        finished.answer(PlanAnswer.class).ifPresent(plan -> {
            productsCost += plan.cost().total();
            productsBound += plan.accuracy().lowerBound().orElse(Double.NaN);
            note(productsCost, productsBound);
        });
    }

    synchronized RunLog finish(Optional<Answer> answer) {
        double seconds = seconds();
        return new RunLog(
                started,
                seconds,
                course,
                answer.flatMap(found -> cost(found)
                        .map(cost -> new RunLog.Standing(
                                seconds,
                                cost.total(),
                                found.accuracy().lowerBound().orElse(Double.NaN)))));
    }

    /** A full log drops every other standing, and from then on takes fewer. */
    private synchronized void note(double cost, double bound) {
        double now = seconds();
        if (Double.isFinite(cost)
                && (course.isEmpty() || now >= course.get(course.size() - 1).seconds() + leastStep)) {
            course.add(new RunLog.Standing(now, cost, bound));
        }
        if (course.size() == MOST_STANDINGS) {
            IntStream.rangeClosed(1, MOST_STANDINGS / 2).forEach(course::remove);
            leastStep = now / MOST_STANDINGS;
        }
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }
}
