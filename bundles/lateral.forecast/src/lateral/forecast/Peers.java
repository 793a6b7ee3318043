package lateral.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.core.series.PeerTrend;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.Prediction;
import lateral.forecast.internal.Predictor;
import lateral.forecast.internal.TrackRecord;

/** Forecasts the products of a catalogue together. Their mean shows a season that a slow or new product cannot. */
public final class Peers {
    private static final int FEWEST = 3;

    /** More products would add little to the mean, and each has to be read for it. */
    private static final int MOST = 200;

    /** How far each past period's outlook reaches: a year of weeks. */
    private static final int AHEAD = 52;
    /** Days are many, and most of their pattern repeats after a week. */
    private static final int DAYS_AHEAD = 14;

    /** A product's size is its mean over about thirty periods, which no single one moves much. */
    private static final double KEPT = 1 - 1.0 / 30;

    private Peers() {}

    /** The products that stand for all: evenly spaced ones. */
    public static <T> List<T> sample(List<T> products) {
        int count = Math.min(products.size(), MOST);
        return LongStream.range(0, count)
                .mapToObj(place -> products.get((int) (place * products.size() / count)))
                .toList();
    }

    /**
     * All that is needed of one product. It is small, so that a cluster can collect it.
     *
     * @param length that of its periods; none if they are only counted
     * @param sums of the known demands in the period of each number, and {@code counts} how many those are
     */
    public record ProductTotals(List<PeriodLength> length, long[] numbers, double[] sums, int[] counts)
            implements Serializable {
        public static ProductTotals of(Series sales) {
            Periods periods = sales.periods();
            double[] sums = new double[periods.size()];
            int[] counts = new int[periods.size()];
            for (double[] demand : sales.columns()) {
                for (int period = 0; period < sums.length; period++) {
                    if (!Double.isNaN(demand[period])) {
                        sums[period] += demand[period];
                        counts[period]++;
                    }
                }
            }
            return new ProductTotals(
                    periods.length().stream().toList(),
                    IntStream.range(0, sums.length).mapToLong(periods::number).toArray(),
                    sums,
                    counts);
        }
    }

    /** @param products those of the {@link #sample} that have sales, in its order. Their periods may differ. */
    public static PeerTrend trend(List<ProductTotals> products) {
        if (products.size() < FEWEST) {
            return PeerTrend.NONE;
        }
        long[] past = products.stream()
                .flatMapToLong(product -> Arrays.stream(product.numbers))
                .distinct()
                .sorted()
                .toArray();
        double[] demand = meanDemand(products, past);
        long last = past[past.length - 1];
        long[] numbers = LongStream.concat(
                        Arrays.stream(past), LongStream.rangeClosed(last + 1, last + ComingPeriods.FURTHEST))
                .toArray();
        double[] means = new double[numbers.length];
        boolean[] patterned = new boolean[numbers.length];
        Optional<PeriodLength> length = products.get(0).length.stream().findAny();
        Predictor predictor = Predictor.ofCatalogue(length);
        TrackRecord record = new TrackRecord(1, TrackRecord.Source.ALONE);
        double[][] outlooks =
                new double[past.length][length.equals(Optional.of(PeriodLength.DAY)) ? DAYS_AHEAD : AHEAD];
        for (int index = 0; index < numbers.length; index++) {
            if (index < past.length) {
                int origin = index;
                Arrays.setAll(
                        outlooks[index],
                        ahead -> predictor.predict(numbers[origin + ahead]).means()[0]);
            }
            Prediction prediction = predictor.predict(numbers[index]);
            means[index] = prediction.means()[0];
            patterned[index] = record.hasBeatenHistory(0);
            if (index < past.length) {
                double[] real = {demand[index]};
                record.add("", prediction, real);
                predictor.learn(numbers[index], real);
            }
        }
        double first = Arrays.stream(means).filter(mean -> mean > 0).findFirst().orElse(1);
        double[] factors = factors(means, first, 1);
        Arrays.setAll(outlooks, origin -> factors(outlooks[origin], first, factors[origin]));
        return new PeerTrend(numbers, factors, patterned, outlooks);
    }

    /**
     * NaN where no demand is known, or no size yet. A product's noise is that of counting, which grows with its size, and that of its own
     * promotions, which grows with the square. So the least noisy mean weighs a unit by 1 / (1 + size), here in sizes of
     * the average product. Otherwise a few best sellers would set the pattern for all.
     */
    private static double[] meanDemand(List<ProductTotals> products, long[] numbers) {
        double[] means = new double[numbers.length];
        double[] recentSums = new double[products.size()];
        double[] recentCounts = new double[products.size()];
        for (int index = 0; index < numbers.length; index++) {
            double average = Arrays.stream(recentSums).sum()
                    / Arrays.stream(recentCounts).sum();
            double sum = 0;
            double count = 0;
            for (int place = 0; place < recentSums.length; place++) {
                ProductTotals product = products.get(place);
                int period = Arrays.binarySearch(product.numbers, numbers[index]);
                recentSums[place] *= KEPT;
                recentCounts[place] *= KEPT;
                if (period >= 0 && product.counts[period] > 0) {
                    double size = recentCounts[place] > 0
                            ? recentSums[place] / recentCounts[place]
                            : product.sums[period] / product.counts[period];
                    double weight = average > 0 ? 1 / (1 + size / average) : Double.NaN;
                    sum += weight * product.sums[period];
                    count += weight * product.counts[period];
                    recentSums[place] += product.sums[period];
                    recentCounts[place] += product.counts[period];
                }
            }
            means[index] = sum / count;
        }
        return means;
    }

    /** Shares of the first mean. Where all are closed they stay as they were, since a factor of zero could not be undone. */
    private static double[] factors(double[] means, double first, double before) {
        double[] factors = new double[means.length];
        for (int index = 0; index < means.length; index++) {
            factors[index] = means[index] > 0 ? means[index] / first : index == 0 ? before : factors[index - 1];
        }
        return factors;
    }
}
