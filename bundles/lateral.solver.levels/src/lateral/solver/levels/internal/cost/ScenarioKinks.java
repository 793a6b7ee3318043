package lateral.solver.levels.internal.cost;

import java.util.Optional;
import lateral.solver.flow.internal.Forest;
import lateral.solver.levels.internal.convex.CornerSolver.Crease;

/** The kinks of one scenario's cost. Its equations say that a floating tree is in balance, and label that tree. */
final class ScenarioKinks implements Obstacle {
    private final Forest forest;
    private final double tolerance;
    /** Whether two trees were joined since the arcs within trees were last found to be no better. */
    private boolean joined;

    /** @param tolerance a slope of the expected cost that counts as none */
    ScenarioKinks(Forest forest, double tolerance) {
        this.forest = forest;
        this.tolerance = tolerance;
    }

    @Override
    public double reach(Move move) {
        return forest.reach(move.startSupplies(), move.moved(), move.stepSupplies(), move.limit());
    }

    @Override
    public double cross(double affordable) {
        return forest.detour(affordable);
    }

    @Override
    public Equation stop(int equation, double[] levels) {
        int parent = forest.emptiedTree();
        forest.cut(equation);
        return new Equation(forest.coefficients(equation), parent == Forest.ROOTED ? NONE : parent);
    }

    @Override
    public Optional<Edge> edge(int equation, double[] levels, double[] multipliers) {
        double threshold = -tolerance / forest.weight();
        Optional<Forest.Arc> out = forest.cheapestArc(equation, 1, multipliers, threshold);
        Optional<Forest.Arc> in = forest.cheapestArc(
                equation, -1, multipliers, out.map(Forest.Arc::reducedCost).orElse(threshold));
        return in.map(arc -> edge(equation, -1, arc)).or(() -> out.map(arc -> edge(equation, 1, arc)));
    }

    private Edge edge(int equation, int sign, Forest.Arc arc) {
        int other = forest.treeOf(sign > 0 ? arc.head() : arc.tail());
        return new Edge(
                equation, sign, -forest.weight() * arc.reducedCost(), other == Forest.ROOTED ? NONE : other, () -> {
                    forest.join(arc, sign > 0);
                    joined = true;
                });
    }

    @Override
    public double excess(int equation, double[] levels) {
        return forest.imbalance(equation, levels);
    }

    /** A tree out of balance must use an arc to another. If that may float too, each is charged half. */
    @Override
    public Optional<Crease> crease(int equation, double[] multipliers) {
        double share = forest.weight() * (forest.floatsAlone(equation) ? 1 : 0.5);
        double[] coefficients = forest.coefficients(equation);
        return Optional.of(new Crease(
                coefficients,
                -forest.imbalance(equation, new double[coefficients.length]),
                share * leastReducedCost(equation, 1, multipliers),
                share * leastReducedCost(equation, -1, multipliers)));
    }

    /** A tree without such an arc cannot be out of balance that way at all, so any rise would be true of it. */
    private double leastReducedCost(int equation, int side, double[] multipliers) {
        return forest.cheapestArc(equation, side, multipliers, Double.POSITIVE_INFINITY)
                .map(arc -> Math.max(0, arc.reducedCost()))
                .orElse(0.0);
    }

    /** Takes up any saving within the trees, and returns whether there was one. */
    boolean improve(double[] supplies) {
        joined = joined && forest.improveWithinTrees(supplies, -tolerance / forest.weight());
        return joined;
    }

    double addCut(double[] multipliers, double[] supplies, double[] slope) {
        return forest.addCut(multipliers, supplies, slope);
    }
}
