package lateral.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.picture.ProjectionChart;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.OptionValues;
import lateral.run.review.Estimate;
import lateral.run.review.Measure;
import lateral.run.review.Projection;
import lateral.run.review.Projection.ProjectedLine;
import lateral.run.task.ProjectTask;
import lateral.run.task.ProjectTask.ProjectedPlan;

/** The report of {@code project}. */
final class ProjectPages implements TaskPages<ProjectedPlan> {
    private static final String PROMISE =
            " from today's stock, ordering as the plan would. Nine times in ten, a figure should fall within its range,"
                    + " if demand varies as it has in the past.";

    @Override
    public Task<ProjectedPlan> task() {
        return new ProjectTask();
    }

    @Override
    public Schema<ProjectedPlan> schema() {
        return ResultFormat.project();
    }

    @Override
    public String subject(OptionValues options) {
        return "Projection";
    }

    @Override
    public List<Figure> headlines(ProjectedPlan answer, Result result) {
        return headlines(answer.projection());
    }

    private static List<Figure> headlines(Projection projection) {
        ProjectedLine total = projection.total();
        List<Figure> figures = new ArrayList<>();
        for (Measure measure : shown(projection)) {
            Estimate found = total.get(measure);
            int decimals = decimals(List.of(total), measure);
            String span =
                    switch (measure) {
                        case STOCK, STOCK_VALUE -> "at the end";
                        default -> "in " + Numbers.count(projection.periods().size(), "period");
                    };
            String range = found.low() < found.high()
                    ? ", between " + Numbers.fixed(found.low(), decimals) + " and "
                            + Numbers.fixed(found.high(), decimals)
                    : "";
            figures.add(new Figure(label(measure), new Cell.Amount(found.mean(), decimals), span + range));
        }
        double demand = total.get(Measure.DEMAND).mean();
        figures.add(new Figure(
                "Fill rate",
                new Cell.Share(demand > 0 ? 1 - total.get(Measure.SHORTFALL).mean() / demand : 1),
                "of a demand of " + Numbers.fixed(demand, decimals(List.of(total), Measure.DEMAND))
                        + " is met at once"));
        return figures;
    }

    @Override
    public String promise(ProjectedPlan answer, Result result) {
        return "An estimate: the mean of " + Numbers.count(answer.accuracy().scenarios(), "demand path") + PROMISE
                + (result.model().horizon() == Horizon.SINGLE ? " Every period starts from the model's stock." : "");
    }

    @Override
    public List<Block> summary(ProjectedPlan answer, Result result) {
        return summary(answer.projection());
    }

    private static List<Block> summary(Projection projection) {
        Map<Measure, String> drawn = new EnumMap<>(Measure.class);
        ranged(projection).forEach(measure -> drawn.put(measure, label(measure)));
        return List.of(
                new Picture(
                        "projection",
                        "Period by period",
                        "Each line is a mean, and each band a 90% range. Purchases count when they are ordered.",
                        () -> new ProjectionChart(projection.periods(), drawn)),
                table("Periods", "Period", projection.periods(), projection, false)
                        .build());
    }

    @Override
    public List<Page> pages(ProjectedPlan answer, Result result) {
        return List.of(Page.of(
                "Warehouses",
                parts("By warehouse", "Warehouse", answer.projection().warehouses(), answer.projection())));
    }

    @Override
    public Optional<List<Page>> pagesOfAll(CatalogueAnswer catalogue, Note promise) {
        Projection all =
                ProjectedPlan.sum(catalogue.answers(ProjectedPlan.class)).orElseThrow();
        List<Block> summary = new ArrayList<>(List.of(new Headlines(headlines(all)), promise));
        summary.addAll(summary(all));
        List<Page> pages = new ArrayList<>(List.of(new Page(ResultReport.SUMMARY, summary)));
        if (!all.suppliers().isEmpty()) {
            pages.add(Page.of("Suppliers", parts("By supplier", "Supplier", all.suppliers(), all)));
        }
        List<ProjectedLine> products = catalogue.finished().stream()
                .map(product -> product.answer(ProjectedPlan.class)
                        .orElseThrow()
                        .projection()
                        .total()
                        .named(product.name()))
                .toList();
        pages.add(Page.of(ProductReport.PAGE, parts("By product", ProductReport.COLUMN, products, all)));
        pages.add(Page.of("Warehouses", parts("By warehouse", "Warehouse", all.warehouses(), all)));
        return Optional.of(pages);
    }

