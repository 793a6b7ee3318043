package lateral.solver.levels.internal.convex;

/** The value of a convex function at a point, with a subgradient: a plane that the function never falls below. */
public record Cut(double[] point, double value, double[] slope) {

    public double heightAt(double[] other) {
        double rise = 0;
        for (int i = 0; i < point.length; i++) {
            rise += slope[i] * (other[i] - point[i]);
        }
        return value + rise;
    }
}
