package lateral.solver.transfers;

import java.util.Arrays;
import lateral.core.Progress;

/**
 * One product's cheapest transfers on the open routes, by the primal network simplex for piecewise linear costs. It
 * carries on from its last basis after a route, a toll or a curve has changed, and its flow is feasible at all times.
 *
 * <p>Warehouse i has a stock node i and a level node n + i. Routes lead from stock nodes to level nodes, so nobody sends
 * what he has received. Arc m + i keeps stock where it is, and arc m + n + i leads from the level to the root at the
 * curve's cost. Ties for the leaving arc are broken as by Cunningham (1976).
 */
final class ConvexFlow {
    /** Routes are priced in blocks of at least this many, and the best of a block enters. */
    private static final int LEAST_BLOCK = 64;
    /** A solve takes a few pivots for each break that a level crosses. So many times more can only be a cycle. */
    private static final int MOST_PIVOTS_PER_BREAK = 200;

    /** Ticks by route. */
    final long[] flow;

    private final Commodity product;
    private final JointRoutes routes;
    private final RouteState state;
    private final Ticks ticks;
    private final int n;
    private final int m;
    private final int root;
    private final double tolerance;
    private final FlowBasis basis;
    private final int[] depth;
    private final int[] path;
    private long mostPivots;
    private int nextPriced;
    private int entering;
    private boolean rising;
    private double bestGain;

    ConvexFlow(TransferProblem problem, Commodity product, RouteState state) {
        this.product = product;
        this.state = state;
        routes = problem.routes();
        ticks = problem.ticks();
        n = routes.warehouses;
        m = routes.size();
        root = 2 * n;
        tolerance = product.leastGain();
        flow = new long[m];
        basis = new FlowBasis(n);
        depth = new int[root + 1];
        path = new int[root + 1];
        for (int i = 0; i < n; i++) {
            basis.parent[i] = n + i;
            basis.arc[i] = m + i;
            basis.parent[n + i] = root;
            basis.arc[n + i] = m + n + i;
            basis.kept[i] = product.own[i];
            basis.level[i] = product.own[i];
            basis.segment[i] = product.curves[i].segment(basis.level[i]);
            basis.stockCost += product.curves[i].cost(basis.level[i], ticks);
            readSlopes(i);
            mostPivots += (long) MOST_PIVOTS_PER_BREAK * (product.curves[i].breaks().length + n);
        }
        reprice();
    }

    /** Returns whether it has reached the optimum. */
    boolean optimise(Progress progress) {
        reprice();
        for (long pivots = 1; findEntering(); pivots++) {
            if (pivots > mostPivots || pivots % 1024 == 0 && progress.isCancelled()) {
                return false;
            }
            pivot();
        }
        return true;
    }

    FlowBasis basis() {
        return basis;
    }

    /** By the curves, without charges and tolls. */
    double cost() {
        return basis.freight + basis.stockCost;
    }

    /** The highest toll at which this product would send more on a route, by its last prices. */
    double bid(int route) {
        return basis.price[n + routes.to[route]] - basis.price[routes.from[route]] - product.unitCost[route];
    }

    boolean wantsMore(int route) {
        return bid(route) > state.toll[route] + tolerance && state.room[route] >= product.lot;
    }

    boolean wantsLess(int route) {
        return flow[route] > 0 && (!state.open[route] || bid(route) < state.toll[route] - tolerance);
    }

    Cargo cargo() {
        int[] used = Arrays.stream(state.listed, 0, state.count)
                .filter(route -> flow[route] > 0)
                .toArray();
        return new Cargo(
                used, Arrays.stream(used).mapToLong(route -> flow[route]).toArray());
    }

    private boolean findEntering() {
        entering = -1;
        bestGain = tolerance;
        double[] price = basis.price;
        for (int i = 0; i < n; i++) {
            // A level in the tree stays on its segment, even at an end of it.
            if (basis.parent[n + i] != root) {
                consider(m + n + i, true, -price[n + i] - basis.slopeAbove[i]);
                consider(m + n + i, false, price[n + i] + basis.slopeBelow[i]);
            }
            consider(m + i, true, price[n + i] - price[i]);
            if (basis.kept[i] > 0) {
                consider(m + i, false, price[i] - price[n + i]);
            }
        }
        int block = Math.max(LEAST_BLOCK, n);
        int priced = 0;
        for (int blockEnd = block; priced < state.count; priced++) {
            if (priced == blockEnd) {
                if (entering >= 0) {
                    break;
                }
                blockEnd += block;
            }
            nextPriced = nextPriced + 1 < state.count ? nextPriced + 1 : 0;
            int route = state.listed[nextPriced];
            double gain = price[n + routes.to[route]] - price[routes.from[route]] - routeCost(route);
            if (gain > bestGain && state.room[route] >= product.lot && state.open[route]) {
                consider(route, true, gain);
            } else if (-gain > bestGain && routes.isLimited(route) && flow[route] > 0) {
                // Without a limit, only routes in the tree carry anything.
                consider(route, false, -gain);
            }
        }
        state.work += priced + 3L * n;
        return entering >= 0;
    }

    private void consider(int arc, boolean more, double gain) {
        if (gain > bestGain) {
            bestGain = gain;
            entering = arc;
            rising = more;
        }
    }

    private int segmentAbove(int warehouse) {
        long[] breaks = product.curves[warehouse].breaks();
        int segment = basis.segment[warehouse];
        return segment + 1 < breaks.length && basis.level[warehouse] == breaks[segment + 1] ? segment + 1 : segment;
    }

