package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Memory;

/**
 * Quasi-random samples of the joint demand. Cost depends most on the total demand, so that gets the first and best
 * dimension to itself: in each vector of normal scores, the part along the total is replaced by a fresh score, which
 * leaves the vector's law unchanged.
 */
public final class Sampler {
    public static final int LARGEST = 1 << ScrambledSobol.MOST_BITS;

    private static final int TOTAL_DIMENSION = 0;
    private static final int HISTORY_DIMENSION = 1;

    private final Job job;
    private final Demand demand;
    private final ScrambledSobol sobol;
    private final int firstOwnDimension;
    /** The unit vector of scores along which total demand grows fastest. */
    private final double[] total;

    private final int[] warehousesByInfluence;
    private final int[] periodsByTotal;

    public Sampler(Job job) {
        this.job = job;
        demand = job.network().demand();
        firstOwnDimension = demand.history().isPresent() ? 2 : 1;
        sobol = new ScrambledSobol(firstOwnDimension + demand.size());
        double[] spread = new double[demand.size()];
        Arrays.setAll(
                spread, i -> demand.isHistorical(i) ? 0 : demand.distribution(i).standardDeviation());
        double[] influence =
                demand.correlation().isPresent() ? demand.correlation().get().influenceOn(spread) : spread;
        double length = Math.sqrt(Vectors.dot(influence, influence));
        total = Arrays.stream(influence)
                .map(part -> length > 0 ? part / length : 0)
                .toArray();
        warehousesByInfluence =
                Region.cheapestFirst(Arrays.stream(spread).map(sd -> -sd).toArray());
        periodsByTotal = demand.history().isPresent() ? byTotal(demand.history().get()) : new int[1];
    }

    private static int[] byTotal(History history) {
        double[] totals = new double[history.periods().size()];
        Arrays.setAll(totals, history::total);
        return Region.cheapestFirst(totals);
    }

    /**
     * @param stream samples from different streams are independent
     * @param count most even if it is a power of two
     */
    public Scenarios draw(long stream, int count) {
        Memory.requireForScenarios(demand.size(), count);
        long seed = Seeds.derive(Seeds.derive(job.settings().seed(), stream), count);
        double[][] columns = new double[firstOwnDimension + demand.size()][];
        job.crew().split(columns.length, (worker, slice, from, to) -> {
            for (int dimension = from; dimension < to; dimension++) {
                Cancelled.check(job.progress());
                columns[dimension] = sobol.coordinate(dimension, count, Seeds.derive(seed, dimension));
            }
        });
        double[][] rows = new double[count][];
        job.crew().split(count, (worker, slice, from, to) -> {
            for (int point = from; point < to; point++) {
                Cancelled.check(job.progress());
                rows[point] = demandAt(columns, point);
            }
        });
        return Scenarios.equallyLikely(rows);
    }

    private double[] demandAt(double[][] columns, int point) {
        double[] row = new double[demand.size()];
        for (int rank = 0; rank < row.length; rank++) {
            row[warehousesByInfluence[rank]] = RandomDemand.normalScore(columns[firstOwnDimension + rank][point]);
        }
        double totalScore = RandomDemand.normalScore(columns[TOTAL_DIMENSION][point]);
        Vectors.addScaled(row, totalScore - Vectors.dot(total, row), total);
        int rank = (int) (columns[HISTORY_DIMENSION][point] * periodsByTotal.length);
        RandomDemand.realise(demand, row, periodsByTotal[Math.min(rank, periodsByTotal.length - 1)]);
        return row;
    }
}
