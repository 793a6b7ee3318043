package lateral.run.task;

import java.util.List;
import java.util.Optional;
import lateral.run.Accuracy;
import lateral.run.Answer;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;

/** Only loads the model. The findings are the result's diagnostics. */
public record CheckTask() implements Task<CheckTask.Verdict> {

    /** The model has no errors. */
    public record Verdict(Accuracy accuracy) implements Answer {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "check",
                "Find mistakes and broken conditions in models.",
                "Prints a line for each finding: file:line:column: severity: message [code]",
                List.of("north.inv", "--strict --format json models/*.inv"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Check", "Is the model sound?");
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of();
    }

    @Override
    public Class<Verdict> answerType() {
        return Verdict.class;
    }

    @Override
    public boolean suitsCatalogue() {
        return true;
    }

    @Override
    public Optional<Verdict> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        return Optional.of(new Verdict(new Accuracy(RunStatus.OK, "validation", 0)));
    }
}
