package lateral.run;

import static lateral.run.answer.Consistency.require;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecast.DemandRange;
import lateral.run.answer.Cost;

/**
 * What a result records of the forecast that it rests on.
 *
 * @param period the label of the period that is planned
 * @param coverage how often demand should fall within its range
 * @param recentPeriods the labels of the history's last periods
 * @param warehouses those that the history serves
 */
public record ForecastSummary(
        String period, double coverage, List<String> recentPeriods, List<WarehouseForecast> warehouses) {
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

    public ForecastSummary {
        recentPeriods = List.copyOf(recentPeriods);
        warehouses = List.copyOf(warehouses);
        require(!recentPeriods.isEmpty() && !warehouses.isEmpty(), "the forecast is empty");
        for (WarehouseForecast warehouse : warehouses) {
            require(warehouse.recent().size() == recentPeriods.size(), "the forecast lacks a recent period");
        }
    }

    static ForecastSummary of(Forecast forecast, Series history, Network network) {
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
                forecast.period(), Forecast.COVERAGE, history.periods().labels().subList(start, end), warehouses);
    }
}
