package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.terms.OrderChoice;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.terms.StockCosts;

/**
 * What each quantity that a warehouse could order today will cost, if it stands alone. The periods that the order covers are
 * followed on every path, and {@link LaterOrders} values the position that it leaves to the next order day. This restates the
 * engine's period for one warehouse, and a test holds it to that.
 */
final class OrderCurve {

    /** The first round of the search tries this many steps. Each further one looks closer on both sides of the best. */
    private static final int STEPS = 24;

    private static final int CLOSER_STEPS = 6;
    private static final int ROUNDS = 5;

    /** A cost that is lower by less than this share is the same, up to rounding error. */
    static final double SAME = 1e-9;

    /** What the covered periods pay for shortages, and all else. */
    record Point(double shortage, double holding, double rest) {

        double cost(double shortageShare) {
            return shortageShare * shortage + holding + rest;
        }
    }

    final OrderSizes sizes;
    private final Warehouse warehouse;
    private final StockCosts costs;
    final LaterOrders later;
    private final int nextChoice;
    final double position;

    /** For each period until the order has surely come, and each path: the net stock before its arrivals. */
    private final double[][] opening;

    /** For the same, the sales that were lost before. */
    private final double[][] lost;

    private final double[] meanLost;
    private final double[] arriving;
    private final Map<Double, Point> points = new HashMap<>();
    private final Map<Integer, double[]> soldBefore = new HashMap<>();

    OrderCurve(Network network, int i, ForecastDemand paths, int until) {
        this(network, i, new LaterOrders(network, i, paths, until), 0);
    }

    /** @param latest the furthest day to which {@link #follow} may put off the next order */
    OrderCurve(Network network, int i, LaterOrders later, int latest) {
        warehouse = network.warehouse(i);
        costs = StockCosts.of(network, i);
        this.later = later;
        int count = later.demand[0].length;
        nextChoice = warehouse.terms().nextChoice(1);
        position = warehouse.position() - network.demand().backorders(i);
        sizes = OrderSizes.today(network, i, position, Displays.lackToday(network, i));
        arriving = new double[warehouse.longestLeadTime() + Math.max(nextChoice, latest)];
        Arrays.setAll(
                arriving,
                period -> warehouse.due(period)
                        + later.fixed(Math.max(1, period - warehouse.leadTime()), period - warehouse.leadTime() + 1));
        opening = new double[warehouse.longestLeadTime() + 1][count];
        lost = new double[opening.length][count];
        Arrays.fill(opening[0], warehouse.stock() - network.demand().backorders(i));
        for (int period = 0; period + 1 < opening.length; period++) {
            for (int path = 0; path < count; path++) {
                double closing = opening[period][path] + arriving[period] - later.demand[period][path];
                opening[period + 1][path] = costs.lost() ? Math.max(0, closing) : closing;
                lost[period + 1][path] = lost[period][path] + opening[period + 1][path] - closing;
            }
        }
        meanLost = Arrays.stream(lost)
                .mapToDouble(row -> Vectors.sum(row) / row.length)
                .toArray();
    }

    /** @param shortageShare what is left of the shortage cost in the covered periods, where neighbours help */
    double best(double shortageShare) {
        if (sizes.most() == 0 || sizes.least() == sizes.most() && !sizes.mayWait()) {
            return sizes.most();
        }
        double highest = sizes.up(Math.max(sizes.least(), later.grid.position(later.grid.size()) - position));
        double best = better(sizes.least(), sizes.up(Math.max(sizes.least(), wanted(0, position))), shortageShare);
        double step = (highest - sizes.least()) / STEPS;
        for (int place = 1; place <= STEPS; place++) {
            best = better(best, sizes.up(sizes.least() + place * step), shortageShare);
        }
        for (int round = 1; round < ROUNDS; round++) {
            double centre = best;
            step /= CLOSER_STEPS / 2.0;
            for (int place = -CLOSER_STEPS / 2; place <= CLOSER_STEPS / 2; place++) {
                best = better(best, sizes.up(Math.max(sizes.least(), centre + place * step)), shortageShare);
            }
        }
        for (double kink : kinksAround(best)) {
            best = better(best, sizes.up(Math.max(sizes.least(), kink)), shortageShare);
        }
        return sizes.mayWait() ? better(best, 0, shortageShare) : best;
    }

