package lateral.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.picture.BacktestChart;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.Saving;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.Scorecard.Baseline;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Scorecard.TestedWarehouse;
import lateral.run.backtest.Strategy;
import lateral.run.option.OptionValues;
import lateral.run.task.BacktestTask;
import lateral.run.task.BacktestTask.TestedPlans;

/** The report of {@code backtest}. */
final class BacktestPages implements TaskPages<TestedPlans> {
    @Override
    public Task<TestedPlans> task() {
        return new BacktestTask();
    }

    @Override
    public Schema<TestedPlans> schema() {
        return ResultFormat.backtest();
    }

    @Override
    public String subject(OptionValues options) {
        return "Backtest"
                + options.find(BacktestTask.LAST)
                        .map(last -> " of the last " + Numbers.count(last, "period"))
                        .orElse("");
    }

    @Override
    public List<Figure> headlines(TestedPlans answer, Result result) {
        Scorecard scores = answer.scorecard();

        List<Figure> figures =
                new ArrayList<>(List.of(PlanFigures.cost("Mean cost", answer.performance(), "per period")));
        figures.addAll(Rivals.savings(List.of(answer)));
        figures.add(PlanFigures.fillRate(answer.performance()));
        scores.held()
                .ifPresent(held -> figures.add(new Figure(
                        "Ranges held",
                        new Cell.Share(held),
                        "of the time; they promise " + Numbers.fixed(100 * scores.coverage(), 0) + "%")));
        return figures;
    }

    @Override
    public String promise(TestedPlans answer, Result result) {
        Scorecard scores = answer.scorecard();
        List<TestedPeriod> trace = scores.trace();
        String first = trace.get(0).label();
        return (answer.accuracy().isStopped() ? "Stopped early. " : "")
                + (trace.size() == 1
                        ? "The period " + first
                        : "Each period from " + first + " to "
                                + trace.get(trace.size() - 1).label())
                + " was planned from "
                + (scores.forecast() ? "a forecast that knew only the demand before it" : "the plain history before it")
                + ", and then met its real demand. "
                + carriedOver(scores, result.model().horizon());
    }

    private static String carriedOver(Scorecard scores, Horizon horizon) {
        return scores.warmUp()
                .map(warmUp -> "Stock, orders in transit and any backorders were carried over"
                        + (warmUp > 0 ? ", from " + Numbers.count(warmUp, "period") + " before the first." : "."))
                .orElse(
                        horizon == Horizon.REPEATING
                                ? "Leftovers were carried over."
                                : "Every period started from the model's stock.");
    }

    @Override
    public List<Block> summary(TestedPlans answer, Result result) {
        List<Block> blocks = new ArrayList<>(summaryOfAll(List.of(answer)));
        blocks.add(chart(answer));
        return blocks;
    }

