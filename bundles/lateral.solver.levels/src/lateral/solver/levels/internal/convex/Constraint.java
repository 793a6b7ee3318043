package lateral.solver.levels.internal.convex;

import java.util.Arrays;

/** One row of the {@link ProximalProgramme}: normal · step ≤ slack, plus the model's height if it is a cut. */
final class Constraint {
    enum RowKind {
        CUT,
        BOUND,
        /** The total must not change. As an equation, its multiplier may have either sign. */
        TOTAL
    }

    final RowKind kind;
    final double[] normal;
    /** The inverse Hessian times the normal. */
    final double[] image;

    final double norm;
    /** The one coordinate that a bound is about. */
    final int coordinate;

    double slack;
    double multiplier;
    boolean active;
    /** The last step in which it was active. */
    int lastUsed;

    private Constraint(RowKind kind, double[] normal, int coordinate, InverseHessian hessian) {
        this.kind = kind;
        this.normal = normal;
        this.coordinate = coordinate;
        image = hessian.times(normal);
        norm = Math.sqrt(Math.max(0, dot(image)));
    }

    static Constraint cut(double[] slope, InverseHessian hessian) {
        return new Constraint(RowKind.CUT, slope, 0, hessian);
    }

    static Constraint bound(int coordinate, boolean upper, InverseHessian hessian) {
        double[] normal = new double[hessian.spread().length];
        normal[coordinate] = upper ? 1 : -1;
        return new Constraint(RowKind.BOUND, normal, coordinate, hessian);
    }

    static Constraint total(InverseHessian hessian) {
        double[] normal = new double[hessian.spread().length];
        Arrays.fill(normal, 1);
        return new Constraint(RowKind.TOTAL, normal, 0, hessian);
    }

    double dot(double[] vector) {
        return kind == RowKind.BOUND ? normal[coordinate] * vector[coordinate] : Vectors.dot(normal, vector);
    }
}
