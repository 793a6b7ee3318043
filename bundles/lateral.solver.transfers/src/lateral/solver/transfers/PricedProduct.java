package lateral.solver.transfers;

import java.util.Arrays;

/**
 * One product's part of the {@link LagrangianBound}: its multipliers, and what its warehouses and routes do at those
 * prices.
 *
 * <p>Three kinds of constraint are priced. A warehouse's level changes by what comes in less what goes out. It sends no
 * more than its own stock. And for any threshold d, min(rise of the level, d) ≤ Σ min(transfer, d) over the routes into
 * it, and likewise for a fall. The last kind says that the first units, which are worth most, need a whole trip. It
 * plays the part of the disaggregated constraints of facility location, and gives the bound its strength.
 */
final class PricedProduct {
    /** Charges shift prices, so thresholds go on to slopes that are worse by this share of the value range. */
    private static final double REACH = 0.05;

    private final Commodity product;
    private final JointRoutes routes;
    private final Ticks ticks;
    private final int n;
    private final int width;
    private final Multipliers price;
    private final Multipliers scarcity;
    /** For each side, as many as the width. Side i is a rise at warehouse i, and side n + i a fall. */
    private final Multipliers bonus;

    private final double[] thresholds;
    private final double[] own;
    private final double[] asked;
    private final double[] offered;
    private final double[] firstBonus;

    // The routes that it would take in this round, if they were open
    private int[] taken = new int[16];
    private float[] quantities = new float[16];
    private int count;

    /**
     * @param prices of the product's flow without charges
     * @param width the number of thresholds on each side of a warehouse's stock
     */
    PricedProduct(TransferProblem problem, Commodity product, double[] prices, int width) {
        this.product = product;
        this.width = width;
        routes = problem.routes();
        ticks = problem.ticks();
        n = routes.warehouses;
        price = new Multipliers(n, true);
        scarcity = new Multipliers(n, false);
        bonus = new Multipliers(2 * n * width, false);
        thresholds = new double[2 * n * width];
        own = Arrays.stream(product.own).mapToDouble(ticks::units).toArray();
        asked = new double[n];
        offered = new double[n];
        firstBonus = new double[2 * n];
        double steepest = Arrays.stream(product.curves)
                .flatMapToDouble(curve -> Arrays.stream(curve.slopes()).limit(1))
                .min()
                .orElse(0);
        for (int i = 0; i < n; i++) {
            // A warehouse that is full or empty has any price beyond its slope, even a prohibitive one.
            price.value[i] = Math.max(-steepest - product.valueRange, Math.min(-steepest, prices[n + i]));
            scarcity.value[i] = own[i] > 0 ? Math.max(0, Math.min(-steepest, prices[i]) - price.value[i]) : 0;
            placeThresholds(i, 1, prices[n + i]);
            placeThresholds(i, -1, prices[n + i]);
        }
    }

    /** Spreads them over the breaks on one side of the stock, up to where moving more no longer pays at about this price. */
    private void placeThresholds(int warehouse, int direction, double value) {
        CostCurve curve = product.curves[warehouse];
        int home = curve.segment(product.own[warehouse]);
        int available = direction > 0 ? curve.slopes().length - home : home;
        int useful = 0;
        while (useful < available
                && direction * (curve.slopes()[direction > 0 ? home + useful : home - useful - 1] + value)
                        < REACH * product.valueRange) {
            useful++;
        }
        useful = Math.min(available, Math.max(useful, width));
        for (int t = 0; t < width; t++) {
            int breaks = ((t + 1) * useful + width - 1) / width;
            thresholds[((direction > 0 ? 0 : n) + warehouse) * width + t] =
                    ticks.units(Math.abs(curve.breaks()[home + direction * breaks] - product.own[warehouse]));
        }
    }

