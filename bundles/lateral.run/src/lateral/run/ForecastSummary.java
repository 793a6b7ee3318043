package lateral.run;

import static lateral.run.Consistency.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.demand.Demand;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecast.DemandRange;
import lateral.forecast.ForecastPaths;

/**
 * What a result records of the forecast that it rests on.
 *
 * @param period the label of the period that is planned
 * @param coverage how often demand should fall within its range
 * @param recentPeriods the labels of the history's last periods
 * @param warehouses those that the history serves
 * @param outlook empty unless stock is followed through the periods up to the arrival of an order
 */
public record ForecastSummary(
        String period,
        double coverage,
        List<String> recentPeriods,
        List<WarehouseForecast> warehouses,
        Optional<Outlook> outlook) {
    private static final int RECENT = 28;

    /**
     * @param steady whether it is planned from its plain history, since no forecast has done better
     * @param recent the demand in each recent period, empty where it is unknown
     */
    public record WarehouseForecast(
            String name, double mean, double low, double high, boolean steady, List<OptionalDouble> recent) {
        public WarehouseForecast {
            recent = List.copyOf(recent);
        }
    }

    /**
     * The periods up to the one in which the last of today's orders arrives.
     *
     * @param periods from the one that is planned on
     * @param arrivals for every warehouse that may order now, when its order arrives. Its figures are those of that period.
     */
    public record Outlook(List<ComingPeriod> periods, List<OrderArrival> arrivals) {
        public Outlook {
            periods = List.copyOf(periods);
            arrivals = List.copyOf(arrivals);
        }

        static Outlook of(ForecastPaths paths, Network network) {
            return new Outlook(
                    IntStream.rangeClosed(0, network.longestLeadTime())
                            .mapToObj(step -> period(paths.periods().get(step), step, network))
                            .toList(),
                    network.warehouses().stream()
                            .filter(warehouse -> warehouse.terms().days().allows(0))
                            .map(warehouse -> new OrderArrival(
                                    warehouse.name(),
                                    paths.periods().get(warehouse.leadTime()).period()))
                            .toList());
        }

        private static ComingPeriod period(Forecast forecast, int step, Network network) {
            Demand demand = network.demand().withHistory(forecast.scenarios());
            return new ComingPeriod(
                    forecast.period(),
                    IntStream.range(0, demand.size())
                            .mapToDouble(index -> demand.distribution(index).mean())
                            .sum(),
                    network.warehouses().stream()
                            .mapToDouble(warehouse -> warehouse.due(step))
                            .sum());
        }
    }

    /**
     * @param demand the mean of all warehouses together
     * @param due what is already on order for it
     */
    public record ComingPeriod(String label, double demand, double due) {}

    public record OrderArrival(String name, String period) {}

    public ForecastSummary {
        recentPeriods = List.copyOf(recentPeriods);
        warehouses = List.copyOf(warehouses);
        require(!recentPeriods.isEmpty() && !warehouses.isEmpty(), "the forecast is empty");
        for (WarehouseForecast warehouse : warehouses) {
            require(warehouse.recent().size() == recentPeriods.size(), "the forecast lacks a recent period");
        }
    }

    static ForecastSummary of(ForecastPaths paths, Series history, Network network) {
        Forecast forecast = paths.first();
        int end = history.periods().size();
        int start = Math.max(0, end - RECENT);
        List<WarehouseForecast> warehouses = IntStream.range(0, history.columns().length)
                .mapToObj(column -> {
                    DemandRange range = forecast.range(column);
                    return new WarehouseForecast(
                            network.warehouse(history.warehouses()[column]).name(),
                            range.mean(),
                            range.low(),
                            range.high(),
                            forecast.steady().contains(column),
                            Arrays.stream(history.columns()[column], start, end)
                                    .mapToObj(Cost::ifFinite)
                                    .toList());
                })
                .toList();
        return new ForecastSummary(
                forecast.period(),
                Forecast.COVERAGE,
                history.periods().labels().subList(start, end),
                warehouses,
                network.linksPeriods() && paths.periods().size() > network.longestLeadTime()
                        ? Optional.of(Outlook.of(paths, network))
                        : Optional.empty());
    }
}
