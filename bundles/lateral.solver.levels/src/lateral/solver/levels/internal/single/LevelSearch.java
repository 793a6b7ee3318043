package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.Optional;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.BranchAndBound;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.IntegerSearch;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.UnavoidableCost;
import org.eclipse.jdt.annotation.Nullable;

/** The search for the best levels in a region. Whenever it is cancelled, it holds usable levels and a valid bound. */
public final class LevelSearch {
    // Budgets are in the units of ConvexFunction.effort: 1e8 is about a second.
    private static final double LOCAL_SEARCH_BUDGET = 3e8;
    private static final double PROOF_BUDGET = 6e9;
    private static final double BRIEF_PROOF_BUDGET = 2e8;

    // A subsample's minimum is only near the true one, so more accuracy would be wasted on it.
    private static final double WARM_START_TOLERANCE = 1e-4;
    private static final int WARM_START_PASSES = 20;

    // Branch and bound gets the full budget up to the first size, and the small one up to the second.
    private static final int SMALL_NETWORK = 12;
    private static final int MEDIUM_NETWORK = 40;

    private static final String ROUNDING = "Rounding to whole units";

    private final Job job;
    private final Region region;
    private final InverseHessian hessian;
    private final double avoidableFactor;
    private double[] start;
    private Optional<Minimiser> relaxed = Optional.empty();
    private @Nullable IntegerSearch whole;
    private @Nullable BranchAndBound tree;

    private LevelSearch(Job job, Region region, InverseHessian hessian, double[] start, double avoidableFactor) {
        this.avoidableFactor = avoidableFactor;
        this.job = job;
        this.region = region;
        this.hessian = hessian;
        this.start = region.admit(start, hessian.spread());
    }

    /** @param avoidableFactor see {@link UnavoidableCost#scale} */
    public static LevelSearch from(Job job, Region region, Optional<double[]> start, double avoidableFactor) {
        FirstGuess guess = new FirstGuess(job);
        return new LevelSearch(job, region, guess.hessian(), start.orElseGet(guess::levels), avoidableFactor);
    }

    /** A search that starts where this one stands, for a similar function. */
    LevelSearch next() {
        return new LevelSearch(job, region, hessian.copy(), relaxedLevels(), avoidableFactor);
    }

    /** Stops at a relative gap, where gaps at the level of rounding error also count as closed. */
    StoppingRule rule(ExpectedCost cost, double tolerance, int passes) {
        double turnover = 0;
        for (int i = 0; i < start.length; i++) {
            double unitCost = job.network().warehouse(i).orderingCost()
                    + Math.abs(job.costs().leftoverCost(i));
            turnover += unitCost * job.network().demand().distribution(i).mean();
        }
        double roundingError = 1e-13 * turnover;
        double unavoidable = cost.unavoidable();
        return StoppingRule.proven(
                value ->
                        Math.max(tolerance * UnavoidableCost.scale(value, unavoidable, avoidableFactor), roundingError),
                passes);
    }

    /** Moves the start towards the minimum of a cheap subsample of the cost, and learns its curvature. */
    void warmStart(ExpectedCost subsample) {
        StoppingRule roughly =
                rule(subsample, WARM_START_TOLERANCE, WARM_START_PASSES).withoutProof();
        Minimiser minimiser = new Minimiser(
                subsample, region, hessian, roughly, subsample.at(start), (best, bound) -> start = best.point());
        minimiser.takeNewtonSteps();
    }

    /** Minimises with fractions allowed. */
    public Minimiser relax(ConvexFunction cost, StoppingRule rule, String phase) {
        Minimiser minimiser = begin(cost, rule, phase);
        minimiser.minimise();
        return minimiser;
    }

    /** The same for a cost with few and sharp corners, among which steps for smooth functions would be wasted. */
    Minimiser relaxExactly(ConvexFunction cost, StoppingRule rule, String phase) {
        Minimiser minimiser = begin(cost, rule, phase);
        minimiser.solveExactly();
        minimiser.minimise();
        return minimiser;
    }

