package lateral.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.CostPart;
import lateral.report.document.Document;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.page.MatchedPlans.LevelPair;
import lateral.report.page.MatchedPlans.PlanPair;
import lateral.report.picture.ChangeChart;
import lateral.report.picture.CostSplitChart;
import lateral.run.Cost;
import lateral.run.KeptRun;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;

/** Two results side by side: what differed in their inputs, and what that did to cost, service and levels. */
public final class ResultComparison {
    static final String FIRST = "First";
    static final String SECOND = "Second";

    private static final String CHANGE = "Change";
    private static final int MOST_BARS = 15;
    private static final int LEADING_ROWS = 20;

    /**
     * A result, under the name that the reader knows it by.
     *
     * @param run the kept run that made it, if that is known
     */
    public record NamedResult(String name, Result result, Optional<KeptRun> run) {
        public NamedResult(String name, Result result) {
            this(name, result, Optional.empty());
        }

        NamedResult called(String other) {
            return new NamedResult(other, result, run);
        }
    }

    private final Result first;
    private final Result second;
    private final MatchedPlans plans;
    private final List<LevelPair> levels;

    /** The result of one product is set against that product's part of a catalogue. */
    ResultComparison(Result first, Result second) {
        this.first = ProductReport.narrowedTo(second, first);
        this.second = ProductReport.narrowedTo(first, second);
        plans = MatchedPlans.of(this.first, this.second);
        levels = plans.levels();
    }

    /** Every change is from the first to the second. */
    public static Document of(NamedResult first, NamedResult second, LineChanges lines) {
        List<Page> pages = new ResultComparison(first.result(), second.result())
                .pages(new InputChanges(first.result(), second.result()).block(lines));
        RunList.page(List.of(first.called(FIRST), second.called(SECOND))).ifPresent(pages::add);
        String title = first.result().model().title();
        String other = second.result().model().title();
        return new Document(
                title.equals(other) ? title : title + " and " + other,
                "First: " + first.name() + ". Second: " + second.name() + ".",
                Optional.empty(),
                pages);
    }

    /** Of two or more results. */
    public static Document of(List<NamedResult> results, LineChanges lines) {
        return results.size() == 2
                ? of(results.get(0), results.get(1), lines)
                : new ResultSeries(results).document(lines);
    }

    MatchedPlans plans() {
        return plans;
    }

    private List<Page> pages(Block inputs) {
        List<Block> summary = new ArrayList<>();
        List<Page> details = new ArrayList<>();
        if (plans.pairs().isEmpty()) {
            summary.add(new Note(Tone.WARNING, plans.gap().orElseThrow()));
        } else {
            CostChange change = CostChange.of(plans.pairs());
            summary.add(new Headlines(List.of(change.figure(), fillRate(), totalLevel())));
            summary.add(change.verdict());
            caveats().forEach(caveat -> summary.add(new Note(Tone.WARNING, caveat)));
            ForecastCheck forecasts = new ForecastCheck(plans);
            summary.addAll(forecasts.summary());
            forecasts.page().ifPresent(details::add);
            if (plans.byProduct()) {
                details.add(Page.of(ProductReport.PAGE, products()));
            }
            details.add(levelsPage());
            details.add(costs(change));
        }
        summary.add(inputs);
        details.add(0, new Page(ResultReport.SUMMARY, summary));
        details.add(Page.of("Accuracy", promise(FIRST + " run", first), promise(SECOND + " run", second)));
        return details;
    }

    private Figure fillRate() {
        return new Figure(
                "Fill rate",
                new Cell.Share(WarehouseResult.fillRate(plans.warehouses(PlanPair::second))),
                "from " + Numbers.percent(WarehouseResult.fillRate(plans.warehouses(PlanPair::first))));
    }

    private Figure totalLevel() {
        long changed = levels.stream().filter(LevelPair::differs).count();
        return new Figure(
                "Total level",
                Cell.quantity(WarehouseResult.sumOfBuyers(plans.warehouses(PlanPair::second), WarehouseFigure.LEVEL)),
                "from "
                        + Numbers.quantity(
                                WarehouseResult.sumOfBuyers(plans.warehouses(PlanPair::first), WarehouseFigure.LEVEL))
                        + "; " + Numbers.fixed(changed, 0) + " of " + Numbers.count(levels.size(), "level")
                        + " changed");
    }

