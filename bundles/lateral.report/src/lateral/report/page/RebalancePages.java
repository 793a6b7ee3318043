package lateral.report.page;

import static lateral.run.answer.WarehouseFigure.DEMAND;
import static lateral.run.answer.WarehouseFigure.LEVEL;
import static lateral.run.answer.WarehouseFigure.RECEIVED;
import static lateral.run.answer.WarehouseFigure.SENT;
import static lateral.run.answer.WarehouseFigure.STOCKOUT_PROBABILITY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.Schema;
import lateral.report.json.TransferFormat;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.transfer.RebalanceTask;
import lateral.run.transfer.RebalanceTask.Rebalancing;
import lateral.run.transfer.RebalanceTask.Unmoved;

/** The report of {@code rebalance}. */
final class RebalancePages implements TaskPages<Rebalancing> {
    static final String COST_CAPTION = "Each bar is the expected cost until the next delivery.";

    /** One warehouse's products, before the transfers and after them. */
    private record WarehouseChange(List<Unmoved> before, List<WarehouseResult> after) {
        double was(ToDoubleFunction<Unmoved> figure) {
            return before.stream().mapToDouble(figure).sum();
        }

        double is(WarehouseFigure figure) {
            return WarehouseResult.sum(after, figure);
        }
    }

    @Override
    public Task<Rebalancing> task() {
        return new RebalanceTask();
    }

    @Override
    public Schema<Rebalancing> schema() {
        return TransferFormat.rebalance();
    }

    @Override
    public String subject(OptionValues options) {
        int periods = options.get(RebalanceTask.PERIODS);
        return "Transfers before demand" + (periods > 1 ? " over " + periods + " periods" : "");
    }

    @Override
    public List<Figure> headlines(Rebalancing answer, Result result) {
        Performance plan = answer.performance();
        double demand = WarehouseResult.sum(plan.warehouses(), DEMAND);
        double shortfall =
                answer.before().stream().mapToDouble(Unmoved::shortfall).sum();
        return PlanFigures.around(
                PlanFigures.cost("Expected cost", plan, "with the transfers"),
                plan,
                PickingList.of(answer).headline(),
                new Figure(
                        "Fill rate",
                        new Cell.Share(WarehouseResult.fillRate(plan.warehouses())),
                        "against " + Numbers.percent(demand > 0 ? Math.max(0, 1 - shortfall / demand) : 1)
                                + " without them"));
    }

    @Override
    public String promise(Rebalancing answer, Result result) {
        return PickingList.promise(
                answer.accuracy().status(),
                answer.accuracy(),
                answer.performance().cost().total(),
                Exactness.scope(result));
    }

    @Override
    public List<Block> summary(Rebalancing answer, Result result) {
        return PlanBlocks.costSplit(
                PlanBlocks.alternatives(Wording.WITH_TRANSSHIPMENT, answer.performance(), Map.of()),
                false,
                COST_CAPTION);
    }

    @Override
    public List<Page> pages(Rebalancing answer, Result result) {
        PickingList list = PickingList.of(answer);
        return List.of(list.page(), Page.of("Warehouses", warehouses(List.of(answer))), list.map());
    }

    /** For a catalogue. */
    static Page warehousesOfAll(List<Rebalancing> answers) {
        return Page.of(
                "Warehouses",
                warehouses(answers),
                new Note(
                        Note.Tone.PLAIN,
                        "Quantities are summed over the products, and a risk is the share of them that is expected to run out."));
    }

    @Override
    public CsvTable<?> csv(Rebalancing answer, Result result) {
        return PickingList.of(answer).csv();
    }

    private static Table warehouses(List<Rebalancing> answers) {
        Map<String, WarehouseChange> byName = new LinkedHashMap<>();
        for (Rebalancing answer : answers) {
            for (int k = 0; k < answer.before().size(); k++) {
                WarehouseChange change = byName.computeIfAbsent(
                        answer.before().get(k).name(),
                        name -> new WarehouseChange(new ArrayList<>(), new ArrayList<>()));
                change.before().add(answer.before().get(k));
                change.after().add(answer.warehouses().get(k));
            }
        }
        List<WarehouseChange> all = List.copyOf(byName.values());
        int decimals = Numbers.quantityDecimals(all.stream()
                .flatMap(site -> site.after().stream())
                .flatMapToDouble(site -> DoubleStream.of(LEVEL.of(site), SENT.of(site), RECEIVED.of(site)))
                .toArray());
        TableBuilder<WarehouseChange> table = new TableBuilder<>("Warehouses", all)
                .about(site -> site.after().get(0))
                .text("Warehouse", site -> site.after().get(0).name())
                .amount("Stock", site -> site.was(Unmoved::stock), decimals)
                .amount("Sends", site -> blankIfZero(site.is(SENT)), decimals)
                .amount("Receives", site -> blankIfZero(site.is(RECEIVED)), decimals)
                .amount("Stock after", site -> site.is(LEVEL), decimals);
        if (all.stream().anyMatch(site -> site.was(Unmoved::incoming) > 0)) {
            table.quantity("Arriving", site -> blankIfZero(site.was(Unmoved::incoming)));
        }
        return table.quantity("Mean demand", site -> site.is(DEMAND))
                .share(
                        "Stock-out risk",
                        site -> site.was(Unmoved::stockoutProbability)
                                / site.before().size())
                .share(
                        "Risk after",
                        site -> site.is(STOCKOUT_PROBABILITY) / site.after().size())
                .withTotal()
                .build();
    }

    private static double blankIfZero(double quantity) {
        return quantity > 0 ? quantity : Double.NaN;
    }
}
