package lateral.solver.levels.internal.convex;

/** Arithmetic on arrays of equal length, always summed in the same order. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static void addScaled(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    public static double[] difference(double[] left, double[] right) {
        double[] difference = left.clone();
        addScaled(difference, -1, right);
        return difference;
    }
}
