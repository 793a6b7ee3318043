package lateral.solver.levels.internal.single;

import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ExpectedCost;

/**
 * Bounds how far fitted levels are from the optimum, by the multiple replications procedure of Mak, Morton and Wood
 * (1999). On average a sample's own optimum lies below the true one, so what it saves over the fitted levels overstates
 * their gap.
 */
final class Replications {
    /** Up to this size, cuts soon close what the prices leave open. Beyond it they are a last resort. */
    private static final int SMALL_NETWORK = 64;
    /** That resort is taken when the bound from the prices is this many tolerances too low. */
    private static final int LOOSE_BOUND = 5;
    /** What a replication leaves unproven adds to the gap, so it gets this share of the tolerance. */
    private static final double TOLERANCE_SHARE = 0.3;
    /** Quasi-Newton steps end at this share of that, because the bound from prices needs a nearly level cut. */
    private static final double SETTLED_SHARE = 0.15;
    /** In a large network that leaves more than its share unproven, they go on to this share of it. */
    private static final double FLAT_SHARE = 0.005;
    // Passes for one replication. Those of a small network are cheap, so it gets more.
    private static final int LEAST_PASSES = 20;
    private static final int PASSES_TIMES_WAREHOUSES = 2000;

    private final LevelSearch fitted;
    private final SamplingEffort effort;
    private final SampleMean found = new SampleMean();
    private final SampleMean possible = new SampleMean();
    private LevelSearch latest;
    private int passes;

    Replications(LevelSearch fitted, SamplingEffort effort) {
        this.fitted = fitted;
        latest = fitted;
        this.effort = effort;
    }

    void solve(ExpectedCost sample) {
        double[] levels = fitted.levels();
        double value = sample.at(levels).value();
        latest = fitted.next();
        StoppingRule rule = latest.rule(
                sample, TOLERANCE_SHARE * effort.tolerance(), LEAST_PASSES + PASSES_TIMES_WAREHOUSES / levels.length);
        Minimiser minimiser = latest.relax(sample, rule.settling(SETTLED_SHARE).withoutProof(), "Bounding the gap");
        minimiser.certify();
        double bound = minimiser.bound();
        double allowed = rule.allowedGap().applyAsDouble(value);
        if (effort.isLarge() && minimiser.best().value() - bound > allowed) {
            passes += minimiser.passes();
            latest = latest.next();
            minimiser = latest.relax(sample, rule.settling(FLAT_SHARE).withoutProof(), "Bounding the gap");
            minimiser.certify();
        }
        double slack = minimiser.best().value() - Math.max(bound, minimiser.bound());
        if (levels.length <= SMALL_NETWORK || slack > LOOSE_BOUND * allowed / TOLERANCE_SHARE) {
            minimiser.prove();
        }
        found.add(value - minimiser.best().value());
        possible.add(value - Math.max(bound, minimiser.bound()));
        passes += minimiser.passes();
    }

    /** What the replications' own levels save, at most, with 97.5% confidence. */
    double savingFound() {
        return found.mean() + found.halfWidth();
    }

    /** What any levels could save, at most, with 97.5% confidence. */
    double savingPossible() {
        return possible.mean() + possible.halfWidth();
    }

    /** If the replications did better, theirs are the levels to go on from. */
    LevelSearch latest() {
        return latest;
    }

    int passes() {
        return passes;
    }
}
