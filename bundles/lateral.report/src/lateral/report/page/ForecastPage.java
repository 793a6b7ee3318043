package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Picture;
import lateral.report.internal.Numbers;
import lateral.report.picture.ForecastChart;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.WarehouseForecast;

/** What any result that rests on a forecast says about it. */
final class ForecastPage {
    private ForecastPage() {}

    /** Follows the task's own promise. */
    static String proviso(ForecastSummary forecast, Horizon horizon) {
        return " Demand is as forecast for " + forecast.period() + "; a backtest shows how such forecasts have fared."
                + (horizon == Horizon.REPEATING
                        ? " Leftovers are valued as stock for later periods, and stock on hand above a level is not counted."
                        : "");
    }

    static Page of(ForecastSummary forecast) {
        List<WarehouseForecast> all = forecast.warehouses();
        String range = Numbers.fixed(100 * forecast.coverage(), 0) + "%";
        TableBuilder<WarehouseForecast> table = new TableBuilder<>("Forecast for " + forecast.period(), all)
                .text("Warehouse", WarehouseForecast::name)
                .quantity("Mean", WarehouseForecast::mean)
                .quantity(range + " range from", WarehouseForecast::low)
                .quantity("to", WarehouseForecast::high);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Picture(
                "forecast",
                "Recent demand and the forecast",
                "Each warehouse has its own scale, which starts at zero. Demand should fall within the range " + range
                        + " of the time.",
                () -> new ForecastChart(forecast)));
        if (all.stream().anyMatch(WarehouseForecast::steady)) {
            blocks.add(table.text("From", warehouse -> warehouse.steady() ? "plain history" : "forecast")
                    .build());
            blocks.add(
                    new Note(
                            Tone.PLAIN,
                            "A warehouse is planned from its plain history as long as no forecast has done better on past periods."));
        } else {
            blocks.add(table.build());
        }
        return new Page("Forecast", blocks);
    }
}
