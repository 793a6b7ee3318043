package lateral.solver.levels.internal.cost;

import lateral.solver.levels.internal.convex.Vectors;

/**
 * As many linear equations as there are levels, kept as the inverse of their matrix. The column of an equation is the
 * move of the levels that raises its left side by one, and leaves all the others as they are.
 */
final class WorkingBasis {
    /** An equation whose left side changes by less than this, in a move whose largest step is 1, cannot stop it. */
    static final double LEAST_PIVOT = 1e-8;
    /** The equations have small whole coefficients, so an entry of the inverse below this is a rounded zero. */
    private static final double NOISE = 1e-12;

    private final double[][] columns;

    /** Begins with one equation for each level alone. */
    WorkingBasis(int size) {
        columns = new double[size][size];
        for (int i = 0; i < size; i++) {
            columns[i][i] = 1;
        }
    }

    /** Valid until the next change. */
    double[] column(int equation) {
        return columns[equation];
    }

    /** Adds a multiple of one equation to another. */
    void combine(int changed, double factor, int added) {
        addClean(columns[added], -factor, columns[changed]);
    }

    /** Puts a new equation in the place of one whose column changes its left side. */
    void replace(int equation, double[] coefficients) {
        int[] used = new int[coefficients.length];
        int count = 0;
        for (int i = 0; i < coefficients.length; i++) {
            used[count] = i;
            count += coefficients[i] == 0 ? 0 : 1;
        }
        double[] pivotColumn = columns[equation];
        double pivot = Vectors.dot(coefficients, pivotColumn);
        for (int i = 0; i < pivotColumn.length; i++) {
            pivotColumn[i] /= pivot;
        }
        for (double[] column : columns) {
            double product = 0;
            for (int k = 0; k < count; k++) {
                product += coefficients[used[k]] * column[used[k]];
            }
            if (Math.abs(product) > NOISE && column != pivotColumn) {
                addClean(column, -product, pivotColumn);
            }
        }
    }

    private static void addClean(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            double sum = target[i] + factor * values[i];
            target[i] = Math.abs(sum) > NOISE ? sum : 0;
        }
    }

    /** The multiples of the equations that add up to the opposite of a slope. */
    void multipliers(double[] slope, double[] multipliers) {
        for (int equation = 0; equation < columns.length; equation++) {
            multipliers[equation] = -Vectors.dot(columns[equation], slope);
        }
    }
}
