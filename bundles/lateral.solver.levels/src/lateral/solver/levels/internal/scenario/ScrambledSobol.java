package lateral.solver.levels.internal.scenario;

import java.util.SplittableRandom;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's points under Owen's (1995) nested scrambling. Every point is uniform, so averages are unbiased, yet together
 * they fill the cube far more evenly than independent ones. The library has the points but no scrambling.
 */
final class ScrambledSobol {
    static final int MOST_BITS = 22;

    /** For each bit of a point's number, its direction in every dimension. */
    private final double[][] directions = new double[MOST_BITS][];

    ScrambledSobol(int dimensions) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimensions);
        for (int bit = 0; bit < MOST_BITS; bit++) {
            // The library counts in Gray code, where this point is made of one direction alone.
            directions[bit] = generator.skipTo((2 << bit) - 1);
        }
    }

    /** The first {@code count} points, by dimension. Each stream scrambles them independently. */
    double[][] coordinates(Job job, long stream, int count) {
        job.memory().requireForScenarios(count);
        long seed = Seeds.derive(Seeds.derive(job.settings().seed(), stream), count);
        double[][] columns = new double[directions[0].length][];
        job.workers().split(columns.length, (worker, slice, from, to) -> {
            for (int dimension = from; dimension < to; dimension++) {
                Cancelled.check(job.progress());
                columns[dimension] = coordinate(dimension, count, Seeds.derive(seed, dimension));
            }
        });
        return columns;
    }

    /** One coordinate of the first {@code count} points. */
    double[] coordinate(int dimension, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int cells = Integer.highestOneBit(2 * count - 1);
        int[] shuffled = nestedShuffle(cells, random);
        double[] values = new double[count];
        int cell = 0;
        for (int point = 0; point < count; point++) {
            if (point > 0) {
                cell ^= (int) (directions[Integer.numberOfTrailingZeros(point)][dimension] * cells);
            }
            values[point] = (shuffled[cell] + random.nextDouble()) / cells;
        }
        return values;
    }

    /** Swaps the halves of the range or not, at random, then the halves of each half, and so on. */
    private static int[] nestedShuffle(int count, SplittableRandom random) {
        int[] cells = new int[count];
        for (int size = 1; size < count; size *= 2) {
            for (int prefix = size - 1; prefix >= 0; prefix--) {
                int first = 2 * cells[prefix] + (random.nextBoolean() ? 1 : 0);
                cells[2 * prefix] = first;
                cells[2 * prefix + 1] = first ^ 1;
            }
        }
        return cells;
    }
}
