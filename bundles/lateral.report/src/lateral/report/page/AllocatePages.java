package lateral.report.page;

import java.util.List;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.answer.Performance;
import lateral.run.option.OptionValues;
import lateral.run.task.AllocateTask;
import lateral.run.task.AllocateTask.SupplySplit;

/** The report of {@code allocate}. */
final class AllocatePages implements TaskPages<SupplySplit> {
    @Override
    public Task<SupplySplit> task() {
        return new AllocateTask();
    }

    @Override
    public Schema<SupplySplit> schema() {
        return ResultFormat.allocate();
    }

    @Override
    public String subject(OptionValues options) {
        return "Allocation of a supply";
    }

    @Override
    public List<Figure> headlines(SupplySplit answer, Result result) {
        Performance plan = answer.performance();
        Figure supply = new Figure("Supply", Cell.quantity(answer.supply().quantity()), oneMoreUnit(answer));
        return PlanFigures.around(PlanFigures.expectedCost(plan, result), plan, supply, PlanFigures.fillRate(plan));
    }

    @Override
    public String promise(SupplySplit answer, Result result) {
        return Exactness.onlyABound(answer, result).orElseGet(() -> Exactness.ofOptimum(answer, result, "split"));
    }

    @Override
    public List<Block> summary(SupplySplit answer, Result result) {
        return PlanBlocks.costSplit(answer.performance());
    }

    @Override
    public List<Page> pages(SupplySplit answer, Result result) {
        return PlanBlocks.optimised(answer.performance());
    }

    @Override
    public CsvTable<?> csv(SupplySplit answer, Result result) {
        return ForecastColumns.after(PlanBlocks.csv(answer.performance()), result);
    }

    private static String oneMoreUnit(SupplySplit answer) {
        if (answer.supply().marginalValue().isEmpty()) {
            return answer.accuracy().isStopped() ? "all of it placed" : "with no room for one more unit";
        }
        double value = answer.supply().marginalValue().getAsDouble();
        return "one more unit would " + (value < 0 ? "cost " : "save ") + Numbers.cost(Math.abs(value));
    }
}
