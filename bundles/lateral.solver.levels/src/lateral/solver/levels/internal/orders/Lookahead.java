package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import org.hipparchus.util.KthSelector;

/**
 * Today's order of a warehouse that stands alone, by a rollout (Bertsekas, Tsitsiklis and Wu 1997): each candidate is
 * charged the cost of all periods from its arrival to the paths' end, while later orders follow a plain rule.
 *
 * <p>That rule is myopic: an order is the critical fractile of what will be lacking when it arrives. It may not know its
 * path's future, so it predicts the lack from the position alone, by least squares over all paths (Longstaff and
 * Schwartz 2001). An extra unit today can only make later periods dearer, so the myopic order is the largest candidate
 * (Morton 1971).
 */
final class Lookahead {
    /** Each round of the search tries this many steps, and then looks closer on both sides of the best. */
    private static final int STEPS = 8;
    /** The cost is convex but for the paths' noise, so a round ends once it has risen so often in a row. */
    private static final int RISES = 3;
    /** Divisible orders are then known to 1/512 of the myopic one. The cost is flat around its minimum. */
    private static final int DIVISIBLE_ROUNDS = 4;
    /** A cost that is lower by less than this share is the same, up to rounding error. */
    private static final double SAME = 1e-9;

    private final Warehouse warehouse;
    private final boolean backordered;
    private final boolean whole;
    /** What a missing unit costs beyond its price, which a lost sale saves. */
    private final double shortageCost;

    private final double[][] demand;
    private final int paths;
    private final double[] stock;
    /** For each period and path, the position before the order. */
    final double[][] positions;

    private final double[] lack;

    /** For each period and path, the order that arrives in it. */
    final double[][] arriving;

    private final double[][] used;
    /** The stock that today's order finds, and the cost of each period. Until it arrives, neither depends on it. */
    private final double[] found;

    private final double[] costs;
    private final double myopic;

    /** @param demand for each period, that on every path; they must reach beyond the lead time */
    Lookahead(Network network, Warehouse warehouse, double backorders, double[][] demand) {
        double netStock = warehouse.stock() - backorders;
        this.warehouse = warehouse;
        this.demand = demand;
        backordered = network.shortages() == Shortages.BACKORDERED;
        whole = network.units() == Units.WHOLE;
        shortageCost = warehouse.shortageCost() - (backordered ? 0 : warehouse.orderingCost());
        paths = demand[0].length;
        stock = new double[paths];
        positions = new double[demand.length + 1][paths];
        lack = new double[paths];
        arriving = new double[demand.length][paths];
        used = new double[demand.length][paths];
        costs = new double[demand.length];
        Arrays.fill(stock, netStock);
        Arrays.fill(positions[0], netStock + warehouse.position() - warehouse.stock());
        for (int period = 0; period < warehouse.leadTime(); period++) {
            play(period);
        }
        found = stock.clone();
        findLack(warehouse.leadTime());
        double room = room(positions[0][0]);
        double fractile = Math.max(0, Math.min(room, fractile(lack.clone())));
        myopic = whole ? betterWhole(fractile, room) : fractile;
    }

    /** The order that is best for the period of its arrival alone. */
    double myopicOrder() {
        return myopic;
    }

    /** If cancelled, the best so far. */
    double order(Progress progress) {
        double best = myopic;
        if (myopic == 0) {
            return 0;
        }
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator costOf = order -> known.computeIfAbsent(order, any -> cost(order, warehouse.leadTime()));
        double least = costOf.applyAsDouble(best);
        double reach = myopic;
        for (int round = 0; whole ? reach >= 1 : round < DIVISIBLE_ROUNDS; round++) {
            double high = Math.min(myopic, best + reach);
            double low = Math.max(0, best - reach);
            double step = whole ? Math.ceil((high - low) / STEPS) : (high - low) / STEPS;
            double before = least;
            int rises = 0;
            for (int place = 0;
                    place <= STEPS && high - place * step >= low && rises < RISES && !progress.isCancelled();
                    place++) {
                double cost = costOf.applyAsDouble(high - place * step);
                rises = cost > before && high - place * step < best ? rises + 1 : 0;
                before = cost;
                if (cost < least * (1 - SAME)) {
                    least = cost;
                    best = high - place * step;
                }
            }
            reach = whole ? step - 1 : step;
        }
        return best;
    }

