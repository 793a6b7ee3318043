package lateral.run.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.Task;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;

/** The best split of an arriving supply. */
public record AllocateTask() implements Task<AllocateTask.SupplySplit> {
    private static final String NEEDS_SUPPLY = "An allocation needs a supply of 0 or more.";

    public static final TaskOption<Double> SUPPLY = TaskOption.of("supply", ValueType.NUMBER)
            .flag("--supply", "QUANTITY", "How many units arrive.")
            .field("S&upply", "The units that arrive")
            .required(NEEDS_SUPPLY)
            .check(supply -> supply >= 0 && Double.isFinite(supply), NEEDS_SUPPLY)
            .build();

    /** The warehouses' orders are their shares of the supply. */
    public record SupplySplit(Accuracy accuracy, Performance performance, SupplyValue supply) implements PlanAnswer {}

    /**
     * The supply, and the worth of more of it.
     *
     * @param marginalValue by how much one more unit lowers the expected cost, after paying its ordering cost; empty
     *     if there is no room for it, or the run was stopped
     */
    public record SupplyValue(double quantity, OptionalDouble marginalValue) {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "allocate",
                "Split an arriving supply among the warehouses.",
                "Places all of the supply, on top of the stock on hand, and says what one more unit would be worth.",
                List.of("north.inv --supply 800"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Allocate a Supply", "How should an arriving supply be split?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.ALLOCATE);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(SUPPLY, ComingForecast.PERIOD);
    }

    @Override
    public Class<SupplySplit> answerType() {
        return SupplySplit.class;
    }

    @Override
    public boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return false;
    }

    @Override
    public Optional<SupplySplit> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        double supply = options.get(SUPPLY);
        Planner planner = resources.planner(problem.network(), options);
        Optional<Evaluation> alone = Performance.finished(
                planner.allocateWithoutTransshipment(supply).evaluation());
        Plan plan = planner.allocate(supply);
        return Optional.of(new SupplySplit(
                Accuracy.of(plan),
                Performance.of(problem, plan.evaluation()).againstPlan(alone),
                new SupplyValue(supply, Cost.ifFinite(0 - plan.marginalCost().orElse(Double.NaN)))));
    }
}
