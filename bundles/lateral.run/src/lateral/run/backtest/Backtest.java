package lateral.run.backtest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import lateral.core.Progress;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecaster;
import lateral.forecast.PlainRules;
import lateral.run.PlanningProblem;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.solver.levels.Settings;

/** Forecasts the periods in their order, has them solved side by side, and plays them in their order again. */
public final class Backtest {
    /** Enough periods wait for each thread that none runs dry, and few enough that their scenarios take no room. */
    private static final int QUEUED_PER_THREAD = 4;

    private Backtest() {}

    /**
     * Plays the history from one period to its end, or until the progress is cancelled.
     *
     * @param first the index of that period, at least 1
     */
    public static Scorer run(PlanningProblem problem, Series sales, int first, Settings settings, Progress progress) {
        PeriodPlanner planner = new PeriodPlanner(problem.network(), sales, first, settings, progress);
        IntFunction<Optional<Forecast>> forecasts = forecasts(problem, sales, progress);
        Scorer scorer = new Scorer(problem, sales);
        int end = sales.periods().size();
        Deque<CompletableFuture<PlannedPeriod>> queue = new ArrayDeque<>();
        ExecutorService solvers = Executors.newFixedThreadPool(settings.threads());
        try {
            for (int next = first; next < end || !queue.isEmpty(); ) {
                if (next < end && queue.size() < QUEUED_PER_THREAD * settings.threads()) {
                    int index = next++;
                    forecasts
                            .apply(index)
                            .ifPresent(forecast -> queue.add(
                                    CompletableFuture.supplyAsync(() -> planner.plan(index, forecast), solvers)));
                } else {
                    PlannedPeriod planned = queue.remove().join();
                    // Once cancelled, a solver gives unfinished levels, which must not count.
                    if (!progress.isCancelled()) {
                        scorer.play(planned);
                        progress.report("Period " + scorer.periods() + " of " + (end - first), Double.NaN, Double.NaN);
                    }
                }
                if (progress.isCancelled()) {
                    break;
                }
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            solvers.shutdownNow();
        }
        return scorer;
    }

    private static IntFunction<Optional<Forecast>> forecasts(PlanningProblem problem, Series sales, Progress progress) {
        Optional<Forecaster.ForwardPass> pass = problem.model().forecast().map(basis -> new Forecaster(basis).replay());
        return index -> pass.isPresent()
                ? pass.get().forecast(index, progress)
                : Optional.of(new PlainRules(sales).allBefore(index));
    }
}
