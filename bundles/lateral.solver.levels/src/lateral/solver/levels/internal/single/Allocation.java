package lateral.solver.levels.internal.single;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.demand.Demand;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;

/** The paper's third problem: the best split of an arriving supply, and what one more unit would change. */
public final class Allocation {
    /** Where total demand varies by fewer units than this, the next unit is worth visibly less than the last. */
    private static final double FEW_UNITS = 20;
    /** Two costs can be subtracted if each is known to this share of what a unit costs. */
    private static final double PRECISE = 0.002;
    /** A unit is seldom worth more than this many times its own cost, however dear a shortage is. */
    private static final double HIGHEST_WORTH = 10;
    /** With this many standard deviations in reserve everywhere, shortages hardly matter any more. */
    private static final double PLENTY = 6;

    private Allocation() {}

    public static Plan of(Job job, Approach approach, double supply) {
        Region region = Regions.forSupply(job.network(), supply);

        Plan plan = approach.minimise(region, startFor(job, region));
        OptionalDouble marginalCost = marginalCost(job, approach, plan, supply).stream()
                .map(found -> Math.min(found, costOfKeepingAUnit(job, plan.levels())))
                .findFirst();
        return new Plan(plan.evaluation(), plan.lowerBound(), plan.status(), marginalCost, plan.passes());
    }

    /**
     * A glut goes where it is cheapest to keep, as it would without transshipment, and far from the usual first guess.
     */
    private static Optional<double[]> startFor(Job job, Region region) {
        double plenty = IntStream.range(0, job.size())
                .mapToObj(job.network().demand()::distribution)
                .mapToDouble(law -> law.mean() + PLENTY * law.standardDeviation())
                .sum();
        return region.total().orElseThrow() > plenty
                ? Optional.of(new FractileApproach(job)
                        .minimise(region, Optional.empty())
                        .levels())
                : Optional.empty();
    }

    /**
     * Solves again with one more unit, and compares both on the same scenarios. Where a unit is too small for the two
     * costs to be subtracted, the slope serves. Discrete demand has kinks, so then it is the slope beyond the supply.
     */
    private static OptionalDouble marginalCost(Job job, Approach approach, Plan plan, double supply) {
        double step = Math.min(1, Regions.room(job.network()) - supply);
        if (plan.status() == Status.STOPPED || step <= 1e-9) {
            return OptionalDouble.empty();
        }
        boolean bySlope = plan.marginalCost().isPresent()
                && !isPrecise(job, plan, step)
                && FirstGuess.totalSpread(job.network().demand()) > FEW_UNITS * step;
        Demand demand = job.network().demand();
        if (bySlope
                && IntStream.range(0, job.size())
                        .noneMatch(i -> demand.distribution(i).isDiscrete())) {
            return plan.marginalCost();
        }
        Region larger = Regions.forSupply(job.network(), supply + step);
        if (bySlope) {
            return approach.minimise(larger, Optional.of(plan.levels())).marginalCost();
        }
        Comparison both = approach.compare(plan.levels(), larger, Optional.of(plan.levels()));
        return both.optimum().status() == Status.STOPPED
                ? OptionalDouble.empty()
                : OptionalDouble.of(-both.extraCost() / step);
    }

    /** The most that another unit can cost. In a glut it is the answer, and more exact than any difference or slope. */
    private static double costOfKeepingAUnit(Job job, double[] levels) {
        return IntStream.range(0, job.size())
                .filter(i -> levels[i] + 1 <= job.network().warehouse(i).capacity()
                        && !job.costs().prefersShelf(i))
                .mapToDouble(i ->
                        job.network().warehouse(i).orderingCost() + job.costs().leftoverCost(i))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean isPrecise(Job job, Plan plan, double step) {
        double total = plan.evaluation().cost().total();
        double doubt = total - plan.lowerBound() + 1e-13 * Math.abs(total);
        double unitCost = job.network().warehouses().stream()
                .mapToDouble(w -> Math.min(w.shortageCost(), HIGHEST_WORTH * (w.orderingCost() + w.holdingCost())))
                .average()
                .orElse(0);
        return plan.status() != Status.ESTIMATED && doubt <= PRECISE * unitCost * step;
    }
}
