package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.CostSplit;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.bound.PolicyBound;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.WindowNewsvendor;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;
import org.eclipse.jdt.annotation.Nullable;

/** Backorders where no route pays: every warehouse is a newsvendor over its lead time and one period. */
final class SeparateBackorders implements Approach {
    /** What the grid of a convolution can prove. It usually comes a hundred times as close. */
    private static final double DEFAULT_TOLERANCE = 1e-4;
    /** Once cancelled, the remaining warehouses get a grid that takes no time. */
    private static final double HURRIED_TOLERANCE = 0.1;

    private final Job job;
    private final double tolerance;
    private final Map<Integer, @Nullable WindowNewsvendor> known;
    private boolean hurried;

    /** @param known the convolutions by warehouse, which networks that differ only in their costs can share */
    SeparateBackorders(Job job, Map<Integer, @Nullable WindowNewsvendor> known) {
        this.known = known;
        this.job = job;
        // A loose tolerance saves too little here to be worth a weaker promise.
        tolerance = Math.min(DEFAULT_TOLERANCE, job.settings().tolerance().orElse(DEFAULT_TOLERANCE));
    }

    @Override
    public Evaluation best(Region region) {
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < job.size(); i++) {
            Warehouse warehouse = job.network().warehouse(i);
            double holding = warehouse.holdingCost();
            double shortage = warehouse.shortageCost();
            double reach = WindowNewsvendor.reachFor(
                    job.network().demand().distribution(i), warehouse.leadTime(), holding, shortage);
            boolean whole = job.network().units() == Units.WHOLE;
            WindowNewsvendor alone = newsvendor(i, whole ? Math.ceil(reach) : reach);
            double level = region.clamp(i, alone.bestLevel(holding, shortage));
            if (whole) {
                boolean up = alone.cost(Math.ceil(level), holding, shortage)
                        < alone.cost(Math.floor(level), holding, shortage);
                level = up ? Math.ceil(level) : Math.floor(level);
            }
            services.add(service(i, alone, level));
        }
        return evaluation(services);
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        Evaluation evaluation = best(region);
        double total = evaluation.cost().total();
        double bound = Math.min(total, PolicyBound.certain(job, tolerance));
        Status proof = total - bound <= tolerance * total ? Status.EXACT : Status.BOUNDED;
        return new Plan(
                evaluation, bound, job.progress().isCancelled() ? Status.STOPPED : proof, OptionalDouble.empty(), 0);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            services.add(service(i, newsvendor(i, levels[i]), levels[i]));
        }
        return evaluation(services);
    }

    private WindowNewsvendor newsvendor(int i, double reach) {
        WindowNewsvendor alone = known.get(i);
        if (alone == null || alone.reach() < reach) {
            hurried |= job.progress().isCancelled();
            alone = new WindowNewsvendor(
                    job.network().demand().distribution(i),
                    job.network().warehouse(i).leadTime(),
                    reach,
                    hurried ? HURRIED_TOLERANCE : tolerance);
            known.put(i, alone);
        }
        return alone;
    }

    private Service service(int i, WindowNewsvendor alone, double level) {
        Warehouse warehouse = job.network().warehouse(i);
        Distribution law = job.network().demand().distribution(i);
        CostSplit cost = new CostSplit(
                warehouse.orderingCost() * law.mean(),
                warehouse.holdingCost() * alone.leftover(level),
                warehouse.shortageCost() * alone.waiting(level),
                0);
        return new Service(
                        level,
                        Services.order(warehouse, level),
                        law.mean(),
                        0,
                        0,
                        alone.leftover(level),
                        alone.shortfall(level),
                        alone.stockoutProbability(level),
                        cost)
                .withHoldBack(0);
    }

    private Evaluation evaluation(List<Service> services) {

        Status status = hurried ? Status.STOPPED : Status.EXACT;
        return new Evaluation(Services.cost(services), 0, services, List.of(), Method.CRITICAL_FRACTILE, 0, status);
    }
}
