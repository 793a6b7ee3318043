package lateral.solver.transfers;

import java.util.Arrays;
import java.util.Optional;
import lateral.core.Progress;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/**
 * Steers ojAlgo's branch and bound: on one thread, below a known cost, for a number of nodes, and until it is stopped.
 * It notes the bound of every branch that is given up, so the search has a true bound however it ends.
 */
final class NodeBudget {
    private static final double INTEGRALITY = 1e-7;

    private final Progress progress;
    private final double allowedGap;
    private final boolean onlyRoutes;
    private long nodesLeft;
    private double cutoff;
    private double bound = Double.POSITIVE_INFINITY;
    private Optional<double[]> solution = Optional.empty();

    /**
     * @param cost only solutions that beat it by more than the allowed gap are looked for
     * @param onlyRoutes whether all whole columns are the openings of routes
     */
    NodeBudget(long nodes, double cost, double allowedGap, boolean onlyRoutes, Progress progress) {
        this.onlyRoutes = onlyRoutes;
        nodesLeft = nodes;
        cutoff = cost - allowedGap;
        this.allowedGap = allowedGap;
        this.progress = progress;
    }

    IntegerStrategy strategy() {
        return IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGapTolerance(NumberContext.of(12, 12))
                .withGMICutConfiguration(null)
                .withModelStrategyFactory(PseudoCosts::new);
    }

    long nodesLeft() {
        return nodesLeft;
    }

    /** The least bound of the branches given up and the solutions found. */
    double bound() {
        return bound;
    }

    /** The best that was found below the cost. */
    Optional<double[]> solution() {
        return solution;
    }

    /** Branches where the bound has risen most per unit so far (Bénichou and others 1971). */
    @NonNullByDefault({})
    private final class PseudoCosts extends ModelStrategy {
        /** By integer variable, for branching down and up. */
        private final double[][] gains;

        private final int[][] counts;
        private final boolean[] binary;
        private long lastSolved = -1;
        private double allGains = 1e-6;
        private int allCounts = 1;

        PseudoCosts(ExpressionsBasedModel model, IntegerStrategy strategy) {
            super(model, strategy);
            gains = new double[2][countIntegerVariables()];
            counts = new int[2][countIntegerVariables()];
            binary = new boolean[countIntegerVariables()];
            for (int k = 0; k < binary.length; k++) {
                binary[k] = model.getVariable(getIndex(k)).isBinary();
            }
        }

        @Override
        protected boolean isGoodEnough(Optimisation.Result best, double relaxed) {
            boolean pursued = !(relaxed >= cutoff) && nodesLeft > 0 && !progress.isCancelled();
            if (!pursued) {
                giveUp(relaxed);
            }
            return pursued;
        }

        private void giveUp(double relaxed) {
            bound = Double.isNaN(relaxed) ? Double.NEGATIVE_INFINITY : Math.min(bound, relaxed);
        }

        @Override
        protected void onNodeSolved(NodeKey node, Optimisation.Result result, double value, boolean minimising) {
            lastSolved = node.sequence;
            nodesLeft--;
            if (node.index >= 0 && Double.isFinite(node.objective)) {
                observeBranch(
                        node.index,
                        result.doubleValue(getIndex(node.index)) > 0.5,
                        Math.max(0, value - node.objective) / Math.max(INTEGRALITY, node.displacement));
            }
            for (int k = 0; k < binary.length; k++) {
                double x = result.doubleValue(getIndex(k));
                if (Math.abs(x - Math.rint(x)) > INTEGRALITY) {
                    return;
                }
            }
            // ojAlgo drops a solution that misses a constraint by a rounding error, and its branch with it.
            found(result, value);
        }

        private void found(Optimisation.Result result, double value) {
            giveUp(value);
            if (value - allowedGap < cutoff) {
                cutoff = value - allowedGap;
                solution = Optional.of(result.toRawCopy1D());
            }
        }

        @Override
        protected void markInteger(NodeKey node, Optimisation.Result result) {
            found(result, result.getValue());
        }

        @Override
        protected void markInfeasible(NodeKey node, boolean found, double incumbent) {
            nodesLeft--;
            // Any choice of routes allows moving nothing. Unless quantities or the cost are bounded, the simplex has
            // failed.
            if (!found && onlyRoutes && node.sequence != lastSolved) {
                giveUp(node.objective);
            }
        }

        @Override
        protected void observeBranch(int index, boolean up, double gain) {
            gains[up ? 1 : 0][index] += gain;
            counts[up ? 1 : 0][index]++;
            allGains += gain;
            allCounts++;
        }

        /** Routes are decided before quantities, which mostly follow from them. */
        @Override
        protected double scoreBranch(int index, double down, double up, boolean found) {
            return (binary[index] ? 1e6 : 1) * expectedGain(0, index) * down * expectedGain(1, index) * up;
        }

        private double expectedGain(int direction, int index) {
            double mean = allGains / allCounts;
            return counts[direction][index] == 0
                    ? mean
                    : Math.max(1e-3 * mean, gains[direction][index] / counts[direction][index]);
        }

        @Override
        protected boolean isCutRatherThanBranch(
                NodeKey node, int index, double value, double relaxed, Optimisation.Result best) {
            return false;
        }

        @Override
        protected void initialise() {
            Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0));
        }

        @Override
        protected void onCutFailure() {
            // It asks for no cuts.
        }

        @Override
        protected void onCutSuccess(NodeKey node) {
            // It asks for no cuts.
        }
    }
}
