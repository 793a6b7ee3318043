package lateral.run.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecast.DemandRange;
import lateral.forecast.PlainRules;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.Saving;
import lateral.run.answer.WarehouseResult;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.run.backtest.Scorecard.Baseline;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Scorecard.TestedWarehouse;
import lateral.run.backtest.Scorecard.WarehouseScore;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Service;

/** Sums up the played periods of every strategy. */
public final class Scorer {
    private final PlanningProblem problem;
    private final Network network;
    private final Series sales;
    private final Map<Strategy, Account> accounts = new EnumMap<>(Strategy.class);
    private final List<TestedPeriod> trace = new ArrayList<>();

    /** For each warehouse, how many of its ranges were put to the test, and how many of those held. */
    private final int[] tested;

    private final int[] held;
    private final Map<Integer, ForecastErrors> errors = new HashMap<>();
    private final AdjustmentScorer adjustments;
    private final int warmUp;
    private int unknown;

    Scorer(PlanningProblem problem, Series sales, int warmUp) {
        this.warmUp = warmUp;
        this.problem = problem;
        this.sales = sales;
        network = problem.network();

        tested = new int[network.size()];
        held = new int[network.size()];
        adjustments = new AdjustmentScorer(problem.model().forecast(), sales);
    }

    void enter(PlannedPeriod period, Map<Strategy, Ledger> outcomes) {
        outcomes.forEach((strategy, outcome) ->
                accounts.computeIfAbsent(strategy, any -> new Account(network)).enter(outcome));
        Function<Strategy, CostSplit> cost =
                strategy -> account(strategy).cost(Objects.requireNonNull(outcomes.get(strategy)));
        Ledger plan = Objects.requireNonNull(outcomes.get(Strategy.PLAN));
        double expected = IntStream.range(0, network.size())
                .filter(index -> !network.demand().isHistorical(index))
                .mapToDouble(index -> network.demand().distribution(index).mean())
                .sum();
        int testedNow = 0;
        int heldNow = 0;
        double missed = 0;
        adjustments.enter(period.real().index(), period.forecast());
        for (int column = 0; column < sales.columns().length; column++) {
            double demand = sales.columns()[column][period.real().index()];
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
                ForecastErrors error = ForecastErrors.of(range.mean(), demand);
                errors.merge(sales.warehouses()[column], error, ForecastErrors::plus);
                missed += error.absolute();
            }
        }
        trace.add(new TestedPeriod(
                period.forecast().period(),
                Cost.of(cost.apply(Strategy.PLAN), Double.NaN),
                expected,
                ofBuyers(plan, Entry.LEVEL),
                ofBuyers(plan, Entry.ORDERED),
                plan.total(Entry.DEMAND),
                Account.fillRate(plan),
                share(heldNow, testedNow),
                byBaseline(strategy -> cost.apply(strategy).total()),
                OptionalDouble.of(missed)));
    }

    /** A depot's level and purchases already count those of its chain. */
    private double ofBuyers(Ledger ledger, Entry entry) {
        double sum = 0;
        for (int i = 0; i < network.size(); i++) {
            sum += network.warehouse(i).source().isEmpty() ? ledger.get(entry, i) : 0;
        }
        return sum;
    }

    /** How many periods were played. The summaries need at least one. */
    public int periods() {
        return trace.size();
    }

    /** The plan's means per period. */
    public Performance performance() {
        Account plan = account(Strategy.PLAN);
        List<Service> services = plan.services();
        return new Performance(
                plan.meanCost(),
                Optional.of(account(Strategy.ALONE).meanCost()),
                IntStream.range(0, network.size())
                        .mapToObj(
                                index -> WarehouseResult.of(problem, index, services.get(index), plan.demandSd(index)))
                        .toList(),
                Flow.mean(problem, plan.mean().flows()));
    }

    public Scorecard scorecard() {
        Map<String, List<Service>> services =
                byBaseline(strategy -> account(strategy).services());
        return new Scorecard(
                problem.model().forecast().isPresent(),
                PlainRules.LIKE_PERIODS,
                unknown,
                Forecast.COVERAGE,
                share(Arrays.stream(held).sum(), Arrays.stream(tested).sum()),
                byBaseline(strategy -> baseline(account(strategy))),
                trace,
                IntStream.range(0, network.size())
                        .mapToObj(index -> warehouse(index, services))
                        .toList(),
                account(Strategy.PLAN).targets(),
                network.linksPeriods() ? Optional.of(warmUp) : Optional.empty(),
                adjustments.score());
    }

    private Baseline baseline(Account account) {
        double[] savings = account.totals();
        double[] plan = account(Strategy.PLAN).totals();
        Arrays.setAll(savings, period -> savings[period] - plan[period]);
        return new Baseline(
                account.meanCost(),
                Account.fillRate(account.mean()),
                new Saving(
                        Arrays.stream(savings).sum() / savings.length,
                        Cost.ifFinite(SampleMean.halfWidthOfSeries(savings))));
    }

    private TestedWarehouse warehouse(int index, Map<String, List<Service>> services) {
        return new TestedWarehouse(
                network.warehouse(index).name(),
                share(held[index], tested[index]),
                byBaseline(strategy -> {
                    Service mean =
                            Objects.requireNonNull(services.get(strategy.key())).get(index);
                    return new WarehouseScore(mean.cost().total(), mean.fillRate());
                }),
                Optional.ofNullable(errors.get(index)));
    }

    private Account account(Strategy strategy) {
        return Objects.requireNonNull(accounts.get(strategy));
    }

    private static OptionalDouble share(int part, int whole) {
        return Cost.ifFinite((double) part / whole);
    }

    private <V> Map<String, V> byBaseline(Function<Strategy, V> value) {
        Map<String, V> values = new LinkedHashMap<>();
        accounts.keySet().stream()
                .filter(strategy -> strategy != Strategy.PLAN)
                .forEach(strategy -> values.put(strategy.key(), value.apply(strategy)));
        return values;
    }
}
