package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Cost;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.answer.WarehouseResult.AtOptimum;
import lateral.run.option.OptionValues;
import lateral.run.task.EvaluateTask;
import lateral.run.task.EvaluateTask.OptimalityGap;
import lateral.run.task.EvaluateTask.PolicyReview;

/** The report of {@code evaluate}. */
final class EvaluatePages implements TaskPages<PolicyReview> {
    @Override
    public Task<PolicyReview> task() {
        return new EvaluateTask();
    }

    @Override
    public Schema<PolicyReview> schema() {
        return ResultFormat.evaluate();
    }

    @Override
    public String subject(OptionValues options) {
        return "Evaluation"
                + options.find(EvaluateTask.POLICY)
                        .map(name -> " of policy " + name)
                        .orElse("");
    }

    @Override
    public List<Figure> headlines(PolicyReview answer, Result result) {
        Performance plan = answer.performance();
        List<Figure> figures = new ArrayList<>(PlanFigures.around(
                PlanFigures.expectedCost(plan, result),
                plan,
                ForecastPage.quantity(answer),
                PlanFigures.fillRate(plan)));
        answer.comparison().ifPresent(gap -> figures.add(1, extraCost(gap)));
        return figures;
    }

    @Override
    public String promise(PolicyReview answer, Result result) {
        if (answer.accuracy().isStopped()) {
            return "Stopped early: the cost may be an estimate, and better levels than those compared with may exist.";
        }
        String comparison = answer.comparison()
                .map(gap -> ", and is compared with "
                        + (gap.status() == RunStatus.OPTIMAL ? "the proven optimum" : "the best levels found")
                        + (answer.accuracy().scenarios() > 0 && !WarehouseResult.followRules(answer.warehouses())
                                ? " on the same scenarios"
                                : ""))
                .orElse("");
        String later = answer.accuracy().followsPaths()
                ? " Those also allow for later periods, so in this one they may cost more."
                : "";
        String lots = result.forecastPeriod().isPresent() && WarehouseFigure.MAXIMUM.appliesTo(answer.warehouses())
                ? " This is only today's order; backtest --policy shows what the min and max cost over time."
                : "";
        return Exactness.onlyABound(answer, result)
                .orElse("The cost is " + Exactness.ofCost(answer) + comparison + "." + later + lots);
    }

    @Override
    public List<Block> summary(PolicyReview answer, Result result) {
        Map<String, Cost> optimum = answer.comparison()
                .map(gap -> Map.of(Wording.best(gap.status()), gap.optimum()))
                .orElse(Map.of());
        return PlanBlocks.costSplit(PlanBlocks.alternatives(Wording.GIVEN_LEVELS, answer.performance(), optimum), true);
    }

    @Override
    public List<Page> pages(PolicyReview answer, Result result) {
        Performance plan = answer.performance();
        Optional<String> best = answer.comparison().map(gap -> Wording.best(gap.status()));
        List<Page> pages = new ArrayList<>(List.of(PlanBlocks.warehouses(plan, "Order")));
        best.ifPresent(label -> pages.add(Page.of("Extra cost", extraCosts(plan, label))));
        pages.addAll(PlanBlocks.levelsAndRoutes(plan, best));
        best.flatMap(label -> answer.surface().map(surface -> PlanBlocks.contours(surface, plan, label)))
                .ifPresent(pages::add);
        return ForecastPage.fitting(pages, answer);
    }

    @Override
    public Optional<Stake<PolicyReview>> stake(List<PolicyReview> answers) {
        ToDoubleFunction<PolicyReview> extra =
                answer -> answer.comparison().map(OptimalityGap::extraCost).orElse(Double.NaN);
        double total =
                answers.stream().mapToDouble(extra).filter(Double::isFinite).sum();
        return Optional.of(new Stake<>(
                "Extra cost",
                extra,
                List.of(new Figure("Extra cost", Cell.cost(total), "above the best levels found"))));
    }

    @Override
    public CsvTable<?> csv(PolicyReview answer, Result result) {
        return ForecastColumns.after(
                PlanBlocks.csv(
                        answer.performance(),
                        table -> table.column("optimalLevel", WarehouseResult::optimalLevel)
                                .column("optimalCost", EvaluatePages::optimalCost)),
                result);
    }

    private static Figure extraCost(OptimalityGap gap) {
        double best = gap.optimum().total();
        String share = best > 0 ? Numbers.percent(gap.extraCost() / best) + " " : "";
        return new Figure(
                "Extra cost",
                new Cell.Amount(gap.extraCost(), Numbers.costDecimals(best)),
                PlanFigures.plusOrMinus(gap.halfWidth(), best, ", ") + share + "above the "
                        + Wording.best(gap.status()).toLowerCase(Locale.ROOT) + ", " + Numbers.cost(best));
    }

    /** Where the policy departs from the optimum, the costliest warehouse first. */
    private static Table extraCosts(Performance plan, String best) {
        ToDoubleFunction<WarehouseResult> extra =
                warehouse -> WarehouseFigure.COST.of(warehouse) - optimalCost(warehouse);
        List<WarehouseResult> sorted = plan.warehouses().stream()
                .sorted(Comparator.comparingDouble(extra).reversed())
                .toList();
        return PlanBlocks.warehouseTable("Where the extra cost arises", sorted)
                .quantity("Level", WarehouseResult::level)
                .totalOf(PlanBlocks::buys)
                .quantity(best, WarehouseResult::optimalLevel)
                .totalOf(PlanBlocks::buys)
                .quantity("Change needed", warehouse -> warehouse.optimalLevel() - warehouse.level())
                .totalOf(PlanBlocks::buys)
                .cost("Extra cost", extra)
                .build();
    }

    private static double optimalCost(WarehouseResult warehouse) {
        return warehouse.optimum().map(AtOptimum::cost).orElse(Double.NaN);
    }
}
