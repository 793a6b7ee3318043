package lateral.solver.levels.internal.bound;

import java.util.ArrayList;
import java.util.List;
import lateral.core.Network;
import lateral.core.TransferTerms;
import lateral.core.TransitRoute;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The best of the lower bounds on the long-run cost of all policies: every way to order and ship that does not know
 * future demand, whether by levels or not. The manual's page on methods has the proofs.
 */
public final class PolicyBound {
    private PolicyBound() {}

    /** Holds with 95% confidence, as it may rest on samples. If cancelled, it is the best so far. */
    public static double sampled(Job job, double accuracy) {
        if (job.network().sendsAhead()) {
            return inChain(job, accuracy);
        }
        ReducedCosts costs = new ReducedCosts(job.network());
        double certain = SeparateBound.of(costs, accuracy, job.progress());
        try {
            Cancelled.check(job.progress());
            certain = Math.max(certain, LostSalesBound.pooled(costs));
            return costs.unavoidable() + Math.max(certain, new WindowBound(job, costs, accuracy).above(certain));
        } catch (Cancelled stopped) {
            return costs.unavoidable() + certain;
        }
    }

    /** Rests on no sample. */
    public static double certain(Job job, double accuracy) {
        ReducedCosts costs = new ReducedCosts(job.network());
        return costs.unavoidable() + SeparateBound.of(costs, accuracy, job.progress());
    }

    /** Stock is held for nothing while it is on its way, so a transfer that takes time is as good as an instant one that costs that much less. */
    private static double inChain(Job job, double accuracy) {
        Network network = job.network();
        List<TransitRoute> cheaper = new ArrayList<>();
        for (TransitRoute route : network.transitRoutes()) {
            double cost = route.cost()
                    - route.time() * network.warehouse(route.from()).holdingCost();
            if (cost >= 0) {
                cheaper.add(new TransitRoute(route.from(), route.to(), 0, cost, 0, Double.POSITIVE_INFINITY));
            }
        }
        if (!network.hasDepots() && cheaper.size() == network.transitRoutes().size()) {
            return sampled(
                    job.on(network.withTransitRoutes(cheaper)
                            .withAllRoutesInstant()
                            .withTransferTerms(TransferTerms.NONE)),
                    accuracy);
        }
        ReducedCosts costs = new ReducedCosts(network);
        boolean delays = network.warehouses().stream()
                .anyMatch(site -> site.source().isPresent() && site.terms().longestDelay() > 0);
        return costs.unavoidable() + (network.hasRoutes() || delays ? 0 : new EchelonBound(job, costs).estimate());
    }
}
