package lateral.solver.flow.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One scenario's share of a basis of the programme over all scenarios. Besides the tree that hangs from the root, it may
 * have floating trees. No flow enters or leaves one of those, which ties the levels down, and in return its prices may
 * rise and fall together.
 *
 * <p>A move changes only a few levels, and so only the flows between their nodes and the root. An arc's reduced cost is its cost, plus the
 * price at its head, less that at its tail.
 */
public final class Forest {
    /** The label of the tree that hangs from the root. Floating trees get theirs from the caller. */
    public static final int ROOTED = -1;
    /** A flow that changes more slowly than this, in a move whose largest step is 1, stands still. */
    private static final double LEAST_RATE = 1e-8;

    /** An arc outside the forest. */
    public record Arc(int tail, int head, double reducedCost) {}

    private final ArcLists arcs;
    private final int root;
    private final double weight;
    private final double[] demand;
    /** The weighted sum, over all scenarios, of the prices of each warehouse's level. */
    private final double[] slope;

    /** All nodes, each after its parent. The top of a floating tree has the root for its parent, but no arc to it. */
    private final int[] order;

    private final int[] parent;
    /** 1 if a node's arc points to its parent, −1 if it comes from there, and 0 if there is none. */
    private final int[] direction;

    private final int[] tree;
    private final double[] price;
    /** Each node's supply at levels of zero, perturbed. */
    private final double[] supply;

    /** For each node, the supplies below it where the last move began, and next to that a scratch cell for their rate of change. */
    private final double[] flows;

    /** Whether an arc has changed since those were summed. */
    private boolean stale = true;

    private int memberCount;
    private int emptied;
    private double emptiedRate;

    /** @param slope gets this scenario's prices, and every later change of them */
    public Forest(ArcLists arcs, Basis basis, double[] demand, double weight, double[] slope) {
        this.arcs = arcs;
        this.demand = demand;
        this.weight = weight;
        this.slope = slope;
        root = arcs.root;
        order = new int[root];
        parent = new int[root];
        direction = new int[root];
        tree = new int[root + 1];
        price = new double[root + 1];
        supply = new double[root];
        flows = new double[2 * root + 2];
        Arrays.fill(tree, ROOTED);
        for (int k = 0; k < root; k++) {
            int node = basis.node(k);
            order[k] = node;
            parent[node] = basis.parent(k);
            direction[node] = basis.direction(k);
            shift(node, price[parent[node]] + direction[node] * basis.cost(k));
            supply[node] = -demandAt(node);
        }
    }

    private double demandAt(int node) {
        return node < demand.length ? demand[node] : 0;
    }

    private void shift(int node, double change) {
        price[node] += change;
        slope[arcs.warehouse[node]] += weight * change * arcs.perLevel[node];
    }

    /**
     * Changes the supplies so that every arc of the forest carries a little more. No two arcs then run empty at once, which
     * whole demand would otherwise make the rule (Charnes 1952). Feasible prices do not depend on supplies.
     */
    public void perturb(double size, SplittableRandom random) {
        for (int node = 0; node < root; node++) {
            double extra = direction[node] * size * (1 + random.nextDouble());
            supply[node] += extra;
            if (parent[node] != root) {
                supply[parent[node]] -= extra;
            }
        }
    }

    public double weight() {
        return weight;
    }

    public int treeOf(int node) {
        return tree[node];
    }

    /**
     * How far the levels can move before an arc runs empty. That arc is the one that {@link #detour} and
     * {@link #cut} are about. Different forests may do this at the same time.
     *
     * @param start the supplies of the levels where the move begins
     * @param moved what those have changed by since the last call
     * @param move the supplies of one unit of the move
     * @param limit is returned if no arc runs empty sooner
     */
    public double reach(double[] start, SupplyChange moved, SupplyChange move, double limit) {
        if (stale) {
            sumFlows(start);
        } else {
            addUpwards(moved, 0);
        }
        addUpwards(move, 1);
        double reach = limit;
        for (int source : move.nodes()) {
            // Above a rate of zero, any other rate has come from another source.
            for (int node = source; node != root && flows[2 * node + 1] != 0; node = parent[node]) {
                double flow = flows[2 * node];
                double rate = flows[2 * node + 1];
                flows[2 * node + 1] = 0;
                if (direction[node] * rate < -LEAST_RATE && direction[node] * (flow + reach * rate) < 0) {
                    reach = -flow / rate;
                    emptied = node;
                    emptiedRate = Math.abs(rate);
                }
            }
        }
        return reach;
    }

