package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lateral.report.document.Block;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.OrderLine;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.OptimizeTask.HoldoutFit;

/** The report of {@code optimize}. */
final class OptimizePages implements TaskPages<BestLevels> {
    /** What runs out sooner is among the exceptions. */
    static final String ON_ARRIVAL = "of demand is met once these orders have come";

    @Override
    public Task<BestLevels> task() {
        return new OptimizeTask();
    }

    @Override
    public Schema<BestLevels> schema() {
        return ResultFormat.optimize();
    }

    @Override
    public String subject(OptionValues options) {
        return options.find(OptimizeTask.HOLDOUT).isPresent() ? "Stock levels, tried on later periods" : "Stock levels";
    }

    @Override
    public List<Figure> headlines(BestLevels answer, Result result) {
        Performance plan = answer.performance();
        Figure cost = answer.holdout().isPresent()
                ? PlanFigures.cost("Mean cost", plan, "per period, on the later ones")
                : PlanFigures.expectedCost(plan, result);
        ReviewedPlan reviewed = new ReviewedPlan("", answer);
        if (!leadsWithOrders(List.of(reviewed))) {
            return PlanFigures.around(cost, plan, ForecastPage.quantity(answer), PlanFigures.fillRate(plan));
        }
        List<Figure> figures = new ArrayList<>(ReviewedPlan.headlines(List.of(reviewed)));
        Figure fillRate = PlanFigures.fillRate(plan);
        figures.add(
                answer.accuracy().followsPaths()
                        ? new Figure(fillRate.label(), fillRate.value(), ON_ARRIVAL)
                        : fillRate);
        figures.addAll(PlanFigures.around(cost, plan));
        return figures;
    }

    /** Without stock or terms, the levels are the answer. */
    static boolean leadsWithOrders(List<ReviewedPlan> plans) {
        return ReviewedPlan.restOnStock(plans)
                || plans.stream()
                        .map(ReviewedPlan::answer)
                        .anyMatch(answer -> answer.buying().isPresent()
                                || answer.orders().isPresent() && WarehouseResult.haveTerms(answer.warehouses()));
    }

    @Override
    public String promise(BestLevels answer, Result result) {
        return answer.holdout()
                .map(fit -> ofHoldout(fit, answer.accuracy().isStopped()))
                .or(() -> Exactness.onlyABound(answer, result))
                .or(() -> answer.buying()
                        .filter(BuyingBlocks::changesOrders)
                        .map(any -> BuyingBlocks.promise(
                                answer.accuracy(), answer.cost().total(), Exactness.scope(result))))
                .orElseGet(() -> Exactness.ofOptimum(
                        answer, result, WarehouseResult.haveTerms(answer.warehouses()) ? "orders" : "levels"));
    }

    @Override
    public List<Block> summary(BestLevels answer, Result result) {
        List<Block> blocks = new ArrayList<>(
                answer.buying().flatMap(BuyingBlocks::budget).stream().toList());
        blocks.addAll(ExceptionList.of(new ReviewedPlan("", answer)).blocks());
        blocks.addAll(PlanBlocks.costSplit(answer.performance()));
        return blocks;
    }

    @Override
    public List<Page> pages(BestLevels answer, Result result) {
        List<Page> pages = new ArrayList<>(PlanBlocks.optimised(answer.performance()));
        ReviewedPlan reviewed = new ReviewedPlan("", answer);
        PlanBlocks.drawTransfers(
                pages,
                answer.performance(),
                reviewed.lines(OrderLine.Kind.TRANSFER).toList());
        pages.addAll(1, StockPages.of(List.of(reviewed), ExceptionList.of(reviewed), false));
        OrderPage.of(answer).ifPresent(page -> pages.add(0, page));
        answer.surface()
                .ifPresent(surface -> pages.add(PlanBlocks.contours(
                        surface,
                        answer.performance(),
                        Wording.best(answer.accuracy().status()))));
        return ForecastPage.fitting(pages, answer);
    }

    @Override
    public CsvTable<?> csv(BestLevels answer, Result result) {
        return ForecastColumns.after(PlanBlocks.csv(answer.performance()), result);
    }

    private static String ofHoldout(HoldoutFit fit, boolean stopped) {
        return (stopped ? "Stopped early: these unfinished levels" : "These levels")
                + " were fitted on the first " + Numbers.count(fit.earlierPeriods(), "period")
                + ", where they cost " + Numbers.cost(fit.fitted().total())
                + " against " + Numbers.cost(fit.fittedWithoutTransshipment().total())
                + " without transshipment; all other figures are measured on the last "
                + Numbers.fixed(fit.laterPeriods(), 0) + ", which the fit has not seen.";
    }

    @Override
    public Map<String, Function<BestLevels, CsvTable<?>>> otherTables() {
        return Map.of(
                OrderPage.TABLE,
                answer -> OrderPage.csv(answer.orders()),
                ExceptionList.TABLE,
                ExceptionList::csv,
                StockPages.TABLE,
                StockPages::csv);
    }
}
