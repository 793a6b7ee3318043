package lateral.run;

import java.util.List;
import java.util.Optional;
import lateral.run.task.CheckTask;

/**
 * What follows when a task leaves out a model's charges, limits and packs. They can only add to the cost, so the task's
 * cost is a lower bound.
 */
public final class OmittedTerms {
    private static final String CODE = "terms-left-out";

    private OmittedTerms() {}

    static Optional<RunDiagnostic> warning(Request request, PlanningProblem problem) {
        Task<?> task = request.task();
        if (task.honoursTransferTerms()
                || task instanceof CheckTask
                || problem.model().network().transferTerms().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new RunDiagnostic(
                        CODE,
                        RunDiagnostic.Grade.WARNING,
                        request.model(),
                        0,
                        0,
                        task.name()
                                + " leaves out the charges, limits and packs of transfers, so its cost is a lower bound. rebalance and redistribute honour them."));
    }

    public static boolean areAmong(List<RunDiagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(found -> found.code().equals(CODE));
    }

    /** The status of an answer that has these diagnostics. */
    static RunStatus weaken(RunStatus status, List<RunDiagnostic> diagnostics) {
        return areAmong(diagnostics) ? weaken(status) : status;
    }

    /** The status of a part of an answer, which was found for this problem without its terms. */
    public static RunStatus weaken(RunStatus status, PlanningProblem problem) {
        return problem.model().network().transferTerms().isEmpty() ? status : weaken(status);
    }

    private static RunStatus weaken(RunStatus status) {
        boolean promisesACost =
                status == RunStatus.OPTIMAL || status == RunStatus.EXACT || status == RunStatus.ESTIMATED;
        return promisesACost ? RunStatus.BOUNDED : status;
    }
}
