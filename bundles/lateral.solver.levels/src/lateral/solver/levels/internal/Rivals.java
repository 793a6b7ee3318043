package lateral.solver.levels.internal;

import lateral.solver.levels.internal.convex.Goal;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.cost.ExpectedCost;

/**
 * Bounds how far fitted levels are from the optimum, by solving other samples (Mak, Morton and Wood 1999). On average a
 * sample's own optimum lies below the true one, so what it saves over the fitted levels overstates their gap.
 */
final class Rivals {
    /** Up to this size, cuts soon close what the prices leave open. Beyond it they are a last resort. */
    private static final int SMALL_NETWORK = 64;

    private final Search fitted;
    private final double tolerance;
    private final Estimate found = new Estimate();
    private final Estimate possible = new Estimate();
    private Search latest;
    private int passes;

    Rivals(Search fitted, double tolerance) {
        this.fitted = fitted;
        latest = fitted;
        this.tolerance = tolerance;
    }

    void solve(ExpectedCost sample) {
        double[] levels = fitted.levels();
        double value = sample.at(levels).value();
        Search rival = fitted.next();
        latest = rival;
        Goal goal = rival.goal(0.3 * tolerance, 20 + 2000 / levels.length).settling(0.15);
        Minimiser minimiser = rival.relax(sample, goal.withoutProof(), "Bounding the gap");
        minimiser.certify();
        double slack = minimiser.best().value() - minimiser.bound();
        if (levels.length <= SMALL_NETWORK || slack > 5 * tolerance * Math.abs(value)) {
            minimiser.prove();
        }
        found.add(value - minimiser.best().value());
        possible.add(value - minimiser.bound());
        passes += minimiser.passes();
    }

    /** What the rivals' own levels save, at most, with 97.5% confidence. */
    double savingFound() {
        return found.mean() + found.halfWidth();
    }

    /** What any levels could save, at most, with 97.5% confidence. */
    double savingPossible() {
        return possible.mean() + possible.halfWidth();
    }

    /** If the rivals did better, theirs are the levels to go on from. */
    Search latest() {
        return latest;
    }

    int passes() {
        return passes;
    }
}
