package lateral.solver.flow.internal;

import java.util.BitSet;
import lateral.solver.flow.Redistribution.Formulation;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves redistributions by the network simplex (Ahuja, Magnanti and Orlin, Network Flows, chapter 11): primal from
 * cold, and dual from an earlier basis. Stock and demand only change the supplies, so the potentials of any optimal
 * basis stay feasible, and often the whole basis stays optimal.
 *
 * <p>An instance is scratch space for one thread. Its answers depend only on the arguments of the last solve.
 */
public final class NetworkSimplex {
    /** Pivots per node after which stalling is assumed and Bland's rule takes over. A solve takes two or three. */
    private static final int STALLING_PIVOTS = 50;

    /** Pivots per node that only a defect could need. */
    private static final int GIVE_UP = 50_000;

    /** In a large network, sifting is quicker than searching more than this many lanes per warehouse. */
    private static final int LANES_PER_SIFTING = 800;
    /** A start with a negative flow for one in so many warehouses takes as long to mend as a solve from cold. */
    private static final int POOR_START = 4;
    // How far potentials may be off, see Sifting.fromGoodPotentials: in a scenario's own basis, and in another's.
    private static final int OWN_REACH = 8;
    private static final int OTHER_REACH = 96;

    private final FlowGraph graph;
    private final SpanningTree tree;
    private final DualPivots dualPivots;
    private final PrimalPivots primalPivots;
    private final Sides sides;
    private final Sifting sifting;
    private final OptimalityCheck check;
    private final PlanReader reader;
    private final Ties ties;
    private final ShipmentSlopes shipmentSlopes;
    private final int stallingPivots;
    /** The part of the cost that no arc carries. */
    private double constantCost;

    /** For {@link Formulation#TRANSPORTATION}, the costs must {@linkplain CostTable#keepsCostsLocal stay local}. */
    public NetworkSimplex(CostTable costs, Formulation formulation) {
        this(costs, formulation, STALLING_PIVOTS);
    }

    NetworkSimplex(CostTable costs, Formulation formulation, int stallingPivots) {
        this(costs, formulation, stallingPivots, false);
    }

    private NetworkSimplex(CostTable costs, Formulation formulation, int stallingPivots, boolean once) {
        graph = new FlowGraph(costs, formulation);
        tree = new SpanningTree(graph);
        sides = new Sides(graph);
        dualPivots = new DualPivots(graph, tree, sides);
        primalPivots = new PrimalPivots(tree);
        sifting = new Sifting(graph, tree, sides, primalPivots, once);
        check = new OptimalityCheck(graph, tree);
        reader = new PlanReader(graph, tree);
        ties = new Ties(graph, tree, sides);
        shipmentSlopes = new ShipmentSlopes(graph);
        this.stallingPivots = stallingPivots;
    }

    /** One that has solved from cold, with routes prepared for this stock and demand alone. It must not solve again. */
    public static NetworkSimplex solvedOnce(CostTable costs, Formulation formulation, double[] stock, double[] demand) {
        NetworkSimplex simplex = new NetworkSimplex(costs, formulation, STALLING_PIVOTS, true);
        simplex.solve(stock, demand);
        return simplex;
    }

    /**
     * Decides the ties of all later solves from cold: a warehouse keeps its own stock, and one of higher priority is
     * the last to be short or overstocked. Their cost and prices are then only nearly exact.
     *
     * @param priorities for each warehouse, between 0 and 1
     */
    public void breakTiesBy(double[] priorities) {
        graph.perturb(priorities);
    }

    /** Solves from cold, and returns the optimal basis. */
    public Basis solve(double[] stock, double[] demand) {
        Basis basis = new Basis(graph.root);
        setSupplies(stock, demand);
        solveFromCold(basis);
        return basis;
    }

    /** Starts from a basis that an earlier solve with these costs left, and overwrites it with the optimal one. */
    public void solve(double[] stock, double[] demand, Basis basis) {
        setSupplies(stock, demand);
        tree.load(basis);
        if (!tree.infeasible.isEmpty()) {
            // A dual pivot searches a whole cut. This much searching costs about as much as a fresh start.
            double nodes = graph.root * (4 + Math.sqrt(graph.root));
            restoreFeasibility(basis, nodes, graph.isLarge() ? LANES_PER_SIFTING * graph.warehouses : Long.MAX_VALUE);
        }
        if (!tree.infeasible.isEmpty()) {
            startOver(basis, OWN_REACH);
        }
    }

    /** Whether {@link #solveLike} can gain on {@link #solve}. */
    public boolean takesGuides() {
        return graph.isLarge();
    }

    /**
     * Solves with the help of the optimal basis of a similar stock and demand, whose ties may have been broken otherwise.
     * That is several times quicker than from cold where most flow is the same, as it is from depots.
     *
     * @param guide without one, this solves from cold
     */
    public Basis solveLike(double[] stock, double[] demand, @Nullable Basis guide) {
        if (guide == null) {
            return solve(stock, demand);
        }
        Basis basis = graph.repriced(guide);
        setSupplies(stock, demand);
        tree.load(basis);
        startOver(basis, OTHER_REACH);
        return basis;
    }

    private void startOver(Basis basis, int reach) {
        tree.thread(basis);
        if (graph.isLarge()
                && POOR_START * tree.infeasible.size() < graph.warehouses
                && sifting.fromGoodPotentials(reach)) {
            finish(basis);
        } else {
            solveFromCold(basis);
        }
    }

    private void solveFromCold(Basis basis) {
        if (!sifting.fromCold(basis, (long) GIVE_UP * graph.root)) {
            throw new IllegalStateException("The network simplex did not converge.");
        }
        finish(basis);
    }