    /** The products' savings may go together, so their half-widths add up. */
    @Override
    public List<Block> summaryOfAll(List<TestedPlans> answers) {
        List<Strategy> rows = new ArrayList<>(List.of(Strategy.PLAN));
        answers.stream()
                .flatMap(answer -> baselines(answer).stream())
                .filter(baseline -> Rivals.allHave(answers, baseline))
                .distinct()
                .sorted()
                .forEach(rows::add);
        ToDoubleFunction<TestedPlans> demand =
                answer -> WarehouseResult.sum(answer.warehouses(), WarehouseFigure.DEMAND);
        double allDemand = sum(answers, demand);
        int decimals = Numbers.costDecimals(
                sum(answers, answer -> answer.performance().cost().total()));
        Table table = new TableBuilder<>("Against the baselines", rows)
                .text("Levels", BacktestPages::label)
                .amount(
                        "Mean cost",
                        row -> sum(answers, answer -> score(answer, row).cost().total()),
                        decimals)
                .share(
                        "Fill rate",
                        row -> allDemand > 0
                                ? sum(
                                                answers,
                                                answer -> demand.applyAsDouble(answer) > 0
                                                        ? score(answer, row).fillRate() * demand.applyAsDouble(answer)
                                                        : 0)
                                        / allDemand
                                : score(answers.get(0), Strategy.PLAN).fillRate())
                .amount(
                        "The plan saves",
                        row -> sum(
                                answers, answer -> score(answer, row).saving().total()),
                        decimals)
                .amount(
                        "±",
                        row -> sum(
                                answers,
                                answer ->
                                        score(answer, row).saving().halfWidth().orElse(Double.NaN)),
                        decimals)
                .build();
        int like = answers.get(0).scorecard().likePeriods();
        long unknown = answers.stream()
                .mapToLong(answer -> answer.scorecard().unknownDemands())
                .sum();
        String legend = "Fixed levels were fitted once, before the test. The recent rule plans from the last " + like
                + " periods, or with days from the last " + like + " on the same day of the week. "
                + (rows.contains(Strategy.SPREADSHEET)
                        ? "The spreadsheet orders up to a moving average plus safety stock, both tuned before the test. "
                        : "")
                + (rows.contains(Strategy.POLICY)
                                && answers.stream()
                                        .flatMap(answer -> answer.warehouses().stream())
                                        .anyMatch(site -> site.suppliedBy().isPresent())
                        ? "Your policy's figures for a depot are taken to count the stock of its whole chain. "
                        : "")
                + (answers.get(0).performance().cost().halfWidth().isPresent()
                        ? "± is for 95% confidence, and allows for runs of good and bad periods."
                        : "The periods are too few to tell a saving from luck.")
                + (unknown == 0
                        ? ""
                        : " In " + Numbers.count(unknown, "case")
                                + " a warehouse's demand is unknown, so it sat that period out.");
        List<Block> blocks = new ArrayList<>(List.of(table, new Note(Tone.PLAIN, legend)));
        blocks.addAll(TestedForecasts.blocks(answers));
        blocks.addAll(TestedTargets.blocks(
                answers.stream().map(answer -> answer.scorecard().targets()).toList()));
        return blocks;
    }

    /** The plan itself has no saving. */
    private static Baseline score(TestedPlans answer, Strategy strategy) {
        return strategy == Strategy.PLAN
                ? new Baseline(
                        answer.performance().cost(),
                        WarehouseResult.fillRate(answer.warehouses()),
                        new Saving(Double.NaN, OptionalDouble.empty()))
                : answer.scorecard().baseline(strategy);
    }

    private static double sum(List<TestedPlans> answers, ToDoubleFunction<TestedPlans> figure) {
        return answers.stream().mapToDouble(figure).sum();
    }

    @Override
    public Optional<Stake<TestedPlans>> stake(List<TestedPlans> answers) {
        Strategy rival = Rivals.strongest(answers);
        return Optional.of(new Stake<>(
                "Saving against " + Rivals.name(rival),
                answer -> score(answer, rival).saving().total(),
                Rivals.savings(answers)));
    }

    @Override
    public List<Page> pages(TestedPlans answer, Result result) {
        List<Page> pages = new ArrayList<>(List.of(warehouses(answer), Page.of("Periods", periods(answer))));
        pages.add(new Page("Costs", PlanBlocks.costSplit(answer.performance())));
        return pages;
    }

    @Override
    public CsvTable<?> csv(TestedPlans answer, Result result) {
        CsvTable<TestedPeriod> table = new CsvTable<>(answer.scorecard().trace())
                .column("period", TestedPeriod::label)
                .costColumns(TestedPeriod::cost)
                .column("forecast", TestedPeriod::forecast)
                .column("level", TestedPeriod::level)
                .column("ordered", TestedPeriod::ordered)
                .column("demand", TestedPeriod::demand)
                .column("fillRate", TestedPeriod::fillRate)
                .column("held", TestedPeriod::held);
        Strategy.BASELINES.forEach(baseline -> table.column(baseline.key(), period -> period.costOf(baseline)));
        table.column("absoluteError", TestedPeriod::absoluteError);
        Stream.of(Strategy.SPREADSHEET, Strategy.POLICY)
                .filter(answer.scorecard()::has)
                .forEach(baseline -> table.column(baseline.key(), period -> period.costOf(baseline)));
        return table;
    }

