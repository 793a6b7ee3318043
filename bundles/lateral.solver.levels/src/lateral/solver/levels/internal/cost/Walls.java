package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.Optional;
import lateral.solver.levels.internal.convex.Region;

/** The bounds of a region and its total, which no move can cross. At first they also hold each level where it starts. */
final class Walls implements Obstacle {
    private final Region region;
    /** For each equation that this holds, its level; {@link #NONE} for the total. */
    private final int[] held;

    private int next;
    private double nextBound;

    /** @param basis holds each level on its own, and gets the total in place of one */
    Walls(Region region, double[] levels, WorkingBasis basis) {
        this.region = region;
        held = new int[levels.length];
        Arrays.setAll(held, i -> i);
        if (region.total().isPresent()) {
            int free = 0;
            while (free < levels.length - 1 && !region.isInside(free, levels[free])) {
                free++;
            }
            double[] ones = new double[levels.length];
            Arrays.fill(ones, 1);
            basis.replace(free, ones);
            held[free] = NONE;
        }
    }

    boolean isInside(int i, double level) {
        return region.isInside(i, level);
    }

    /** A region is finite, so every move ends at a wall. */
    double distance(double[] levels, double[] step) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < step.length; i++) {
            double distance = (bound(i, step[i]) - levels[i]) / step[i];
            if (Math.abs(step[i]) > WorkingBasis.LEAST_PIVOT && distance < least) {
                least = distance;
                next = i;
                nextBound = bound(i, step[i]);
            }
        }
        return Math.max(0, least);
    }

    private double bound(int i, double direction) {
        return (direction > 0 ? region.upper() : region.lower())[i];
    }

    @Override
    public double reach(Move move) {
        return move.limit();
    }

    @Override
    public double cross(double affordable) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Equation stop(int equation, double[] levels) {
        levels[next] = nextBound;
        held[equation] = next;
        double[] alone = new double[levels.length];
        alone[next] = 1;
        return new Equation(alone, NONE);
    }

    @Override
    public Optional<Edge> edge(int equation, double[] levels, double[] multipliers) {
        int i = held[equation];
        double multiplier = multipliers[equation];
        return i == NONE || levels[i] == bound(i, multiplier)
                ? Optional.empty()
                : Optional.of(new Edge(equation, multiplier > 0 ? 1 : -1, Math.abs(multiplier), NONE, () -> {}));
    }

    @Override
    public double excess(int equation, double[] levels) {
        return 0;
    }
}
