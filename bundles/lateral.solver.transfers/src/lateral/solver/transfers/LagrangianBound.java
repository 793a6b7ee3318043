package lateral.solver.transfers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lower bound by Lagrangian relaxation, after the knapsack relaxation of network design (Crainic, Frangioni and Gendron
 * 2001). With the constraints of each {@link PricedProduct} and the shared limits priced, every warehouse chooses its level
 * and every route its load alone, and a route opens if it earns more than its charge. Any prices give a true bound; the
 * search for good ones only decides how close it is.
 */
final class LagrangianBound {
    /**
     * Steps shrink by a constant factor from the first to the last of these shares of a product's value range. Fifty of
     * the first cross the whole range, and the last leaves the bound within about a ten-thousandth of its best.
     */
    private static final double FIRST_PACE = 0.02;

    private static final double LAST_PACE = 0.00005;
    /** For the subgradient, a route opens gradually over this many paces' worth of its charge, which steadies the search. */
    private static final double SOFTNESS = 20;
    /** The share of all rounds over which {@link #openShare} is averaged. */
    private static final double RECENT = 0.1;

    private final TransferProblem problem;
    private final JointRoutes routes;
    private final List<PricedProduct> products;
    private final Multipliers tolls;
    private final double tollRange;
    private final int rounds;
    private final double[] profits;
    private final double[] open;
    private final double[] loads;
    private final double[] openShare;
    private final double[] boundWith;
    private final double[] boundWithout;
    private int round;

    /** @param width the number of thresholds on each side of a warehouse's stock */
    LagrangianBound(TransferProblem problem, SeparateFlows relaxed, int width, int rounds) {
        this.problem = problem;
        this.rounds = rounds;
        routes = problem.routes();
        products = IntStream.range(0, problem.products().size())
                .mapToObj(k -> new PricedProduct(
                        problem, problem.products().get(k), relaxed.prices().get(k), width))
                .toList();
        tolls = new Multipliers(routes.size(), false);
        tollRange = problem.typicalValue();
        profits = new double[routes.size()];
        open = new double[routes.size()];
        loads = new double[routes.size()];
        openShare = new double[routes.size()];
        boundWith = new double[routes.size()];
        Arrays.fill(boundWith, Double.NEGATIVE_INFINITY);
        boundWithout = boundWith.clone();
    }

    /** Goes on until this share of its rounds is done. */
    void climb(double share, Incumbent best) {
        for (; round < share * rounds && !best.isSettled(); round++) {
            best.raiseBound(evaluate());
            step(FIRST_PACE * StrictMath.pow(LAST_PACE / FIRST_PACE, round / (double) rounds));
        }
    }

    private double evaluate() {
        double bound = 0;
        Arrays.setAll(profits, route -> problem.isShared(route) ? tolls.value[route] * limit(route) : 0);
        for (PricedProduct product : products) {
            bound += product.chooseLevels();
            product.addProfits(tolls.value, profits);
        }
        for (int route = 0; route < profits.length; route++) {
            bound += Math.min(0, routes.charge[route] - profits[route]);
        }
        for (int route = 0; route < profits.length; route++) {
            double loss = routes.charge[route] - profits[route];
            boundWith[route] = Math.max(boundWith[route], bound + Math.max(0, loss));
            boundWithout[route] = Math.max(boundWithout[route], bound + Math.max(0, -loss));
        }
        return bound;
    }

    private double limit(int route) {
        return problem.ticks().units(routes.limit[route]);
    }

    private void step(double pace) {
        double recency = Math.max(1.0 / (round + 1), 1 / (RECENT * rounds));
        for (int route = 0; route < open.length; route++) {
            double charge = routes.charge[route];
            open[route] = charge == 0
                    ? 1
                    : Math.max(0, Math.min(1, 0.5 + (profits[route] - charge) / (SOFTNESS * pace * charge)));
            openShare[route] += recency * (open[route] - openShare[route]);
        }
        Arrays.fill(loads, 0);
        products.forEach(product -> product.step(open, loads, pace));
        Arrays.setAll(tolls.gradient, route -> problem.isShared(route) ? loads[route] - open[route] * limit(route) : 0);
        tolls.step(pace * tollRange);
    }

    /** How often a route was open in the latest rounds, which estimates its value in the linear relaxation. */
    double openShare(int route) {
        return openShare[route];
    }

    double[] tolls() {
        return tolls.value.clone();
    }

    /** A bound on all plans that pay this route's charge. */
    double boundWith(int route) {
        return boundWith[route];
    }

    /** A bound on all plans that do not use this route. */
    double boundWithout(int route) {
        return boundWithout[route];
    }

    /**
     * The breaks of each product's curves, by warehouse, that a plan below some cost needs: those around the levels that
     * the latest prices do not rule out, and the warehouse's own stock.
     */
    List<int[][]> breaksBelow(double cost) {
        double gap = cost - evaluate();
        return IntStream.range(0, products.size())
                .mapToObj(k -> IntStream.range(0, routes.warehouses)
                        .mapToObj(i -> breaksWithin(gap, k, i))
                        .toArray(int[][]::new))
                .toList();
    }

    /** The priced cost is concave between breaks, so it is least at one of them. */
    private int[] breaksWithin(double gap, int product, int warehouse) {
        Commodity commodity = problem.products().get(product);
        CostCurve curve = commodity.curves[warehouse];
        double[] costs = IntStream.range(0, curve.breaks().length)
                .mapToDouble(k -> products.get(product).pricedCost(warehouse, k))
                .toArray();
        double highest = Arrays.stream(costs).min().orElseThrow() + Math.max(0, gap);
        int[] possible = IntStream.range(0, costs.length)
                .filter(k -> costs[k] <= highest)
                .toArray();
        int home = curve.segment(commodity.own[warehouse]);
        return IntStream.range(0, costs.length)
                .filter(k -> k == home || k >= possible[0] - 1 && k <= possible[possible.length - 1] + 1)
                .toArray();
    }
}
