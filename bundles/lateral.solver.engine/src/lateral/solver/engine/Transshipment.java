package lateral.solver.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import lateral.core.Shipment;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.flow.internal.MeritOrder;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.flow.internal.Slopes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The shipments of one period: the cheapest redistribution of the stock that is not held back, cut to the routes' terms.
 * Equally cheap ones are decided by lot. With lead times, the warehouse best covered for the next period sends first, and the
 * worst covered receives first.
 */
final class Transshipment {
    /** With lead times, the share of a priority that is drawn by lot, so that equal warehouses fare alike. */
    private static final double LOT = 0.01;

    private final ShippingCosts costs;
    private final long seed;
    private final double lot;
    private final double[] offered;
    private final double[] wanted;
    private final double[] priorities;
    private final @Nullable NetworkSimplex[] simplexes = new @Nullable NetworkSimplex[Formulation.values().length];

    private final MeritOrder meritOrder;
    /** Gives the slopes of the last period's shipments; null if it needed no solve. */
    private @Nullable Supplier<Slopes> solved;

    Transshipment(ShippingCosts costs, long seed) {
        this.costs = costs;
        this.seed = seed;
        lot = costs.network.stocksAhead() ? LOT : 1;
        offered = new double[costs.table.size()];
        wanted = new double[offered.length];
        priorities = new double[offered.length];
        meritOrder = new MeritOrder(costs.table, costs.formulation);
    }

    /** Lists the shipments in the outcome, whose closing stock is still that after demand. */
    void decide(State state, StockPolicy policy, PeriodOutcome outcome) {
        outcome.shipments.clear();
        solved = null;
        double[] balance = outcome.closing;
        if (!costs.table.hasUsefulRoute() || !mayPay(balance)) {
            return;
        }
        SplittableRandom lots = new SplittableRandom((seed << Integer.SIZE) + state.period());
        for (int i = 0; i < balance.length; i++) {
            double net = outcome.opening[i];
            wanted[i] = net < 0 ? outcome.demand[i] - net : outcome.demand[i];
            if (balance[i] > 0) {
                double holdBack = policy.holdBack(i);
                offered[i] = balance[i] > holdBack ? net - holdBack : wanted[i];
            } else {
                offered[i] = net > 0 ? net : 0;
            }
            if (costs.table.needsShelves()) {
                sellExcessFirst(i, net - policy.level(i));
            }
            double cover = costs.cover(i, balance[i] + state.arriving(i, 0));
            priorities[i] = (1 - lot) * (1 + (balance[i] < 0 ? -cover : cover)) / 2 + lot * lots.nextDouble();
        }
        Loads loads = new Loads(outcome.shipments);
        // Charges and packs make it matter who is paired with whom.
        if (costs.network.transferTerms().isEmpty() && meritOrder.solve(offered, wanted, priorities, loads)) {
            solved = meritOrder::slopes;
            return;
        }
        NetworkSimplex simplex = solve(costs.formulation);
        // Where a tie let (7) pass stock on, the general form decides instead.
        (simplex.shipsOwnStockOnly() ? simplex : solve(Formulation.GENERAL)).describe(loads);
        if (!costs.network.transferTerms().isEmpty()) {
            List<Shipment> trips = PayingTrips.near(costs, policy, outcome);
            outcome.shipments.clear();
            outcome.shipments.addAll(trips);
        }
    }

    /** Of the last period's shipments; null if it needed no solve. */
    @Nullable
    Slopes slopes() {
        Supplier<Slopes> known = solved;
        return known == null ? null : known.get();
    }

    /** A leftover is credited with the order that it saves. Stock above the level saves none, and would be kept for ever. */
    private void sellExcessFirst(int warehouse, double excess) {
        if (excess > Link.ROUNDING * offered[warehouse]) {
            double sold = Math.min(excess, Math.min(offered[warehouse], wanted[warehouse]));
            offered[warehouse] -= sold;
            wanted[warehouse] -= sold;
        }
    }

    /** Most periods of a small network need no solve, because nobody is short or nobody has anything left. */
    private boolean mayPay(double[] balance) {
        boolean anyShort = false;
        boolean anyCovered = false;
        for (double quantity : balance) {
            anyShort |= quantity < 0;
            anyCovered |= quantity >= 0;
        }
        return anyShort && anyCovered || (anyShort ? !costs.table.keepsCostsLocal() : costs.table.movesLeftovers());
    }

    private NetworkSimplex solve(Formulation formulation) {
        NetworkSimplex kept = simplexes[formulation.ordinal()];
        NetworkSimplex simplex = kept != null ? kept : new NetworkSimplex(costs.table, formulation);
        simplexes[formulation.ordinal()] = simplex;
        simplex.breakTiesBy(priorities);
        Basis basis = simplex.solve(offered, wanted);
        solved = () -> simplex.slopesAt(basis);
        return simplex;
    }

    private record Loads(List<Shipment> shipments) implements FlowSink {
        @Override
        public void shipped(int from, int to, double quantity) {
            shipments.add(new Shipment(from, to, quantity));
        }

        @Override
        public void leftOver(int warehouse, double quantity) {
            // It follows from the shipments.
        }

        @Override
        public void missing(int warehouse, double quantity) {
            // It follows from the shipments.
        }
    }
}