    /** Lets every warehouse choose its level, and returns what they pay together. */
    double chooseLevels() {
        double total = 0;
        for (int i = 0; i < n; i++) {
            CostCurve curve = product.curves[i];
            int home = curve.segment(product.own[i]);
            int chosen = home;
            double least = curve.costs()[home];
            int direction = home < curve.slopes().length && curve.slopes()[home] + price.value[i] < 0 ? 1 : -1;
            for (int k = home + direction; k >= 0 && k < curve.breaks().length; k += direction) {
                if (direction * (curve.slopes()[direction > 0 ? k - 1 : k] + price.value[i]) >= 0) {
                    break;
                }
                double cost = pricedCost(i, k);
                if (cost < least) {
                    least = cost;
                    chosen = k;
                }
            }
            double change = ticks.units(curve.breaks()[chosen] - product.own[i]);
            price.gradient[i] += change;
            scarcity.gradient[i] -= own[i];
            count(change > 0 ? i : n + i, Math.abs(change), 1);
            total += least - scarcity.value[i] * own[i];
        }
        return total;
    }

    /** What a warehouse pays if it chooses the level at one of its breaks. */
    double pricedCost(int warehouse, int index) {
        CostCurve curve = product.curves[warehouse];
        double change = ticks.units(curve.breaks()[index] - product.own[warehouse]);
        double cost = curve.costs()[index] + price.value[warehouse] * change;
        int first = (change > 0 ? warehouse : n + warehouse) * width;
        double size = Math.abs(change);
        for (int t = first; t < first + width; t++) {
            cost += bonus.value[t] * (size < thresholds[t] ? size : thresholds[t]);
        }
        return cost;
    }

    private void count(int side, double quantity, double weight) {
        for (int t = side * width; t < (side + 1) * width; t++) {
            bonus.gradient[t] += weight * (quantity < thresholds[t] ? quantity : thresholds[t]);
        }
    }

    /** Adds to each route's profit the most that it can earn with this product. */
    void addProfits(double[] tolls, double[] profits) {
        for (int side = 0; side < 2 * n; side++) {
            double sum = 0;
            for (int t = side * width; t < (side + 1) * width; t++) {
                sum += bonus.value[t];
            }
            firstBonus[side] = sum;
        }
        for (int i = 0; i < n; i++) {
            offered[i] = price.value[i] + firstBonus[i];
            asked[i] = price.value[i] + scarcity.value[i] - firstBonus[n + i];
        }
        count = 0;
        for (int route = 0; route < profits.length; route++) {
            double margin =
                    offered[routes.to[route]] - asked[routes.from[route]] - product.unitCost[route] - tolls[route];
            if (margin > 0) {
                profits[route] += load(route, margin);
            }
        }
    }

    /** Loads a route while that earns something. The margin falls by a bonus at each threshold of either end. */
    private double load(int route, double firstMargin) {
        double most = ticks.units(product.most(route));
        int rise = routes.to[route] * width;
        int fall = (n + routes.from[route]) * width;
        int riseEnd = rise + width;
        int fallEnd = fall + width;
        double margin = firstMargin;
        double quantity = 0;
        double profit = 0;
        while (margin > 0 && quantity < most) {
            int next = rise < riseEnd && (fall == fallEnd || thresholds[rise] <= thresholds[fall])
                    ? rise++
                    : fall < fallEnd ? fall++ : -1;
            double until = next >= 0 && thresholds[next] < most ? thresholds[next] : most;
            profit += margin * (until - quantity);
            quantity = until;
            margin -= next >= 0 ? bonus.value[next] : 0;
        }
        if (count == taken.length) {
            taken = Arrays.copyOf(taken, 2 * count);
            quantities = Arrays.copyOf(quantities, 2 * count);
        }
        taken[count] = route;
        quantities[count++] = (float) quantity;
        return profit;
    }

    /**
     * Completes the subgradient with the transfers, and takes a step along it.
     *
     * @param open how far each route counts as open, from 0 to 1
     * @param loads to which it adds its own
     */
    void step(double[] open, double[] loads, double pace) {
        for (int k = 0; k < count; k++) {
            int route = taken[k];
            if (open[route] > 0) {
                double quantity = open[route] * quantities[k];
                loads[route] += quantity;
                price.gradient[routes.from[route]] += quantity;
                price.gradient[routes.to[route]] -= quantity;
                scarcity.gradient[routes.from[route]] += quantity;
                count(routes.to[route], quantities[k], -open[route]);
                count(n + routes.from[route], quantities[k], -open[route]);
            }
        }
        price.step(pace * product.valueRange);
        scarcity.step(pace * product.valueRange);
        bonus.step(pace * product.valueRange / width);
    }
}
