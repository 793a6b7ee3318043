package lateral.solver.transfers;

import java.util.Collections;
import java.util.List;
import lateral.core.Progress;

/** The best plan and the best lower bound so far. It starts with moving nothing. */
final class Incumbent {
    /** Where the least cost is about 0, a gap is closed if it is rounding error and also below this amount. */
    private static final double NEGLIGIBLE = 1e-6;

    private final TransferProblem problem;
    private final double tolerance;
    private final double rounding;
    /** By how much the demand's grid can overstate any cost. */
    private final double error;

    private final Progress progress;
    private List<Cargo> plan;
    private double cost;
    private double bound = Double.NEGATIVE_INFINITY;
    private String phase = "";

    Incumbent(TransferProblem problem, double tolerance, Progress progress) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.progress = progress;
        plan = Collections.nCopies(problem.products().size(), Cargo.NONE);
        cost = problem.cost(plan);
        error = problem.products().stream().mapToDouble(Commodity::error).sum();
        rounding = Math.min(
                NEGLIGIBLE,
                2 * problem.products().stream().mapToDouble(Commodity::slack).sum());
        if (problem.products().stream().allMatch(Commodity::hasNoCredits)) {
            bound = 0;
        }
    }

    void offer(List<Cargo> other) {
        double otherCost = problem.cost(other);
        if (otherCost < cost) {
            plan = other;
            cost = otherCost;
            report();
        }
    }

    void raiseBound(double other) {
        if (other > bound) {
            bound = other;
            report();
        }
    }

    void enter(String newPhase) {
        phase = newPhase;
        report();
    }

    private void report() {
        progress.report(phase, cost, cost > 0 && bound > 0 ? 1 - bound() / cost : Double.NaN);
    }

    List<Cargo> plan() {
        return plan;
    }

    double cost() {
        return cost;
    }

    double bound() {
        return Math.min(bound, cost);
    }

    /** With the grid's error taken off. */
    double trueBound() {
        return bound() - error;
    }

    boolean isProven() {
        return cost - trueBound() <= toleratedGap();
    }

    private double toleratedGap() {
        return Math.max(rounding, tolerance * Math.abs(cost));
    }

    /** How far below the cost the bound may stay. It leaves room for the grid's error, where that can be done. */
    double allowedGap() {
        return error < toleratedGap() ? toleratedGap() - error : toleratedGap();
    }

    /** Whether there is nothing left to do: the gap is closed, or the user has stopped the search. */
    boolean isSettled() {
        return cost - bound <= allowedGap() || progress.isCancelled();
    }
}
