package lateral.solver.flow.internal;

/**
 * A feasible solution of the dual of (5*). Whatever the stock and demand, Σ (stock price · stock − arrival price · demand)
 * is at most their cost, and that stays true when one warehouse's prices are moved within the room that the others leave.
 */
public final class DualPrices {
    private final CostTable costs;
    private final double[] stockPrices;
    private final double[] arrivalPrices;

    /** The prices of the last solve. */
    public DualPrices(CostTable costs, NetworkSimplex solved) {
        this.costs = costs;
        stockPrices = new double[costs.size()];
        arrivalPrices = new double[costs.size()];
        for (int warehouse = 0; warehouse < costs.size(); warehouse++) {
            stockPrices[warehouse] = solved.stockPrice(warehouse);
            arrivalPrices[warehouse] = solved.arrivalPrice(warehouse);
        }
    }

    public double stockPrice(int warehouse) {
        return stockPrices[warehouse];
    }

    public double arrivalPrice(int warehouse) {
        return arrivalPrices[warehouse];
    }

    /** Raises both prices of a warehouse by as much of the amount as is feasible, and returns that. */
    public double raise(int warehouse, double amount) {
        double room = Math.min(amount, costs.leftover[warehouse] - arrivalPrices[warehouse]);
        Lanes lanes = costs.outOf(warehouse);
        for (int lane = 0; lane < lanes.ends.length && room > 0; lane++) {
            room = Math.min(room, lanes.costs[lane] + arrivalPrices[lanes.ends[lane]] - stockPrices[warehouse]);
        }
        return room > 0 ? move(warehouse, room) : 0;
    }

    /** Lowers both prices of a warehouse by as much of the amount as is feasible, and returns that. */
    public double lower(int warehouse, double amount) {
        double room = Math.min(amount, costs.shortage[warehouse] + arrivalPrices[warehouse]);
        Lanes lanes = costs.into(warehouse);
        for (int lane = 0; lane < lanes.ends.length && room > 0; lane++) {
            room = Math.min(room, lanes.costs[lane] + arrivalPrices[warehouse] - stockPrices[lanes.ends[lane]]);
        }
        return room > 0 ? -move(warehouse, -room) : 0;
    }

    private double move(int warehouse, double change) {
        stockPrices[warehouse] += change;
        arrivalPrices[warehouse] += change;
        return change;
    }
}