    private int segmentBelow(int warehouse) {
        int segment = basis.segment[warehouse];
        return basis.level[warehouse] == product.curves[warehouse].breaks()[segment] ? segment - 1 : segment;
    }

    private void readSlopes(int warehouse) {
        basis.slope[warehouse] = slope(warehouse, basis.segment[warehouse]);
        basis.slopeAbove[warehouse] = slope(warehouse, segmentAbove(warehouse));
        basis.slopeBelow[warehouse] =
                basis.level[warehouse] == 0 ? Double.NEGATIVE_INFINITY : slope(warehouse, segmentBelow(warehouse));
    }

    private double slope(int warehouse, int segment) {
        double[] slopes = product.curves[warehouse].slopes();
        return segment < slopes.length ? slopes[segment] : product.prohibitive;
    }

    private double routeCost(int route) {
        // A higher toll would keep no more away, and only add rounding error.
        double toll = state.toll[route] < product.valueRange ? state.toll[route] : product.valueRange;
        return state.open[route] ? product.unitCost[route] + toll : product.prohibitive;
    }

    /** Sends as much as possible along the entering arc and back through the tree. */
    private void pivot() {
        if (entering >= m + n) {
            int i = entering - m - n;
            basis.segment[i] = rising ? segmentAbove(i) : segmentBelow(i);
            basis.slope[i] = rising ? basis.slopeAbove[i] : basis.slopeBelow[i];
        }
        int source = rising ? tail(entering) : head(entering);
        int target = rising ? head(entering) : tail(entering);
        int apex = apex(source, target);
        long amount = residual(entering, rising);
        int leaving = -1;
        boolean onTargetSide = false;
        for (int node = source; node != apex; node = basis.parent[node]) {
            long residual = residual(basis.arc[node], !pointsUp(node));
            if (residual < amount) {
                amount = residual;
                leaving = node;
            }
        }
        for (int node = target; node != apex; node = basis.parent[node]) {
            long residual = residual(basis.arc[node], pointsUp(node));
            if (residual <= amount) {
                amount = residual;
                leaving = node;
                onTargetSide = true;
            }
        }
        push(entering, rising ? amount : -amount);
        for (int node = source; node != apex; node = basis.parent[node]) {
            push(basis.arc[node], pointsUp(node) ? -amount : amount);
        }
        for (int node = target; node != apex; node = basis.parent[node]) {
            push(basis.arc[node], pointsUp(node) ? amount : -amount);
        }
        if (leaving >= 0) {
            rehang(onTargetSide ? target : source, onTargetSide ? source : target, leaving);
            reprice();
        }
    }

    private int apex(int one, int other) {
        int first = one;
        int second = other;
        while (first != second) {
            if (depth[first] >= depth[second]) {
                first = basis.parent[first];
            } else {
                second = basis.parent[second];
            }
        }
        return first;
    }

    /** Hangs a node from a new parent by the entering arc, and reverses the path from it up to the leaving arc. */
    private void rehang(int start, int newParent, int last) {
        int node = start;
        int parent = newParent;
        int arc = entering;
        while (parent != last) {
            int oldParent = basis.parent[node];
            int oldArc = basis.arc[node];
            basis.parent[node] = parent;
            basis.arc[node] = arc;
            parent = node;
            arc = oldArc;
            node = oldParent;
        }
    }

    /** Works out all prices afresh, so that rounding errors do not pile up. */
    private void reprice() {
        Arrays.fill(depth, 0, root, -1);
        for (int start = 0; start < root; start++) {
            int length = 0;
            for (int node = start; depth[node] < 0; node = basis.parent[node]) {
                path[length++] = node;
            }
            while (length > 0) {
                int node = path[--length];
                int parent = basis.parent[node];
                double cost = arcCost(basis.arc[node]);
                basis.price[node] = basis.price[parent] + (pointsUp(node) ? -cost : cost);
                depth[node] = depth[parent] + 1;
            }
        }
        state.work += 2L * root;
    }

    private boolean pointsUp(int node) {
        return node < n || basis.parent[node] == root;
    }

    private int tail(int arc) {
        return arc < m ? routes.from[arc] : arc - m;
    }

    private int head(int arc) {
        return arc < m ? n + routes.to[arc] : Math.min(root, arc - m + n);
    }

    private double arcCost(int arc) {
        if (arc < m) {
            return routeCost(arc);
        }
        return arc < m + n ? 0 : basis.slope[arc - m - n];
    }

    private long residual(int arc, boolean more) {
        if (arc < m) {
            return !more ? flow[arc] : state.open[arc] ? product.wholeLots(state.room[arc]) : 0;
        }
        if (arc < m + n) {
            return more ? Ticks.UNLIMITED : basis.kept[arc - m];
        }
        int i = arc - m - n;
        long[] breaks = product.curves[i].breaks();
        int segment = basis.segment[i];
        if (!more) {
            return basis.level[i] - breaks[segment];
        }
        return segment + 1 < breaks.length ? breaks[segment + 1] - basis.level[i] : Ticks.UNLIMITED;
    }

    private void push(int arc, long amount) {
        if (amount == 0) {
            return;
        }
        if (arc < m) {
            state.journal.note(flow, arc, amount);
            flow[arc] += amount;
            state.room[arc] -= amount;
            basis.freight += product.unitCost[arc] * ticks.units(amount);
        } else if (arc < m + n) {
            basis.kept[arc - m] += amount;
        } else {
            int i = arc - m - n;
            basis.level[i] += amount;
            basis.stockCost += basis.slope[i] * ticks.units(amount);
            readSlopes(i);
        }
    }
}
