package lateral.solver.levels.internal;

import java.util.Optional;
import lateral.core.Network;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.ledger.Services;

/** What a shortage is taken to cost when levels and shipments are decided. Any method can work under any pricing. */
public interface Pricing {
    Plan optimize(Optional<double[]> start);

    /** The same levels, without the work for a bound. */
    Evaluation best();

    /** @param network this one's, or the same with other demand */
    Evaluation evaluate(Network network, OrderUpTo policy);

    /** The same for the policy that a plan states. */
    default Evaluation evaluate(Network network, Evaluation plan) {
        return evaluate(network, Services.policy(plan));
    }

    /** The given levels beside the best. */
    Comparison compare(double[] levels);

    /** What each warehouse should keep from shipping under these levels. */
    double[] holdBackFor(double[] levels);

    /** The network without targets, and with the shortage costs that decide its levels. */
    Network priced();

    Shipping shipping();
}