    private Minimiser begin(ConvexFunction cost, StoppingRule rule, String phase) {
        job.progress().report(phase, Double.NaN, Double.NaN);
        Minimiser minimiser = new Minimiser(cost, region, hessian, rule, cost.at(start), reporter(phase));
        relaxed = Optional.of(minimiser);
        return minimiser;
    }

    /** Rounds the relaxed levels, and improves them unit by unit. */
    public IntegerSearch round(ConvexFunction cost) {
        job.progress().report(ROUNDING, Double.NaN, Double.NaN);
        IntegerSearch found = new IntegerSearch(cost, region, relaxedLevels());
        whole = found;
        found.searchLocally(passesWithin(LOCAL_SEARCH_BUDGET, cost));
        return found;
    }

    /** Tries to prove the rounded levels optimal, hard if the network is small. */
    void proveWhole(ExpectedCost cost, Minimiser relaxation, double tolerance) {
        double budget = job.size() <= SMALL_NETWORK ? PROOF_BUDGET : BRIEF_PROOF_BUDGET;
        branch(cost, relaxation, tolerance, budget, "Proving the whole levels");
    }

    /** Rounds, and then branches briefly. That finds the shifts of several units at once which slow movers can need. */
    Cut roundWithCare(ExpectedCost cost, Minimiser relaxation, double tolerance) {
        return branch(cost, relaxation, tolerance, BRIEF_PROOF_BUDGET, ROUNDING);
    }

    private Cut branch(ExpectedCost cost, Minimiser relaxation, double tolerance, double budget, String phase) {
        IntegerSearch found = round(cost);
        if (job.size() <= MEDIUM_NETWORK) {
            StoppingRule rule = rule(cost, tolerance, passesWithin(budget, cost));
            BranchAndBound splitting = new BranchAndBound(cost, region, hessian, rule, relaxation, found);
            tree = splitting;
            splitting.run(reporter(phase));
        }
        return found.best();
    }

    /** Each pass also pays for a step of the minimiser, which grows with the number of warehouses. */
    private int passesWithin(double budget, ConvexFunction cost) {
        return (int) Math.max(20, budget / (cost.effort() + Minimiser.effortPerStep(job.size())));
    }

    private Minimiser.PassListener reporter(String phase) {
        double unavoidable = job.unavoidable().expected();
        return (best, bound) -> {
            double gap = best.value() > 0 ? 1 - Math.max(bound, unavoidable) / best.value() : Double.NaN;
            job.progress().report(phase, best.value(), Math.max(0, gap));
        };
    }

    private double[] relaxedLevels() {
        return relaxed.map(Minimiser::best).map(Cut::point).orElse(start);
    }

    /** The best levels so far, whole if the network asks for that. */
    public double[] levels() {
        IntegerSearch found = whole;
        if (found != null) {
            return found.best().point();
        }
        double[] levels =
                Arrays.stream(relaxedLevels()).map(level -> level + 0.0).toArray();
        return Regions.isWhole(job.network()) ? IntegerSearch.round(levels, region) : levels;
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
        return relaxed.map(found -> cost.boundNear(found.best(), region, hessian, Double.NEGATIVE_INFINITY))
                .filter(own -> own > bound())
                .orElse(bound());
    }

    /** How the cost changes with the fixed total, judged by the slopes at the best point. */
    double slopeOfTotal() {
        return relaxed.map(found -> region.commonSlope(found.best(), hessian.inverseCurvature()))
                .orElse(Double.NaN);
    }

    public int passes() {
        IntegerSearch found = whole;
        BranchAndBound splitting = tree;
        return relaxed.map(Minimiser::passes).orElse(0)
                + (found == null ? 0 : found.passes())
                + (splitting == null ? 0 : splitting.passes());
    }
}
