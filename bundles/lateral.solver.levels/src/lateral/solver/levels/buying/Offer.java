package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.work.Job;

/** A product's bid for today, with the plan that it would follow alone. */
public final class Offer implements Serializable {
    private static final long serialVersionUID = 1;

    // So many points give a smooth law's cost to about a millionth, or for one product of many to a ten-thousandth.
    private static final int POINTS = 2000;
    private static final int POINTS_OF_MANY = 120;

    private final Bid bid;
    final OwnPlan own;

    private Offer(Bid bid, OwnPlan own) {
        this.bid = bid;
        this.own = own;
    }

    /**
     * @param planner for the network's {@link OrderCycle#usual usual cycle}
     * @param alone whether there are no other products
     * @throws CancellationException if the progress cancels, since the others cannot rely on an unfinished bid
     */
    public static Offer of(Network network, Planner planner, boolean alone, Settings settings, Progress progress) {
        Plan plan = planner.optimize();
        Network priced = planner.withImpliedShortageCosts();
        OwnPlan own = OwnPlan.of(plan.evaluation(), priced);
        Bid bid = network.horizon() == Horizon.REPEATING
                ? new Bidder(network, priced, plan.evaluation().warehouses(), settings, progress)
                        .bid(network, own.orders())
                : Job.run(
                        OwnPlan.priced(network, own.shortageCosts()),
                        settings,
                        progress,
                        job -> single(job, network, plan, own, alone));
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        return new Offer(bid, own);
    }

    private static Bid single(Job job, Network network, Plan plan, OwnPlan own, boolean alone) {
        boolean apart = !job.costs().hasUsefulRoute();
        Bid.Proof proof = network.hasTargets() ? Bid.Proof.NOTHING : Bid.Proof.FLOORS;
        boolean displays =
                network.warehouses().stream().anyMatch(site -> site.terms().display() > 0);
        if (apart || displays || network.purchasing().hasSupplierTerms()) {
            List<Service> flows = apart ? List.of() : plan.evaluation().warehouses();
            List<Line> lines = new Bidder(network, job.network(), flows, job.settings(), job.progress())
                    .lines(
                            network,
                            own.orders(),
                            (quoter, i) -> apart
                                    ? quoter.exactly(alone ? POINTS : POINTS_OF_MANY)
                                    : quoter.aligned(OrderCycle.tried(network, i)));
            return new Bid(
                    network,
                    lines,
                    own.orders(),
                    new double[0][],
                    apart || network.hasTargets() ? proof : Bid.Proof.OWN_BOUND,
                    plan.lowerBound());
        }
        Plan free = plan;
        if (network.hasTargets()) {
            Evaluation priced = new Planner(OrderCycle.usual(job.network()), job.settings(), job.progress())
                    .evaluate(plan.levels());
            free = new Plan(priced, priced.cost().total(), priced.status(), OptionalDouble.empty(), 0);
        }
        PricePath path = new PricePath(job, free, alone);
        return new Bid(
                network,
                List.of(path.line(network.hasTargets())),
                own.orders(),
                path.plans(),
                proof,
                plan.lowerBound());
    }

    public Bid bid() {
        return bid;
    }

    /** What the product needs to measure its purchase. */
    public Settlement settled(Purchase purchase) {
        return new Settlement(purchase, own);
    }
}
