package lateral.solver.levels.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;

/** The paper's third problem: the best split of an arriving supply, and what one more unit would change. */
public final class Allocation {
    private Allocation() {}

    public static Plan of(Job job, double supply) {
        Region region = Regions.forSupply(job.network(), supply);
        Approach approach = Approach.chosenFor(job);
        Plan plan = approach.minimise(region, Optional.empty());
        OptionalDouble marginalCost = marginalCost(job, approach, plan, supply);
        return new Plan(plan.evaluation(), plan.lowerBound(), plan.status(), marginalCost, plan.passes());
    }

    /**
     * Solves again with one more unit, since at a kink the slope says little about that. Where the two costs are not known
     * well enough to be subtracted, the cost is smooth on the scale of a unit, and the slope serves.
     */
    private static OptionalDouble marginalCost(Job job, Approach approach, Plan plan, double supply) {
        double step = Math.min(1, Regions.room(job.network()) - supply);
        if (plan.status() == Status.STOPPED || step <= 1e-9) {
            return OptionalDouble.empty();
        }
        double total = plan.evaluation().cost().total();
        double doubt = total - plan.lowerBound() + 1e-13 * Math.abs(total);
        double unitCost = job.network().warehouses().stream()
                .mapToDouble(w -> Math.min(w.shortageCost(), 10 * (w.orderingCost() + w.holdingCost())))
                .average()
                .orElse(0);
        boolean tooRough = plan.status() == Status.ESTIMATED || doubt > 0.002 * unitCost * step;
        if (tooRough && plan.marginalCost().isPresent()) {
            return plan.marginalCost();
        }
        Plan more = approach.minimise(Regions.forSupply(job.network(), supply + step), Optional.of(plan.levels()));
        return more.status() == Status.STOPPED
                ? OptionalDouble.empty()
                : OptionalDouble.of((more.evaluation().cost().total() - total) / step);
    }
}
