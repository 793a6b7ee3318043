package lateral.solver.levels.internal.cost;

import java.util.Optional;
import lateral.solver.flow.internal.SupplyChange;
import lateral.solver.levels.internal.convex.CornerSolver.Crease;

/**
 * Something that a move of the {@link JointSimplex} can run into, and that then holds the levels by an equation: a bound,
 * a limit on a sum, or an arc of a scenario that runs empty.
 */
interface Obstacle {
    /**
     * A straight way for the levels, also written as supplies of the nodes. It ends at the limit.
     *
     * @param moved how the supplies at the start differ from those of the move before, which every obstacle was asked about
     */
    record Move(
            double[] start,
            double[] step,
            double[] startSupplies,
            SupplyChange moved,
            SupplyChange stepSupplies,
            double limit) {}

    /**
     * A way down that gives up an equation.
     *
     * @param sign 1 if the equation's left side grows, −1 if it shrinks
     * @param gain by how much the cost falls for each unit of that
     * @param partner another equation whose left side changes by the opposite, or {@link #NONE}
     * @param open readies the obstacle for the move
     */
    record Edge(int equation, int sign, double gain, int partner, Runnable open) {}

    /** @param parent an equation that had these coefficients among its own, and now loses them; or {@link #NONE} */
    record Equation(double[] coefficients, int parent) {}

    int NONE = -1;

    /** The distance to the next kink. It is at least the move's limit if there is none before that. */
    double reach(Move move);

    /** Passes that kink, and returns by how much the slope rises there. If that is too much, it is infinite. */
    double cross(double affordable);

    /** Stops at that kink instead, and from now on holds the equation with this number. */
    Equation stop(int equation, double[] levels);

    /** The steepest edge by which this would give up an equation that it holds. */
    Optional<Edge> edge(int equation, double[] levels, double[] multipliers);

    /** By how much the levels miss an equation that this holds, once all perturbation is taken out. */
    double excess(int equation, double[] levels);

    default Optional<Crease> crease(int equation, double[] multipliers) {
        return Optional.empty();
    }
}
