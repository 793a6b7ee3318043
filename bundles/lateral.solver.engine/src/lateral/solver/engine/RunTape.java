package lateral.solver.engine;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.flow.internal.Slopes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs periods under fixed levels, and gives their cost with its exact slopes in the levels and the hold-back: the
 * sample-path derivatives of Glasserman and Tayur (1995), taken in one sweep backwards through each redistribution's
 * basis. An instance is scratch space for one thread.
 *
 * <p>All that is met or shipped away must be ordered again, so ordering cost is charged to shipments and credited to
 * lost sales. That leaves out K times the demand, which no rule can change.
 *
 * <p>Under order terms the slopes are those of a level and its reorder point together, and take the days of the orders as given.
 */
public final class RunTape {
    // What happened at a warehouse in a period, as bits.
    private static final int ORDERED = 1;
    private static final int BEGAN_SHORT = 2;
    private static final int ENDED_SHORT = 4;
    private static final int KEPT_ALL = 8;
    private static final int KEPT_PART = 16;

    /** A position this far above its level, as a share of it, is there by rounding error. */
    private static final double ROUNDING = 1e-9;

    private final Engine engine;
    private final Routes routes;
    private final int size;
    private final boolean backordered;
    private final double[] price;
    private final double[] holding;
    private final double[] shortage;
    private final double[] setup;
    private final byte[] events;
    private final int[] leadTimes;
    private final @Nullable Slopes[] solves;

    private int periods;
    private int uncounted;

    /** @param engine for a network without charges, limits or packs, which have no slopes */
    public RunTape(Engine engine, int mostPeriods) {
        this.engine = engine;
        Network network = engine.network;
        routes = network.routes();
        size = network.size();
        backordered = network.shortages() == Shortages.BACKORDERED;
        price = network.warehouses().stream()
                .mapToDouble(Warehouse::orderingCost)
                .toArray();
        holding = network.warehouses().stream()
                .mapToDouble(Warehouse::holdingCost)
                .toArray();
        shortage = new double[size];
        Arrays.setAll(shortage, i -> network.warehouse(i).shortageCost() - (backordered ? 0 : price[i]));
        setup = network.warehouses().stream()
                .mapToDouble(warehouse -> warehouse.terms().setup())
                .toArray();
        events = new byte[mostPeriods * size];
        leadTimes = new int[events.length];
        solves = new @Nullable Slopes[mostPeriods];
    }

    /** Begins a run, whose first so many periods only warm it up. */
    public void start(int warmUp) {
        periods = 0;
        uncounted = warmUp;
    }

    /** Runs the next period, and returns its cost, or 0 during the warm-up. */
    public double run(State state, OrderUpTo policy, double[] demand) {
        double[] levels = policy.levels();
        double[] holdBack = policy.holdBack();
        int row = periods * size;
        for (int i = 0; i < size; i++) {
            boolean due = state.position(i) <= levels[i] * (1 + ROUNDING) + ROUNDING - policy.spans()[i]
                    && engine.network.warehouse(i).terms().days().allows(state.period());
            events[row + i] = (byte) (due ? ORDERED : 0);
        }
        PeriodOutcome outcome = engine.play(state, new FromTheLevels(policy), demand);
        double cost = 0;
        for (int i = 0; i < size; i++) {
            double surplus = outcome.opening[i] - demand[i];
            int kept = surplus < 0 || surplus == holdBack[i] ? 0 : surplus < holdBack[i] ? KEPT_ALL : KEPT_PART;
            events[row + i] |=
                    kept | (outcome.opening[i] < 0 ? BEGAN_SHORT : 0) | (outcome.closing[i] < 0 ? ENDED_SHORT : 0);
            cost += holding[i] * outcome.leftover(i)
                    + shortage[i] * outcome.missing(i)
                    + (outcome.orders[i] > 0 ? setup[i] : 0);
            leadTimes[row + i] = outcome.leadTimes[i];
        }
        for (Shipment shipment : outcome.shipments()) {
            cost += shipment.quantity() * shipping(shipment.from(), shipment.to());
        }
        solves[periods] = engine.slopesBefore(state);
        return periods++ < uncounted ? 0 : cost;
    }

    /** A run that starts at the levels exceeds them seldom and briefly. Selling that stock first would only add a kink. */
    private record FromTheLevels(OrderUpTo policy) implements StockPolicy {
        @Override
        public void order(State state, double[] orders) {
            policy.order(state, orders);
        }

        @Override
        public double holdBack(int warehouse) {
            return policy.holdBack(warehouse);
        }
    }

    private double shipping(int from, int to) {
        return routes.cost(from, to) + price[from] - price[to];
    }

    /**
     * Adds the slopes of the run's whole cost. It must have begun at the levels, with any more of them on hand.
     *
     * @param damping the share of a shipment's effect on later periods that counts; 1 gives the exact slopes
     */
    public void addSlopes(double damping, double[] byLevel, double[] byHoldBack) {
        Network network = engine.network;
        int ring = Integer.highestOneBit(2 * network.longestLeadTime() + 1) * 2;
        // What one more unit would cost from here on: in a period's opening stock, and in the position after a period.
        double[][] byOpening = new double[ring][size];
        double[] byPosition = new double[size];
        double[] byReceipt = new double[size];
        double[] byStock = new double[size];
        double[] byDemand = new double[size];
        for (int period = periods - 1; period >= 0; period--) {
            int row = period * size;
            double weight = period < uncounted ? 0 : 1;
            double[] now = byOpening[period & (ring - 1)];
            double[] next = byOpening[(period + 1) & (ring - 1)];
            for (int i = 0; i < size; i++) {
                boolean isShort = (events[row + i] & ENDED_SHORT) != 0;
                double atOnce = weight * (isShort ? -shortage[i] : holding[i]);
                double later = isShort && !backordered ? 0 : next[i] + byPosition[i];
                now[i] = atOnce + later - byPosition[i];
                byReceipt[i] = atOnce + damping * later;
            }
            Slopes solved = solves[period];
            if (solved != null) {
                solved.of(
                        (from, to) -> weight * shipping(from, to) + byReceipt[to] - byReceipt[from], byStock, byDemand);
                addShipments(byStock, byDemand, row, now, byHoldBack);
            }
            for (int i = 0; i < size; i++) {
                if ((events[row + i] & ORDERED) != 0) {
                    double byArrival = byOpening[(period + leadTimes[row + i]) & (ring - 1)][i];
                    byLevel[i] += byPosition[i] + byArrival;
                    byPosition[i] = -byArrival;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            byLevel[i] += byOpening[0][i] + byPosition[i];
        }
    }

    private void addShipments(double[] byStock, double[] byDemand, int row, double[] byOpening, double[] byHoldBack) {
        for (int i = 0; i < size; i++) {
            int happened = events[row + i];
            if ((happened & BEGAN_SHORT) != 0) {
                byOpening[i] -= byDemand[i];
            } else if ((happened & KEPT_ALL) == 0) {
                byOpening[i] += byStock[i];
            }
            if ((happened & KEPT_PART) != 0) {
                byHoldBack[i] -= byStock[i];
            }
        }
    }
}