    private void finish(Basis basis) {
        settle(basis, 0);
        // Rounding error can leave a flow just below zero.
        restoreFeasibility(basis, Double.POSITIVE_INFINITY, Long.MAX_VALUE);
    }

    /** The dual simplex. It gives up after searching subtrees of so many nodes in all, or so many lanes. */
    private void restoreFeasibility(Basis basis, double nodes, long lanes) {
        dualPivots.lanesSearched = 0;
        long pivots = 0;
        double searched = 0;
        while (!tree.infeasible.isEmpty() && searched < nodes && lanesForeseen(pivots) < lanes) {
            tree.thread(basis);
            sides.update(tree);
            dualPivots.prepare();
            boolean goOn = true;
            while (goOn && searched < nodes && lanesForeseen(pivots) < lanes) {
                boolean stalled = pivots >= (long) stallingPivots * graph.root;
                int leaving = stalled ? tree.infeasible.lowestRanked(graph) : tree.infeasible.steepest();
                if (leaving == InfeasibleArcs.NONE) {
                    break;
                }
                requireProgress(++pivots);
                searched += tree.size[leaving];
                // After a stall, flows are recomputed at every step, in case rounding error is the cause.
                goOn = dualPivots.pivot(leaving, stalled) && !stalled;
            }
            pivots = settle(basis, pivots);
        }
    }

    /** Those searched so far, and two more pivots for each negative flow. The first few pivots say little, so they count less. */
    private long lanesForeseen(long pivots) {
        return dualPivots.lanesSearched + 2 * dualPivots.lanesSearched * tree.infeasible.size() / (pivots + 3);
    }

    /** Clears the rounding error of the pivots, and takes up any small saving that a huge cost had hidden. */
    private long settle(Basis basis, long pivotsSoFar) {
        long pivots = pivotsSoFar;
        reload(basis);
        while (graph.costs.hasWideRange() && tree.infeasible.isEmpty() && check.findImprovingArc()) {
            requireProgress(++pivots);
            primalPivots.pivot(check.tail, check.head, graph.arcCost(check.tail, check.head), check.reducedCost);
            reload(basis);
        }
        return pivots;
    }

    private void setSupplies(double[] stock, double[] demand) {
        constantCost = 0;
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            if (graph.isSplit()) {
                setSupply(warehouse, -demand[warehouse]);
                setSupply(graph.firstSender + warehouse, stock[warehouse]);
            } else {
                tree.supply[warehouse] = stock[warehouse] - demand[warehouse];
                tree.magnitude[warehouse] = stock[warehouse] + demand[warehouse];
            }
            if (graph.hasShelves()) {
                setShelf(warehouse, stock[warehouse], demand[warehouse]);
            }
        }
    }

    private void setShelf(int warehouse, double level, double demand) {
        CostTable costs = graph.costs;
        if (costs.prefersShelf(warehouse)) {
            setSupply(warehouse, -level);
            setSupply(graph.firstShelf + warehouse, -demand);
            constantCost += costs.leftoverCost(warehouse) * level + costs.shortageCost(warehouse) * demand;
        } else {
            setSupply(graph.firstShelf + warehouse, -level);
        }
    }

    private void setSupply(int node, double supply) {
        tree.supply[node] = supply;
        tree.magnitude[node] = Math.abs(supply);
    }

    private void requireProgress(long pivots) {
        if (pivots > (long) GIVE_UP * graph.root) {
            throw new IllegalStateException("The network simplex did not converge.");
        }
    }

    private void reload(Basis basis) {
        tree.store(basis);
        tree.load(basis);
    }

    /** G(x, y), at the costs of the table. */
    public double cost() {
        double cost = constantCost;
        for (int node = 0; node < graph.root; node++) {
            cost += tree.arcCost[node] * tree.flow(node);
        }
        return cost;
    }

    /** What one more unit of a warehouse's level would change. Together these are a subgradient of the cost. */
    public double slope(int warehouse) {
        if (!graph.hasShelves()) {
            return stockPrice(warehouse);
        }
        // The level is also the room for leftovers. Of the shelf's optimal prices this takes the least.
        double room = arrivalPrice(warehouse) - graph.costs.leftoverCost(warehouse);
        return stockPrice(warehouse) - (graph.costs.prefersShelf(warehouse) ? room : Math.max(0, room));
    }

    /** The dual value of a warehouse's stock. */
    double stockPrice(int warehouse) {
        return tree.potential[graph.firstSender + warehouse];
    }

    /** The dual value of a unit that arrives at a warehouse. */
    double arrivalPrice(int warehouse) {
        return tree.potential[warehouse];
    }

    /** Whether the prices prove the plan optimal for (5*). This is quadratic, and never false where (7) is valid. */
    public boolean isProvenOptimal() {
        return !check.findImprovingArc();
    }

    /** False if a tie in (7) let a warehouse ship more than its surplus, which (5*) may not allow. */
    public boolean shipsOwnStockOnly() {
        for (int node = 0; node < graph.root && !graph.isSplit(); node++) {
            int tail = tree.tail(node);
            int head = tree.head(node);
            boolean direct =
                    (tail == graph.root || tree.supply[tail] > 0) && (head == graph.root || tree.supply[head] < 0);
            if (!direct && tree.flow(node) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The warehouses between which the last solve, which left this basis, may have decided a tie. */
    public BitSet tiedWarehouses(Basis basis) {
        return ties.among(basis);
    }

    /** At a basis that this simplex has left. */
    public Slopes slopesAt(Basis basis) {
        return shipmentSlopes.at(basis);
    }

    public void describe(FlowSink sink) {
        reader.describe(sink);
    }
}
