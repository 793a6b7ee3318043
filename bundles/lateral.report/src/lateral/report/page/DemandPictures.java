package lateral.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.core.demand.Distribution;
import lateral.report.document.Picture;
import lateral.report.internal.Numbers;
import lateral.report.picture.DistributionChart;
import lateral.report.picture.ForecastChart;
import lateral.report.picture.HistoryChart;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.WarehouseForecast;
import lateral.run.task.DemandOutlook;
import lateral.run.task.DemandOutlook.PastDemand;

/** The pictures of one warehouse's demand, each with a title of one word. */
public final class DemandPictures {
    private DemandPictures() {}

    /** The most telling comes first: the forecast, else the history, else the distribution. */
    public static List<Picture> of(DemandOutlook outlook, int warehouse) {
        List<Picture> pictures = new ArrayList<>();
        Optional<ForecastSummary> forecast = outlook.forecast(warehouse);
        forecast.ifPresent(coming ->
                pictures.add(new Picture("forecast", "Forecast", caption(coming), () -> new ForecastChart(coming))));
        Optional<PastDemand> past = outlook.past(warehouse);
        String pending = outlook.asksForForecast() && forecast.isEmpty()
                ? " "
                        + outlook.obstacle()
                                .map(reason -> "There is no forecast. " + reason)
                                .orElse("Forecasting…")
                : "";
        if (past.filter(known -> Arrays.stream(known.demand()).allMatch(Double::isNaN))
                .isPresent()) {
            // Its demand in the network only stands in for the forecast.
            return forecast.isPresent()
                    ? pictures
                    : List.of(new Picture(
                            "history", "History", "No sales yet." + pending, () -> new HistoryChart(past.get())));
        }
        past.ifPresent(known -> pictures.add(
                new Picture("history", "History", caption(known) + pending, () -> new HistoryChart(known))));
        Distribution law = outlook.network().demand().distribution(warehouse);
        pictures.add(new Picture(
                "distribution",
                "Distribution",
                (past.isPresent() ? "Of past periods: mean " : "Mean ") + Numbers.quantity(law.mean())
                        + ", standard deviation " + Numbers.quantity(law.standardDeviation()) + ".",
                () -> new DistributionChart(law)));
        return pictures;
    }

    private static String caption(ForecastSummary forecast) {
        WarehouseForecast own = forecast.warehouses().get(0);
        return Numbers.quantity(own.mean()) + " expected for " + forecast.period()
                + (own.steady() ? ", from the plain history: no forecast has done better." : ".");
    }

    private static String caption(PastDemand past) {
        long unknown = Arrays.stream(past.demand()).filter(Double::isNaN).count();
        return Numbers.count(past.periods().size(), "period") + ", "
                + past.periods().get(0) + " to "
                + past.periods().get(past.periods().size() - 1)
                + (unknown > 0 ? "; " + Numbers.fixed(unknown, 0) + " unknown." : ".");
    }
}
