package lateral.solver.levels.internal.convex;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Arithmetic on arrays of equal length, always summed in the same order. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        return dot(left, right, left.length);
    }

    /** Of the first so many entries. It keeps four sums, since each addition to one must wait for the last. */
    static double dot(double[] left, double[] right, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < count; i++) {
            first += left[i] * right[i];
        }
        return first + second + (third + fourth);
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

    /** The indices of the values, in rising order of value. */
    public static int[] risingOrder(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }
}
