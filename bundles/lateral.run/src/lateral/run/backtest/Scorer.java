package lateral.run.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecast.DemandRange;
import lateral.forecast.PlainRules;
import lateral.run.PlanningProblem;
import lateral.run.answer.Cost;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.Saving;
import lateral.run.answer.WarehouseResult;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.run.backtest.Scorecard.Baseline;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Scorecard.TestedWarehouse;
import lateral.run.backtest.Scorecard.WarehouseScore;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;

/** Plays planned periods in their order under every strategy, and sums them up. */
public final class Scorer {
    private final PlanningProblem problem;
    private final Network network;
    private final Series sales;
    private final Map<Strategy, Account> accounts = new EnumMap<>(Strategy.class);
    private final List<TestedPeriod> trace = new ArrayList<>();

    /** For each warehouse, how many of its ranges were put to the test, and how many of those held. */
    private final int[] tested;

    private final int[] held;
    private int unknown;

    Scorer(PlanningProblem problem, Series sales) {
        this.problem = problem;
        this.sales = sales;
        network = problem.network();
        for (Strategy strategy : Strategy.values()) {
            accounts.put(
                    strategy,
                    new Account(
                            strategy == Strategy.ALONE ? network.withRoutes(Routes.none(network.size())) : network));
        }
        tested = new int[network.size()];
        held = new int[network.size()];
    }

    void play(PlannedPeriod period) {
        Function<Strategy, Simulation> play = strategy -> account(strategy)
                .play(Objects.requireNonNull(period.levels().get(strategy)), period.demand(), period.settings());
        Simulation plan = play.apply(Strategy.PLAN);
        Simulation.Period played = plan.trace().get(0);
        double expected = IntStream.range(0, network.size())
                .filter(index -> !network.demand().isHistorical(index))
                .mapToDouble(index -> network.demand().distribution(index).mean())
                .sum();
        int testedNow = 0;
        int heldNow = 0;
        for (int column = 0; column < sales.columns().length; column++) {
            double demand = sales.columns()[column][period.index()];
            DemandRange range = period.forecast().range(column);
            if (Double.isNaN(demand)) {
                unknown++;
            } else if (range.isTestedBy(demand)) {
                int holds = range.holds(demand) ? 1 : 0;
                expected += range.mean();
                tested[sales.warehouses()[column]]++;
                held[sales.warehouses()[column]] += holds;
                testedNow++;
                heldNow += holds;
            }
        }
        trace.add(new TestedPeriod(
                played.label(),
                Cost.of(played.cost(), Double.NaN),
                expected,
                plan.warehouses().stream().mapToDouble(Service::level).sum(),
                played.ordered(),
                played.demand(),
                Service.fillRate(played.demand(), played.shortfall()),
                share(heldNow, testedNow),
                byBaseline(strategy -> play.apply(strategy).cost().total())));
    }

    /** How many periods were played. The summaries need at least one. */
    public int periods() {
        return trace.size();
    }

    /** The plan's means per period. */
    public Performance performance() {
        Account plan = account(Strategy.PLAN);
        return new Performance(
                plan.meanCost(),
                Optional.of(account(Strategy.ALONE).meanCost()),
                IntStream.range(0, network.size())
                        .mapToObj(index -> WarehouseResult.of(problem, index, plan.mean(index), plan.demandSd(index)))
                        .toList(),
                Flow.mean(problem, plan.meanFlows()));
    }

    public Scorecard scorecard() {
        return new Scorecard(
                problem.model().forecast().isPresent(),
                PlainRules.LIKE_PERIODS,
                unknown,
                Forecast.COVERAGE,
                share(Arrays.stream(held).sum(), Arrays.stream(tested).sum()),
                byBaseline(strategy -> baseline(account(strategy))),
                trace,
                IntStream.range(0, network.size()).mapToObj(this::warehouse).toList());
    }

    private Baseline baseline(Account account) {
        double[] savings = account.totals();
        double[] plan = account(Strategy.PLAN).totals();
        Arrays.setAll(savings, period -> savings[period] - plan[period]);
        return new Baseline(
                account.meanCost(),
                account.fillRate(),
                new Saving(
                        Arrays.stream(savings).sum() / savings.length, Cost.ifFinite(BatchMeans.halfWidth(savings))));
    }

    private TestedWarehouse warehouse(int index) {
        return new TestedWarehouse(
                network.warehouse(index).name(), share(held[index], tested[index]), byBaseline(strategy -> {
                    Service mean = account(strategy).mean(index);
                    return new WarehouseScore(mean.cost().total(), mean.fillRate());
                }));
    }

    private Account account(Strategy strategy) {
        return Objects.requireNonNull(accounts.get(strategy));
    }

    private static OptionalDouble share(int part, int whole) {
        return Cost.ifFinite((double) part / whole);
    }

    private static <V> Map<String, V> byBaseline(Function<Strategy, V> value) {
        Map<String, V> values = new LinkedHashMap<>();
        Strategy.BASELINES.forEach(strategy -> values.put(strategy.key(), value.apply(strategy)));
        return values;
    }
}
