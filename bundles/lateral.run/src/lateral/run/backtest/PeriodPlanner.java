package lateral.run.backtest;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.PlainRules;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;

/**
 * Finds every strategy's levels for one period. Levels do not depend on the stock that earlier periods left, so several
 * threads may plan different periods at once.
 */
final class PeriodPlanner {
    /**
     * @param demand what really came, as the only scenario: none where it is unknown, and a draw where there is no history
     * @param settings with the period's own seed
     */
    record PlannedPeriod(
            int index, Forecast forecast, Demand demand, Settings settings, Map<Strategy, double[]> levels) {}

    private final Network network;
    private final Series sales;
    private final PlainRules rules;
    private final Settings settings;
    private final Progress progress;
    private final double[] fixed;

    /** @param first the first period that will be planned */
    PeriodPlanner(Network network, Series sales, int first, Settings settings, Progress progress) {
        this.network = network;
        this.sales = sales;
        this.settings = settings.withThreads(1);
        this.progress = progress::isCancelled;
        rules = new PlainRules(sales);
        fixed = new Planner(with(rules.allBefore(first).scenarios()), settings, progress)
                .optimize()
                .levels();
    }

    PlannedPeriod plan(int index, Forecast forecast) {
        Settings seeded = settings.withSeed(new SplittableRandom(settings.seed() + 31L * index).nextLong());
        double[] real = realDemand(index, seeded);
        History only =
                scenario(forecast.period(), IntStream.range(0, real.length).toArray(), real);
        Planner planner = planner(forecast.scenarios());
        Map<Strategy, double[]> levels = new EnumMap<>(Strategy.class);
        levels.put(Strategy.PLAN, planner.optimize().levels());
        levels.put(Strategy.ALONE, planner.optimizeWithoutTransshipment().levels());
        levels.put(Strategy.FIXED, fixed.clone());
        levels.put(
                Strategy.RECENT,
                planner(rules.recent(index).scenarios()).optimize().levels());
        levels.put(Strategy.FORESIGHT, planner(only).optimize(real).levels());
        // A warehouse whose demand is unknown sits the period out, so that no strategy is charged for a guess.
        for (int column = 0; column < sales.columns().length; column++) {
            if (Double.isNaN(sales.columns()[column][index])) {
                for (double[] each : levels.values()) {
                    each[sales.warehouses()[column]] = 0;
                }
            }
        }
        return new PlannedPeriod(index, forecast, network.demand().withHistory(only), seeded, levels);
    }

    /** A simulation of one period draws the demand that the history lacks. */
    private double[] realDemand(int index, Settings seeded) {
        double[] known = IntStream.range(0, sales.columns().length)
                .mapToDouble(column -> sales.columns()[column][index])
                .map(demand -> Double.isNaN(demand) ? 0 : demand)
                .toArray();
        Network drawing = with(scenario("", sales.warehouses(), known)).withRoutes(Routes.none(network.size()));
        return new Planner(drawing, seeded, Progress.NONE)
                .simulate(new double[network.size()], 1).warehouses().stream()
                        .mapToDouble(Service::meanDemand)
                        .toArray();
    }

    private static History scenario(String label, int[] warehouses, double[] demand) {
        return new History(
                List.of(label),
                warehouses,
                Arrays.stream(demand).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    private Planner planner(History scenarios) {
        return new Planner(with(scenarios), settings, progress);
    }

    private Network with(History scenarios) {
        return network.withDemand(network.demand().withHistory(scenarios));
    }
}
