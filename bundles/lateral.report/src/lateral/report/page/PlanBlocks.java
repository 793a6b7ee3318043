package lateral.report.page;

import static lateral.run.answer.WarehouseFigure.COST;
import static lateral.run.answer.WarehouseFigure.FILL_RATE;
import static lateral.run.answer.WarehouseFigure.HOLD_BACK;
import static lateral.run.answer.WarehouseFigure.LEAD_TIME;
import static lateral.run.answer.WarehouseFigure.ON_ORDER;
import static lateral.run.answer.WarehouseFigure.ORDER;
import static lateral.run.answer.WarehouseFigure.RECEIVED;
import static lateral.run.answer.WarehouseFigure.SENT;
import static lateral.run.answer.WarehouseFigure.STOCK;
import static lateral.run.answer.WarehouseFigure.STOCKOUT_PROBABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.CostPart;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.picture.ContourChart;
import lateral.report.picture.CostSplitChart;
import lateral.report.picture.LevelsChart;
import lateral.report.picture.NetworkMap;
import lateral.run.Cost;
import lateral.run.answer.CostGrid;
import lateral.run.answer.Flow;
import lateral.run.answer.OrderLine;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;

/** The tables and pictures that several tasks have. */
final class PlanBlocks {
    static final String LEVELS = "Levels";

    private static final int BUSIEST_ROUTES = 10;
    private static final String HOLD_BACK_NOTE =
            "A warehouse serves its own customers, keeps its hold-back for the periods until its next deliveries, and ships only the rest. All figures assume this.";

    private static final String RULE_NOTE =
            "On an order day, a warehouse whose stock and open orders are at or below its reorder point orders up to its maximum, rounded up to its terms.";

    private static final String CHAIN_NOTE =
            "A depot's level counts the stock of all below it, and a supplied warehouse's order is what its depot sends. So the totals of both count only those that buy from outside.";

    private static final String NETWORK = "Network";

    private PlanBlocks() {}

    static boolean buys(WarehouseResult warehouse) {
        return warehouse.suppliedBy().isEmpty();
    }

    /** The cost of a plan that was optimised, beside that of the best plan without transshipment. */
    static List<Block> costSplit(Performance plan) {
        return costSplit(
                alternatives(plan.usesRoutes() ? Wording.WITH_TRANSSHIPMENT : Wording.THE_PLAN, plan, Map.of()), true);
    }

    /** The costs that stand side by side, under their headings: the plan's, the others, and that without transshipment. */
    static Map<String, Cost> alternatives(String heading, Performance plan, Map<String, Cost> others) {
        Map<String, Cost> costs = new LinkedHashMap<>(Map.of(heading, plan.cost()));
        costs.putAll(others);
        plan.withoutTransshipment()
                .filter(any -> plan.usesRoutes())
                .ifPresent(alone -> costs.put(Wording.WITHOUT_TRANSSHIPMENT, alone));
        return costs;
    }

    /** @param ordering whether the task orders anything, so that this part of the cost is shown */
    static List<Block> costSplit(Map<String, Cost> alternatives, boolean ordering) {
        return costSplit(alternatives, ordering, "Each bar is one period's cost.");
    }

    static List<Block> costSplit(Map<String, Cost> alternatives, boolean ordering, String caption) {
        List<CostPart> parts = Arrays.stream(CostPart.values())
                .filter(part -> ordering || part != CostPart.ORDERING)
                .filter(part -> part != CostPart.TRANSSHIPMENT
                        || alternatives.containsKey(Wording.WITHOUT_TRANSSHIPMENT)
                        || alternatives.values().stream().anyMatch(cost -> cost.transshipment() != 0))
                .toList();
        int decimals = Numbers.costDecimals(
                alternatives.values().stream().mapToDouble(Cost::total).toArray());
        TableBuilder<CostPart> table = new TableBuilder<>("Cost split", parts).text("Cost", CostPart::label);
        alternatives.forEach((heading, cost) -> table.amount(heading, part -> part.of(cost), decimals));
        return List.of(
                new Picture(
                        "cost_split",
                        "What the cost is paid for",
                        caption,
                        () -> new CostSplitChart(alternatives, parts)),
                table.withTotal().build());
    }

