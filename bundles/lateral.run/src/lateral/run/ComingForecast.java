package lateral.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.series.ForecastBasis;
import lateral.dsl.ResolvedModel;
import lateral.forecast.ComingPeriods;
import lateral.forecast.ForecastPaths;
import lateral.forecast.Forecaster;
import lateral.forecast.Obstacles;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.Link;
import lateral.solver.levels.buying.OrderCycle;
import lateral.solver.levels.review.PlanAhead;

/** Forecasts the period that a request wants planned, or says why that cannot be done. */
public final class ComingForecast {
    /** A task that has this option plans from the model's forecast, if there is one. */
    public static final TaskOption<String> PERIOD = TaskOption.of("for", ValueType.TEXT)
            .flag("--for", "PERIOD", "The period to forecast and plan. Default: the one after the history's last.")
            .field("For period", "The one after the history's last; needs a forecast")
            .build();

    /** Also the code of the warning that a check gives, about the period after the history's last. */
    public static final String MISSING_VALUE = "forecast-missing-value";

    private ComingForecast() {}

    /** @throws Rejection if a table lacks something that the forecast for a period needs */
    public static void requireValues(ResolvedModel model, ForecastBasis basis, long period) {
        obstacles(model, basis).to(period).ifPresent(ComingForecast::reject);
    }

    private static Obstacles obstacles(ResolvedModel model, ForecastBasis basis) {
        return new Obstacles(basis, index -> model.network().warehouse(index).name());
    }

    private static void reject(String obstacle) {
        throw new Rejection(RunStatus.INVALID_MODEL, MISSING_VALUE, obstacle);
    }

    /**
     * How far the paths must reach.
     *
     * @param needed so many periods must be forecast, from the one to plan on
     * @param useful so many are, as far as the tables allow
     * @param reason says why the later ones are needed, after the name of one
     */
    public record Reach(int needed, int useful, String reason) {
        /** So many periods after its arrival are charged to an order. With more, the paths' noise outweighed what they add. */
        private static final int AFTER_ARRIVAL = 2;

        /** Beyond so many more periods, the solver takes demand to stay as it is. */
        private static final int LONGEST_LOT = 26;

        /** Likewise for an order that all of a supplier's products share. */
        private static final int LONGEST_CYCLE = 91;

        /** For today's order, or if the periods do not depend on each other, for the levels of one. */
        public static Reach ofOrders(Network network) {
            Reach own = ofOwnDays(network);
            return OrderCycle.appliesTo(network)
                    ? new Reach(
                            own.needed,
                            Math.min(own.useful + LONGEST_CYCLE, ofOwnDays(OrderCycle.longest(network)).useful),
                            own.reason)
                    : own;
        }

        private static Reach ofOwnDays(Network network) {
            int[] own = network.warehouses().stream()
                    .mapToInt(site -> site.longestLeadTime()
                            + Math.max(
                                    site.terms().longestGap(),
                                    site.terms().nextChoice(0) == 0
                                            ? site.terms().nextChoice(1)
                                            : 0))
                    .toArray();
            // A purchase must last until the next one has come all the way down.
            SupplyTree tree = SupplyTree.of(network);
            for (int i : tree.upstreamFirst()) {
                own[i] += tree.source(i) == SupplyTree.OUTSIDE ? 0 : own[tree.source(i)] - 1;
            }
            int needed = Arrays.stream(own).max().orElseThrow();
            double[] means = tree.echelons(IntStream.range(0, network.size())
                    .mapToDouble(i -> network.demand().distribution(i).mean())
                    .toArray());
            int lots = IntStream.range(0, network.size())
                    .map(i -> lotPeriods(network.warehouse(i), means[i]))
                    .max()
                    .orElseThrow();
            return new Reach(
                    needed,
                    network.linksPeriods() ? needed + Math.max(AFTER_ARRIVAL, lots) : 1,
                    needed > network.longestLeadTime() + 1
                            ? "which an order must cover"
                            : "which the lead time of " + network.longestLeadTime() + " reaches");
        }

        /** A lot is sized for the periods that it lasts, and a later order day is as far away as it is. */
        private static int lotPeriods(Warehouse warehouse, double mean) {
            double lasts = mean > 0 ? Link.supply(warehouse).lot(mean, warehouse.holdingCost()) / mean : 0;
            return (int) Math.min(
                    LONGEST_LOT,
                    Math.ceil(Math.max(1.5 * lasts, warehouse.terms().days().next(0))));
        }

