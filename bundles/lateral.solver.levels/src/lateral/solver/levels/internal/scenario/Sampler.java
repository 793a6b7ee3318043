package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import lateral.core.demand.Demand;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Quasi-random samples of the joint demand. Cost depends most on the total demand, so that gets the first and best
 * dimension to itself: in each vector of normal scores, the part along the total is replaced by a fresh score, which
 * leaves the vector's law unchanged.
 *
 * <p>For estimates the total is also drawn from a wider law, and weights make up for that (importance sampling).
 * Otherwise the one most extreme scenario decides a sample's error, which is then too skewed for Student's interval.
 * Where shortage is so dear that it should be rare, half the totals are shifted to the critical score as well.
 */
public final class Sampler {
    public static final int LARGEST = 1 << ScrambledSobol.MOST_BITS;

    /** Shortages beyond this score happen in fewer than one period in thirty. */
    private static final double RARE_SCORE = 1.85;

    /**
     * The wider law has this times the spread. No weight exceeds it, and extreme totals are drawn several times as
     * often.
     */
    private static final double WIDTH = 1.25;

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
    private final double width;
    private final double shift;

    /** Samples of equally likely scenarios. */
    public static Sampler plain(Job job) {
        return new Sampler(job, 1, 0);
    }

    /** @param criticalScore the normal score of total demand at which the network as a whole is likely to run short */
    public static Sampler weighted(Job job, double criticalScore) {
        return new Sampler(job, WIDTH, criticalScore > RARE_SCORE ? criticalScore : 0);
    }

    private Sampler(Job job, double width, double shift) {
        this.job = job;
        demand = job.network().demand();
        firstOwnDimension = demand.history().isPresent() ? 2 : 1;
        sobol = new ScrambledSobol(firstOwnDimension + demand.size());
        double[] influence = Spreads.ofSources(demand);
        double length = Math.sqrt(Vectors.dot(influence, influence));
        total = Arrays.stream(influence)
                .map(part -> length > 0 ? part / length : 0)
                .toArray();
        this.width = length > 0 ? width : 1;
        this.shift = length > 0 ? shift : 0;
        warehousesByInfluence = Vectors.risingOrder(
                Arrays.stream(Spreads.ofWarehouses(demand)).map(sd -> -sd).toArray());
        periodsByTotal = demand.history().isPresent()
                ? Vectors.risingOrder(demand.history().get().totals())
                : new int[1];
    }

    /**
     * @param stream samples from different streams are independent
     * @param count most even if it is a power of two
     */
    public Scenarios draw(long stream, int count) {
        double[][] columns = sobol.coordinates(job, stream, count);
        double[][] rows = new double[count][];
        double[] weights = new double[count];
        job.workers().split(count, (worker, slice, from, to) -> {
            for (int point = from; point < to; point++) {
                Cancelled.check(job.progress());
                double score = totalScore(columns[TOTAL_DIMENSION][point]);
                rows[point] = demandAt(columns, point, score);
                weights[point] = likelihoodRatio(score) / count;
            }
        });
        return new Scenarios(rows, weights);
    }

    private double totalScore(double uniform) {
        if (shift == 0) {
            return width * RandomDemand.normalScore(uniform);
        }
        return uniform < 0.5
                ? width * RandomDemand.normalScore(2 * uniform)
                : shift + width * RandomDemand.normalScore(2 * uniform - 1);
    }

    private double likelihoodRatio(double score) {
        return 2 * width * bell(score) / (bell(score / width) + bell((score - shift) / width));
    }

    private static double bell(double score) {
        return Math.exp(-score * score / 2);
    }

    private double[] demandAt(double[][] columns, int point, double totalScore) {
        double[] row = new double[demand.size()];
        for (int rank = 0; rank < row.length; rank++) {
            row[warehousesByInfluence[rank]] = RandomDemand.normalScore(columns[firstOwnDimension + rank][point]);
        }

        Vectors.addScaled(row, totalScore - Vectors.dot(total, row), total);
        int rank = (int) (columns[HISTORY_DIMENSION][point] * periodsByTotal.length);
        RandomDemand.realise(demand, row, periodsByTotal[Math.min(rank, periodsByTotal.length - 1)]);
        return row;
    }
}