    /** A table that starts with the warehouses' names, and ends with a total. */
    static TableBuilder<WarehouseResult> warehouseTable(String title, List<WarehouseResult> warehouses) {
        return new TableBuilder<>(title, warehouses)
                .about(warehouse -> warehouse)
                .text("Warehouse", WarehouseResult::name)
                .withTotal();
    }

    static Page warehouses(Performance plan, String orderHeading) {
        List<WarehouseResult> all = plan.warehouses();
        TableBuilder<WarehouseResult> table = warehouseTable("Warehouses", all);
        if (WarehouseResult.anyHasLeadTime(all)) {
            table.amount("Lead time", LEAD_TIME::of, 0).overall(Cell.BLANK);
        }
        if (all.stream().anyMatch(warehouse -> WarehouseFigure.REVIEW.of(warehouse) > 1)) {
            table.amount("Review", WarehouseFigure.REVIEW::of, 0).overall(Cell.BLANK);
        }
        boolean rules = WarehouseResult.followRules(all);
        if (rules) {
            table.quantity("Reorder point", WarehouseFigure.REORDER_POINT::of).totalOf(PlanBlocks::buys);
        }
        table.quantity(rules ? "Maximum" : "Level", WarehouseResult::level).totalOf(PlanBlocks::buys);
        if (WarehouseFigure.LARGEST_ORDER.appliesTo(all)) {
            table.quantity("Largest order", WarehouseFigure.LARGEST_ORDER::of).overall(Cell.BLANK);
        }
        // Zeros would only widen the table.
        if (WarehouseResult.sum(all, HOLD_BACK) > 0) {
            table.quantity("Hold back", HOLD_BACK::of);
        }
        if (all.stream().anyMatch(warehouse -> STOCK.of(warehouse) + ON_ORDER.of(warehouse) > 0)) {
            table.quantity("Stock", STOCK::of).quantity("On order", ON_ORDER::of);
        }
        table.quantity(orderHeading, ORDER::of).totalOf(PlanBlocks::buys);
        if (plan.usesRoutes()
                && all.stream()
                        .anyMatch(warehouse ->
                                warehouse.levelWithoutTransshipment().isPresent())) {
            table.quantity(
                            rules ? "Maximum alone" : "Level alone",
                            warehouse -> warehouse.levelWithoutTransshipment().orElse(Double.NaN))
                    .totalOf(PlanBlocks::buys);
        }
        table.quantity("Mean demand", WarehouseResult::demand)
                .share("Fill rate", FILL_RATE::of)
                .overall(new Cell.Share(WarehouseResult.fillRate(all)))
                .share("Stock-out risk", STOCKOUT_PROBABILITY::of);
        if (WarehouseResult.sum(all, SENT) > 0) {
            table.quantity("Sends", SENT::of).quantity("Receives", RECEIVED::of);
        }
        table.cost("Cost", COST::of);
        List<Block> blocks = new ArrayList<>(List.of(table.build()));
        if (!all.stream().allMatch(PlanBlocks::buys)) {
            blocks.add(new Note(Note.Tone.PLAIN, CHAIN_NOTE));
        }
        if (rules) {
            blocks.add(new Note(Note.Tone.PLAIN, RULE_NOTE));
        }
        if (WarehouseResult.sum(all, HOLD_BACK) > 0) {
            blocks.add(new Note(Note.Tone.PLAIN, HOLD_BACK_NOTE));
        }
        return new Page("Warehouses", blocks);
    }

