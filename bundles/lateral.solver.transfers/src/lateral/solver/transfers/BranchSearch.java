package lateral.solver.transfers;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import lateral.core.Progress;
import lateral.solver.transfers.SparseProgramme.ColumnKind;
import org.eclipse.jdt.annotation.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.IntermediateSolver;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Branch and bound on ojAlgo's simplex, below a known cost and for a number of nodes. It dives from the open node with the
 * least bound, and has a true bound however it ends.
 *
 * <p>ojAlgo's own branch and bound cannot be trusted with columns that count packs. In 57.1.0 it tightens their limits by
 * gap / reduced cost as an int, which overflows and cuts off the optimum.
 */
final class BranchSearch {
    private final SparseProgramme programme;
    private final double allowedGap;
    private final Progress progress;
    private final PriorityQueue<SearchNode> open = new PriorityQueue<>(Comparator.comparingDouble(SearchNode::bound));
    private final PseudoCosts pseudoCosts;
    private long nodesLeft;
    private double cutoff;
    private double closedBound = Double.POSITIVE_INFINITY;
    private Optional<double[]> solution = Optional.empty();

    /** Its parent's programme, with a column forced up or down from a fractional value. */
    private record SearchNode(@Nullable SearchNode parent, int column, double value, boolean up, double bound) {
        static final SearchNode ROOT = new SearchNode(null, -1, 0, false, Double.NEGATIVE_INFINITY);

        double distance() {
            return up ? Math.ceil(value) - value : value - Math.floor(value);
        }

        Variable limit(Variable variable) {
            return up ? variable.lower(Math.ceil(value)) : variable.upper(Math.floor(value));
        }

        /** Any choice of routes allows moving nothing, so only a least quantity can leave a node without solutions. */
        boolean forcesLoad(SparseProgramme programme) {
            SearchNode above = parent;
            return above != null && (up && programme.kind(column) == ColumnKind.LOTS || above.forcesLoad(programme));
        }

        void limitAll(ExpressionsBasedModel model) {
            SearchNode above = parent;
            if (above != null) {
                above.limitAll(model);
                limit(model.getVariable(column));
            }
        }
    }

    /** @param cost only solutions that beat it by more than the allowed gap are looked for */
    BranchSearch(SparseProgramme programme, long nodes, double cost, double allowedGap, Progress progress) {
        this.programme = programme;
        nodesLeft = nodes;
        cutoff = cost - allowedGap;
        this.allowedGap = allowedGap;
        this.progress = progress;
        pseudoCosts = new PseudoCosts(programme.width());
    }

    /** Returns a bound below all solutions. */
    double run() {
        ExpressionsBasedModel root = programme.relaxation();
        open.add(SearchNode.ROOT);
        while (!open.isEmpty() && open.element().bound() < cutoff && mayGoOn()) {
            SearchNode node = open.remove();
            ExpressionsBasedModel model = root.snapshot();
            node.limitAll(model);
            dive(node, model.prepare(Optimisation.Sense.MIN, prepared -> new IntermediateSolver(prepared) {}));
        }
        return open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().bound());
    }

    long nodesLeft() {
        return nodesLeft;
    }

    /** The best that was found below the cost. */
    Optional<double[]> solution() {
        return solution;
    }

    private boolean mayGoOn() {
        return nodesLeft > 0 && !progress.isCancelled();
    }

    /** Each step carries on from the last basis. Where that fails, the node waits to be solved from scratch. */
    private void dive(SearchNode start, IntermediateSolver simplex) {
        SearchNode node = start;
        while (mayGoOn()) {
            nodesLeft--;
            Optimisation.Result result = simplex.solve(null);
            if (result.getState().isOptimal()) {
                Optional<SearchNode> child = branch(node, result.toRawCopy1D());
                if (child.isEmpty()) {
                    return;
                }
                node = child.get();
                Variable variable = node.limit(simplex.getVariable(node.column()));
                if (variable.getLowerLimit().compareTo(variable.getUpperLimit()) > 0) {
                    break;
                }
                simplex.update(variable);
            } else if (node != start) {
                break;
            } else {
                boolean empty = result.getState() == Optimisation.State.INFEASIBLE && node.forcesLoad(programme);
                closedBound = empty ? closedBound : Math.min(closedBound, node.bound());
                return;
            }
        }
        open.add(node);
    }

    /** Closes the node, or else opens its further child and returns the nearer one. */
    private Optional<SearchNode> branch(SearchNode node, double[] point) {
        double cost = programme.cost(point);
        if (node != SearchNode.ROOT) {
            pseudoCosts.observe(node.column(), node.up(), Math.max(0, cost - node.bound()) / node.distance());
        }
        Optional<Integer> column =
                programme.fractional(point).boxed().max(Comparator.comparingDouble(k -> score(k, point[k])));
        if (cost < cutoff && column.isPresent()) {
            double value = point[column.get()];
            boolean up = value - Math.floor(value) >= 0.5;
            open.add(new SearchNode(node, column.get(), value, !up, cost));
            return Optional.of(new SearchNode(node, column.get(), value, up, cost));
        }
        if (cost < cutoff) {
            cutoff = cost - allowedGap;
            solution = Optional.of(point);
        }
        closedBound = Math.min(closedBound, cost);
        return Optional.empty();
    }

    /** Routes are decided before quantities, which mostly follow from them. */
    private double score(int column, double value) {
        double down = pseudoCosts.expected(column, false) * (value - Math.floor(value));
        double up = pseudoCosts.expected(column, true) * (Math.ceil(value) - value);
        return (programme.kind(column) == ColumnKind.OPENING ? 1e6 : 1) * down * up;
    }

    /** How much the bound has risen per unit when a column was forced up or down (Bénichou and others 1971). */
    private static final class PseudoCosts {
        private final double[][] gains;
        private final int[][] counts;
        private double allGains = 1e-6;
        private int allCounts = 1;

        PseudoCosts(int columns) {
            gains = new double[2][columns];
            counts = new int[2][columns];
        }

        void observe(int column, boolean up, double gain) {
            gains[up ? 1 : 0][column] += gain;
            counts[up ? 1 : 0][column]++;
            allGains += gain;
            allCounts++;
        }

        double expected(int column, boolean up) {
            double mean = allGains / allCounts;
            int count = counts[up ? 1 : 0][column];
            return count == 0 ? mean : Math.max(1e-3 * mean, gains[up ? 1 : 0][column] / count);
        }
    }
}
