package lateral.solver.levels.buying;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.State;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.orders.PurchaseCurve;
import lateral.solver.levels.internal.orders.PurchaseCurves;
import lateral.solver.levels.internal.work.Job;

/** Makes the bids of one product, from any state, for a policy that would otherwise buy it alone. */
public final class Bidder {
    /** Paths of a steady demand. They only shape a curve whose lowest point the policy sets. */
    private static final int DRAWS = 200;

    /** In a single period a warehouse's own demand is used as it is, unless it has neighbours. */
    private static final int SINGLE_DRAWS = 1000;

    private final PurchaseCurves curves;
    private final double[] shortageCosts;

    /** Whether a target makes what each buyer wants a need. */
    private final boolean[] owed;

    /**
     * @param network with its own order days and its shared terms
     * @param priced has the shortage costs that its targets imply
     * @param plan tells what each warehouse does for its neighbours; none for a policy that no solver has planned
     */
    public Bidder(Network network, Network priced, List<Service> plan, Settings settings, Progress progress) {
        shortageCosts = priced.warehouses().stream()
                .mapToDouble(Warehouse::shortageCost)
                .toArray();
        // Where an order may wait, a target is owed over the whole cycle, and its price decides.
        double[] targets = SupplyTree.of(network)
                .echelons(network.warehouses().stream()
                        .mapToDouble(Warehouse::fillRate)
                        .toArray());
        owed = new boolean[network.size()];
        for (int i = 0; i < owed.length && !OrderCycle.appliesTo(network); i++) {
            owed[i] = network.fillRate() + targets[i] > 0
                    || network.hasTargets() && network.routes().openCount() > 0;
        }
        double[] sent = new double[network.size()];
        for (int i = 0; i < plan.size() && network.routes().openCount() > 0; i++) {
            sent[i] = network.hasDepots() ? 0 : plan.get(i).sent() - plan.get(i).received();
        }
        Network longest = OrderCycle.longest(network);
        int latest = IntStream.range(0, network.size())
                .filter(i -> network.warehouse(i).source().isEmpty())
                .map(i -> {
                    OrderTerms cycle = longest.warehouse(i).terms();
                    return network.warehouse(i).terms().nextChoice(cycle.days().first() + cycle.longestGap());
                })
                .max()
                .orElseThrow();
        curves = Job.run(
                OwnPlan.priced(network, shortageCosts),
                settings.withThreads(1),
                progress,
                job -> new PurchaseCurves(
                        job, sent, latest, network.horizon() == Horizon.SINGLE ? SINGLE_DRAWS : DRAWS));
    }

    /**
     * @param opening the network with today's stock and order days
     * @param orders what the policy wants on the usual cycle
     */
    public Bid bid(Network opening, double[] orders) {
        return unproven(
                opening, lines(opening, orders, (quoter, i) -> quoter.aligned(OrderCycle.tried(opening, i))), orders);
    }

    /** For a planner's own policy, which keeps its days and orders whatever a set-up costs. Only a least value or the budget changes it. */
    public Bid bidAsGiven(Network opening, double[] orders) {
        return unproven(
                opening,
                lines(
                        opening,
                        orders,
                        (quoter, i) -> quoter.aligned(
                                        List.of(opening.warehouse(i).terms().days()))
                                .asGiven()),
                orders);
    }

    private static Bid unproven(Network opening, List<Line> lines, double[] orders) {
        return new Bid(opening, lines, orders, new double[0][], Bid.Proof.NOTHING, 0);
    }

    List<Line> lines(Network opening, double[] orders, BiFunction<Quoter, Integer, Line> quoted) {
        Network priced = OwnPlan.priced(opening, shortageCosts);
        IntFunction<PurchaseCurve> curve = curves.from(priced);
        State today = Transfers.afterToday(priced);
        return IntStream.range(0, priced.size())
                .filter(i -> priced.warehouse(i).source().isEmpty())
                .mapToObj(i -> quoted.apply(
                        new Quoter(priced, i, curve.apply(i), today.ownPosition(i), orders[i], owed[i]), i))
                .toList();
    }
}