    /**
     * Any targets, the levels against demand, the network and its busiest routes.
     *
     * @param optimumLabel what the optimal levels are called, if the warehouses have them
     */
    static List<Page> levelsAndRoutes(Performance plan, Optional<String> optimumLabel) {
        List<Page> pages = new ArrayList<>();
        TargetPage.of(plan).ifPresent(pages::add);
        // What a lot or an order day adds to a level is no safety stock.
        if (!WarehouseResult.haveTerms(plan.warehouses()) && !WarehouseResult.followRules(plan.warehouses())) {
            pages.add(Page.of(
                    LEVELS,
                    new Picture(
                            "levels",
                            "Levels against demand",
                            WarehouseResult.anyHasLeadTime(plan.warehouses())
                                    ? "A level must last the lead time and one period more. What it has beyond the mean demand of those periods is safety stock."
                                    : "What a warehouse holds beyond its mean demand is its safety stock.",
                            () -> new LevelsChart(plan.warehouses(), false, optimumLabel))));
        }
        boolean chain = !plan.warehouses().stream().allMatch(PlanBlocks::buys);
        if (plan.warehouses().size() > 1 && (chain || plan.usesRoutes())) {
            pages.add(Page.of(
                    NETWORK,
                    new Picture(
                            "network",
                            chain ? "Who supplies and helps whom" : "Who helps whom",
                            "A circle is split into the mean surplus and the mean shortage before shipping, and an arrow is as thick as its route's mean flow.",
                            () -> new NetworkMap(plan, false))));
        }
        if (!plan.flows().isEmpty()) {
            pages.add(Page.of(
                    "Routes",
                    flows(plan, "Busiest routes", "Mean quantity", "Mean cost")
                            .brief(BUSIEST_ROUTES)
                            .build()));
        }
        return pages;
    }

    /** Where today's transfers are all that moves between warehouses, the picture of the network shows those. */
    static void drawTransfers(List<Page> pages, Performance plan, List<OrderLine> transfers) {
        if (plan.flows().isEmpty() && !transfers.isEmpty()) {
            List<Flow> flows = transfers.stream()
                    .map(line -> new Flow(
                            line.from().orElseThrow(), line.to(), line.quantity(), line.value() / line.quantity()))
                    .toList();
            Performance today = new Performance(plan.cost(), Optional.empty(), plan.warehouses(), flows);
            pages.removeIf(page -> page.title().equals(NETWORK));
            pages.add(Page.of(
                    NETWORK,
                    new Picture(
                            "network",
                            "Today's transfers",
                            "A circle is split into the mean surplus and the mean shortage once today's orders have come, and an arrow is as thick as its transfer.",
                            () -> new NetworkMap(today, true))));
        }
    }

    /** The pages of levels that were optimised. */
    static List<Page> optimised(Performance plan) {
        List<Page> pages = new ArrayList<>(List.of(warehouses(plan, "Order")));
        pages.addAll(levelsAndRoutes(plan, Optional.empty()));
        return pages;
    }

    /** @param best what the optimum is called on it */
    static Page contours(CostGrid surface, Performance plan, String best) {
        return Page.of(
                "Contours",
                new Picture(
                        "contours",
                        "Expected cost of any two levels",
                        "Each line joins levels of equal cost. Along a valley, stock at one warehouse stands in for stock at the other.",
                        () -> new ContourChart(surface, plan.warehouses(), best)));
    }

    static TableBuilder<Flow> flows(Performance plan, String title, String quantityHeading, String costHeading) {
        Map<String, WarehouseResult> byName =
                plan.warehouses().stream().collect(Collectors.toMap(WarehouseResult::name, warehouse -> warehouse));
        return new TableBuilder<>(title, plan.flows())
                .about(flow -> Objects.requireNonNull(byName.get(flow.from())))
                .text("From", Flow::from)
                .text("To", Flow::to)
                .quantity(quantityHeading, Flow::quantity)
                .cost("Unit cost", Flow::unitCost)
                .overall(Cell.BLANK)
                .cost(costHeading, Flow::cost);
    }

    /** A row for each warehouse of a plan that was optimised. */
    static CsvTable<WarehouseResult> csv(Performance plan) {
        return csv(
                plan, table -> table.column("levelWithoutTransshipment", WarehouseResult::levelWithoutTransshipment));
    }

    /** @param ownColumns adds those of the task, which stand after the original figures and before any later ones */
    static CsvTable<WarehouseResult> csv(Performance plan, Consumer<CsvTable<WarehouseResult>> ownColumns) {
        CsvTable<WarehouseResult> table = new CsvTable<>(plan.warehouses()).column("name", WarehouseResult::name);
        Consumer<WarehouseFigure> add = figure -> table.column(figure.key(), figure::of);
        Arrays.stream(WarehouseFigure.values())
                .filter(WarehouseFigure::isOriginal)
                .forEach(add);
        ownColumns.accept(table);
        Arrays.stream(WarehouseFigure.values())
                .filter(figure -> !figure.isOriginal() && figure.appliesTo(plan.warehouses()))
                .forEach(add);
        return table;
    }
}
