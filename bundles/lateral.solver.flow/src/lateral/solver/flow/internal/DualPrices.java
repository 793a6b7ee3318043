package lateral.solver.flow.internal;

/**
 * A feasible solution of the dual of (5*). Whatever the stock and demand, Σ (stock price · stock − arrival price ·
 * demand) is at most their cost, and that stays true when one warehouse's prices are moved within the room that the
 * others leave. The prices of shelves are held fixed, and so are those of a warehouse that prefers its shelf.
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
        if (costs.prefersShelf(warehouse)) {
            return 0;
        }
        double room = Math.min(amount, costs.leftover[warehouse] - arrivalPrices[warehouse]);
        Lanes lanes = costs.outOf(warehouse);
        for (int lane = 0; lane < lanes.ends.length && room > 0; lane++) {
            room = Math.min(room, lanes.costs[lane] + arrivalPrices[lanes.ends[lane]] - stockPrices[warehouse]);
        }
        return room > 0 ? move(warehouse, room) : 0;
    }

    /** Lowers both prices of a warehouse by as much of the amount as is feasible, and returns that. */
    public double lower(int warehouse, double amount) {
        if (costs.prefersShelf(warehouse)) {
            return 0;
        }
        double room = Math.min(amount, costs.shortage[warehouse] + arrivalPrices[warehouse]);
        Lanes lanes = costs.into(warehouse);
        for (int lane = 0; lane < lanes.ends.length && room > 0; lane++) {
            room = Math.min(room, lanes.costs[lane] + arrivalPrices[warehouse] - stockPrices[lanes.ends[lane]]);
        }
        return room > 0 ? -move(warehouse, -room) : 0;
    }

    /** How far {@link #force} can raise a warehouse's stock price. */
    public double roomToForce(int warehouse) {
        if (costs.anyPrefersShelf()) {
            return 0;
        }
        double highest = costs.leftover[warehouse];
        Lanes lanes = costs.outOf(warehouse);
        for (int lane = 0; lane < lanes.ends.length; lane++) {
            highest = Math.min(highest, lanes.costs[lane] + costs.leftover[lanes.ends[lane]]);
        }
        return highest - stockPrices[warehouse];
    }

    /**
     * Raises a stock price, and the arrival prices that are in its way. Returns the rise of Σ arrival price · demand.
     */
    public double force(int warehouse, double amount, double[] demand) {
        stockPrices[warehouse] += amount;
        double rise = lift(warehouse, stockPrices[warehouse]) * demand[warehouse];
        Lanes lanes = costs.outOf(warehouse);
        for (int lane = 0; lane < lanes.ends.length; lane++) {
            rise += lift(lanes.ends[lane], stockPrices[warehouse] - lanes.costs[lane]) * demand[lanes.ends[lane]];
        }
        return rise;
    }

    private double lift(int warehouse, double least) {
        double rise = least - arrivalPrices[warehouse];
        if (rise <= 0) {
            return 0;
        }
        arrivalPrices[warehouse] = least;
        return rise;
    }

    private double move(int warehouse, double change) {
        stockPrices[warehouse] += change;
        arrivalPrices[warehouse] += change;
        return change;
    }
}
