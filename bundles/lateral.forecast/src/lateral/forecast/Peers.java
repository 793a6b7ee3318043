package lateral.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeerTrend;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.CatalogueIndex;
import lateral.forecast.internal.PastDemand;
import lateral.forecast.internal.Prediction;
import lateral.forecast.internal.Predictor;
import lateral.forecast.internal.TrackRecord;

/** Forecasts the products of a catalogue together. Their mean shows a season that a slow or new product cannot. */
public final class Peers {

    /** Among fewer, only a latecomer follows the others' course. */
    private static final int FEWEST = 5;

    /** A product is new for a quarter of a year of weeks. */
    private static final int NEW = 13;

    /** More products would add little to the mean, and each has to be read for it. */
    private static final int MOST = 200;

    /** How far each past period's outlook reaches: a year of weeks. */
    private static final int AHEAD = 52;
    /** Days are many, and most of their pattern repeats after a week. */
    private static final int DAYS_AHEAD = 14;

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
     * @param dispersions its noise up to each period
     * @param events the values of its calendar's columns that mark events
     * @param given whether the planner gives its forecasts
     * @param lastSales the period of its last sale at each warehouse that is replaced
     */
    public record ProductTotals(
            List<PeriodLength> length,
            long[] numbers,
            double[] sums,
            int[] counts,
            double[] dispersions,
            Map<String, double[]> events,
            boolean given,
            Map<String, Long> lastSales)
            implements Serializable {
        public static ProductTotals of(Series sales) {
            return of(new ForecastBasis(sales, List.of(), Optional.empty()));
        }

        public static ProductTotals of(ForecastBasis basis) {
            Periods periods = basis.history().periods();
            double[] sums = new double[periods.size()];
            int[] counts = new int[periods.size()];
            for (double[] demand : basis.history().columns()) {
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
                    counts,
                    PeerPriors.dispersions(basis),
                    PeerPriors.events(basis),
                    basis.own().isPresent(),
                    Inheritance.lastSales(basis));
        }
    }

    /** @param products those of the {@link #sample} that have sales, in its order. Their periods may differ. */
    public static PeerTrend trend(List<ProductTotals> products) {
        if (products.size() < 2) {
            return PeerTrend.NONE;
        }
        long[] past = products.stream()
                .flatMapToLong(product -> Arrays.stream(product.numbers))
                .distinct()
                .sorted()
                .toArray();
        long last = past[past.length - 1];
        long[] numbers = LongStream.concat(
                        Arrays.stream(past), LongStream.rangeClosed(last + 1, last + ComingPeriods.FURTHEST))
                .toArray();
        double[] means = new double[numbers.length];
        boolean[] patterned = new boolean[numbers.length];
        double[] demand = products.get(0).given ? new double[0] : index(products, past);
        Optional<PeriodLength> length = products.get(0).length.stream().findAny();
        Predictor predictor = Predictor.ofCatalogue(length);
        PastDemand seen = new PastDemand(1);
        TrackRecord record = new TrackRecord(seen, TrackRecord.Source.ALONE, 1);
        boolean hasIndex = Arrays.stream(demand).anyMatch(value -> value > 0);
        double[][] outlooks = new double[hasIndex ? past.length : 0]
                [length.equals(Optional.of(PeriodLength.DAY)) ? DAYS_AHEAD : AHEAD];
        for (int index = 0; hasIndex && index < numbers.length; index++) {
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
                seen.add(real);
                record.add("", prediction);
                predictor.learn(numbers[index], real);
            }
        }
        double[] factors = factors(means, 1);
        Arrays.setAll(outlooks, origin -> factors(outlooks[origin], factors[origin]));
        return new PeerTrend(
                numbers,
                factors,
                patterned,
                outlooks,
                established(products, past.length) < FEWEST,
                PeerPriors.dispersions(products, numbers),
                PeerPriors.effects(products, numbers, factors),
                products.stream()
                        .flatMap(product -> product.lastSales.entrySet().stream())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max)));
    }

    /** What one product is to take from the others. */
    static PeerTrend guiding(Series history, PeerTrend peers) {
        if (!peers.few()) {
            return peers;
        }
        Periods periods = history.periods();
        boolean early = IntStream.range(0, periods.size())
                .takeWhile(period -> periods.number(period) < peers.numbers()[0] + NEW)
                .anyMatch(period -> Arrays.stream(history.columns()).anyMatch(demand -> !Double.isNaN(demand[period])));
        return early ? peers.withoutCourse() : peers;
    }

    private static long established(List<ProductTotals> products, int periods) {
        return products.stream()
                .filter(product ->
                        Arrays.stream(product.sums).dropWhile(sum -> sum == 0).count() > Math.min(NEW, periods / 2))
                .count();
    }

    /** It starts at 1, and is NaN where too little is known. */
    private static double[] index(List<ProductTotals> products, long[] numbers) {
        CatalogueIndex index = new CatalogueIndex(products.size());
        double[] values = new double[numbers.length];
        for (int place = 0; place < numbers.length; place++) {
            double[] sums = new double[products.size()];
            int[] counts = new int[products.size()];
            for (int product = 0; product < sums.length; product++) {
                ProductTotals totals = products.get(product);
                int period = Arrays.binarySearch(totals.numbers, numbers[place]);
                if (period >= 0) {
                    sums[product] = totals.sums[period];
                    counts[product] = totals.counts[period];
                }
            }
            values[place] = index.next(sums, counts);
        }
        return values;
    }

    /** Where all are closed they stay as they were, since a factor of zero could not be undone. */
    private static double[] factors(double[] means, double before) {
        double[] factors = new double[means.length];
        for (int index = 0; index < means.length; index++) {
            factors[index] = means[index] > 0 ? means[index] : index == 0 ? before : factors[index - 1];
        }
        return factors;
    }
}