    private void sumFlows(double[] start) {
        for (int node = 0; node < root; node++) {
            flows[2 * node] = start[node] + supply[node];
        }
        for (int k = root - 1; k >= 0; k--) {
            flows[2 * parent[order[k]]] += flows[2 * order[k]];
        }
        stale = false;
    }

    /** @param cell 0 for the flows, and 1 for their rates */
    private void addUpwards(SupplyChange change, int cell) {
        for (int k = 0; k < change.nodes().length; k++) {
            double amount = change.amounts()[k];
            for (int node = change.nodes()[k]; node != root; node = parent[node]) {
                flows[2 * node + cell] += amount;
            }
        }
    }

    /**
     * The arc of the same tree that can take over from the emptied one most cheaply, as in a pivot of the dual simplex.
     *
     * @param affordable how much it may add to the slope of the expected cost along the move
     * @return what it added; infinite, with nothing changed, if no arc is affordable
     */
    public double detour(double affordable) {
        collect(emptied);
        boolean outwards = direction[emptied] < 0;
        int side = outwards ? 1 : -1;
        double lowest = lowestPrice(price, side);
        double best = affordable / (weight * emptiedRate);
        int inner = -1;
        int outer = -1;
        for (int k = 0; k < memberCount; k++) {
            int node = arcs.members[k];
            ArcLists.Star star = (outwards ? arcs.outgoing : arcs.incoming)[node];
            double own = side * price[node];
            for (int arc = 0; arc < star.ends().length && star.floors()[arc] + lowest - own < best; arc++) {
                int end = star.ends()[arc];
                double reducedCost = star.costs()[arc] + side * price[end] - own;
                if (reducedCost < best && !arcs.isMember[end] && tree[end] == tree[node]) {
                    best = reducedCost;
                    inner = node;
                    outer = end;
                }
            }
        }
        if (inner >= 0) {
            rehang(inner, outer, side, best);
        }
        release();
        return inner < 0 ? Double.POSITIVE_INFINITY : best * weight * emptiedRate;
    }

