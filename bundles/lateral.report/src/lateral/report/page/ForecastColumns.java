package lateral.report.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.AdjustedFigure;
import lateral.run.ForecastSummary.OrderArrival;
import lateral.run.ForecastSummary.WarehouseForecast;
import lateral.run.Result;
import lateral.run.answer.WarehouseResult;

/** The columns that a forecast adds to the CSV of a plan. */
final class ForecastColumns {
    private final ForecastSummary forecast;
    private final Map<String, WarehouseForecast> warehouses;
    private final Map<String, String> arrivals;
    private final Map<String, List<AdjustedFigure>> adjustments;

    private ForecastColumns(ForecastSummary forecast) {
        this.forecast = forecast;
        warehouses = forecast.warehouses().stream()
                .collect(Collectors.toMap(WarehouseForecast::name, site -> site, (first, second) -> first));
        arrivals = forecast.outlook().stream()
                .flatMap(outlook -> outlook.arrivals().stream())
                .collect(Collectors.toMap(OrderArrival::name, OrderArrival::period, (first, second) -> first));
        adjustments = forecast.adjustments().stream().collect(Collectors.groupingBy(AdjustedFigure::warehouse));
    }

    static CsvTable<WarehouseResult> after(CsvTable<WarehouseResult> table, Result result) {
        return result.model()
                .forecast()
                .map(forecast -> new ForecastColumns(forecast).addTo(table))
                .orElse(table);
    }

    private CsvTable<WarehouseResult> addTo(CsvTable<WarehouseResult> table) {
        return table.column("period", site -> forecast.period())
                .column("forecast", site -> of(site).map(WarehouseForecast::mean))
                .column("forecastLow", site -> of(site).map(WarehouseForecast::low))
                .column("forecastHigh", site -> of(site).map(WarehouseForecast::high))
                .column(
                        "demandPeriod",
                        site -> forecast.outlook().isPresent()
                                ? arrivals.getOrDefault(site.name(), "")
                                : forecast.period())
                .column("adjusted", site -> adjusted(adjustments.getOrDefault(site.name(), List.of())));
    }

    private Optional<WarehouseForecast> of(WarehouseResult site) {
        return Optional.ofNullable(warehouses.get(site.name()));
    }

    /** What was adjusted, in a word or two; empty if nothing was. */
    static String adjusted(List<AdjustedFigure> figures) {
        return Stream.of(
                        figures.stream().anyMatch(figure -> figure.forecast().isPresent()) ? "forecast" : "",
                        figures.stream().anyMatch(figure -> figure.order().isPresent()) ? "order" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
