package lateral.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.picture.SweepChart;
import lateral.run.Cost;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.OptionValues;
import lateral.run.option.SweepRange;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import lateral.run.task.SweepTask.SweepPoint;

/** The report of {@code sweep}. */
final class SweepPages implements TaskPages<Sensitivity> {
    /** More lines than this cannot be told apart by colour, nor more columns fitted on a page. */
    private static final int FEW_WAREHOUSES = 8;

    @Override
    public Task<Sensitivity> task() {
        return new SweepTask();
    }

    @Override
    public Schema<Sensitivity> schema() {
        return ResultFormat.sweep();
    }

    @Override
    public String subject(OptionValues options) {
        return "Sweep over " + parameter(options);
    }

    @Override
    public List<Figure> headlines(Sensitivity answer, Result result) {
        return headlines(answer, parameter(result));
    }

    private static List<Figure> headlines(Sensitivity answer, String parameter) {
        List<SweepPoint> points = answer.points();
        Comparator<SweepPoint> byCost =
                Comparator.comparingDouble(point -> point.cost().total());
        BiFunction<String, SweepPoint, Figure> figure = (label, point) -> new Figure(
                label, Cell.cost(point.cost().total()), "at " + parameter + " = " + Numbers.exact(point.value()));
        String range = "from " + Numbers.exact(points.get(0).value()) + " to "
                + Numbers.exact(points.get(points.size() - 1).value());
        return List.of(
                figure.apply("Lowest cost", Collections.min(points, byCost)),
                figure.apply("Highest cost", Collections.max(points, byCost)),
                new Figure("Values tried", Cell.quantity(points.size()), range));
    }

    @Override
    public String promise(Sensitivity answer, Result result) {
        double widest = answer.points().stream()
                .mapToDouble(SweepPages::halfWidth)
                .max()
                .orElse(0);
        return switch (answer.accuracy().status()) {
            case OPTIMAL -> "The levels at every value are proven optimal" + Exactness.scope(result) + ".";
            case STOPPED ->
                "Stopped early, after " + Numbers.count(answer.points().size(), "value")
                        + "; the status of each says how far it got.";
            case ESTIMATED ->
                "Estimates: each cost and saving is measured on sampled scenarios, "
                        + (widest > 0
                                ? "to within " + Numbers.cost(widest) + " with 95% confidence."
                                : "and every sample gave the same.");
            default -> "Not all levels are proven optimal; the status of each value says which are.";
        };
    }

    @Override
    public List<Block> summary(Sensitivity answer, Result result) {
        return summary(answer, parameter(result), answer.variesTargets());
    }

    /** @param service whether the chart shows the cost against the fill rate */
    private static List<Block> summary(Sensitivity answer, String parameter, boolean service) {
        ToDoubleFunction<SweepPoint> cost = point -> point.cost().total();
        ToDoubleFunction<SweepPoint> alone =
                point -> point.withoutTransshipment().map(Cost::total).orElse(Double.NaN);
        Map<String, ToDoubleFunction<SweepPoint>> lines = new LinkedHashMap<>();
        boolean routes = answer.points().stream().anyMatch(point -> point.shipped() > 0);
        boolean compared = routes
                && answer.points().stream()
                        .anyMatch(point -> point.withoutTransshipment().isPresent());
        lines.put(compared ? Wording.WITH_TRANSSHIPMENT : Wording.THE_PLAN, cost);
        TableBuilder<SweepPoint> table =
                byValue("Cost at each value", parameter, answer.points()).cost("Expected cost", cost);
        if (compared) {
            lines.put(Wording.WITHOUT_TRANSSHIPMENT, alone);
            table.cost(Wording.WITHOUT_TRANSSHIPMENT, alone)
                    .share("Saving", point -> 1 - cost.applyAsDouble(point) / alone.applyAsDouble(point));
        }
        if (answer.points().stream().anyMatch(point -> halfWidth(point) > 0)) {
            table.share("±", point -> halfWidth(point) / (compared ? alone : cost).applyAsDouble(point));
        }
        table.quantity("Total level", SweepPoint::totalLevel);
        if (routes) {
            table.quantity("Shipped", SweepPoint::shipped);
        }
        table.share("Fill rate", SweepPoint::fillRate);
        if (answer.points().stream().allMatch(point -> point.targets().size() == 1)) {
            table.cost(TargetPage.SHORTAGE_COST, point -> point.targets().get(0).shortageCost());
        }
        table.text("Status", point -> point.status().label());
        ToDoubleFunction<SweepPoint> across = service ? point -> 100 * point.fillRate() : SweepPoint::value;
        return List.of(
                new Picture(
                        "sweep_cost",
                        "Cost against " + (service ? "service" : parameter),
                        "The levels are optimised anew at each value.",
                        () -> new SweepChart(
                                answer.points(), service ? "Fill rate, %" : parameter, across, "Expected cost", lines)),
                table.build());
    }

    @Override
    public List<Page> pages(Sensitivity answer, Result result) {
        return List.of(levelsPage(answer, parameter(result)));
    }

