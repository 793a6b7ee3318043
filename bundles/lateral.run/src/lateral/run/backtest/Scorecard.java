package lateral.run.backtest;

import static lateral.run.Consistency.require;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.run.Cost;
import lateral.run.answer.Saving;

/**
 * How a model's plans fared beside the baselines. All maps have the {@link Strategy#key} of each baseline.
 *
 * @param forecast whether the plans came from a forecast, and not from the plain history
 * @param likePeriods how many periods the recent rule takes
 * @param unknownDemands in how many cases a warehouse sat a period out, because its demand is unknown
 * @param coverage how often demand was meant to fall within its range
 * @param held how often it did; empty if no demand is known
 * @param warehouses in the order of the model
 * @param warmUp with lead times or backorders, how many periods were played before the first that counts
 * @param adjustments empty unless the planner had adjusted a tested forecast
 */
public record Scorecard(
        boolean forecast,
        int likePeriods,
        int unknownDemands,
        double coverage,
        OptionalDouble held,
        Map<String, Baseline> baselines,
        List<TestedPeriod> trace,
        List<TestedWarehouse> warehouses,
        List<TestedTarget> targets,
        Optional<Integer> warmUp,
        Optional<TestedAdjustments> adjustments) {

    /** @param saving what the plan saved against it per period */
    public record Baseline(Cost cost, double fillRate, Saving saving) {}

    /**
     * One period of the plan, summed over all warehouses.
     *
     * @param forecast the mean demand that was expected
     * @param baselines the cost of each
     * @param absoluteError the warehouses' forecast errors, added up without their signs
     */
    public record TestedPeriod(
            String label,
            Cost cost,
            double forecast,
            double level,
            double ordered,
            double demand,
            double fillRate,
            OptionalDouble held,
            Map<String, Double> baselines,
            OptionalDouble absoluteError) {

        public double costOf(Strategy baseline) {
            return Objects.requireNonNull(baselines.get(baseline.key()));
        }
    }

    /** @param held how often its demand fell within its range; empty if the history does not serve it */
    public record TestedWarehouse(
            String name, OptionalDouble held, Map<String, WarehouseScore> baselines, Optional<ForecastErrors> errors) {
        public WarehouseScore under(Strategy baseline) {
            return Objects.requireNonNull(baselines.get(baseline.key()));
        }
    }

    /** A warehouse's share of the mean cost under a baseline, and its service. */
    public record WarehouseScore(double cost, double fillRate) {}

    public Scorecard {
        trace = List.copyOf(trace);
        warehouses = List.copyOf(warehouses);
        targets = List.copyOf(targets);
        require(!trace.isEmpty(), "the trace has no periods");
        requireAll(baselines, Strategy.BASELINES.stream().map(Strategy::key).toList());
        trace.forEach(period -> requireAll(period.baselines(), baselines.keySet()));
        warehouses.forEach(warehouse -> requireAll(warehouse.baselines(), baselines.keySet()));
    }

    private static void requireAll(Map<String, ?> baselines, Collection<String> keys) {
        require(baselines.keySet().containsAll(keys), "a baseline is missing");
    }

    public boolean has(Strategy baseline) {
        return baselines.containsKey(baseline.key());
    }

    public Baseline baseline(Strategy strategy) {
        return Objects.requireNonNull(baselines.get(strategy.key()));
    }

    /** Of all warehouses; empty in a result that was stored without them. */
    public Optional<ForecastErrors> errors() {
        return warehouses.stream()
                .flatMap(warehouse -> warehouse.errors().stream())
                .reduce(ForecastErrors::plus);
    }
}
