package lateral.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.Peers.ProductTotals;
import lateral.forecast.internal.AlignedSeries;
import lateral.forecast.internal.Noise;
import lateral.forecast.internal.SortedSample;

/**
 * What a product may assume before its own sales tell: how noisy it is, and what a promotion does. Each is the median of the
 * products, as it stood before each period.
 */
final class PeerPriors {
    /** A product has a say after so many periods. */
    private static final int SETTLED = 4;

    /** The usual sales beside a promotion are those of about eight periods. */
    private static final double KEPT = 1 - 1.0 / 8;

    private PeerPriors() {}

    /** One product's noise up to each period: from the errors of the planner's forecasts, or from the changes in its sales. */
    static double[] dispersions(ForecastBasis basis) {
        Series sales = basis.history();
        Periods periods = sales.periods();
        int lag = periods.length().equals(Optional.of(PeriodLength.DAY)) ? 7 : 1;
        Optional<AlignedSeries> own = basis.own().map(given -> new AlignedSeries(given, sales, true));
        double[] means = new double[sales.columns().length];
        int[] counts = new int[means.length];
        double[] dispersions = new double[periods.size()];
        double squares = 0;
        double scales = 0;
        int known = 0;
        for (int period = 0; period < dispersions.length; period++) {
            double[] given = own.isPresent() ? own.get().at(periods.number(period)) : new double[0];
            double before = scales;
            for (int column = 0; column < means.length; column++) {
                double[] demand = sales.columns()[column];
                if (Double.isNaN(demand[period])) {
                    continue;
                }
                means[column] += (demand[period] - means[column]) / ++counts[column];
                double error = own.isPresent()
                        ? demand[period] - given[column]
                        : period < lag ? Double.NaN : (demand[period] - demand[period - lag]) / Math.sqrt(2);
                if (!Double.isNaN(error)) {
                    squares += error * error;
                    scales += Math.pow(Noise.growth(means[column]), 2);
                }
            }
            known += scales > before ? 1 : 0;
            dispersions[period] = known >= SETTLED ? squares / scales : Double.NaN;
        }
        return dispersions;
    }

    /** For each column of one product's calendar that is mostly 0, but not always, its mean value in each period. */
    static Map<String, double[]> events(ForecastBasis basis) {
        Map<String, double[]> events = new TreeMap<>();
        Periods periods = basis.history().periods();
        basis.calendar().forEach(column -> {
            AlignedSeries values = new AlignedSeries(column.values(), basis.history(), false);
            double[] means = IntStream.range(0, periods.size())
                    .mapToDouble(period -> Arrays.stream(values.at(periods.number(period)))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN))
                    .toArray();
            if (Arrays.stream(means).anyMatch(mean -> mean == 0)
                    && Arrays.stream(means).anyMatch(mean -> mean > 0)) {
                events.put(column.name(), means);
            }
        });
        return events;
    }

    static double[] dispersions(List<ProductTotals> products, long[] numbers) {
        return medians(
                products, products.stream().map(ProductTotals::dispersions).toList(), numbers, 1);
    }

    /** @param factors what all products were expected to sell in each of the periods, which is no effect of the calendar */
    static Map<String, double[]> effects(List<ProductTotals> products, long[] numbers, double[] factors) {
        Map<String, double[]> effects = new TreeMap<>();
        products.stream()
                .flatMap(product -> product.events().keySet().stream())
                .distinct()
                .forEach(name -> {
                    List<ProductTotals> having = products.stream()
                            .filter(product -> product.events().containsKey(name))
                            .toList();
                    List<double[]> own = having.stream()
                            .map(product -> effect(
                                    product,
                                    Objects.requireNonNull(product.events().get(name)),
                                    numbers,
                                    factors))
                            .toList();
                    effects.put(name, medians(having, own, numbers, 2));
                });
        return effects;
    }

    /** Up to each period, the logarithm of one product's sales in its events over its usual ones, for a value of 1. */
    private static double[] effect(ProductTotals product, double[] values, long[] numbers, double[] factors) {
        double[] effects = new double[values.length];
        double usualSold = 0;
        double usualReferred = 0;
        double sold = 0;
        double expected = 0;
        double sizes = 0;
        for (int period = 0; period < values.length; period++) {
            double referred =
                    product.counts()[period] * factors[Arrays.binarySearch(numbers, product.numbers()[period])];
            if (values[period] == 0 && referred > 0) {
                usualSold = KEPT * usualSold + product.sums()[period];
                usualReferred = KEPT * usualReferred + referred;
            } else if (values[period] > 0 && usualSold > 0) {
                double usual = usualSold / usualReferred * referred;
                sold += product.sums()[period];
                expected += usual;
                sizes += usual * values[period];
            }
            effects[period] = sold > 0 ? Math.log(sold / expected) * expected / sizes : Double.NaN;
        }
        return effects;
    }

    /** @param own for each product, its estimate up to each of its periods; NaN while it has none */
    private static double[] medians(List<ProductTotals> products, List<double[]> own, long[] numbers, int fewest) {
        return Arrays.stream(numbers)
                .mapToDouble(number -> {
                    double[] known = IntStream.range(0, own.size())
                            .mapToDouble(product -> {
                                int found = Arrays.binarySearch(
                                        products.get(product).numbers(), number);
                                int before = (found < 0 ? -found - 1 : found) - 1;
                                return before < 0 ? Double.NaN : own.get(product)[before];
                            })
                            .filter(Double::isFinite)
                            .toArray();
                    return known.length < fewest ? 0 : SortedSample.median(known);
                })
                .toArray();
    }
}