    /** The smaller wins a tie. */
    private double better(double first, double second, double shortageShare) {
        double smaller = Math.min(first, second);
        double larger = Math.max(first, second);
        double cost = at(smaller).cost(shortageShare);
        return at(larger).cost(shortageShare) < cost - SAME * Math.abs(cost) ? larger : smaller;
    }

    /** The nearest orders below and above that just meet the demand of some path, until some period. */
    private double[] kinksAround(double order) {
        double[] nearest = {0, Double.MAX_VALUE};
        for (int arrival = warehouse.leadTime(); arrival < opening.length; arrival++) {
            for (int path = 0; path < opening[0].length; path++) {
                double lack = -opening[arrival][path];
                for (int period = arrival; period < arrival + nextChoice; period++) {
                    lack += later.demand[period][path] - arriving[period];
                    nearest[0] = lack <= order ? Math.max(nearest[0], lack) : nearest[0];
                    nearest[1] = lack > order ? Math.min(nearest[1], lack) : nearest[1];
                }
            }
        }
        return nearest[1] == Double.MAX_VALUE ? new double[] {nearest[0]} : nearest;
    }

    Point at(double order) {
        return points.computeIfAbsent(
                order,
                any -> follow(order, nextChoice, order > 0 ? warehouse.terms().setup() : 0));
    }

    /** @param nextDay the first on which another order can be chosen */
    Point follow(double order, int nextDay, double setup) {
        double[] sold = soldBefore.computeIfAbsent(
                nextDay, day -> later.sum(0, day, later.joining(0, day) - later.fixed(0, 1)));
        OrderChoice next = later.choice(nextDay);
        double stillToLose = stillToLose(nextDay);
        double missing = 0;
        double leftover = 0;
        double rest = setup;
        for (int delay = 0; delay < later.delays.length; delay++) {
            int arrival = warehouse.leadTime() + delay;
            double weight = later.delays[delay] / sold.length;
            for (int path = 0; path < sold.length && weight > 0; path++) {
                double stock = opening[arrival][path] + order;
                double left = position + order - sold[path] + lost[Math.min(arrival, nextDay)][path];
                for (int period = arrival; period < arrival + nextDay; period++) {
                    stock += arriving[period] - later.demand[period][path];
                    if (stock >= 0) {
                        leftover += weight * stock;
                    } else {
                        missing -= weight * stock;
                        left -= costs.lost() && period < nextDay ? stock : 0;
                        stock = costs.lost() ? 0 : stock;
                    }
                }
                rest += weight * next.valueAt(left + stillToLose, costs.lost());
            }
        }
        return new Point(costs.shortage() * missing, costs.holding() * leftover, rest);
    }

    /** A sale that is lost before today's order can come takes nothing from the position, which is then worth more. */
    private double stillToLose(int day) {
        int arrival = warehouse.leadTime();
        return day < arrival ? meanLost[arrival] - meanLost[day] : 0;
    }

    /** What a position is worth before the order of a later day. */
    double value(int day, double reached) {
        return later.choice(day).valueAt(reached + stillToLose(day), costs.lost());
    }

    /** What the warehouse would want in any period. */
    double wanted(int period, double reached) {
        return later.isOrderDay(period) ? later.choice(period).wantedAt(reached + stillToLose(period)) : 0;
    }

    /** Where sales are lost while several orders are on their way, a position hides when its stock comes. */
    static boolean isRough(Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        return network.shortages() == Shortages.LOST
                && warehouse.leadTime() > warehouse.terms().nextChoice(1);
    }
}
