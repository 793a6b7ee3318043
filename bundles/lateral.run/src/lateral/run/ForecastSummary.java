package lateral.run;

import static lateral.run.Consistency.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * @param recentPeriods the labels of the history's last periods; none in a catalogue
 * @param warehouses those that the history serves
 * @param outlook empty unless stock is followed through the periods up to the arrival of an order
 * @param adjustments what the planner has changed in the periods that the plan rests on
 * @param total of all those warehouses, whose ranges do not add up; empty in a result that was stored without it
 */
public record ForecastSummary(
        String period,
        double coverage,
        List<String> recentPeriods,
        List<WarehouseForecast> warehouses,
        Optional<Outlook> outlook,
        List<AdjustedFigure> adjustments,
        Optional<TotalForecast> total) {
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

    public record TotalForecast(double mean, double low, double high) {}

    /**
     * One warehouse in one period.
     *
     * @param forecast the mean demand if that was adjusted, and {@code unadjusted} the one before
     * @param order if it was fixed by hand
     */
    public record AdjustedFigure(
            String period, String warehouse, OptionalDouble forecast, OptionalDouble unadjusted, OptionalDouble order) {
        static List<AdjustedFigure> of(ForecastPaths paths, Network network, FixedOrders byHand) {
            List<AdjustedFigure> figures = new ArrayList<>();
            for (int step = 0; step < paths.periods().size(); step++) {
                Forecast forecast = paths.periods().get(step);
                Map<Integer, Integer> columns = new HashMap<>();
                forecast.unadjusted()
                        .keySet()
                        .forEach(column -> columns.put(forecast.scenarios().warehouse(column), column));
                for (int i = 0; i < network.size(); i++) {
                    Integer column = columns.get(i);
                    OptionalDouble order = byHand.at(i, step);
                    if (column != null || order.isPresent()) {
                        figures.add(new AdjustedFigure(
                                forecast.period(),
                                network.warehouse(i).name(),
                                column == null
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(
                                                forecast.range(column).mean()),
                                Cost.ifFinite(
                                        column == null
                                                ? Double.NaN
                                                : forecast.unadjusted().getOrDefault(column, Double.NaN)),
                                order));
                    }
                }
            }
            return figures;
        }
    }

    /** What the planner has fixed for the warehouse with an index, so many periods after the one to plan. */
    interface FixedOrders {
        OptionalDouble at(int warehouse, int step);
    }

    public ForecastSummary {
        recentPeriods = List.copyOf(recentPeriods);
        warehouses = List.copyOf(warehouses);
        adjustments = List.copyOf(adjustments);
        require(!warehouses.isEmpty(), "the forecast is empty");
        for (WarehouseForecast warehouse : warehouses) {
            require(warehouse.recent().size() == recentPeriods.size(), "the forecast lacks a recent period");
        }
    }

    static ForecastSummary of(ForecastPaths paths, Series history, Network network, FixedOrders byHand) {
        Forecast forecast = paths.first();
        DemandRange total = forecast.totalRange();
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
                        : Optional.empty(),
                AdjustedFigure.of(paths, network, byHand),
                Optional.of(new TotalForecast(total.mean(), total.low(), total.high())));
    }

    /** Without the recent demand, which only illustrates it. */
    public ForecastSummary brief() {
        return new ForecastSummary(
                period,
                coverage,
                List.of(),
                warehouses.stream()
                        .map(site -> new WarehouseForecast(
                                site.name(), site.mean(), site.low(), site.high(), site.steady(), List.of()))
                        .toList(),
                outlook,
                adjustments,
                total);
    }
}
