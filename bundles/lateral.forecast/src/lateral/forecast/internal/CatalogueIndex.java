package lateral.forecast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much the products of a catalogue sell together, against their usual sizes. It is an M-estimate (Huber 1964): a weighted
 * mean in which no product may pull harder than a limit. Among hundreds that is all but the mean, and among three the median.
 * A product that comes or goes changes nothing, since each is measured against itself.
 */
public final class CatalogueIndex {
    /** With fewer, there is no majority to overrule one. */
    private static final int FEWEST = 3;

    /** The share by which one product may move what the others say. */
    private static final double LARGEST_PULL = 0.01;

    /** Where products are few and noisy, the limit is so many times the usual pull of the median one. */
    private static final double USUAL_PULLS = 4;

    /** A product that would pull so many times the limit is left out of the period, as long as most are not. */
    private static final double OUTLIER = 2;

    /** A product's size is its mean over about thirty periods. */
    private static final double KEPT = 1 - 1.0 / 30;

    /** A product that is held back twice in a row, at this many times its size or as far below, has changed its size. */
    private static final double SHIFT = 1.5;

    private static final double KEPT_IN_A_SHIFT = 0.25;
    private static final int HALVINGS = 50;

    private final double[] sold;
    private final double[] referred;
    private final double[] pulls;
    private final double[] pullCounts;
    private final int[] sides;
    private double latest = 1;
    private boolean hasStarted;

    public CatalogueIndex(int products) {
        sold = new double[products];
        referred = new double[products];
        pulls = new double[products];
        pullCounts = new double[products];
        sides = new int[products];
    }

    /**
     * The index of the next period; NaN if too few products have a size and a known demand.
     *
     * @param sums of each product's known demands, and {@code counts} how many those are
     */
    public double next(double[] sums, int[] counts) {
        int[] voters = IntStream.range(0, sums.length)
                .filter(product -> counts[product] > 0 && referred[product] > 0)
                .toArray();
        double[] taught = sums.clone();
        double index = Double.NaN;
        if (Arrays.stream(voters).filter(product -> sold[product] > 0).count() >= FEWEST) {
            Vote vote = new Vote(voters, sums, counts);
            index = vote.index();
            if (index == 0) {
                return 0;
            }
            vote.trim(index, taught);
            if (!hasStarted) {
                // It starts at 1, which is what held before, whatever the season is by now.
                double first = index;
                Arrays.setAll(referred, product -> referred[product] / first);
                index = 1;
                hasStarted = true;
            }
            latest = index;
        }
        for (int product = 0; product < sums.length; product++) {
            if (counts[product] > 0) {
                sold[product] = KEPT * sold[product] + taught[product];
                referred[product] = KEPT * referred[product] + latest * counts[product];
            }
        }
        return index;
    }

    /** One period. All arrays follow the voters, and hold weighted units. */
    private final class Vote {
        private final int[] voters;
        private final double[] weights;
        private final double[] real;
        private final double[] usual;
        private final double total;
        private final double limit;
        private final boolean[] leftOut;

        /**
         * A product's noise is that of counting, which grows with its size, and that of its own promotions, which grows with the
         * square. So the least noisy mean weighs a unit by 1 / (1 + size), here in sizes of the average product.
         */
        Vote(int[] voters, double[] sums, int[] counts) {
            this.voters = voters;
            leftOut = new boolean[voters.length];
            double[] sizes = Arrays.stream(voters)
                    .mapToDouble(product -> sold[product] / referred[product])
                    .toArray();
            double most = Arrays.stream(sizes).sorted().toArray()[sizes.length - 2];
            double average =
                    Arrays.stream(sizes).map(size -> Math.min(size, most)).sum() / sizes.length;
            weights = Arrays.stream(sizes).map(size -> 1 / (1 + size / average)).toArray();
            real = new double[voters.length];
            Arrays.setAll(real, voter -> weights[voter] * sums[voters[voter]]);
            usual = new double[voters.length];
            Arrays.setAll(usual, voter -> weights[voter] * sizes[voter] * counts[voters[voter]]);
            total = Arrays.stream(usual).sum();
            double[] known = Arrays.stream(voters)
                    .filter(product -> pullCounts[product] > 0 && sold[product] > 0)
                    .mapToDouble(product -> pulls[product] / pullCounts[product])
                    .toArray();
            limit = Math.max(LARGEST_PULL, known.length == 0 ? 0 : USUAL_PULLS * SortedSample.median(known));
        }

        private double pull(int voter, double index) {
            double most = limit * index * (total - usual[voter]);
            return Math.max(-most, Math.min(most, real[voter] - index * usual[voter]));
        }

        double index() {
            double first = backed(balanced());
            int[] outliers = IntStream.range(0, voters.length)
                    .filter(voter -> Math.abs(real[voter] - first * usual[voter])
                            > (sides[voters[voter]] == 0 ? OUTLIER : 1) * Math.abs(pull(voter, first)))
                    .toArray();
            if (first == 0 || outliers.length == 0 || 2 * outliers.length >= voters.length) {
                return first;
            }
            Arrays.stream(outliers).forEach(voter -> leftOut[voter] = true);
            return backed(balanced());
        }

        /** No further out than the second highest or lowest product, so that one alone cannot lead it beyond all others. */
        private double backed(double index) {
            double[] ratios = IntStream.range(0, voters.length)
                    .filter(voter -> usual[voter] > 0)
                    .mapToDouble(voter -> real[voter] / usual[voter])
                    .sorted()
                    .toArray();
            return Math.max(ratios[1], Math.min(ratios[ratios.length - 2], index));
        }

        /** Where the pulls cancel out; zero if most have sold nothing at all. */
        private double balanced() {
            double low = latest * 1e-6;
            double high = latest * 1e6;
            if (balance(low) <= 0) {
                return 0;
            }
            for (int step = 0; step < HALVINGS; step++) {
                double middle = Math.sqrt(low * high);
                if (balance(middle) > 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private double balance(double index) {
            double sum = 0;
            for (int voter = 0; voter < voters.length; voter++) {
                sum += leftOut[voter] ? 0 : pull(voter, index);
            }
            return sum;
        }

        /** A demand that was held back teaches the product's size only what was let through, unless it lasts. */
        void trim(double index, double[] taught) {
            for (int voter = 0; voter < voters.length; voter++) {
                int product = voters[voter];
                double expected = index * usual[voter];
                double pull = pull(voter, index);
                boolean far = pull != real[voter] - expected
                        && (real[voter] > SHIFT * expected || SHIFT * real[voter] < expected);
                int side = far ? (int) Math.signum(pull) : 0;
                if (side != 0 && side == sides[product]) {
                    sold[product] *= KEPT_IN_A_SHIFT;
                    referred[product] *= KEPT_IN_A_SHIFT;
                } else if (far) {
                    taught[product] = (expected + pull) / weights[voter];
                }
                sides[product] = side;
                double unbounded = Math.abs(real[voter] - expected) / (index * total);
                pulls[product] = KEPT * pulls[product] + Math.min(unbounded, 1);
                pullCounts[product] = KEPT * pullCounts[product] + 1;
            }
        }
    }
}
