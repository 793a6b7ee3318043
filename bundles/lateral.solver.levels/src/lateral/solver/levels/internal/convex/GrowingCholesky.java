package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Cholesky factor to which rows can be added, and from which they can be removed, in quadratic time (Golub and Van
 * Loan, Matrix Computations, 6.5).
 */
final class GrowingCholesky {
    /**
     * Keeps a dependent row solvable. The solution then runs off along the dependency, as an active-set method wants.
     */
    private static final double RIDGE = 1e-13;

    private final List<double[]> rows = new ArrayList<>();

    /** Takes the new last row of the symmetric matrix, up to its diagonal, and overwrites it. */
    void add(double[] row) {
        int last = rows.size();
        forward(row);
        double rest = row[last] - Vectors.dot(row, row, last);
        row[last] = Math.sqrt(Math.max(rest, Math.max(RIDGE * row[last], Double.MIN_NORMAL)));
        rows.add(row);
    }

    /** Givens rotations make the remaining rows triangular again. */
    void remove(int index) {
        rows.remove(index);
        double[] cosines = new double[rows.size()];
        double[] sines = new double[rows.size()];
        for (int k = index; k < rows.size(); k++) {
            double[] row = rows.get(k);
            for (int column = index; column < k; column++) {
                double left = row[column];
                row[column] = cosines[column] * left + sines[column] * row[column + 1];
                row[column + 1] = cosines[column] * row[column + 1] - sines[column] * left;
            }
            double length = Math.sqrt(row[k] * row[k] + row[k + 1] * row[k + 1]);
            cosines[k] = row[k] / length;
            sines[k] = row[k + 1] / length;
            row[k] = length;
            rows.set(k, Arrays.copyOf(row, k + 1));
        }
    }

    /** Solves L·x = b in place. */
    void forward(double[] vector) {
        for (int k = 0; k < rows.size(); k++) {
            double[] row = rows.get(k);
            vector[k] = (vector[k] - Vectors.dot(row, vector, k)) / row[k];
        }
    }

    /** Solves Lᵀ·x = b in place. */
    void backward(double[] vector) {
        for (int k = rows.size() - 1; k >= 0; k--) {
            double[] row = rows.get(k);
            double value = vector[k] / row[k];
            vector[k] = value;
            for (int column = 0; column < k; column++) {
                vector[column] -= row[column] * value;
            }
        }
    }
}