    /** Where nothing was ever shipped and closing the routes changes nothing, that baseline is the plan itself. */
    private static List<Strategy> baselines(TestedPlans answer) {
        boolean ships = !answer.performance().flows().isEmpty()
                || answer.scorecard().baseline(Strategy.ALONE).saving().total() != 0;
        return Arrays.stream(Strategy.values())
                .filter(answer.scorecard()::has)
                .filter(baseline -> ships || baseline != Strategy.ALONE)
                .toList();
    }

    private static String label(Strategy strategy) {
        return switch (strategy) {
            case PLAN -> "The plan";
            case ALONE -> "No transshipment";
            case FIXED -> "Fixed levels";
            case RECENT -> "Recent rule";
            case SPREADSHEET -> "Spreadsheet";
            case POLICY -> "Your policy";
            case FORESIGHT -> "Foresight";
        };
    }

    private static Picture chart(TestedPlans answer) {
        Map<Strategy, String> shown = new EnumMap<>(Strategy.class);
        baselines(answer).stream()
                .filter(baseline -> baseline != Strategy.FORESIGHT)
                .forEach(baseline -> shown.put(baseline, label(baseline)));
        return new Picture(
                "backtest",
                "Period by period",
                "Above, what the plan has saved against each baseline: a line rises while the plan does better. Below, the demand of all warehouses.",
                () -> new BacktestChart(answer.scorecard().trace(), shown));
    }

    private static Page warehouses(TestedPlans answer) {
        List<WarehouseResult> results = answer.warehouses();
        List<TestedWarehouse> tested = answer.scorecard().warehouses();
        TableBuilder<Integer> costs = byWarehouse("Mean cost by warehouse", results)
                .withTotal()
                .quantity("Mean demand", index -> results.get(index).demand())
                .cost(label(Strategy.PLAN), index -> WarehouseFigure.COST.of(results.get(index)));
        TableBuilder<Integer> service = byWarehouse("Fill rate by warehouse", results)
                .share(label(Strategy.PLAN), index -> WarehouseFigure.FILL_RATE.of(results.get(index)));
        for (Strategy baseline : baselines(answer)) {
            costs.cost(
                    label(baseline), index -> tested.get(index).under(baseline).cost());
            service.share(
                    label(baseline), index -> tested.get(index).under(baseline).fillRate());
        }
        TableBuilder<Integer> errors = TestedForecasts.withErrors(
                        byWarehouse("Forecast error by warehouse", results),
                        index -> tested.get(index).errors())
                .share("Range held", index -> tested.get(index).held().orElse(Double.NaN));
        return Page.of("Warehouses", costs.build(), service.build(), errors.build());
    }

    private static TableBuilder<Integer> byWarehouse(String title, List<WarehouseResult> results) {
        return new TableBuilder<>(
                        title, IntStream.range(0, results.size()).boxed().toList())
                .about(results::get)
                .text("Warehouse", index -> results.get(index).name());
    }

    private static Table periods(TestedPlans answer) {
        TableBuilder<TestedPeriod> table = new TableBuilder<>(
                        "Periods", answer.scorecard().trace())
                .text("Period", TestedPeriod::label)
                .quantity("Expected", TestedPeriod::forecast)
                .quantity("Level", TestedPeriod::level)
                .quantity("Demand", TestedPeriod::demand)
                .share("Fill rate", TestedPeriod::fillRate)
                .cost("Cost", period -> period.cost().total());
        baselines(answer).forEach(baseline -> table.cost(label(baseline), period -> period.costOf(baseline)));
        return table.brief(0).build();
    }
}