    /** @param total the sum over the catalogue's finished products */
    static List<Page> ofCatalogue(CatalogueAnswer catalogue, Sensitivity total, String parameter, Note promise) {
        List<Block> summary = new ArrayList<>(List.of(new Headlines(headlines(total, parameter)), promise));
        summary.addAll(summary(
                total, parameter, catalogue.answers(Sensitivity.class).stream().anyMatch(Sensitivity::variesTargets)));
        summary.add(new Note(Note.Tone.PLAIN, "The fill rate weighs each product by its demand at the first value."));
        return List.of(
                new Page(ResultReport.SUMMARY, summary),
                Page.of(ProductReport.PAGE, productsAtBothEnds(catalogue, total.points(), parameter)),
                levelsPage(total, parameter));
    }

    private static Table productsAtBothEnds(CatalogueAnswer catalogue, List<SweepPoint> points, String parameter) {
        int last = points.size() - 1;
        IntFunction<ToDoubleFunction<ProductResult>> cost = index -> product -> product.answer(Sensitivity.class)
                .orElseThrow()
                .points()
                .get(index)
                .cost()
                .total();
        ToDoubleFunction<ProductResult> change = product ->
                cost.apply(last).applyAsDouble(product) - cost.apply(0).applyAsDouble(product);
        List<ProductResult> sorted = catalogue.finished().stream()
                .sorted(Comparator.comparingDouble(product -> -Math.abs(change.applyAsDouble(product))))
                .toList();
        String at = "At " + parameter + " = ";
        return new TableBuilder<>("Cost of each product, largest change first", sorted)
                .text(ProductReport.COLUMN, ProductResult::name)
                .cost(at + Numbers.exact(points.get(0).value()), cost.apply(0))
                .cost(at + Numbers.exact(points.get(last).value()), cost.apply(last))
                .cost("Change", change)
                .text("Status", product -> product.status().label())
                .withTotal()
                .brief(CataloguePages.LEADING_PRODUCTS)
                .build();
    }

    private static Page levelsPage(Sensitivity answer, String parameter) {
        boolean few = answer.warehouses().size() <= FEW_WAREHOUSES;
        Map<String, ToDoubleFunction<SweepPoint>> lines = few
                ? levels(answer)
                : Map.of("All " + Numbers.count(answer.warehouses().size(), "warehouse"), SweepPoint::totalLevel);
        Picture chart = new Picture(
                "sweep_levels",
                "Levels against " + parameter,
                few ? "A line for each warehouse." : "The sum over all warehouses.",
                () -> new SweepChart(answer.points(), parameter, SweepPoint::value, "Level", lines));
        return Page.of(
                "Levels", chart, few ? levelsAtEachValue(answer, parameter) : levelsAtBothEnds(answer, parameter));
    }

    @Override
    public CsvTable<?> csv(Sensitivity answer, Result result) {
        CsvTable<SweepPoint> table = new CsvTable<>(answer.points())
                .column(parameter(result), SweepPoint::value)
                .column("status", point -> point.status().label())
                .costColumns(SweepPoint::cost)
                .column("halfWidth", point -> point.cost().halfWidth())
                .column(
                        "withoutTransshipment",
                        point -> point.withoutTransshipment().map(Cost::total))
                .column("fillRate", SweepPoint::fillRate)
                .column("shipped", SweepPoint::shipped);
        levels(answer).forEach((name, level) -> table.column("level." + name, level::applyAsDouble));
        return table;
    }

    /** Each warehouse's level at a point, under its name. */
    private static Map<String, ToDoubleFunction<SweepPoint>> levels(Sensitivity answer) {
        Map<String, ToDoubleFunction<SweepPoint>> levels = new LinkedHashMap<>();
        IntStream.range(0, answer.warehouses().size())
                .forEach(k -> levels.put(
                        answer.warehouses().get(k).name(),
                        point -> point.levels().get(k)));
        return levels;
    }

    private static Table levelsAtEachValue(Sensitivity answer, String parameter) {
        TableBuilder<SweepPoint> table = byValue("Levels at each value", parameter, answer.points());
        levels(answer).forEach(table::quantity);
        return table.build();
    }

    private static Table levelsAtBothEnds(Sensitivity answer, String parameter) {
        List<WarehouseResult> warehouses = answer.warehouses();
        SweepPoint first = answer.points().get(0);
        SweepPoint last = answer.points().get(answer.points().size() - 1);
        String at = "At " + parameter + " = ";
        return new TableBuilder<>(
                        "Levels at both ends",
                        IntStream.range(0, warehouses.size()).boxed().toList())
                .about(warehouses::get)
                .text("Warehouse", k -> warehouses.get(k).name())
                .quantity(at + Numbers.exact(first.value()), k -> first.levels().get(k))
                .quantity(at + Numbers.exact(last.value()), k -> last.levels().get(k))
                .quantity("Change", k -> last.levels().get(k) - first.levels().get(k))
                .withTotal()
                .build();
    }

    private static TableBuilder<SweepPoint> byValue(String title, String parameter, List<SweepPoint> points) {
        int decimals = Numbers.exactDecimals(
                points.stream().mapToDouble(SweepPoint::value).toArray());
        return new TableBuilder<>(title, points).amount(parameter, SweepPoint::value, decimals);
    }

    private static double halfWidth(SweepPoint point) {
        return point.cost().halfWidth().orElse(0);
    }

    static String parameter(Result result) {
        return parameter(result.request().options());
    }

    private static String parameter(OptionValues options) {
        return options.find(SweepTask.RANGE).map(SweepRange::parameter).orElse("value");
    }
}