    /** Why the change may not be what it seems. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (!first.request().task().equals(second.request().task())) {
            caveats.add("The first is a result of " + first.request().task().name() + " and the second of "
                    + second.request().task().name()
                    + ". They answer different questions, so their costs and levels need not mean the same.");
        }
        if (planned(first).isPresent()
                && planned(second).isPresent()
                && !planned(first).equals(planned(second))) {
            caveats.add("The runs plan different periods, so the change in cost includes that in demand and stock.");
        }
        plans.gap().ifPresent(caveats::add);
        unproven(FIRST, first).ifPresent(caveats::add);
        unproven(SECOND, second).ifPresent(caveats::add);
        return caveats;
    }

    private static Optional<String> planned(Result result) {
        return result.answer(CatalogueAnswer.class)
                .map(CatalogueAnswer::forecastPeriod)
                .orElseGet(result::forecastPeriod);
    }

    private static Optional<String> unproven(String side, Result result) {
        return result.status() == RunStatus.STOPPED || result.status() == RunStatus.BOUNDED
                ? Optional.of(side + " run: its status is " + result.status().label()
                        + ", so part of the change may be due to that. See Accuracy.")
                : Optional.empty();
    }

    private Table products() {
        List<PlanPair> sorted = plans.pairs().stream()
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.costChange())))
                .toList();
        TableBuilder<PlanPair> table = new TableBuilder<>("Products, largest change in cost first", sorted)
                .text(ProductReport.COLUMN, PlanPair::product)
                .cost("First cost", pair -> pair.first().performance().cost().total())
                .cost("Second cost", pair -> pair.second().performance().cost().total())
                .cost(CHANGE, PlanPair::costChange);
        if (sorted.stream().anyMatch(PlanPair::isSampled)) {
            table.cost("±", pair -> CostChange.of(List.of(pair)).halfWidth()).overall(Cell.BLANK);
        }
        return table.quantity("Change in level", pair -> level(pair.second()) - level(pair.first()))
                .share(
                        "First fill rate",
                        pair -> WarehouseResult.fillRate(pair.first().warehouses()))
                .share(
                        "Second fill rate",
                        pair -> WarehouseResult.fillRate(pair.second().warehouses()))
                .withTotal()
                .brief(LEADING_ROWS)
                .build();
    }

    /** A catalogue can have millions of levels, so it lists only those that differ. */
    private Page levelsPage() {
        List<LevelPair> largestFirst = levels.stream()
                .filter(LevelPair::differs)
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.change())))
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (largestFirst.isEmpty()) {
            blocks.add(new Note(Tone.PLAIN, "No level has changed."));
        } else if (first.status() == RunStatus.ESTIMATED || second.status() == RunStatus.ESTIMATED) {
            blocks.add(
                    new Note(
                            Tone.PLAIN,
                            "Levels that are found on sampled scenarios move a little with the sample, so a small change may be noise."));
        }
        if (!plans.byProduct()) {
            blocks.add(levelTable("Levels and service", levels));
        } else if (!largestFirst.isEmpty()) {
            blocks.add(levelTable("Levels that changed, largest change first", largestFirst));
        }
        if (!plans.byProduct() && !largestFirst.isEmpty()) {
            List<ChangeChart.NamedChange> bars = largestFirst.stream()
                    .limit(MOST_BARS)
                    .map(pair -> new ChangeChart.NamedChange(pair.warehouse(), pair.change()))
                    .toList();
            blocks.add(new Picture(
                    "level_changes",
                    largestFirst.size() > MOST_BARS ? "The " + MOST_BARS + " largest changes" : "Changes in level",
                    "Each bar is the second level less the first.",
                    () -> new ChangeChart(bars)));
        }
        return new Page("Levels", blocks);
    }

    private Table levelTable(String title, List<LevelPair> rows) {
        TableBuilder<LevelPair> table = new TableBuilder<>(title, rows).about(LevelPair::either);
        if (plans.byProduct()) {
            table.text(ProductReport.COLUMN, LevelPair::product).brief(LEADING_ROWS);
        }
        Predicate<LevelPair> buys = pair -> PlanBlocks.buys(pair.either());
        table.text("Warehouse", LevelPair::warehouse)
                .quantity("First level", pair -> figure(pair.first(), WarehouseFigure.LEVEL))
                .totalOf(buys)
                .quantity("Second level", pair -> figure(pair.second(), WarehouseFigure.LEVEL))
                .totalOf(buys)
                .quantity(CHANGE, LevelPair::change)
                .totalOf(buys);
        // With the same stock on hand and on order, it would only repeat the change in level.
        if (rows.stream().anyMatch(LevelPair::orderMovesOtherwise)) {
            table.quantity("Change in order", pair -> pair.changeIn(WarehouseFigure.ORDER))
                    .totalOf(buys);
        }
        return table.share("First fill rate", pair -> figure(pair.first(), WarehouseFigure.FILL_RATE))
                .share("Second fill rate", pair -> figure(pair.second(), WarehouseFigure.FILL_RATE))
                .cost("Change in cost", pair -> pair.changeIn(WarehouseFigure.COST))
                .withTotal()
                .build();
    }

    private static Page costs(CostChange change) {
        Map<String, Cost> bars = new LinkedHashMap<>();
        bars.put(FIRST, change.first());
        bars.put(SECOND, change.second());
        List<CostPart> parts = Arrays.stream(CostPart.values())
                .filter(part ->
                        part != CostPart.TRANSSHIPMENT || part.of(change.first()) + part.of(change.second()) != 0)
                .toList();
        int decimals =
                Numbers.costDecimals(change.first().total(), change.second().total());
        TableBuilder<CostPart> table = new TableBuilder<>("Cost split", parts).text("Cost", CostPart::label);
        bars.forEach((heading, cost) -> table.amount(heading, part -> part.of(cost), decimals));
        table.amount(CHANGE, part -> part.of(change.second()) - part.of(change.first()), decimals);
        return Page.of(
                "Costs",
                new Picture(
                        "cost_split",
                        "What the cost is paid for",
                        "Each bar is one result's cost.",
                        () -> new CostSplitChart(bars, parts)),
                table.withTotal().build());
    }

    static Note promise(String side, Result result) {
        Note own = ResultReport.of(result).promise();
        return new Note(own.tone(), side + ", " + result.request().task().name() + ": " + own.text());
    }

    private static double level(PlanAnswer plan) {
        return WarehouseResult.sumOfBuyers(plan.warehouses(), WarehouseFigure.LEVEL);
    }

    private static double figure(Optional<WarehouseResult> warehouse, WarehouseFigure figure) {
        return warehouse.map(figure::of).orElse(Double.NaN);
    }
}
