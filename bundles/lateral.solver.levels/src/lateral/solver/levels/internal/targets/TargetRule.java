package lateral.solver.levels.internal.targets;

import java.util.List;
import lateral.core.Network;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.Methods;
import lateral.solver.levels.internal.work.Job;

/**
 * Levels, and who is served when stock is short: a few price lists, each of which decides the shipments in its share of the
 * periods. That way to ship applies to any levels and any demand.
 *
 * @param ships false if the targets are best met with every route closed
 */
record TargetRule(double[] levels, List<double[]> priceLists, double[] shares, boolean ships) {
    /** After a stop the trials of a mixture need not have the same levels, so it is no way to ship. */
    static TargetRule of(TargetSearch.Fitted fitted) {
        Mixture mixture = fitted.mixture();
        return fitted.stopped() && mixture.trials().size() > 1
                ? new TargetRule(mixture.levels(), List.of(fitted.prices()), new double[] {1}, true)
                : new TargetRule(
                        mixture.levels(),
                        mixture.trials().stream().map(Trial::prices).toList(),
                        mixture.shares(),
                        true);
    }

    TargetRule withLevels(double[] other) {
        return new TargetRule(other, priceLists, shares, ships);
    }

    TargetRule withoutShipping() {
        return new TargetRule(levels, priceLists.subList(0, 1), new double[] {1}, false);
    }

    Shipping shipping(Network network) {
        Targets targets = new Targets(ships ? network : network.withoutRoutes());
        return new Shipping(priceLists.stream().map(targets::priced).toList(), shares);
    }

    /** Shortages are steered by the order in which they are served, which a hold-back would upset. */
    OrderUpTo policy(Network network, double[] anyLevels) {
        return ships || !network.stocksAhead()
                ? OrderUpTo.of(anyLevels)
                : OrderUpTo.of(anyLevels).keepingAll(network);
    }

    /** @param fitted gives the prices that the outcomes state */
    Evaluation evaluate(Job job, OrderUpTo policy, TargetSearch.Fitted fitted) {
        Evaluation found = Methods.evaluate(job, shipping(job.network()), policy);
        return found.withTargets(new Targets(job.network()).outcomes(found.warehouses(), fitted.prices()))
                .withStatus(fitted.stopped() ? Status.STOPPED : found.status());
    }
}
