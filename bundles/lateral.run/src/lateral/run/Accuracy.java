package lateral.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;

/**
 * What an answer promises, and what that rests on.
 *
 * @param method how the answer was found, in words
 * @param scenarios how many the cost rests on, 0 for a closed form
 * @param lowerBound no levels cost less, and with lead times or backorders no policy of any kind: proven, or with 95% confidence if scenarios were sampled
 * @param solver the level solver's method, if it was that solver's
 */
public record Accuracy(
        RunStatus status, String method, long scenarios, OptionalDouble lowerBound, Optional<Method> solver) {

    public Accuracy(RunStatus status, String method, long scenarios) {
        this(status, method, scenarios, OptionalDouble.empty(), Optional.empty());
    }

    /** As a result stores it, where each of the level solver's methods has a name of its own. */
    public static Accuracy stored(RunStatus status, String method, long scenarios, OptionalDouble lowerBound) {
        return new Accuracy(
                status,
                method,
                scenarios,
                lowerBound,
                Arrays.stream(Method.values())
                        .filter(solver -> name(solver).equals(method))
                        .findAny());
    }

    /** Of the best levels that the solver found. */
    public static Accuracy of(Plan plan) {
        RunStatus status =
                switch (plan.status()) {
                    case EXACT -> RunStatus.OPTIMAL;
                    case ESTIMATED -> RunStatus.ESTIMATED;
                    case BOUNDED -> RunStatus.BOUNDED;
                    case STOPPED -> RunStatus.STOPPED;
                };
        return of(plan.evaluation()).withStatus(status).withLowerBound(Cost.ifFinite(plan.lowerBound()));
    }

    /** Of given levels. They are never called optimal, however exact their cost is. */
    public static Accuracy of(Evaluation evaluation) {
        RunStatus status =
                switch (evaluation.status()) {
                    case EXACT, BOUNDED -> RunStatus.EXACT;
                    case ESTIMATED -> RunStatus.ESTIMATED;
                    case STOPPED -> RunStatus.STOPPED;
                };
        return new Accuracy(
                status,
                name(evaluation.method()),
                evaluation.scenarios(),
                OptionalDouble.empty(),
                Optional.of(evaluation.method()));
    }

    /** Whether the figures are those of the period in which today's orders arrive. */
    public boolean followsPaths() {
        return solver.equals(Optional.of(Method.DEMAND_PATHS));
    }

    /** Whether its scenarios are consecutive periods. */
    public boolean isSimulated() {
        return solver.equals(Optional.of(Method.SIMULATED_PERIODS));
    }

    public boolean isStopped() {
        return status == RunStatus.STOPPED;
    }

    /** For an answer that also rests on other work, which may have been stopped. */
    public Accuracy stoppedIf(boolean stopped) {
        return stopped ? withStatus(RunStatus.STOPPED) : this;
    }

    public Accuracy withStatus(RunStatus other) {
        return new Accuracy(other, method, scenarios, lowerBound, solver);
    }

    public Accuracy withLowerBound(OptionalDouble bound) {
        return new Accuracy(status, method, scenarios, bound, solver);
    }

    private static String name(Method solver) {
        return switch (solver) {
            case CRITICAL_FRACTILE -> "critical fractile";
            case TWO_WAREHOUSES -> "two-warehouse formula";
            case LISTED_SCENARIOS -> "decomposition over all scenarios";
            case DEMAND_PATHS -> "lookahead over demand paths";
            case SAMPLED_SCENARIOS -> "decomposition over sampled scenarios";
            case POSITION_CHAIN -> "Markov chain of positions";
            case SIMULATED_PERIODS -> "simulation of sampled periods";
        };
    }
}
