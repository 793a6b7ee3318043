package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Picture;
import lateral.report.internal.Numbers;
import lateral.report.picture.ForecastChart;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.AdjustedFigure;
import lateral.run.ForecastSummary.ComingPeriod;
import lateral.run.ForecastSummary.OrderArrival;
import lateral.run.ForecastSummary.Outlook;
import lateral.run.ForecastSummary.TotalForecast;
import lateral.run.ForecastSummary.WarehouseForecast;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;

/** What any result that rests on a forecast says about it. */
final class ForecastPage {
    static final String ON_ARRIVAL = "for the period in which each order arrives";

    private static final int MOST_NAMES = 4;
    private static final int MOST_ADJUSTMENTS = 20;

    private ForecastPage() {}

    /** Follows the task's own promise. */
    static String proviso(ForecastSummary forecast, Horizon horizon) {
        if (forecast.outlook().isPresent()) {
            return " Stock and arrivals are followed from " + forecast.period()
                    + " on, with demand as forecast; a backtest shows how such orders have fared.";
        }
        return " Demand is as forecast for " + forecast.period() + "; a backtest shows how such forecasts have fared."
                + (horizon == Horizon.REPEATING
                        ? " Leftovers are valued as stock for later periods, and stock on hand above a level is not counted."
                        : "");
    }

    /** The period that a cost belongs to, to follow the figure. */
    static String costPeriod(ForecastSummary forecast) {
        List<String> arrivals = forecast.outlook().stream()
                .flatMap(outlook -> outlook.arrivals().stream())
                .map(OrderArrival::period)
                .distinct()
                .toList();
        return switch (arrivals.size()) {
            case 0 -> "for " + forecast.period();
            case 1 -> "for " + arrivals.get(0) + ", when the orders arrive";
            default -> ON_ARRIVAL;
        };
    }

    /** Today's orders are weighed against later periods too, so the cost of one period proves nothing about them. */
    static String ofOrders(PlanAnswer answer) {
        return answer.accuracy().isStopped()
                ? "Stopped early: these orders are unfinished, and may not count on transshipment."
                : "The best orders found, not proven optimal. They allow for what they leave to later periods, but all figures are "
                        + (WarehouseResult.haveTerms(answer.warehouses())
                                ? "per period from the arrival of a warehouse's next order until that of the one after"
                                : "those of the period in which each arrives")
                        + ", as the mean of " + Numbers.count(answer.accuracy().scenarios(), "demand path") + ".";
    }

    /** Orders along paths or under terms are the answer themselves, and their level says little. */
    static Figure quantity(PlanAnswer answer) {
        if (!answer.accuracy().followsPaths()
                && !WarehouseResult.haveTerms(answer.warehouses())
                && !WarehouseResult.followRules(answer.warehouses())) {
            return PlanFigures.totalLevel(answer.performance());
        }
        double order = WarehouseResult.sumOfBuyers(answer.warehouses(), WarehouseFigure.ORDER);
        double level = WarehouseResult.sumOfBuyers(answer.warehouses(), WarehouseFigure.LEVEL);
        if (!answer.accuracy().followsPaths() && WarehouseResult.followRules(answer.warehouses())) {
            return new Figure("Order today", Cell.quantity(order), "by the reorder points");
        }
        return new Figure(
                "Order today",
                Cell.quantity(order),
                "on top of " + Numbers.quantity(level - order) + " on hand or due by then");
    }

    /** The picture of levels against demand takes every period of a lead time to be alike, which a forecast's are not. */
    static List<Page> fitting(List<Page> pages, PlanAnswer answer) {
        return pages.stream()
                .filter(page ->
                        !(answer.accuracy().followsPaths() && page.title().equals(PlanBlocks.LEVELS)))
                .toList();
    }

    private static Block outlook(Outlook outlook) {
        Map<String, String> reached = outlook.arrivals().stream()
                .collect(Collectors.groupingBy(
                        OrderArrival::period, Collectors.collectingAndThen(Collectors.toList(), ForecastPage::names)));
        return new TableBuilder<>("Until the orders arrive", outlook.periods())
                .text("Period", ComingPeriod::label)
                .quantity("Mean demand", ComingPeriod::demand)
                .quantity("Already due", ComingPeriod::due)
                .text("Today's order reaches", period -> reached.getOrDefault(period.label(), ""))
                .build();
    }