    /** The least of side · price over all nodes but the root. */
    private double lowestPrice(double[] prices, int side) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int node = 0; node < root; node++) {
            double signed = side * prices[node];
            lowest = signed < lowest ? signed : lowest;
        }
        return lowest;
    }

    /** Takes the emptied arc out, so that what hung from it floats. */
    public void cut(int label) {
        collect(emptied);
        for (int k = 0; k < memberCount; k++) {
            tree[arcs.members[k]] = label;
        }
        parent[emptied] = root;
        direction[emptied] = 0;
        stale = true;
        release();
    }

    /** What a unit of each level adds to a floating tree's supply. */
    public double[] coefficients(int label) {
        double[] coefficients = new double[demand.length];
        for (int node = 0; node < root; node++) {
            coefficients[arcs.warehouse[node]] += tree[node] == label ? arcs.perLevel[node] : 0;
        }
        return coefficients;
    }

    /** What the supplies of a floating tree add up to, unperturbed. */
    public double imbalance(int label, double[] levels) {
        double sum = 0;
        for (int node = 0; node < root; node++) {
            sum += tree[node] == label ? arcs.perLevel[node] * levels[arcs.warehouse[node]] - demandAt(node) : 0;
        }
        return sum;
    }

    public boolean floatsAlone(int label) {
        for (int other : tree) {
            if (other != label && other != ROOTED) {
                return false;
            }
        }
        return true;
    }

    /** The label of the tree that the emptied arc is in. */
    public int emptiedTree() {
        return tree[emptied];
    }

    /** Hangs the floating tree at one end of an arc from the other end. */
    public void join(Arc arc, boolean byTail) {
        int inner = byTail ? arc.tail : arc.head;
        int top = inner;
        while (parent[top] != root) {
            top = parent[top];
        }
        collect(top);
        double reducedCost = arcs.graph.arcCost(arc.tail, arc.head) + price[arc.head] - price[arc.tail];
        rehang(inner, byTail ? arc.head : arc.tail, byTail ? 1 : -1, reducedCost);
        release();
    }

    /** Makes a node and all below it the members, in order. */
    private void collect(int top) {
        boolean[] isMember = arcs.isMember;
        int k = 0;
        while (order[k] != top) {
            k++;
        }
        isMember[top] = true;
        arcs.members[0] = top;
        memberCount = 1;
        for (k++; k < root; k++) {
            int node = order[k];
            if (isMember[parent[node]]) {
                isMember[node] = true;
                arcs.members[memberCount++] = node;
            }
        }
    }

    private void release() {
        for (int k = 0; k < memberCount; k++) {
            arcs.isMember[arcs.members[k]] = false;
        }
    }

    /** Hangs the members from an outer node, by an arc at the inner one. The path up to their old top is turned round. */
    private void rehang(int inner, int outer, int side, double reducedCost) {
        stale = true;
        int next = 0;
        for (int k = 0; k < root; k++) {
            int node = order[k];
            order[next] = node;
            next += arcs.isMember[node] ? 0 : 1;
        }
        int above = outer;
        int towards = side;
        for (int node = inner; above != arcs.members[0]; ) {
            int oldParent = parent[node];
            int oldDirection = direction[node];
            parent[node] = above;
            direction[node] = towards;
            order[next++] = node;
            arcs.isMember[node] = false;
            above = node;
            towards = -oldDirection;
            node = oldParent;
        }
        for (int k = 0; k < memberCount; k++) {
            int node = arcs.members[k];
            if (arcs.isMember[node]) {
                order[next++] = node;
            }
            tree[node] = tree[outer];
            shift(node, side * reducedCost);
        }
    }

    /**
     * The arc between a floating tree and any other that has the least reduced cost, if that is below a threshold.
     *
     * @param side 1 for arcs that leave the tree, −1 for those that enter it
     * @param multipliers by label, how much a tree's prices are raised, times the weight
     */
    public Optional<Arc> cheapestArc(int label, int side, double[] multipliers, double threshold) {
        double[] prices = raised(multipliers);
        double lowest = lowestPrice(prices, side);
        Arc best = null;
        for (int node = 0; node < root; node++) {
            if (tree[node] == label) {
                Arc arc = cheapest(node, side, prices, lowest, best == null ? threshold : best.reducedCost, false);
                best = arc == null ? best : arc;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    private double[] raised(double[] multipliers) {
        double[] prices = arcs.prices;
        double perWeight = 1 / weight;
        for (int node = 0; node < root; node++) {
            prices[node] = price[node] + (tree[node] == ROOTED ? 0 : multipliers[tree[node]] * perWeight);
        }
        return prices;
    }

    /** Among a node's arcs, outwards if the side is 1, and within its tree or not, the cheapest below a reduced cost. */
    private @Nullable Arc cheapest(int node, int side, double[] prices, double lowest, double below, boolean within) {
        ArcLists.Star star = (side > 0 ? arcs.outgoing : arcs.incoming)[node];
        double own = side * prices[node];
        double best = below;
        int other = -1;
        for (int arc = 0; arc < star.ends().length && star.floors()[arc] + lowest - own < best; arc++) {
            int end = star.ends()[arc];
            double reducedCost = star.costs()[arc] + side * prices[end] - own;
            if (reducedCost < best && (tree[end] == tree[node]) == within) {
                best = reducedCost;
                other = end;
            }
        }
        return other < 0 ? null : side > 0 ? new Arc(node, other, best) : new Arc(other, node, best);
    }

    /**
     * One sweep of the primal network simplex within each tree, which leaves the levels alone. Only a {@link #join} can
     * leave it something to do. Returns whether it did anything.
     */
    public boolean improveWithinTrees(double[] start, double threshold) {
        boolean improved = false;
        double lowest = lowestPrice(price, 1);
        for (int node = 0; node < root; node++) {
            Arc arc = cheapest(node, 1, price, lowest, threshold, true);
            // The root's own arcs are listed only at their heads.
            arc = arc == null ? cheapest(node, -1, price, Double.MAX_VALUE, threshold, true) : arc;
            if (arc != null) {
                pushAround(arc, start);
                improved = true;
            }
        }
        return improved;
    }

    /** Sends flow round the cycle that an arc closes, and lets it replace the first arc to run empty. */
    private void pushAround(Arc arc, double[] start) {
        SupplyChange move = new SupplyChange(new int[] {arc.tail, arc.head}, new double[] {-1, 1});
        stale = true;
        if (reach(start, move, move, Double.MAX_VALUE) == Double.MAX_VALUE) {
            throw new IllegalStateException("A cycle of negative cost has no limit.");
        }
        collect(emptied);
        boolean byTail = arcs.isMember[arc.tail];
        rehang(byTail ? arc.tail : arc.head, byTail ? arc.head : arc.tail, byTail ? 1 : -1, arc.reducedCost);
        release();
    }

    /**
     * The weighted dual objective for the real demand, which lies below the scenario's cost at all levels if the prices
     * are feasible. Returns its value, and adds its slope.
     */
    public double addCut(double[] multipliers, double[] start, double[] cutSlope) {
        double[] prices = raised(multipliers);
        double value = 0;
        for (int node = 0; node < root; node++) {
            value += prices[node] * (start[node] - demandAt(node));
            cutSlope[arcs.warehouse[node]] += weight * prices[node] * arcs.perLevel[node];
        }
        return weight * value;
    }
}