        static Reach of(int periods) {
            return new Reach(periods, periods, "one of the " + periods + " periods to plan");
        }
    }

    /** Empty if the model has no forecast. */
    static Optional<ForecastPaths> of(ResolvedModel model, Optional<String> wanted, Reach reach, Progress progress) {
        if (model.forecast().isEmpty() && wanted.isPresent()) {
            throw Rejection.usage(
                    "This model gives the same plan for every period. To plan a particular one, give it a history and add: forecast auto");
        }
        return model.forecast().map(basis -> {
            ComingPeriods coming = new ComingPeriods(basis.history().periods());
            long period = wanted.map(text -> period(coming, text)).orElseGet(coming::next);
            requireValues(model, basis, period);
            long[] numbers = coming.numbers()
                    .filter(number -> number >= period)
                    .limit(reach.useful())
                    .toArray();
            if (numbers.length < reach.needed()) {
                throw Rejection.usage("This needs the demand of " + reach.needed() + " periods from "
                        + coming.label(period) + " on, but at most " + ComingPeriods.FURTHEST
                        + " after the history can be forecast.");
            }
            int count = reachable(obstacles(model, basis), numbers, reach);
            progress.report("Forecasting " + coming.label(period), Double.NaN, Double.NaN);
            return new Forecaster(basis).paths(period, count, progress).orElseThrow(CancellationException::new);
        });
    }

    /**
     * A problem's network with a forecast for so many periods, and for those that their orders must cover.
     *
     * @throws Rejection if one of the periods themselves cannot be forecast
     */
    public static Network over(int periods, PlanningProblem problem, OptionValues options, Progress progress) {
        ResolvedModel model = problem.model();
        if (model.forecast().isEmpty()) {
            return problem.network();
        }
        Network opening = Handover.opening(model, options, progress);
        Reach today = Reach.ofOrders(opening);
        int useful = Math.max(periods, PlanAhead.FITTED_PERIODS) + today.useful();
        Network fixed = new SteeredOrders(model.forecast().get(), periodsToPlan(model, options))
                .withFixedOrders(opening, useful, ComingPeriods.FURTHEST);
        Reach reach =
                new Reach(Math.max(periods, today.needed()), useful, "one of the " + periods + " periods to project");
        ForecastPaths paths = of(model, options.find(PERIOD), reach, progress).orElseThrow();
        return fixed.withDemand(fixed.demand()
                .withPaths(paths.scenarios(), i -> fixed.warehouse(i).leadTime()));
    }

    /** How many periods lie between the history and the one to plan. */
    static int periodsSkipped(ResolvedModel model, OptionValues options) {
        return model.forecast()
                .map(basis -> new ComingPeriods(basis.history().periods()))
                .flatMap(coming -> options.find(PERIOD)
                        .map(text -> period(coming, text))
                        .map(period -> (int) coming.numbers()
                                .takeWhile(number -> number < period)
                                .count()))
                .orElse(0);
    }

    /** How many of the periods come before the first obstacle. The first has none. */
    private static int reachable(Obstacles obstacles, long[] numbers, Reach reach) {
        for (int step = 1; step < numbers.length; step++) {
            Optional<String> obstacle = obstacles.to(numbers[step], reach.reason());
            if (obstacle.isPresent()) {
                if (step < reach.needed()) {
                    reject(obstacle.get());
                }
                return step;
            }
        }
        return numbers.length;
    }

    private static long period(ComingPeriods coming, String text) {
        String next = coming.label(coming.next());
        long period = coming.parse(text)
                .orElseThrow(() ->
                        Rejection.usage("'" + text + "' is not a period. Write it like the next one, " + next + "."));
        if (coming.numbers().anyMatch(number -> number == period)) {
            return period;
        }
        String reason = "is too far ahead: at most " + ComingPeriods.FURTHEST + " periods can be forecast.";
        if (coming.ahead(period) <= 0) {
            reason = "is not after the history. To try plans on past periods, run a backtest.";
        } else if (coming.ahead(period) <= ComingPeriods.FURTHEST) {
            reason = "falls on a day of the week that the history never has.";
        }
        throw Rejection.usage("'" + text + "' " + reason + " The next period is " + next + ".");
    }

    /** The numbers of all periods from the one to plan on; none without a forecast. */
    public static long[] periodsToPlan(ResolvedModel model, OptionValues options) {
        return model.forecast().stream()
                .flatMapToLong(basis -> new ComingPeriods(basis.history().periods()).numbers())
                .skip(periodsSkipped(model, options))
                .toArray();
    }
}
