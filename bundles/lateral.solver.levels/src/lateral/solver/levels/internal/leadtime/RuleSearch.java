package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Units;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.IntegerSearch;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.terms.Alone;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Fits a rule to fixed demand paths, by quasi-Newton steps and then unit by unit. It proves nothing. Once cancelled, each
 * question is answered with the best rule so far.
 */
final class RuleSearch {
    /** The share of the tolerance to which a fit is solved, so that most of it is left for the sample's error. */
    private static final double FITTING_SHARE = 0.03;
    /** Quasi-Newton steps settle well within this many passes. More would only fit the sample's noise. */
    private static final int MOST_PASSES = 60;

    /** Whatever the budget, single units get this many passes if that is enough to try each warehouse. */
    private static final int FEW_PASSES = 8;
    /** These bring most of a hold-back's saving. */
    private static final int LEAST_HOLD_BACK_PASSES = 5;
    // What a hold-back must save on the paths, as shares of the tolerance: before the levels follow it, and in the end.
    private static final double LEAST_FIRST_SAVING = 0.3;
    private static final double LEAST_SAVING = 0.5;
    /** A hold-back below this share of the spread of demand saves next to nothing, and is dropped. */
    private static final double LEAST_HOLD_BACK = 0.03;

    /** Demand with more values than this is as good as smooth. */
    private static final int MOST_KINKS = 4096;

    private final Job job;
    private final Engine engine;
    private final DemandPaths paths;
    private final SamplingPlan plan;
    private final PathCost cost;
    private final RuleGuess guess;
    private final InverseHessian levelHessian;
    private final InverseHessian holdBackHessian;
    /** Whole demand puts the kinks of the cost at whole numbers, so those are worth trying even for divisible units. */
    private final boolean lumpy;

    private int passesApart;

    /** The share of the cost that a fit may leave unsaved, if that is more than the tolerance allows anyway. */
    private final double roughness;

    RuleSearch(Job job, Engine engine, DemandPaths paths) {
        this(job, engine, paths, 0);
    }

    RuleSearch(Job job, Engine engine, DemandPaths paths, double roughness) {
        this.roughness = roughness;
        this.job = job;
        this.engine = engine;
        this.paths = paths;
        plan = new SamplingPlan(job, engine.mayShip());
        cost = new PathCost(job, engine, paths, plan);
        guess = new RuleGuess(job.network(), engine.mayShip());
        levelHessian = guess.ofLevels();
        holdBackHessian = guess.ofHoldBack();
        lumpy = job.network().units() == Units.WHOLE
                || IntStream.range(0, job.size())
                        .allMatch(i -> isWhole(job.network().demand().distribution(i)));
    }

    private static boolean isWhole(Distribution law) {
        return law.outcomes(MOST_KINKS)
                .filter(listed -> IntStream.range(0, listed.size()).allMatch(k -> listed.value(k) % 1 == 0))
                .isPresent();
    }

    int passes() {
        return cost.passes() + passesApart;
    }

    /** Levels to start from, with nothing held back. */
    OrderUpTo firstGuess() {
        return OrderUpTo.of(guess.levels());
    }

    /** The best levels in the region for a rule's hold-back, starting from its levels. */
    OrderUpTo fitLevels(Region region, OrderUpTo start) {
        return fitLevels(region, start, lumpy);
    }

    /** The same with divisible units, and without trying whole ones. */
    OrderUpTo fitFractions(Region region, OrderUpTo start) {
        return fitLevels(region, start, false);
    }

    private OrderUpTo fitLevels(Region region, OrderUpTo start, boolean tryWhole) {
        if (!engine.mayShip() && job.size() > 1) {
            return start.withLevels(fitApart(region, start.levels(), tryWhole));
        }
        ConvexFunction function = cost.ofLevels(start);
        Cut relaxed = descend(function, region, levelHessian, start.levels(), MOST_PASSES);
        return start.withLevels(
                tryWhole ? inUnits(function, region, relaxed).orElse(relaxed.point()) : relaxed.point());
    }

    /** The best levels without transshipment, and a hold-back of all stock. */
    OrderUpTo keepingAll(Region region, double[] start) {
        return OrderUpTo.of(fitApart(region, start, lumpy)).keepingAll(job.network());
    }

    private double[] fitApart(Region region, double[] start, boolean tryWhole) {
        double[] levels = new double[job.size()];
        Arrays.setAll(levels, i -> fitApart(i, region, start[i], tryWhole));
        return levels;
    }

    private double fitApart(int i, Region region, double start, boolean tryWhole) {
        Network alone = Alone.of(job.network(), i);
        RuleSearch search = new RuleSearch(
                Job.of(alone, job.settings(), job.progress()::isCancelled, job.workers()),
                new Engine(alone, job.progress()),
                paths.of(i));
        Region own = new Region(new double[] {region.lower()[i]}, new double[] {region.upper()[i]}, region.total());
        double level = search.fitLevels(own, OrderUpTo.of(new double[] {start}), tryWhole)
                .levels()[0];
        passesApart = Math.max(passesApart, search.passes());
        return level;
    }

