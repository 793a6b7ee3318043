package lateral.report.page;

import static lateral.run.answer.WarehouseFigure.LEFTOVER;
import static lateral.run.answer.WarehouseFigure.RECEIVED;
import static lateral.run.answer.WarehouseFigure.SENT;
import static lateral.run.answer.WarehouseFigure.SHORTFALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.picture.LevelsChart;
import lateral.report.picture.NetworkMap;
import lateral.report.picture.TableauGrid;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.Tableau;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.task.RedistributeTask;
import lateral.run.task.RedistributeTask.ShippingPlan;

/** The report of {@code redistribute}. */
final class RedistributePages implements TaskPages<ShippingPlan> {
    @Override
    public Task<ShippingPlan> task() {
        return new RedistributeTask();
    }

    @Override
    public Schema<ShippingPlan> schema() {
        return ResultFormat.redistribute();
    }

    @Override
    public String subject(OptionValues options) {
        return "Redistribution"
                + options.find(RedistributeTask.OBSERVATION)
                        .map(name -> " for " + name)
                        .orElse("");
    }

    @Override
    public List<Figure> headlines(ShippingPlan answer, Result result) {
        Performance plan = answer.performance();
        List<WarehouseResult> all = plan.warehouses();
        return PlanFigures.around(
                PlanFigures.cost("Cost", plan, "after shipping"),
                plan,
                new Figure(
                        "To ship",
                        Cell.quantity(WarehouseResult.sum(all, SENT)),
                        "in " + Numbers.count(plan.flows().size(), "shipment")),
                new Figure(
                        "Still short",
                        Cell.quantity(WarehouseResult.sum(all, SHORTFALL)),
                        "with " + Numbers.quantity(WarehouseResult.sum(all, LEFTOVER)) + " left over"));
    }

    @Override
    public String promise(ShippingPlan answer, Result result) {
        boolean repeating = result.model().horizon() == Horizon.REPEATING;
        if (answer.pickingList().isPresent() || answer.accuracy().isStopped()) {
            return PickingList.promise(
                    answer.accuracy().status(),
                    answer.accuracy(),
                    answer.performance().cost().total(),
                    repeating ? ", counting the orders that leftovers save" : "");
        }
        return "Proven optimal: no other shipments cost less"
                + (repeating ? ", counting the orders that leftovers save." : ".");
    }

    @Override
    public List<Block> summary(ShippingPlan answer, Result result) {
        return PlanBlocks.costSplit(
                PlanBlocks.alternatives(Wording.WITH_TRANSSHIPMENT, answer.performance(), Map.of()), false);
    }

    @Override
    public List<Page> pages(ShippingPlan answer, Result result) {
        Performance plan = answer.performance();
        Tableau tableau = answer.tableau();
        List<Page> pages = new ArrayList<>();
        pages.add(Page.of("Warehouses", balances(plan.warehouses())));
        pages.add(answer.pickingList().isPresent() ? PickingList.of(answer).page() : shipments(plan));
        pages.add(Page.of(
                "Network",
                new Picture(
                        "network",
                        "Who ships to whom",
                        "A circle's area is the surplus or shortage before shipping, and an arrow is as thick as its shipment.",
                        () -> new NetworkMap(plan, true))));
        if (!tableau.senders().isEmpty() && !tableau.receivers().isEmpty()) {
            pages.add(Page.of(
                    "Tableau",
                    new Picture(
                            "tableau",
                            "Transportation tableau",
                            "Rows give and columns take. A cell has the route's unit cost in its corner, and in bold what to ship; a dash is a closed route.",
                            () -> new TableauGrid(tableau, plan))));
        }
        pages.add(Page.of(
                "Stock",
                new Picture(
                        "levels",
                        "Stock against demand",
                        "As observed, before anything is shipped.",
                        () -> new LevelsChart(plan.warehouses(), true, Optional.empty()))));
        return pages;
    }

    private static Page shipments(Performance plan) {
        return Page.of(
                "Shipments",
                plan.flows().isEmpty()
                        ? new Note(Note.Tone.PLAIN, "Nothing is worth shipping.")
                        : PlanBlocks.flows(plan, "Shipments", "Quantity", "Cost")
                                .withTotal()
                                .build());
    }

    @Override
    public CsvTable<?> csv(ShippingPlan answer, Result result) {
        if (answer.pickingList().isPresent()) {
            return PickingList.of(answer).csv();
        }
        return new CsvTable<>(answer.performance().flows())
                .column("from", Flow::from)
                .column("to", Flow::to)
                .column("quantity", Flow::quantity)
                .column("unitCost", Flow::unitCost)
                .column("cost", Flow::cost);
    }

    private static Table balances(List<WarehouseResult> all) {
        int decimals = Numbers.quantityDecimals(all.stream()
                .flatMapToDouble(warehouse -> DoubleStream.of(warehouse.level(), warehouse.demand()))
                .toArray());
        return PlanBlocks.warehouseTable("Warehouses", all)
                .amount("Stock", WarehouseResult::level, decimals)
                .amount("Demand", WarehouseResult::demand, decimals)
                .amount("Surplus", ifPositive(WarehouseResult::surplus), decimals)
                .amount("Short", ifPositive(warehouse -> -warehouse.surplus()), decimals)
                .amount("Sends", ifPositive(SENT::of), decimals)
                .amount("Receives", ifPositive(RECEIVED::of), decimals)
                .amount("Left over", ifPositive(LEFTOVER::of), decimals)
                .amount("Still short", ifPositive(SHORTFALL::of), decimals)
                .build();
    }

    /** Other cells stay blank, so that those that call for action stand out. */
    private static ToDoubleFunction<WarehouseResult> ifPositive(ToDoubleFunction<WarehouseResult> quantity) {
        return warehouse -> quantity.applyAsDouble(warehouse) > 0 ? quantity.applyAsDouble(warehouse) : Double.NaN;
    }
}
