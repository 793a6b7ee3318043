package lateral.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.solver.flow.Redistribution.Balance;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.flow.internal.NetworkSimplex;

/** Finds the cheapest shipments in one network for any stock and demand. Threads can share an instance. */
public final class Redistributor {
    private final Network network;
    private final CostTable costs;

    public Redistributor(Network network) {
        this.network = network;
        costs = new CostTable(network);
    }

    /**
     * Tries the smaller problem (7) first, and keeps its plan if the dual values prove it optimal for (5*). That is far
     * quicker than checking condition (3) beforehand. If the period repeats, the stock is taken to be the level, and no
     * warehouse ends with more.
     */
    public Redistribution solve(double[] stock, double[] demand) {
        requireQuantities(stock);
        requireQuantities(demand);
        if (costs.keepsCostsLocal()) {
            NetworkSimplex simplex = NetworkSimplex.solvedOnce(costs, Formulation.TRANSPORTATION, stock, demand);
            if (simplex.shipsOwnStockOnly() && simplex.isProvenOptimal()) {
                return describe(simplex, Formulation.TRANSPORTATION, stock, demand);
            }
        }
        NetworkSimplex simplex = NetworkSimplex.solvedOnce(costs, Formulation.GENERAL, stock, demand);
        return describe(simplex, Formulation.GENERAL, stock, demand);
    }

    private void requireQuantities(double[] quantities) {
        if (quantities.length != network.size()
                || !Arrays.stream(quantities).allMatch(quantity -> quantity >= 0 && Double.isFinite(quantity))) {
            throw new IllegalArgumentException("Every warehouse needs a stock and a demand of zero or more.");
        }
    }

    private Redistribution describe(NetworkSimplex solved, Formulation formulation, double[] stock, double[] demand) {
        Ledger ledger = new Ledger(network.size());
        solved.describe(ledger);
        ledger.shipments.sort(Comparator.comparingInt(Shipment::from).thenComparingInt(Shipment::to));
        double transshipment = 0;
        for (Shipment shipment : ledger.shipments) {
            transshipment += shipment.quantity() * costs.routeCost(shipment.from(), shipment.to());
        }
        CostSplit cost = new CostSplit(0, 0, 0, transshipment);
        CostSplit unshipped = CostSplit.ZERO;
        List<Balance> balances = new ArrayList<>();
        for (int i = 0; i < network.size(); i++) {
            cost = cost.plus(endOfPeriod(i, ledger.leftover[i], ledger.shortfall[i]));
            unshipped = unshipped.plus(
                    endOfPeriod(i, Math.max(0, stock[i] - demand[i]), Math.max(0, demand[i] - stock[i])));
            balances.add(new Balance(
                    ledger.sent[i], ledger.received[i], ledger.leftover[i], ledger.shortfall[i], solved.slope(i)));
        }
        return new Redistribution(cost, unshipped, ledger.shipments, balances, formulation);
    }

    private CostSplit endOfPeriod(int index, double leftover, double shortfall) {
        Warehouse warehouse = network.warehouse(index);
        return new CostSplit(0, warehouse.holdingCost() * leftover, warehouse.shortageCost() * shortfall, 0);
    }

    private static final class Ledger implements FlowSink {
        final List<Shipment> shipments = new ArrayList<>();
        final double[] sent;
        final double[] received;
        final double[] leftover;
        final double[] shortfall;

        Ledger(int size) {
            sent = new double[size];
            received = new double[size];
            leftover = new double[size];
            shortfall = new double[size];
        }

        @Override
        public void shipped(int from, int to, double quantity) {
            shipments.add(new Shipment(from, to, quantity));
            sent[from] += quantity;
            received[to] += quantity;
        }

        @Override
        public void leftOver(int warehouse, double quantity) {
            leftover[warehouse] = quantity;
        }

        @Override
        public void missing(int warehouse, double quantity) {
            shortfall[warehouse] = quantity;
        }
    }
}
