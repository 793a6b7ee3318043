package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.solver.engine.statistics.CoveredDemand;

/**
 * From one order day to the next, by the position after the order: what happens in the periods that the order covers, and how
 * far the position falls. Where delays or gaps vary, it is the mean of them all.
 */
public final class Stage {

    /** A chance that is too small to show in a cost. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A longer fall than this many grids is cut, since any such fall ends in an order. */
    private static final int LONGEST_FALL = 2;

    final PositionGrid grid;

    // Sums over the covered periods.
    final double[] leftover;
    final double[] waiting;
    final double[] shortfall;
    final double[] stockouts;

    double periods;

    /** The chance that the position falls by each number of cells, from the shortest on. */
    double[] falls = new double[0];

    /** Below zero, an open order comes that the position did not count. */
    int shortestFall;

    public Stage(PositionGrid grid) {
        this.grid = grid;
        leftover = new double[grid.size()];
        waiting = new double[grid.size()];
        shortfall = new double[grid.size()];
        stockouts = new double[grid.size()];
    }

    /**
     * @param before the {@link PositionGrid#shortfalls} of the demand from the order day until the period
     * @param after those of the demand that includes the period, whose mean is given
     * @param idle the chance that the period has no demand
     */
    public void addPeriod(double weight, double[] before, double[] after, double mean, double idle) {
        periods += weight;
        for (int cell = 0; cell < grid.size(); cell++) {
            leftover[cell] += weight * Math.max(0, grid.position(cell) - mean + after[cell]);
            waiting[cell] += weight * after[cell];
            shortfall[cell] += weight * Math.max(0, after[cell] - before[cell]);
            stockouts[cell] +=
                    weight * (after[cell] - after[cell + 1] - idle * (before[cell] - before[cell + 1])) / grid.step();
        }
    }

    /** @param demand until the next order day, which lies between the two bounds */
    void addFall(double weight, CoveredDemand demand, double least, double most) {
        int from = (int) Math.floor(least / grid.step());
        int to = (int) Math.min(Math.ceil(most / grid.step()), from + LONGEST_FALL * grid.size());
        makeRoom(from, to);
        double remaining = 1;
        int fall = from;
        for (double beyond = demand.shortfall(from * grid.step()); fall < to && remaining > NEGLIGIBLE; fall++) {
            double next = demand.shortfall((fall + 1) * grid.step());
            double exceeds = Math.max(0, Math.min(remaining, (beyond - next) / grid.step()));
            falls[fall - shortestFall] += weight * (remaining - exceeds);
            remaining = exceeds;
            beyond = next;
        }
        falls[fall - shortestFall] += weight * remaining;
        trim();
    }

    /** @param sample equally likely demands until the next order day */
    public void addFall(double weight, double[] sample) {
        double longest = LONGEST_FALL * grid.size();
        double[] cells = new double[sample.length];
        double least = longest;
        double most = -longest;
        for (int k = 0; k < cells.length; k++) {
            double fall = sample[k] / grid.step();
            cells[k] = fall > longest ? longest : fall < -longest ? -longest : fall;
            least = cells[k] < least ? cells[k] : least;
            most = cells[k] > most ? cells[k] : most;
        }
        makeRoom((int) Math.floor(least), (int) Math.floor(most) + 1);
        double share = weight / cells.length;
        for (double fall : cells) {
            int whole = (int) Math.floor(fall);
            falls[whole - shortestFall] += share * (whole + 1 - fall);
            falls[whole + 1 - shortestFall] += share * (fall - whole);
        }
    }

    private void makeRoom(int from, int to) {
        int shortest = falls.length == 0 ? from : Math.min(from, shortestFall);
        int longest = falls.length == 0 ? to : Math.max(to, longestFall());
        double[] wider = new double[longest - shortest + 1];
        System.arraycopy(falls, 0, wider, falls.length == 0 ? 0 : shortestFall - shortest, falls.length);
        falls = wider;
        shortestFall = shortest;
    }

    /** The work of every method grows with the number of falls. */
    private void trim() {
        int from = 0;
        int to = falls.length - 1;
        for (; from < to && falls[from] < NEGLIGIBLE; from++) {
            falls[from + 1] += falls[from];
        }
        for (; from < to && falls[to] < NEGLIGIBLE; to--) {
            falls[to - 1] += falls[to];
        }
        falls = Arrays.copyOfRange(falls, from, to + 1);
        shortestFall += from;
    }

    int longestFall() {
        return shortestFall + falls.length - 1;
    }

    /** The chance that the position stays where it is. */
    double standstill() {
        return shortestFall == 0 ? falls[0] : 0;
    }

    /** In cells. */
    double meanFall() {
        return IntStream.range(0, falls.length)
                .mapToDouble(k -> (shortestFall + k) * falls[k])
                .sum();
    }

    /** By cell. A lost sale is taken to be paid once, where a backorder would have been new. */
    public double[] costs(StockCosts costs) {
        double[] missing = costs.lost() ? shortfall : waiting;
        double[] sum = new double[grid.size()];
        Arrays.setAll(sum, cell -> costs.holding() * leftover[cell] + costs.shortage() * missing[cell]);
        return sum;
    }

    /** What each cell is worth after the order: its costs, and then the value of where it falls to. */
    public double[] values(double[] costs, IntToDoubleFunction next) {
        double[] reached = new double[grid.size() + falls.length - 1];
        Arrays.setAll(reached, k -> next.applyAsDouble(k - longestFall()));
        double[] values = costs.clone();
        for (int k = 0; k < falls.length; k++) {
            int offset = falls.length - 1 - k;
            double chance = falls[k];
            for (int cell = 0; chance > 0 && cell < values.length; cell++) {
                values[cell] += chance * reached[cell + offset];
            }
        }
        return values;
    }
}
