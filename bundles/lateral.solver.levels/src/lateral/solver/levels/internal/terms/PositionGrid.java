package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import lateral.solver.engine.statistics.CoveredDemand;

/**
 * Evenly spaced positions, which are called cells and numbered from 0.
 *
 * @param first the lowest position, in steps
 * @param exact whether demand and lots lie on the grid. Other demand is spread over the two nearest cells so that its mean stays.
 */
public record PositionGrid(double step, long first, int size, boolean exact) {

    /** An exact grid is worth this many times the cells of another. */
    private static final int EXACT_ALLOWANCE = 4;

    /**
     * @param lattice the step that would be exact; 0 if there is none
     * @param multiple the step divides this, unless it is smaller than a step
     */
    public static PositionGrid covering(double low, double high, double lattice, double multiple, int cells) {
        double wanted = (high > low ? high - low : 1) / cells;
        boolean exact = wanted <= EXACT_ALLOWANCE * lattice;
        // Two digits make a rule readable.
        double digit = Math.pow(10, Math.floor(Math.log10(wanted)) - 1);
        double step = exact
                ? lattice
                : multiple >= wanted ? multiple / Math.floor(multiple / wanted) : digit * Math.ceil(wanted / digit);
        long first = (long) Math.floor(low / step);
        return new PositionGrid(step, first, (int) Math.max(2, (long) Math.ceil(high / step) - first + 2), exact);
    }

    public double position(int cell) {
        return (first + cell) * step;
    }

    /** With its fraction. */
    public double cell(double position) {
        return position / step - first;
    }

    /** The expected demand beyond each cell, and beyond one more. */
    public double[] shortfalls(CoveredDemand demand) {
        double[] beyond = new double[size + 1];
        Arrays.setAll(
                beyond, cell -> position(cell) < 0 ? demand.mean() - position(cell) : demand.shortfall(position(cell)));
        return beyond;
    }

    /** The same for equally likely demands, in one sweep. */
    public double[] shortfalls(double[] sample) {
        double[] count = new double[size + 1];
        double[] beyond = new double[size + 1];
        double share = 1.0 / sample.length;
        for (double demand : sample) {
            double place = cell(demand);
            if (place > 0) {
                int cell = (int) Math.min(size, place);
                count[cell] += share;
                beyond[cell] += (place - cell) * step * share;
            }
        }
        for (int cell = size - 1; cell >= 0; cell--) {
            beyond[cell] += beyond[cell + 1] + count[cell + 1] * step;
            count[cell] += count[cell + 1];
        }
        return beyond;
    }

    /** The error of a cost falls with the square of the step. */
    public static int cellsFor(double accuracy) {
        return accuracy < 0.01 ? 512 : 192;
    }
}
