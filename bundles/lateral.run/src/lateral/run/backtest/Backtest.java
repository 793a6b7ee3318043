package lateral.run.backtest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import lateral.solver.levels.buying.Bid;
import lateral.solver.levels.buying.Lockstep;
import lateral.solver.levels.buying.OrderCycle;
import lateral.solver.levels.buying.Player;
import lateral.solver.levels.buying.Purchase;

/** Forecasts the periods in their order, has them solved side by side, and plays them in their order again. */
public final class Backtest {
    /** Enough periods wait for each thread that none runs dry, and few enough that their scenarios take no room. */
    private static final int QUEUED_PER_THREAD = 4;

    /** A warm-up leaves the first plan at least so many periods to go by. */
    private static final int LEAST_KNOWN = PlainRules.LIKE_PERIODS;

    private final Settings settings;
    private final Progress progress;
    private final int start;
    private final int first;
    private final int end;
    private final boolean linked;
    private final PeriodPlanner planner;
    private final IntFunction<Optional<ForecastPaths>> forecasts;
    private final Strategies strategies;
    private final GivenBaselines given;
    private final Scorer scorer;

    /**
     * @param first the index of the first period that counts, at least 1
     * @param policy is played as one more baseline
     */
    public Backtest(
            PlanningProblem problem,
            Series sales,
            int first,
            Optional<Policy> policy,
            Settings settings,
            Progress progress) {
        this.settings = settings;
        this.progress = progress;
        this.first = first;
        // The model's open orders and waiting customers are today's, and so were not there then.
        Network network = problem.network()
                .withWarehouses(problem.network().warehouses().stream()
                        .map(site -> site.withArrivals(List.of()).withStock(Math.max(0, site.stock())))
                        .toList());
        start = warmUpStart(problem, sales, first);
        end = sales.periods().size();
        linked = network.linksPeriods();
        planner = new PeriodPlanner(network, problem.model().forecast().isPresent(), sales, start, settings, progress);
        forecasts = forecasts(problem, sales, progress);
        strategies = new Strategies(
                OrderCycle.usual(network), new PlainRules(sales).recent(start).scenarios());
        given = new GivenBaselines(
                planner.priced, new Spreadsheet(planner.priced, planner.real, first, progress), policy);
        scorer = new Scorer(problem, sales, first - start);
    }

    public Scorer scorer() {
        return scorer;
    }

    public boolean isFinished() {
        return scorer.periods() == end - first;
    }

    /** Plays products that share their purchases side by side, so that all reach the end of their histories together. */
    public static void runTogether(List<Backtest> products, int threads, Progress progress) {
        int periods =
                products.stream().mapToInt(own -> own.end - own.start).max().orElseThrow();
        Lockstep.play(products.stream().map(own -> own.lastOf(periods)).toList(), periods, threads, progress);
    }

    private Player lastOf(int periods) {
        return new Stepwise(end - periods);
    }

    private final class Stepwise implements Player {
        private int next;
        private Optional<PlannedPeriod> period = Optional.empty();
        private final Map<Strategy, Strategies.Turn> turns = new EnumMap<>(Strategy.class);

        /** @param next the index of its first period, which may lie before it starts */
        Stepwise(int next) {
            this.next = next;
        }

        @Override
        public Map<String, Bid> bids() {
            int index = next++;
            period = index < start
                    ? Optional.empty()
                    : forecasts
                            .apply(index)
                            .map(forecast ->
                                    given.addedTo(planner.plan(index, forecast).get()));
            Map<String, Bid> bids = new HashMap<>();
            period.ifPresent(planned -> strategies.turns(planned).forEach((strategy, coming) -> {
                Strategies.Turn turn = coming.get();
                turns.put(strategy, turn);
                bids.put(strategy.key(), turn.bid(strategy == Strategy.POLICY));
            }));
            return bids;
        }

        @Override
        public void play(Map<String, Purchase> purchases) {
            period.ifPresent(planned -> {
                Map<Strategy, Ledger> outcomes = new EnumMap<>(Strategy.class);
                turns.forEach((strategy, turn) ->
                        outcomes.put(strategy, turn.play(Objects.requireNonNull(purchases.get(strategy.key())))));
                enter(planned, outcomes);
            });
        }
    }

    /** Once cancelled, a solver gives unfinished levels, which must not count. */
    private boolean enter(PlannedPeriod planned, Map<Strategy, Ledger> outcomes) {
        boolean counts = !progress.isCancelled() && planned.real().index() >= first;
        if (counts) {
            scorer.enter(planned, outcomes);
        }
        return counts;
    }

    /** Plays the history to its end, or until the progress is cancelled. */
    public void run() {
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
                    if (enter(planned, strategies.play(planned, linked ? solvers : Runnable::run))) {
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
    }

    /**
     * Play starts a lead time early where it can, so that every period that counts rests on the strategy's own orders.
     */
    private static int warmUpStart(PlanningProblem problem, Series sales, int first) {
        int start = first;
        int earliest = Math.max(
                Math.min(first, LEAST_KNOWN),
                first + 1 - Reach.ofOrders(OrderCycle.usual(problem.network())).needed());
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
