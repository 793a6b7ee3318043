package lateral.solver.levels.internal;

import java.util.Arrays;
import java.util.Optional;
import lateral.solver.levels.internal.convex.BranchAndBound;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Goal;
import lateral.solver.levels.internal.convex.Metric;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.WholePoints;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/** The search for the best levels in a region. Whenever it is cancelled, it holds usable levels and a valid bound. */
final class Search {
    // Budgets are in the units of ConvexFunction.effort: 1e8 is about a second.
    private static final double LOCAL_SEARCH_BUDGET = 3e8;
    private static final double PROOF_BUDGET = 6e9;
    private static final double LONG_SHOT_BUDGET = 2e8;
    private static final double REHEARSAL_TOLERANCE = 1e-4;
    private static final int REHEARSAL_PASSES = 20;
    private static final int SMALL_NETWORK = 12;
    private static final int MEDIUM_NETWORK = 40;

    private final Job job;
    private final Region region;
    private final Metric metric;
    private double[] start;
    private Optional<Minimiser> relaxed = Optional.empty();
    private @Nullable WholePoints whole;
    private @Nullable BranchAndBound tree;

    Search(Job job, Region region, Metric metric, double[] start) {
        this.job = job;
        this.region = region;
        this.metric = metric;
        this.start = region.admit(start, metric.spread());
    }

    static Search from(Job job, Region region, Optional<double[]> start) {
        FirstGuess guess = new FirstGuess(job);
        return new Search(job, region, guess.metric(), start.orElseGet(guess::levels));
    }

    /** A search that starts where this one stands, for a similar function. */
    Search next() {
        return new Search(job, region, metric.copy(), relaxedLevels());
    }

    /** A goal of a relative gap, where gaps at the level of rounding error also count as closed. */
    Goal goal(double tolerance, int passes) {
        double turnover = 0;
        for (int i = 0; i < start.length; i++) {
            double unitCost = job.network().warehouse(i).orderingCost()
                    + Math.abs(job.costs().leftoverCost(i));
            turnover += unitCost * job.network().demand().distribution(i).mean();
        }
        return Goal.relative(tolerance, 1e-13 * turnover, passes);
    }

    /** Moves the start towards the minimum of a cheap likeness of the cost, and learns its curvature. */
    void rehearse(ConvexFunction likeness) {
        Goal roughly = goal(REHEARSAL_TOLERANCE, REHEARSAL_PASSES).withoutProof();
        Minimiser minimiser = new Minimiser(
                likeness, region, metric, roughly, likeness.at(start), (best, bound) -> start = best.point());
        minimiser.takeNewtonSteps();
    }

    /** Minimises with fractions allowed. */
    Minimiser relax(ConvexFunction cost, Goal goal, String phase) {
        job.progress().report(phase, Double.NaN, Double.NaN);
        Minimiser minimiser = new Minimiser(cost, region, metric, goal, cost.at(start), reporter(phase));
        relaxed = Optional.of(minimiser);
        minimiser.minimise();
        return minimiser;
    }

    /** Rounds the relaxed levels, and improves them unit by unit. */
    WholePoints round(ConvexFunction cost) {
        job.progress().report("Rounding to whole units", Double.NaN, Double.NaN);
        WholePoints found = new WholePoints(cost, region, relaxedLevels());
        whole = found;
        found.searchLocally(passesWithin(LOCAL_SEARCH_BUDGET, cost));
        return found;
    }

    /** Tries to prove the rounded levels optimal, hard if the network is small. */
    void proveWhole(ConvexFunction cost, Minimiser relaxation, double tolerance) {
        WholePoints found = round(cost);
        if (job.size() <= MEDIUM_NETWORK) {
            int passes = passesWithin(job.size() <= SMALL_NETWORK ? PROOF_BUDGET : LONG_SHOT_BUDGET, cost);
            BranchAndBound splitting =
                    new BranchAndBound(cost, region, metric, goal(tolerance, passes), relaxation, found);
            tree = splitting;
            splitting.run(reporter("Proving the whole levels"));
        }
    }

    private int passesWithin(double budget, ConvexFunction cost) {
        return (int) Math.max(20, budget / (cost.effort() + 200.0 * job.size() + 5000));
    }

    private Minimiser.Listener reporter(String phase) {
        double crudeBound = Bounds.crude(job, region);
        return (best, bound) -> {
            double gap = best.value() > 0 ? 1 - Math.max(bound, crudeBound) / best.value() : Double.NaN;
            job.progress().report(phase, best.value(), Math.max(0, gap));
        };
    }

    private double[] relaxedLevels() {
        return relaxed.map(Minimiser::best).map(Cut::point).orElse(start);
    }

    /** The best levels so far, whole if the network asks for that. */
    double[] levels() {
        WholePoints found = whole;
        if (found != null) {
            return found.best().point();
        }
        double[] levels =
                Arrays.stream(relaxedLevels()).map(level -> level + 0.0).toArray();
        return Regions.isWhole(job.network()) ? WholePoints.round(levels, region) : levels;
    }

    double bound() {
        BranchAndBound splitting = tree;
        if (splitting != null) {
            return splitting.bound();
        }
        return relaxed.map(Minimiser::bound).orElse(Double.NEGATIVE_INFINITY);
    }

    /** The bound, improved by one that a function with the same values gives at the best point. */
    double boundBy(ConvexFunction cost) {
        return relaxed.map(found -> cost.boundNear(found.best(), region, metric, Double.NEGATIVE_INFINITY))
                .filter(own -> own > bound())
                .orElse(bound());
    }

    /** How the cost changes with the fixed total, judged by the slopes at the best point. */
    double slopeOfTotal() {
        return relaxed.map(found -> region.commonSlope(found.best(), metric.softness()))
                .orElse(Double.NaN);
    }

    int passes() {
        WholePoints found = whole;
        BranchAndBound splitting = tree;
        return relaxed.map(Minimiser::passes).orElse(0)
                + (found == null ? 0 : found.passes())
                + (splitting == null ? 0 : splitting.passes());
    }
}