    /** What one more unit costs in the periods after its arrival, around a given order. */
    double laterCost(double order) {
        System.arraycopy(found, 0, stock, 0, paths);
        findLack(warehouse.leadTime());
        double mean = mean(lack);
        // A narrower difference would see single paths, and a wider one the curvature.
        double width = Math.max(whole ? 1 : 0, Math.sqrt(covariance(lack, mean, lack, mean)) / 4);
        double high = order + (whole ? Math.rint(width) : width);
        double low = Math.max(0, 2 * order - high);
        int from = warehouse.leadTime() + 1;
        return high > low ? Math.max(0, (cost(high, from) - cost(low, from)) / (high - low)) : 0;
    }

    private double cost(double order, int from) {
        double[] each = follow(order);
        double sum = 0;
        for (int period = from; period < each.length; period++) {
            sum += each[period];
        }
        return sum;
    }

    /**
     * Plays the periods, and gives the mean cost of each. A later order is settled when it arrives. The rule needs
     * all paths at once, so this restates the engine's period for one warehouse, and a test holds it to that.
     */
    double[] follow(double order) {
        System.arraycopy(found, 0, stock, 0, paths);
        for (int period = warehouse.leadTime(); period < demand.length; period++) {
            int placed = period - warehouse.leadTime();
            double[] orders = arriving[period];
            if (placed > 0) {
                findLack(period);
                orderByRule(positions[placed], orders);
            } else {
                Arrays.fill(orders, order);
            }
            play(period);
            // An open order joins the position once it comes as soon as a new one would.
            double dueNext = warehouse.due(period + 1);
            for (int path = 0; path < paths; path++) {
                positions[placed + 1][path] = positions[placed][path] + orders[path] - used[placed][path] + dueNext;
            }
        }
        return costs;
    }

    private void play(int period) {
        double due = warehouse.due(period);
        double held = 0;
        double missing = 0;
        for (int path = 0; path < paths; path++) {
            double opening = stock[path] + due + arriving[period][path];
            double closing = opening - demand[period][path];
            // A choice here would be a jump that the processor cannot foresee.
            double left = (closing + Math.abs(closing)) / 2;
            held += left;
            missing += left - closing;
            stock[path] = backordered ? closing : left;
            used[period][path] = opening - stock[path];
        }
        costs[period] = (warehouse.holdingCost() * held + shortageCost * missing) / paths;
    }

    private void findLack(int period) {
        double due = warehouse.due(period);
        for (int path = 0; path < paths; path++) {
            lack[path] = demand[period][path] - stock[path] - due;
        }
    }

    private void orderByRule(double[] position, double[] orders) {
        double meanPosition = mean(position);
        double variance = covariance(position, meanPosition, position, meanPosition);
        double slope = variance > SAME * SAME * meanPosition * meanPosition
                ? covariance(position, meanPosition, lack, mean(lack)) / variance
                : 0;
        for (int path = 0; path < paths; path++) {
            lack[path] -= slope * position[path];
        }
        double base = fractile(lack);
        for (int path = 0; path < paths; path++) {
            double wanted = base + slope * position[path];
            orders[path] = Math.max(0, Math.min(room(position[path]), whole ? Math.rint(wanted) : wanted));
        }
    }

    /** Reorders the values. It is minus infinity if no sale pays. */
    private double fractile(double[] values) {
        if (shortageCost <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double share = shortageCost / (shortageCost + warehouse.holdingCost());
        return new KthSelector().select(values, null, Math.max(0, (int) Math.ceil(share * paths - SAME) - 1));
    }

    private double betterWhole(double order, double room) {
        double down = Math.floor(order);
        double up = Math.min(room, Math.ceil(order));
        double gain = 0;
        for (double lacking : lack) {
            gain += periodCost(down - lacking) - periodCost(up - lacking);
        }
        return gain > 0 ? up : down;
    }

    private double periodCost(double closing) {
        return closing > 0 ? warehouse.holdingCost() * closing : -shortageCost * closing;
    }

    private double room(double position) {
        double room = Math.max(0, warehouse.capacity() - position);
        return whole ? Math.floor(room) : room;
    }

    private double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / paths;
    }

    private double covariance(double[] first, double firstMean, double[] second, double secondMean) {
        double sum = 0;
        for (int path = 0; path < paths; path++) {
            sum += (first[path] - firstMean) * (second[path] - secondMean);
        }
        return sum / paths;
    }
}
