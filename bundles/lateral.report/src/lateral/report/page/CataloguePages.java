package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.SweepTotals;
import lateral.report.internal.Wording;
import lateral.run.Answer;
import lateral.run.Cost;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.answer.Costed;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.Saving;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.transfer.RebalanceTask.Rebalancing;

/**
 * The report on a catalogue, whatever its task: the totals, then the products where most is at stake.
 *
 * @param <A> the task's type of answer for one product
 */
final class CataloguePages<A extends Answer> {
    static final int LEADING_PRODUCTS = 20;

    private final TaskPages<A> own;
    private final CatalogueAnswer catalogue;
    private final Optional<PickingList> pickingList;
    private final Optional<TaskPages.Stake<A>> stake;

    /** Those of {@code optimize}; none for another task. */
    private final List<ReviewedPlan> reviewed;

    /** A finished product, with its answer as the task's own type and as a plan. */
    private record PlannedProduct<A>(String name, RunStatus status, A answer, PlanAnswer plan) {
        double cost() {
            return plan.performance().cost().total();
        }
    }

    CataloguePages(TaskPages<A> own, CatalogueAnswer catalogue) {
        this.own = own;
        this.catalogue = catalogue;
        pickingList = PickingList.of(catalogue);
        stake = own.stake(catalogue.answers(own.task().answerType()));
        reviewed = ReviewedPlan.of(catalogue);
    }

    private boolean usesRoutes() {
        return pickingList.isPresent()
                || catalogue.cost().transshipment() != 0
                || catalogue.answers(PlanAnswer.class).stream()
                        .anyMatch(plan -> plan.performance().usesRoutes());
    }

    /** A task's own stake may be a saving too. */
    private String savingLabel(String usual) {
        return stake.isPresent() ? usual + " by routes" : usual;
    }

