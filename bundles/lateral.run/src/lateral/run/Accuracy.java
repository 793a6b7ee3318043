package lateral.run;

import java.util.OptionalDouble;
import lateral.run.answer.Cost;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;

/**
 * What an answer promises, and what that rests on.
 *
 * @param method how the answer was found, in words
 * @param scenarios how many the cost rests on, 0 for a closed form
 * @param lowerBound no levels cost less, and with lead times or backorders no policy of any kind: proven, or with 95% confidence if scenarios were sampled
 */
public record Accuracy(RunStatus status, String method, long scenarios, OptionalDouble lowerBound) {
    private static final String SIMULATED = "simulation of sampled periods";

    private static final String ALONG_PATHS = "lookahead over demand paths";

    public Accuracy(RunStatus status, String method, long scenarios) {
        this(status, method, scenarios, OptionalDouble.empty());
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
        return new Accuracy(
                status, method(plan.evaluation()), plan.evaluation().scenarios(), Cost.ifFinite(plan.lowerBound()));
    }

    /** Of given levels. They are never called optimal, however exact their cost is. */
    public static Accuracy of(Evaluation evaluation) {
        RunStatus status =
                switch (evaluation.status()) {
                    case EXACT, BOUNDED -> RunStatus.EXACT;
                    case ESTIMATED -> RunStatus.ESTIMATED;
                    case STOPPED -> RunStatus.STOPPED;
                };
        return new Accuracy(status, method(evaluation), evaluation.scenarios());
    }

    /** Whether the figures are those of the period in which today's orders arrive. */
    public boolean followsPaths() {
        return method.contains(ALONG_PATHS);
    }

    /** Whether its scenarios are consecutive periods. */
    public boolean isSimulated() {
        return method.equals(SIMULATED);
    }

    public boolean isStopped() {
        return status == RunStatus.STOPPED;
    }

    /** For an answer that also rests on other work, which may have been stopped. */
    public Accuracy stoppedIf(boolean stopped) {
        return stopped ? new Accuracy(RunStatus.STOPPED, method, scenarios, lowerBound) : this;
    }

    public Accuracy withLowerBound(OptionalDouble bound) {
        return new Accuracy(status, method, scenarios, bound);
    }

    private static String method(Evaluation evaluation) {
        return switch (evaluation.method()) {
            case CRITICAL_FRACTILE -> "critical fractile";
            case TWO_WAREHOUSES -> "two-warehouse formula";
            case LISTED_SCENARIOS -> "decomposition over all scenarios";
            case DEMAND_PATHS -> ALONG_PATHS;
            case SAMPLED_SCENARIOS -> "decomposition over sampled scenarios";
            case SIMULATED_PERIODS -> SIMULATED;
        };
    }
}
