package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.internal.Numbers;
import lateral.report.page.ReviewedPlan.ReviewedSite;
import lateral.report.picture.StockChart;
import lateral.run.Rejection;
import lateral.run.answer.WarehouseFigure;
import lateral.run.review.OrderReason.Alternative;
import lateral.run.task.OptimizeTask.BestLevels;

/** Where each warehouse stands, and why its order is what it is. */
public final class StockPages {
    static final String TABLE = "stock";

    private static final int MOST_PANELS = 24;
    private static final int MOST_PANELS_OF_PRODUCTS = 9;

    private final List<ReviewedSite> sites;
    private final boolean ofProducts;

    private StockPages(List<ReviewedSite> sites, boolean ofProducts) {
        this.sites = sites;
        this.ofProducts = ofProducts;
    }

    /** None unless the plans start from today's stock. */
    static List<Page> of(List<ReviewedPlan> plans, ExceptionList exceptions, boolean ofProducts) {
        if (!ReviewedPlan.restOnStock(plans)) {
            return List.of();
        }
        StockPages pages =
                new StockPages(plans.stream().flatMap(ReviewedPlan::sites).toList(), ofProducts);
        return List.of(pages.stock(exceptions), pages.reasons());
    }

    /** The page on why an order is what it is, for one warehouse. */
    public static Page why(ReviewedSite site) {
        return new StockPages(List.of(site), false).reasons();
    }

    private TableBuilder<ReviewedSite> table(String title, List<ReviewedSite> rows) {
        TableBuilder<ReviewedSite> table = new TableBuilder<>(title, rows).about(ReviewedSite::plan);
        if (ofProducts) {
            table.text(ProductReport.COLUMN, ReviewedSite::product);
        }
        return table.text("Warehouse", site -> site.stock().name())
                .brief(ofProducts ? 0 : CataloguePages.LEADING_PRODUCTS);
    }

    private Page stock(ExceptionList exceptions) {
        TableBuilder<ReviewedSite> table =
                table("Stock", sites).quantity("Stock", site -> site.stock().stock());
        ifAny(table::quantity, "On order", site -> site.stock().onOrder());
        ifAny(table::cost, "Stock value", site -> site.stock().stockValue());
        table.amount(
                        "Cover in " + sites.get(0).review().unit() + "s",
                        site -> site.stock().cover(),
                        1)
                .overall(Cell.BLANK)
                .text("Runs out", site -> site.stock().runsOut().orElse(""))
                .quantity("Safety stock", site -> site.why().safetyStock())
                .totalOf(StockPages::buys);
        BiConsumer<String, ToDoubleFunction<ReviewedSite>> ofChains =
                (heading, figure) -> table.quantity(heading, figure).totalOf(StockPages::buys);
        ifAny(ofChains, "Reorder point", site -> WarehouseFigure.REORDER_POINT.of(site.plan()));
        ifAny(ofChains, "Maximum", site -> WarehouseFigure.MAXIMUM.of(site.plan()));
        List<Block> blocks = new ArrayList<>();
        chart(exceptions).ifPresent(blocks::add);
        blocks.add(table.withTotal().build());
        if (!ofProducts) {
            blocks.add(new Note(
                    Note.Tone.PLAIN,
                    "Cover and the date of running out are at mean demand. That date counts open orders, but not today's."
                            + (hasDepots()
                                    ? " A depot's safety stock, reorder point and maximum are those of its whole chain."
                                    : "")));
        }
        return new Page("Stock", blocks);
    }

    /** Where not all fit, those with the exceptions that matter most are drawn. */
    private Optional<Picture> chart(ExceptionList exceptions) {
        Map<List<String>, Integer> ranks = new HashMap<>();
        exceptions.rows.forEach(row -> ranks.putIfAbsent(List.of(row.product(), row.warehouse()), ranks.size()));
        int most = ofProducts ? MOST_PANELS_OF_PRODUCTS : MOST_PANELS;
        boolean all = sites.size() <= most;
        List<StockChart.StockPanel> panels = sites.stream()
                .filter(site -> site.stock().projected().isPresent())
                .sorted(Comparator.comparingInt(site -> all
                        ? 0
                        : ranks.getOrDefault(
                                List.of(site.product(), site.stock().name()), ranks.size())))
                .limit(most)
                .map(site -> new StockChart.StockPanel(site.title(), site.review(), site.stock()))
                .toList();
        return Optional.of(new Picture(
                        "stock",
                        "Sales, forecast and projected stock",
                        (all ? "" : "The first " + panels.size() + ", by their exceptions. ")
                                + "The stock includes today's order and later ones. Each band is a 90% range.",
                        () -> new StockChart(panels)))
                .filter(any -> !panels.isEmpty());
    }

