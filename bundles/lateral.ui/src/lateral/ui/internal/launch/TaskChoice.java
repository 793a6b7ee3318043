package lateral.ui.internal.launch;

import java.util.List;
import lateral.run.Task;

/** A task as the menus and the launch tab offer it. A check is not among them: the builder does that all the time. */
record TaskChoice(Task task, String label, String question) {
    static final List<TaskChoice> ALL = List.of(
            new TaskChoice(Task.OPTIMIZE, "Optimize Levels", "How much should each warehouse hold?"),
            new TaskChoice(
                    Task.REDISTRIBUTE, "Redistribute Stock", "What should be shipped, now that demand is known?"),
            new TaskChoice(Task.EVALUATE, "Evaluate a Policy", "What do given levels cost, beside the optimal ones?"),
            new TaskChoice(Task.ALLOCATE, "Allocate a Supply", "How should an arriving supply be split?"),
            new TaskChoice(Task.SIMULATE, "Simulate Periods", "How do the levels fare, period after period?"),
            new TaskChoice(Task.SWEEP, "Sweep a Parameter", "How does the optimum move with one parameter?"),
            new TaskChoice(
                    Task.EXPORT, "Export as MPS", "The whole problem as one linear programme, for another solver."));
}
