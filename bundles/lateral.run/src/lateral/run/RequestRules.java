package lateral.run;

import java.util.Optional;

/** What a request must satisfy before its model is even read. */
final class RequestRules {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_PERIODS = 1_000_000;

    private RequestRules() {}

    static Optional<String> firstBroken(Request request) {
        if (!request.overrides().values().stream().allMatch(Double::isFinite)) {
            return Optional.of("A parameter can only be set to a finite number.");
        }
        if (!isShare(request.tolerance().orElse(0.5))) {
            return Optional.of("The tolerance must lie between 0 and 1, such as 0.001 for 0.1%.");
        }
        double timeLimit = request.timeLimit().orElse(1);
        if (!(timeLimit > 0 && Double.isFinite(timeLimit))) {
            return Optional.of("The time limit must be a number of seconds above 0.");
        }
        if (!isCount(request.threads().orElse(1), MOST_THREADS)) {
            return Optional.of("The number of threads must lie between 1 and " + MOST_THREADS + ".");
        }
        return ofTask(request);
    }

    private static Optional<String> ofTask(Request request) {
        double supply = request.supply().orElse(-1);
        return switch (request.task()) {
            case OPTIMIZE ->
                unless(
                        isShare(request.holdout().orElse(0.5)),
                        "The holdout must lie between 0 and 1, such as 0.25 for the last quarter of the history.");
            case ALLOCATE ->
                unless(supply >= 0 && Double.isFinite(supply), "An allocation needs a supply of 0 or more.");
            case SIMULATE ->
                unless(
                                isCount(request.periods().orElse(0), MOST_PERIODS),
                                "A simulation needs a number of periods between 1 and 1,000,000.")
                        .or(() -> unless(
                                !request.optimum() || request.policy().isEmpty(),
                                "A simulation takes either a policy or the optimum, not both."));
            case SWEEP ->
                request.sweep().isPresent()
                        ? request.sweep().get().problem()
                        : Optional.of("A sweep needs a parameter and its range.");
            case EXPORT ->
                unless(request.exportTo().isPresent(), "An export needs a file to write.")
                        .or(() -> unless(request.scenarios().orElse(1) > 0, "An export needs at least one scenario."));
            case CHECK, REDISTRIBUTE, EVALUATE -> Optional.empty();
        };
    }

    private static boolean isShare(double value) {
        return value > 0 && value < 1;
    }

    private static boolean isCount(int value, int most) {
        return value >= 1 && value <= most;
    }

    private static Optional<String> unless(boolean holds, String problem) {
        return holds ? Optional.empty() : Optional.of(problem);
    }
}
