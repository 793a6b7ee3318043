package lateral.solver.levels.period;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lateral.core.Shipment;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.flow.internal.NetworkSimplex;
import lateral.solver.flow.internal.ShipmentSlopes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The shipments of one period: the cheapest redistribution of the stock that is not held back. Among equally cheap ones,
 * the warehouse best covered for the next period sends first, and the worst covered receives first.
 */
final class Transshipment implements FlowSink {
    /** The share of a priority that is drawn by lot, so that equal warehouses fare alike whatever their place. */
    private static final double LOT = 0.01;

    /** A solved redistribution, with the means to differentiate it. */
    record Solved(Basis basis, ShipmentSlopes slopes) {}

    final ShippingCosts costs;
    final List<Shipment> shipments = new ArrayList<>();
    /** Null if the last period needed no solve. */
    @Nullable
    Solved solved;

    private final double[] offered;
    private final double[] wanted;
    private final double[] priorities;
    private final @Nullable NetworkSimplex[] simplexes = new @Nullable NetworkSimplex[Formulation.values().length];

    Transshipment(ShippingCosts costs) {
        this.costs = costs;
        offered = new double[costs.table.size()];
        wanted = new double[offered.length];
        priorities = new double[offered.length];
    }

    /** @param balance each warehouse's net stock less its demand, to which the shipments are added */
    void ship(Inventory inventory, double[] demand, double[] holdBack, double[] balance) {
        shipments.clear();
        solved = null;
        if (!costs.table.hasUsefulRoute() || !mayPay(balance)) {
            return;
        }
        SplittableRandom lots = new SplittableRandom(inventory.period());
        for (int i = 0; i < balance.length; i++) {
            double net = inventory.net[i];
            wanted[i] = net < 0 ? demand[i] - net : demand[i];
            if (balance[i] > 0) {
                offered[i] = balance[i] > holdBack[i] ? net - holdBack[i] : wanted[i];
            } else {
                offered[i] = net > 0 ? net : 0;
            }
            double cover = costs.cover(i, balance[i] + inventory.arriving(i, 0));
            priorities[i] = (1 - LOT) * (1 + (balance[i] < 0 ? -cover : cover)) / 2 + LOT * lots.nextDouble();
        }
        NetworkSimplex simplex = solve(costs.formulation);
        // Where a tie let (7) pass stock on, the general form decides instead.
        (simplex.shipsOwnStockOnly() ? simplex : solve(Formulation.GENERAL)).describe(this);
        for (Shipment shipment : shipments) {
            balance[shipment.from()] -= shipment.quantity();
            balance[shipment.to()] += shipment.quantity();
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
        NetworkSimplex simplex = simplexes[formulation.ordinal()];
        if (simplex == null) {
            simplex = new NetworkSimplex(costs.table, formulation);
            simplexes[formulation.ordinal()] = simplex;
        }
        simplex.breakTiesBy(priorities);
        solved = new Solved(simplex.solve(offered, wanted), simplex.shipmentSlopes());
        return simplex;
    }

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