    private static Block adjustments(List<AdjustedFigure> figures) {
        TableBuilder<AdjustedFigure> table = new TableBuilder<>("Adjusted by hand", figures)
                .text("Period", AdjustedFigure::period)
                .text("Warehouse", AdjustedFigure::warehouse);
        if (figures.stream().anyMatch(figure -> figure.forecast().isPresent())) {
            table.quantity("Forecast before", figure -> figure.unadjusted().orElse(Double.NaN))
                    .quantity("Forecast", figure -> figure.forecast().orElse(Double.NaN));
        }
        if (figures.stream().anyMatch(figure -> figure.order().isPresent())) {
            table.quantity("Fixed order", figure -> figure.order().orElse(Double.NaN));
        }
        return table.brief(MOST_ADJUSTMENTS).build();
    }

    private static String names(List<OrderArrival> arrivals) {
        return arrivals.size() > MOST_NAMES
                ? Numbers.count(arrivals.size(), "warehouse")
                : arrivals.stream().map(OrderArrival::name).collect(Collectors.joining(", "));
    }

    static Page of(ForecastSummary forecast) {
        List<WarehouseForecast> all = forecast.warehouses();
        String range = range(forecast);
        TableBuilder<WarehouseForecast> table = new TableBuilder<>("Forecast for " + forecast.period(), all)
                .text("Warehouse", WarehouseForecast::name)
                .quantity("Mean", WarehouseForecast::mean)
                .quantity(range + " range from", WarehouseForecast::low)
                .quantity("to", WarehouseForecast::high);
        List<Block> blocks = new ArrayList<>();
        if (!forecast.recentPeriods().isEmpty()) {
            blocks.add(new Picture(
                    "forecast",
                    "Recent demand and the forecast",
                    "Each warehouse has its own scale, which starts at zero. Demand should fall within the range "
                            + range + " of the time.",
                    () -> new ForecastChart(forecast)));
        }
        Set<String> adjusted = forecast.adjustments().stream()
                .filter(figure -> figure.period().equals(forecast.period())
                        && figure.forecast().isPresent())
                .map(AdjustedFigure::warehouse)
                .collect(Collectors.toSet());
        boolean anySteady = all.stream().anyMatch(WarehouseForecast::steady);
        if (anySteady || !adjusted.isEmpty()) {
            table.text(
                    "From",
                    site -> adjusted.contains(site.name())
                            ? "adjustment"
                            : site.steady() ? "plain history" : "forecast");
        }
        blocks.add(table.build());
        if (anySteady) {
            blocks.add(
                    new Note(
                            Tone.PLAIN,
                            "A warehouse is planned from its plain history as long as no forecast has done better on past periods."));
        }
        if (!forecast.adjustments().isEmpty()) {
            blocks.add(adjustments(forecast.adjustments()));
        }
        forecast.outlook().map(ForecastPage::outlook).ifPresent(blocks::add);
        return new Page("Forecast", blocks);
    }

    /** The periods that the figures of orders along paths are for. */
    static String whileOrdersLast(List<WarehouseResult> warehouses) {
        return WarehouseResult.haveTerms(warehouses) ? "per period that the next orders cover" : ON_ARRIVAL;
    }

    /** Empty unless the products have kept their forecasts. Those that were adjusted come first, and then the largest. */
    static Optional<Page> ofCatalogue(CatalogueAnswer catalogue) {
        record Row(String product, TotalForecast total, String adjusted) {}
        List<Row> rows = catalogue.finished().stream()
                .flatMap(product -> product
                        .forecast()
                        .flatMap(own -> own.total()
                                .map(total ->
                                        new Row(product.name(), total, ForecastColumns.adjusted(own.adjustments()))))
                        .stream())
                .sorted(Comparator.comparing((Row row) -> row.adjusted().isEmpty())
                        .thenComparingDouble(row -> -row.total().mean()))
                .toList();
        return catalogue.finished().stream()
                .flatMap(product -> product.forecast().stream())
                .findFirst()
                .map(first -> {
                    TableBuilder<Row> table = new TableBuilder<>("Forecast for " + first.period(), rows)
                            .text(ProductReport.COLUMN, Row::product)
                            .quantity("Mean", row -> row.total().mean())
                            .quantity(
                                    range(first) + " range from",
                                    row -> row.total().low())
                            .overall(Cell.BLANK)
                            .quantity("to", row -> row.total().high())
                            .overall(Cell.BLANK);
                    if (rows.stream().anyMatch(row -> !row.adjusted().isEmpty())) {
                        table.text("Adjusted by hand", Row::adjusted);
                    }
                    return Page.of(
                            "Forecast",
                            table.withTotal()
                                    .brief(CataloguePages.LEADING_PRODUCTS)
                                    .build());
                });
    }

    private static String range(ForecastSummary forecast) {
        return Numbers.fixed(100 * forecast.coverage(), 0) + "%";
    }
}