    private Page reasons() {
        List<ReviewedSite> rows = sites.stream()
                .sorted(Comparator.comparing(site -> ofProducts && WarehouseFigure.ORDER.of(site.plan()) == 0))
                .toList();
        // The figures of a sum line up.
        int decimals = Math.max(
                Numbers.quantityDecimals(
                        sites.stream().mapToDouble(site -> site.why().demand()).toArray()),
                Numbers.quantityDecimals(sites.stream()
                        .flatMapToDouble(site -> DoubleStream.of(
                                site.why().demand(),
                                site.why().safetyStock(),
                                site.why().stock(),
                                site.why().order()))
                        .toArray()));
        TableBuilder<ReviewedSite> table = table("Why this order", rows)
                .amount("Periods", site -> site.why().periods(), 0);
        BiConsumer<String, ToDoubleFunction<ReviewedSite>> column =
                (heading, figure) -> table.amount(heading, figure, decimals);
        column.accept("Demand", site -> site.why().demand());
        column.accept("+ Safety", site -> site.why().safetyStock());
        ifAny(column, "− Lost", site -> site.why().lost());
        column.accept("− Stock", site -> site.why().stock());
        ifAny(column, "− On order", site -> site.why().onOrder());
        ifAny(column, "− Transfers", site -> site.why().transferred());
        ifAny(column, "+ Surplus", site -> site.why().surplus());
        ifAny(column, "+ Terms", site -> site.why().terms());
        ifAny(column, "− Depot short", site -> site.why().withheld());
        column.accept("= Order", site -> WarehouseFigure.ORDER.of(site.plan()));
        List<Block> blocks = new ArrayList<>(List.of(table.build()));
        if (!ofProducts) {
            blocks.add(new Note(Note.Tone.PLAIN, legend()));
        }
        List<ReviewedSite> priced = rows.stream()
                .filter(site -> site.why().more().or(site.why()::less).isPresent())
                .toList();
        if (!priced.isEmpty()) {
            blocks.add(table("What another order would cost", priced)
                    .quantity("Order", site -> WarehouseFigure.ORDER.of(site.plan()))
                    .quantity("Less", site -> part(site.why().less(), Alternative::quantity))
                    .cost("Extra cost of less", site -> part(site.why().less(), Alternative::extraCost))
                    .quantity("More", site -> part(site.why().more(), Alternative::quantity))
                    .cost("Extra cost of more", site -> part(site.why().more(), Alternative::extraCost))
                    .build());
        }
        if (!priced.isEmpty() && !ofProducts) {
            blocks.add(
                    new Note(
                            Note.Tone.PLAIN,
                            "Extra costs are estimates for all coming periods. Near zero, on either side, the choice hardly matters."));
        }
        return new Page("Why", blocks);
    }

    private String legend() {
        return "Demand is the mean of the periods that the order must last: until the delivery after it."
                + (hasDepots() ? " A depot counts the demand and the stock of its whole chain." : "")
                + (any(site -> site.why().transferred())
                        ? " Transfers are today's, and below zero for the sender."
                        : "")
                + (any(site -> site.why().lost()) ? " What is lost before the order arrives need not be bought." : "")
                + (any(site -> site.why().surplus()) ? " Surplus is stock beyond the need." : "")
                + (any(site -> site.why().terms())
                        ? " Terms are cases, minimums, set-up costs, order days, capacity, a budget and orders fixed by hand."
                        : "");
    }

    private static boolean buys(ReviewedSite site) {
        return PlanBlocks.buys(site.plan());
    }

    private boolean hasDepots() {
        return !sites.stream().allMatch(StockPages::buys);
    }

    private boolean any(ToDoubleFunction<ReviewedSite> figure) {
        return sites.stream().mapToDouble(figure).anyMatch(value -> Math.abs(value) > 0);
    }

    /** Zeros would only widen a table. */
    private void ifAny(
            BiConsumer<String, ToDoubleFunction<ReviewedSite>> column,
            String heading,
            ToDoubleFunction<ReviewedSite> figure) {
        if (any(figure)) {
            column.accept(heading, figure);
        }
    }

    private static double part(Optional<Alternative> other, ToDoubleFunction<Alternative> figure) {
        return other.stream().mapToDouble(figure).findAny().orElse(Double.NaN);
    }

    static Rejection noReview() {
        return Rejection.usage(
                "This result has no review. That takes a finished run of optimize, on a model with a forecast or 'horizon repeating'.");
    }

    /** @throws Rejection if the result has no review */
    static CsvTable<ReviewedSite> csv(BestLevels answer) {
        answer.review().orElseThrow(StockPages::noReview);
        return new CsvTable<>(new ReviewedPlan("", answer).sites().toList())
                .column("name", site -> site.stock().name())
                .column("stock", site -> site.stock().stock())
                .column("onOrder", site -> site.stock().onOrder())
                .column("stockValue", site -> site.stock().stockValue())
                .column("cover", site -> site.stock().cover())
                .column("runsOut", site -> site.stock().runsOut())
                .column("safetyStock", site -> site.why().safetyStock())
                .column("reorderPoint", site -> WarehouseFigure.REORDER_POINT.of(site.plan()))
                .column("maximum", site -> WarehouseFigure.MAXIMUM.of(site.plan()))
                .column("order", site -> WarehouseFigure.ORDER.of(site.plan()));
    }
}
