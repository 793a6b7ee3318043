package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.List;

/**
 * An estimate of the inverse Hessian, by limited-memory BFGS (Nocedal and Wright, Numerical Optimization, 7.2). It
 * starts from a curvature for each coordinate plus one for their sum, because with transshipment the total stock
 * matters far more than where it is.
 */
public final class InverseHessian {
    /** Pairs kept. A pass costs far more than they do, so this is above the usual 3 to 20. */
    private static final int MEMORY = 24;
    /** A step over which the slope changed by less than this share says nothing about curvature. */
    private static final double NO_CURVATURE = 1e-3;

    private record Pair(double[] step, double[] slopeChange, double product) {}

    private final double[] inverseCurvature;
    private final double[] spread;
    private final double totalCurvature;
    private final double totalShare;
    private final List<Pair> pairs = new ArrayList<>();
    private double scale = 1;

    /**
     * @param spread for each coordinate, the distance over which its slope changes markedly
     * @param inverseCurvature for each coordinate, the inverse of its own curvature
     */
    public InverseHessian(double[] spread, double[] inverseCurvature, double totalCurvature) {
        this.spread = spread;
        this.inverseCurvature = inverseCurvature;
        this.totalCurvature = totalCurvature;
        // Sherman and Morrison's formula for a diagonal plus a matrix of ones.
        totalShare = totalCurvature / (1 + totalCurvature * Vectors.sum(inverseCurvature));
    }

    public InverseHessian copy() {
        InverseHessian copy = new InverseHessian(spread, inverseCurvature, totalCurvature);
        copy.pairs.addAll(pairs);
        copy.scale = scale;
        return copy;
    }

    public double[] spread() {
        return spread;
    }

    public double[] inverseCurvature() {
        return inverseCurvature;
    }

    /** Takes in how the slope changed between two points. Where it did not, steps must get longer. */
    void learn(Cut from, Cut to) {
        double[] step = Vectors.difference(to.point(), from.point());
        double[] slopeChange = Vectors.difference(to.slope(), from.slope());
        double product = Vectors.dot(step, slopeChange);
        if (product <= NO_CURVATURE * Math.abs(Vectors.dot(step, from.slope()))) {
            pairs.clear();
            stretch();
            return;
        }
        if (pairs.size() == MEMORY) {
            pairs.remove(0);
        }
        pairs.add(new Pair(step, slopeChange, product));
        double suggested = product / Vectors.dot(slopeChange, initial(slopeChange, 1));
        // Their equation 7.20, averaged with the last scale because one step across a kink misleads it.
        scale = Math.sqrt(scale * suggested);
    }

    boolean hasLearnt() {
        return !pairs.isEmpty();
    }

    /** Makes all steps longer, where no curvature has shown. */
    void stretch() {
        scale *= 4;
    }

    /** The inverse Hessian times a vector. */
    double[] times(double[] vector) {
        double[] rest = vector.clone();
        double[] factors = new double[pairs.size()];
        for (int k = factors.length - 1; k >= 0; k--) {
            Pair pair = pairs.get(k);
            factors[k] = Vectors.dot(pair.step, rest) / pair.product;
            Vectors.addScaled(rest, -factors[k], pair.slopeChange);
        }
        double[] result = initial(rest, scale);
        for (int k = 0; k < factors.length; k++) {
            Pair pair = pairs.get(k);
            Vectors.addScaled(result, factors[k] - Vectors.dot(pair.slopeChange, result) / pair.product, pair.step);
        }
        return result;
    }

    private double[] initial(double[] vector, double factor) {
        double common = totalShare * Vectors.dot(inverseCurvature, vector);
        double[] result = new double[vector.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * inverseCurvature[i] * (vector[i] - common);
        }
        return result;
    }
}