    @Override
    public Optional<String> promiseOfAll() {
        return Optional.of("An estimate: the mean of many demand paths" + PROMISE);
    }

    /** Those that buy most come first. */
    private static Table parts(String title, String heading, List<ProjectedLine> lines, Projection whole) {
        Measure bought = ranged(whole).get(0);
        List<ProjectedLine> sorted = lines.stream()
                .sorted(Comparator.comparingDouble(line -> -line.get(bought).mean()))
                .toList();
        return table(title, heading, sorted, whole, true)
                .brief(CataloguePages.LEADING_PRODUCTS)
                .build();
    }

    /** @param atEnd whether each line has the stock at the end of all periods, whose range a catalogue does not keep */
    private static TableBuilder<ProjectedLine> table(
            String title, String heading, List<ProjectedLine> lines, Projection whole, boolean atEnd) {
        TableBuilder<ProjectedLine> table = new TableBuilder<>(title, lines)
                .text(heading, ProjectedLine::label)
                .withTotal();
        List<Measure> measures = new ArrayList<>(List.of(Measure.DEMAND));
        measures.addAll(shown(whole));
        for (Measure measure : measures) {
            int decimals = decimals(lines, measure);
            Estimate total = whole.total().get(measure);
            boolean stock = measure == Measure.STOCK || measure == Measure.STOCK_VALUE;
            DoubleFunction<Cell> sum = value -> stock && !atEnd ? Cell.BLANK : new Cell.Amount(value, decimals);
            table.amount(
                            (stock && atEnd ? "Last " + label(measure).toLowerCase(Locale.ROOT) : label(measure)),
                            line -> line.get(measure).mean(),
                            decimals)
                    .overall(sum.apply(total.mean()));
            if (ranged(whole).contains(measure) && !(stock && atEnd)) {
                table.amount("from", line -> line.get(measure).low(), decimals)
                        .overall(sum.apply(total.low()))
                        .amount("to", line -> line.get(measure).high(), decimals)
                        .overall(sum.apply(total.high()));
            }
        }
        return table;
    }

    /** Without prices there is no money to show. */
    private static boolean isPriced(Projection projection) {
        return projection.total().get(Measure.SPEND).mean()
                        + projection.total().get(Measure.STOCK_VALUE).mean()
                > 0;
    }

    private static List<Measure> shown(Projection projection) {
        return isPriced(projection)
                ? List.of(Measure.PURCHASED, Measure.SPEND, Measure.STOCK_VALUE, Measure.SHORTFALL)
                : ranged(projection);
    }

    private static List<Measure> ranged(Projection projection) {
        return isPriced(projection)
                ? List.of(Measure.SPEND, Measure.STOCK_VALUE, Measure.SHORTFALL)
                : List.of(Measure.PURCHASED, Measure.STOCK, Measure.SHORTFALL);
    }

    /** Three digits are more than a projection knows. */
    private static int decimals(List<ProjectedLine> lines, Measure measure) {
        double[] means =
                lines.stream().mapToDouble(line -> line.get(measure).mean()).toArray();
        return Arrays.stream(means).anyMatch(mean -> mean >= 100) ? 0 : Math.min(2, Numbers.quantityDecimals(means));
    }

    private static String label(Measure measure) {
        return switch (measure) {
            case DEMAND -> "Demand";
            case PURCHASED -> "Purchased";
            case SPEND -> "Spend";
            case STOCK -> "Stock";
            case STOCK_VALUE -> "Stock value";
            case SHORTFALL -> "Unmet";
        };
    }

    @Override
    public CsvTable<?> csv(ProjectedPlan answer, Result result) {
        return csv("period", answer.projection().periods());
    }

    @Override
    public Map<String, Function<ProjectedPlan, CsvTable<?>>> otherTables() {
        return Map.of("warehouses", answer -> csv("name", answer.projection().warehouses()));
    }

    private static CsvTable<ProjectedLine> csv(String heading, List<ProjectedLine> lines) {
        CsvTable<ProjectedLine> table = new CsvTable<>(lines).column(heading, ProjectedLine::label);
        for (Measure measure : Measure.values()) {
            table.column(measure.key(), line -> line.get(measure).mean())
                    .column(measure.key() + "Low", line -> line.get(measure).low())
                    .column(measure.key() + "High", line -> line.get(measure).high());
        }
        return table;
    }
}
