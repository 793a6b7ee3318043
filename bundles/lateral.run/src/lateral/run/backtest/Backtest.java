package lateral.run.backtest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import lateral.core.Network;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.core.series.Series;
import lateral.forecast.ComingPeriods;
import lateral.forecast.ForecastPaths;
import lateral.forecast.Forecaster;
import lateral.forecast.Obstacles;
import lateral.forecast.PlainRules;
import lateral.run.ComingForecast.Reach;
import lateral.run.PlanningProblem;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.solver.engine.Ledger;
import lateral.solver.levels.Settings;

/** Forecasts the periods in their order, has them solved side by side, and plays them in their order again. */
public final class Backtest {
    /** Enough periods wait for each thread that none runs dry, and few enough that their scenarios take no room. */
    private static final int QUEUED_PER_THREAD = 4;

    /** A warm-up leaves the first plan at least so many periods to go by. */
    private static final int LEAST_KNOWN = PlainRules.LIKE_PERIODS;

    private Backtest() {}

    /**
     * Plays the history from one period to its end, or until the progress is cancelled.
     *
     * @param first the index of that period, at least 1
     * @param policy is played as one more baseline
     */
    public static Scorer run(
            PlanningProblem problem,
            Series sales,
            int first,
            Optional<Policy> policy,
            Settings settings,
            Progress progress) {
        // The model's open orders and waiting customers are today's, and so were not there then.
        Network network = problem.network()
                .withWarehouses(problem.network().warehouses().stream()
                        .map(site -> site.withArrivals(List.of()).withStock(Math.max(0, site.stock())))
                        .toList());
        int start = warmUpStart(problem, sales, first);
        PeriodPlanner planner =
                new PeriodPlanner(network, problem.model().forecast().isPresent(), sales, start, settings, progress);
        IntFunction<Optional<ForecastPaths>> forecasts = forecasts(problem, sales, progress);
        Strategies strategies =
                new Strategies(network, new PlainRules(sales).recent(start).scenarios());
        GivenBaselines given = new GivenBaselines(
                planner.priced, new Spreadsheet(planner.priced, planner.real, first, progress), policy);
        Scorer scorer = new Scorer(problem, sales, first - start);
        int end = sales.periods().size();
        Deque<CompletableFuture<PlannedPeriod>> queue = new ArrayDeque<>();
        ExecutorService solvers = Executors.newFixedThreadPool(settings.threads());
        try {
            for (int next = start; next < end || !queue.isEmpty(); ) {
                if (next < end && queue.size() < QUEUED_PER_THREAD * settings.threads()) {
                    int index = next++;
                    forecasts
                            .apply(index)
                            .ifPresent(forecast ->
                                    queue.add(CompletableFuture.supplyAsync(planner.plan(index, forecast), solvers)
                                            .thenApply(given::addedTo)));
                } else {
                    PlannedPeriod planned = queue.remove().join();
                    Map<Strategy, Ledger> outcomes =
                            strategies.play(planned, network.linksPeriods() ? solvers : Runnable::run);
                    // Once cancelled, a solver gives unfinished levels, which must not count.
                    if (!progress.isCancelled() && planned.real().index() >= first) {
                        scorer.enter(planned, outcomes);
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

    /**
     * Play starts a lead time early where it can, so that every period that counts rests on the strategy's own orders.
     */
    private static int warmUpStart(PlanningProblem problem, Series sales, int first) {
        int start = first;
        int earliest = Math.max(
                Math.min(first, LEAST_KNOWN),
                first + 1 - Reach.ofOrders(problem.network()).needed());
        while (start > earliest && canForecast(problem, sales.periods().number(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean canForecast(PlanningProblem problem, long period) {
        return problem.model()
                .forecast()
                .flatMap(basis -> new Obstacles(basis, Integer::toString).to(period))
                .isEmpty();
    }

    private static IntFunction<Optional<ForecastPaths>> forecasts(
            PlanningProblem problem, Series sales, Progress progress) {
        Reach reach = Reach.ofOrders(problem.network());
        Optional<Forecaster.ForwardPass> pass =
                problem.model().forecast().map(basis -> new Forecaster(basis).replay(reach.useful()));
        ComingPeriods coming = new ComingPeriods(sales.periods());
        return index -> {
            if (pass.isEmpty()) {
                return Optional.of(new ForecastPaths(List.of(new PlainRules(sales).allBefore(index))));
            }
            // An order that arrives after the history's end never counts, so its periods need no values.
            int count = reach.needed()
                    + (int) coming.from(index)
                            .limit(reach.useful())
                            .skip(reach.needed())
                            .takeWhile(period -> canForecast(problem, period))
                            .count();
            return pass.get().paths(index, count, progress);
        };
    }
}
