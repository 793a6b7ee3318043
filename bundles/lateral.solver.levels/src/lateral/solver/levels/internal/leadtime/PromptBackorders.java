package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.solver.engine.Shipping;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.Formulations;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.bound.PolicyBound;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.single.SinglePeriod;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/**
 * Backorders without lead times. The next order fills each of them, so every period starts at the levels, and a backorder is
 * a lost sale that costs p + K.
 */
final class PromptBackorders implements Approach {
    /** For the bound, where the levels' own proof does not cover all policies. */
    private static final double BOUND_ACCURACY = 2e-3;

    private final Job job;
    private final Job asLostSales;
    private final Approach approach;

    PromptBackorders(Job job) {
        this.job = job;
        asLostSales = job.on(Shipping.asLostSales(job.network()));
        approach = SinglePeriod.approachFor(asLostSales);
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        return restated(approach.minimise(region, start));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return restated(approach.evaluate(levels));
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        Comparison both = approach.compare(levels, region, start);
        return new Comparison(restated(both.given()), restated(both.optimum()), both.extraCostHalfWidth());
    }

    private Plan restated(Plan plan) {
        Evaluation evaluation = restated(plan.evaluation());
        if (coversAllPolicies(plan.levels())) {
            return new Plan(evaluation, plan.lowerBound(), plan.status(), plan.marginalCost(), plan.passes());
        }
        double accuracy = job.settings().tolerance().orElse(BOUND_ACCURACY);
        double bound = plan.status() == Status.ESTIMATED
                ? PolicyBound.sampled(job, accuracy)
                : PolicyBound.certain(job, accuracy);
        return new Plan(
                evaluation,
                Math.min(plan.lowerBound(), bound),
                plan.status() == Status.EXACT ? Status.BOUNDED : plan.status(),
                plan.marginalCost(),
                plan.passes());
    }

    /**
     * Another policy could let customers wait for stock that comes by a detour, or stay below a level of zero. Neither pays if
     * (7) is valid and no level rests on zero, since the cost is convex.
     */
    private boolean coversAllPolicies(double[] levels) {
        boolean waitingCosts = job.network().warehouses().stream()
                .allMatch(warehouse -> warehouse.shortageCost() > 0 || warehouse.orderingCost() == 0);
        return waitingCosts
                && (!asLostSales.costs().hasUsefulRoute()
                        || Arrays.stream(levels).allMatch(level -> level > 0)
                                && Formulations.smallestValid(asLostSales.costs(), job.progress())
                                        == Formulation.TRANSPORTATION);
    }

    /** Trials for backorders, from trials for lost sales. */
    static Trials trials(Trials lostSales) {
        return new Trials() {
            @Override
            public Evaluation best(Network priced, double[] start, double tolerance) {
                return restated(priced, lostSales.best(Shipping.asLostSales(priced), start, tolerance));
            }

            @Override
            public Evaluation at(Network priced, double[] levels) {
                return restated(priced, lostSales.at(Shipping.asLostSales(priced), levels));
            }

            @Override
            public double effort() {
                return lostSales.effort();
            }
        };
    }

    private Evaluation restated(Evaluation lost) {
        return restated(job.network(), lost);
    }

    /** Moves the price of the backordered units from the shortage cost to the ordering cost. */
    private static Evaluation restated(Network network, Evaluation lost) {
        List<Service> services = new ArrayList<>();
        CostSplit total = CostSplit.ZERO;
        for (int i = 0; i < network.size(); i++) {
            Service service = lost.warehouses().get(i);
            double price = network.warehouse(i).orderingCost() * service.shortfall();
            CostSplit cost = service.cost().plus(new CostSplit(price, 0, -price, 0));
            // Waiting customers add to the order, which a network of lost sales does not know.
            double order = Services.order(network.warehouse(i), service.level());
            services.add(new Service(
                    service.level(),
                    order,
                    service.meanDemand(),
                    service.sent(),
                    service.received(),
                    service.leftover(),
                    service.shortfall(),
                    service.stockoutProbability(),
                    cost));
            total = total.plus(cost);
        }
        return new Evaluation(
                total, lost.halfWidth(), services, lost.flows(), lost.method(), lost.scenarios(), lost.status());
    }
}
