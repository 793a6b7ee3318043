package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.picture.TraceChart;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.Performance;
import lateral.run.option.OptionValues;
import lateral.run.task.SimulateTask;
import lateral.run.task.SimulateTask.PlayedPeriod;
import lateral.run.task.SimulateTask.SimulatedRun;

/** The report of {@code simulate}. */
final class SimulatePages implements TaskPages<SimulatedRun> {
    @Override
    public Task<SimulatedRun> task() {
        return new SimulateTask();
    }

    @Override
    public Schema<SimulatedRun> schema() {
        return ResultFormat.simulate();
    }

    @Override
    public String subject(OptionValues options) {
        return "Simulation of "
                + options.find(SimulateTask.POLICY)
                        .map(name -> "policy " + name)
                        .orElse("optimised levels");
    }

    @Override
    public List<Figure> headlines(SimulatedRun answer, Result result) {
        Performance plan = answer.performance();
        return PlanFigures.around(
                PlanFigures.cost("Mean cost", plan, "per period"),
                plan,
                PlanFigures.totalLevel(plan),
                PlanFigures.fillRate(plan));
    }

    @Override
    public String promise(SimulatedRun answer, Result result) {
        OptionalDouble halfWidth = answer.performance().cost().halfWidth();
        boolean replayed = answer.periods().replayed();
        String spread = halfWidth.isPresent()
                ? ", and lies within " + Numbers.cost(halfWidth.getAsDouble())
                        + " of the long-run cost with 95% confidence"
                        + (replayed ? ", if those periods are typical." : ".")
                : ", too few to say how near it is to the long-run cost.";
        return (answer.accuracy().isStopped() ? "Stopped early" : "An estimate") + ": the cost is the mean of "
                + Numbers.count(answer.periods().trace().size(), "period")
                + (replayed ? " replayed from the history" : " of drawn demand") + spread
                + (replayed && result.model().horizon() == Horizon.REPEATING
                        ? " This is the past, from today's stock; 'project' looks ahead."
                        : "");
    }

    @Override
    public List<Block> summary(SimulatedRun answer, Result result) {
        return PlanBlocks.costSplit(
                Map.of(Wording.GIVEN_LEVELS, answer.performance().cost()), true);
    }

    @Override
    public List<Page> pages(SimulatedRun answer, Result result) {
        List<PlayedPeriod> trace = answer.periods().trace();
        Picture chart = new Picture(
                "trace",
                "Period by period",
                "Cost above, and below it what was shipped and what demand went unmet, over all warehouses.",
                () -> new TraceChart(trace));
        Table table = new TableBuilder<>("Periods", trace)
                .text("Period", PlayedPeriod::label)
                .quantity("Ordered", PlayedPeriod::ordered)
                .quantity("Demand", PlayedPeriod::demand)
                .quantity("Shipped", PlayedPeriod::shipped)
                .quantity("Left over", PlayedPeriod::leftover)
                .quantity("Unmet", PlayedPeriod::shortfall)
                .cost("Cost", period -> period.cost().total())
                .brief(0)
                .build();
        List<Page> pages = new ArrayList<>(
                List.of(Page.of("Trace", chart, table), PlanBlocks.warehouses(answer.performance(), "Mean order")));
        pages.addAll(PlanBlocks.levelsAndRoutes(answer.performance(), Optional.empty()));
        return pages;
    }

    @Override
    public CsvTable<?> csv(SimulatedRun answer, Result result) {
        return new CsvTable<>(answer.periods().trace())
                .column("period", PlayedPeriod::label)
                .costColumns(PlayedPeriod::cost)
                .column("ordered", PlayedPeriod::ordered)
                .column("demand", PlayedPeriod::demand)
                .column("shipped", PlayedPeriod::shipped)
                .column("leftover", PlayedPeriod::leftover)
                .column("shortfall", PlayedPeriod::shortfall);
    }
}