    private List<Figure> headlines(List<Figure> exceptions) {
        Cost cost = catalogue.cost();
        int finished = catalogue.finished().size();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "Total cost",
                Cell.cost(cost.total()),
                PlanFigures.plusOrMinus(cost.halfWidth().orElse(0), cost.total(), " ")
                        + (catalogue.accuracy().followsPaths()
                                ? ForecastPage.whileOrdersLast(catalogue.answers(Costed.class).stream()
                                        .flatMap(answer -> answer.warehouses().stream())
                                        .toList())
                                : catalogue
                                        .forecastPeriod()
                                        .map(period -> "for " + period)
                                        .orElse(pickingList.isPresent() ? "with the transfers" : "per period"))));
        stake.ifPresent(most -> figures.addAll(most.headlines()));
        catalogue
                .saving()
                .filter(any -> usesRoutes())
                .map(saving -> PlanFigures.saving(saving, cost.total() + saving.total()))
                .ifPresent(saving ->
                        figures.add(new Figure(savingLabel(saving.label()), saving.value(), saving.remark())));
        pickingList.ifPresent(list -> figures.add(list.headline()));
        boolean orders =
                OptimizePages.leadsWithOrders(reviewed) || catalogue.buying().isPresent();
        int all = catalogue.products().size();
        if (finished < all || !orders) {
            figures.add(new Figure(
                    "Products",
                    Cell.quantity(finished),
                    finished == all ? "all planned" : "planned, of " + Numbers.fixed(all, 0)));
        }
        Figure fillRate = new Figure(
                "Fill rate",
                new Cell.Share(WarehouseResult.fillRate(catalogue.answers(Costed.class).stream()
                        .flatMap(answer -> answer.warehouses().stream())
                        .toList())),
                !reviewed.isEmpty() && catalogue.accuracy().followsPaths()
                        ? OptimizePages.ON_ARRIVAL
                        : "of all demand is met");
        if (!orders) {
            figures.add(fillRate);
            return figures;
        }
        return Stream.of(ReviewedPlan.headlines(reviewed), List.of(fillRate), exceptions, figures)
                .flatMap(List::stream)
                .toList();
    }

    String promise() {
        int finished = catalogue.finished().size();
        int failed = catalogue.failed().size();
        int open = catalogue.products().size() - finished - failed;
        String gaps = (open > 0 ? "Stopped early, with " + Numbers.count(open, "product") + " still to do. " : "")
                + (failed > 0 ? Numbers.count(failed, "product") + " could not be planned. " : "")
                + (open + failed > 0 ? "All figures are for the other " + Numbers.fixed(finished, 0) + " only. " : "");
        if (pickingList.isPresent()) {
            return gaps
                    + PickingList.promise(
                            catalogue.weakestFinished(),
                            catalogue.accuracy(),
                            catalogue.cost().total(),
                            catalogue.forecastPeriod().isPresent() ? " for this forecast" : "");
        }
        if (catalogue.buying().filter(BuyingBlocks::changesOrders).isPresent()) {
            return gaps
                    + BuyingBlocks.promise(
                            catalogue.accuracy().withStatus(catalogue.weakestFinished()),
                            catalogue.cost().total(),
                            catalogue.forecastPeriod().isPresent() ? " for this forecast" : "");
        }
        if (own.promiseOfAll().isPresent()) {
            return gaps + own.promiseOfAll().get();
        }
        long proven = catalogue.finished().stream()
                .filter(product -> product.status() == RunStatus.OPTIMAL)
                .count();
        String scope = catalogue.forecastPeriod().isPresent() ? " for its forecast" : "";
        String some = proven > 0 ? "The plans of " + Numbers.count(proven, "product") + " are proven optimal. " : "";
        return gaps
                + switch (catalogue.weakestFinished()) {
                    case OPTIMAL -> "The plan of each product is proven optimal" + scope + ".";
                    case EXACT -> "The cost of each product is exact" + scope + ".";
                    case ESTIMATED ->
                        some + "The total is an estimate, and its interval the sum of the products' 95% intervals.";
                    default -> some + "Not all plans are proven optimal; the status of each product says which are.";
                };
    }

    private List<Block> costSplit() {
        Map<String, Cost> alternatives = new LinkedHashMap<>(
                Map.of(usesRoutes() ? Wording.WITH_TRANSSHIPMENT : Wording.THE_PLAN, catalogue.cost()));
        catalogue
                .withoutTransshipment()
                .filter(any -> usesRoutes())
                .ifPresent(alone -> alternatives.put(Wording.WITHOUT_TRANSSHIPMENT, alone));
        if (!catalogue.answers(Rebalancing.class).isEmpty()) {
            return PlanBlocks.costSplit(alternatives, false, RebalancePages.COST_CAPTION);
        }
        return PlanBlocks.costSplit(
                alternatives, alternatives.values().stream().anyMatch(cost -> cost.ordering() != 0));
    }

    List<Page> pages(Result result, Note promise) {
        List<Page> pages = new ArrayList<>(SweepTotals.of(catalogue)
                .map(total -> SweepPages.ofCatalogue(catalogue, total, SweepPages.parameter(result), promise))
                .or(() -> own.pagesOfAll(catalogue, promise))
                .orElseGet(() -> planPages(promise)));
        if (!catalogue.failed().isEmpty()) {
            pages.add(Page.of(
                    "Not planned",
                    new TableBuilder<>("Not planned", catalogue.failed())
                            .text("Product", ProductResult::name)
                            .text(
                                    "Reason",
                                    product -> product.error()
                                            .map(RunDiagnostic::message)
                                            .orElse(""))
                            .brief(LEADING_PRODUCTS)
                            .build()));
        }
        return pages;
    }

    private List<Page> planPages(Note promise) {
        CatalogueTargets targets = new CatalogueTargets(catalogue.finished());
        Optional<ExceptionList> exceptions = Optional.of(reviewed)
                .filter(plans -> !plans.isEmpty())
                .map(plans -> ExceptionList.of(catalogue, plans));
        List<Block> summary = new ArrayList<>(List.of(
                new Headlines(headlines(exceptions.map(ExceptionList::headline).orElse(List.of()))), promise));
        catalogue.buying().flatMap(BuyingBlocks::budget).ifPresent(summary::add);
        exceptions.ifPresent(list -> summary.addAll(list.blocks()));
        targets.verdict().ifPresent(summary::add);
        summary.addAll(
                own.summaryOfAll(planned().stream().map(PlannedProduct::answer).toList()));
        summary.addAll(costSplit());
        List<Page> pages = new ArrayList<>(List.of(new Page(ResultReport.SUMMARY, summary)));
        pickingList.ifPresent(list -> pages.addAll(transferPages(list)));
        OrderPage.ofCatalogue(catalogue).ifPresent(pages::add);
        pages.add(Page.of(ProductReport.PAGE, products()));
        exceptions.ifPresent(list -> pages.addAll(StockPages.of(reviewed, list, true)));
        ForecastPage.ofCatalogue(catalogue)
                .or(() -> TestedForecasts.ofCatalogue(catalogue))
                .ifPresent(pages::add);
        targets.page().ifPresent(pages::add);
        return pages;
    }

    private List<Page> transferPages(PickingList list) {
        List<Rebalancing> rebalanced = catalogue.answers(Rebalancing.class);
        return rebalanced.isEmpty()
                ? List.of(list.page(), list.map())
                : List.of(list.page(), RebalancePages.warehousesOfAll(rebalanced), list.map());
    }

    DataTable data(Result result) {
        return pickingList
                .map(list -> list.csv().data())
                .orElseGet(() -> joined((answer, product) -> own.csv(answer, ProductReport.alone(result, product))));
    }

    /** The products' tables under each other. */
    DataTable joined(BiFunction<A, ProductResult, CsvTable<?>> table) {
        return DataTable.joined(
                catalogue.finished(),
                product -> table.apply(product.answer(own.task().answerType()).orElseThrow(), product)
                        .data()
                        .forProduct(product.name()));
    }

    private Table products() {
        ToDoubleFunction<PlannedProduct<A>> amount =
                product -> stake.map(figure -> figure.amount().applyAsDouble(product.answer()))
                        .orElse(product.cost());
        List<PlannedProduct<A>> sorted = planned().stream()
                .sorted(Comparator.comparingDouble(amount).reversed())
                .toList();
        TableBuilder<PlannedProduct<A>> table = new TableBuilder<>("Products, most at stake first", sorted)
                .text("Product", PlannedProduct::name)
                .cost("Cost", PlannedProduct::cost);
        stake.ifPresent(figure -> table.cost(figure.label(), amount));
        if (catalogue.saving().isPresent() && usesRoutes()) {
            table.cost(
                    savingLabel("Saving"),
                    product -> product.plan().saving().map(Saving::total).orElse(Double.NaN));
        }
        table.quantity("Warehouses", product -> product.plan().warehouses().size())
                .overall(Cell.BLANK);
        if (pickingList.isPresent()) {
            table.quantity(
                    "Stock", product -> WarehouseResult.sum(product.plan().warehouses(), WarehouseFigure.LEVEL));
        } else {
            table.quantity(
                            "Level",
                            product ->
                                    WarehouseResult.sumOfBuyers(product.plan().warehouses(), WarehouseFigure.LEVEL))
                    .quantity(
                            "Order",
                            product ->
                                    WarehouseResult.sumOfBuyers(product.plan().warehouses(), WarehouseFigure.ORDER));
        }
        if (usesRoutes()) {
            table.quantity(
                    "Shipped", product -> WarehouseResult.sum(product.plan().warehouses(), WarehouseFigure.SENT));
        }
        return table.share(
                        "Fill rate",
                        product -> WarehouseResult.fillRate(product.plan().warehouses()))
                .text("Status", product -> product.status().label())
                .withTotal()
                .brief(LEADING_PRODUCTS)
                .build();
    }

    private List<PlannedProduct<A>> planned() {
        return catalogue.finished().stream()
                .map(product -> new PlannedProduct<>(
                        product.name(),
                        product.status(),
                        product.answer(own.task().answerType()).orElseThrow(),
                        product.answer(PlanAnswer.class).orElseThrow()))
                .toList();
    }
}
