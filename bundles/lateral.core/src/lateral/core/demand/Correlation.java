package lateral.core.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The matrix of a Gaussian copula, with its Cholesky factor. The factorisation is written out because it has to accept
 * singular matrices (a correlation of 1), and to name the warehouses at fault in an impossible one.
 */
public final class Correlation {
    private static final double TOLERANCE = 1e-10;
    /** Up to this many suspects are cleared one by one, at the price of a factorisation each. */
    private static final int MOST_TO_NARROW = 100;

    /** Gives the correlation of two different warehouses, the first numbered above the second. */
    @FunctionalInterface
    public interface Coefficients {
        double between(int first, int second);
    }

    /** A matrix that is not positive semidefinite. */
    public static final class Impossible extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int[] warehouses;

        private Impossible(int[] warehouses) {
            super("No demand can have these correlations among warehouses " + Arrays.toString(warehouses) + ".");
            this.warehouses = warehouses;
        }

        /** Warehouses whose correlations among themselves already contradict each other. */
        public int[] warehouses() {
            return warehouses.clone();
        }
    }

    private final double[][] factor;

    private Correlation(double[][] factor) {
        this.factor = factor;
    }

    /** @throws Impossible if no demand can have these correlations */
    public static Correlation of(int size, Coefficients coefficients) {
        double[][] factor = new double[size][];
        int failed = factorise(IntStream.range(0, size).toArray(), coefficients, factor);
        if (failed >= 0) {
            throw new Impossible(narrow(failed, coefficients));
        }
        return new Correlation(factor);
    }

    public int size() {
        return factor.length;
    }

    /** Turns independent standard normal draws, one per warehouse, into correlated ones, in place. */
    public void correlate(double[] normals) {
        for (int row = factor.length - 1; row >= 0; row--) {
            normals[row] = dot(factor[row], normals, row + 1);
        }
    }

    /** How much each independent draw adds to a weighted sum of the correlated ones. */
    public double[] influenceOn(double[] weights) {
        double[] influence = new double[factor.length];
        for (int row = 0; row < factor.length; row++) {
            for (int column = 0; column <= row; column++) {
                influence[column] += weights[row] * factor[row][column];
            }
        }
        return influence;
    }

    /** Returns the position of the first member that contradicts those before it, or −1. */
    private static int factorise(int[] members, Coefficients coefficients, double[][] factor) {
        for (int row = 0; row < members.length; row++) {
            double[] entries = new double[row + 1];
            factor[row] = entries;
            for (int column = 0; column < row; column++) {
                double rest =
                        coefficients.between(members[row], members[column]) - dot(entries, factor[column], column);
                double pivot = factor[column][column];
                if (pivot == 0 && Math.abs(rest) > Math.sqrt(TOLERANCE)) {
                    return row;
                }
                entries[column] = pivot == 0 ? 0 : rest / pivot;
            }
            double unexplained = 1 - dot(entries, entries, row);
            if (!(unexplained >= -TOLERANCE)) {
                return row;
            }
            entries[row] = unexplained <= TOLERANCE ? 0 : Math.sqrt(unexplained);
        }
        return -1;
    }

    private static int[] narrow(int failed, Coefficients coefficients) {
        List<Integer> suspects = new ArrayList<>(List.of(failed));
        for (int next = 0; next < suspects.size(); next++) {
            int known = suspects.get(next);
            for (int other = 0; other < failed; other++) {
                boolean linked =
                        other != known && coefficients.between(Math.max(known, other), Math.min(known, other)) != 0;
                if (linked && suspects.size() <= failed && !suspects.contains(other)) {
                    suspects.add(other);
                }
            }
        }
        int[] members = suspects.stream().mapToInt(index -> index).sorted().toArray();
        if (members.length <= MOST_TO_NARROW) {
            for (int suspect : suspects) {
                int[] others = Arrays.stream(members).filter(m -> m != suspect).toArray();
                if (factorise(others, coefficients, new double[others.length][]) >= 0) {
                    members = others;
                }
            }
        }
        return members;
    }

    private static double dot(double[] left, double[] right, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += left[k] * right[k];
        }
        return sum;
    }
}