    /** The best hold-back for a rule's levels, starting from its own. */
    OrderUpTo fitHoldBack(OrderUpTo start) {
        if (!engine.mayShip()) {
            return start;
        }
        // Far beyond its usual surplus a warehouse never sends, and a step that landed there would see no slope back.
        double[] most = new double[job.size()];
        for (int i = 0; i < most.length; i++) {
            double covered = (job.network().warehouse(i).leadTime() + 1)
                    * job.network().demand().distribution(i).mean();
            double level = start.levels()[i];
            most[i] = Math.ceil(Math.min(level, Math.max(0, level - covered) + guess.spread()[i]));
        }
        Region region = new Region(new double[job.size()], most, OptionalDouble.empty());
        ConvexFunction function = cost.ofHoldBack(start);
        Cut relaxed = descend(
                function,
                region,
                holdBackHessian,
                start.holdBack(),
                Math.max(LEAST_HOLD_BACK_PASSES, affordable(function)));
        // Most of the saving shows before the levels follow. So little is only the sample's noise.
        if (!improves(start, start.withHoldBack(relaxed.point()), LEAST_FIRST_SAVING)) {
            return start;
        }
        Optional<double[]> whole = lumpy ? inUnits(function, region, relaxed) : Optional.empty();
        return start.withHoldBack(whole.orElseGet(() -> readable(relaxed.point())));
    }

    /** Two digits of the spread of demand are all that a sample can tell. */
    private double[] readable(double[] holdBack) {
        double[] rounded = new double[holdBack.length];
        for (int i = 0; i < rounded.length; i++) {
            double spread = guess.spread()[i];
            double perUnit = Math.pow(10, 1 - Math.floor(Math.log10(spread)));
            rounded[i] = holdBack[i] < LEAST_HOLD_BACK * spread ? 0 : Math.rint(holdBack[i] * perUnit) / perUnit;
        }
        return rounded;
    }

    /** Whether the paths show the second rule to be cheaper by enough to care. */
    boolean improves(OrderUpTo first, OrderUpTo second) {
        return improves(first, second, LEAST_SAVING);
    }

    private boolean improves(OrderUpTo first, OrderUpTo second, double share) {
        try {
            double after = cost.pass(second).cost();
            return cost.pass(first).cost() - after > share * plan.allowedError(after);
        } catch (Cancelled stopped) {
            return false;
        }
    }

    /** With fractions allowed. If cancelled, it is the best point so far. */
    private Cut descend(ConvexFunction function, Region region, InverseHessian hessian, double[] start, int passes) {
        double[] admitted = region.admit(start, hessian.spread());
        Cut[] best = {new Cut(admitted, Double.NaN, admitted)};
        try {
            best[0] = function.at(admitted);
            StoppingRule rule = StoppingRule.proven(
                    value -> Math.max(FITTING_SHARE * plan.allowedError(value), roughness * value),
                    Math.min(MOST_PASSES, passes));
            Minimiser minimiser = new Minimiser(function, region, hessian, rule, best[0], (cut, bound) -> {
                best[0] = cut;
                job.progress().report("Optimising", cut.value(), Double.NaN);
            });
            // Steps give up after a few failures. Far from the minimum those only mean that the cost is not convex.
            double before;
            do {
                before = best[0].value();
                minimiser.takeNewtonSteps();
            } while (before - best[0].value() > Math.max(plan.allowedError(before), roughness * before));
        } catch (Cancelled stopped) {
            // The best point stands.
        }
        return best[0];
    }

    /** A whole point near the given one, if units are whole or it is as good. */
    private Optional<double[]> inUnits(ConvexFunction function, Region region, Cut relaxed) {
        boolean whole = job.network().units() == Units.WHOLE;
        try {
            IntegerSearch search = new IntegerSearch(function, wholePart(region), relaxed.point());
            double slack = plan.allowedError(relaxed.value()) / 4;
            if (search.best().value() - relaxed.value() > FITTING_SHARE * slack) {
                search.searchLocally(Math.max(job.size() <= FEW_PASSES ? FEW_PASSES : 0, affordable(function)));
            }
            return whole || search.best().value() - relaxed.value() <= slack
                    ? Optional.of(search.best().point())
                    : Optional.empty();
        } catch (Cancelled stopped) {
            return whole ? Optional.of(IntegerSearch.round(relaxed.point(), region)) : Optional.empty();
        }
    }

    private int affordable(ConvexFunction function) {
        return (int) (plan.refiningBudget() / function.effort());
    }

    private static Region wholePart(Region region) {
        return new Region(
                region.lower(), Arrays.stream(region.upper()).map(Math::floor).toArray(), region.total());
    }

    /** A rule's figures on the paths themselves. They flatter a rule that was fitted there, and have no interval. */
    Evaluation onPaths(OrderUpTo rule) {
        return SteadyRun.evaluation(paths.play(job, engine, plan, rule), 0, Status.ESTIMATED);
    }
}
