package lateral.forecast;

import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.demand.Distributions;
import lateral.core.series.PeerTrend;
import lateral.core.series.Series;
import org.junit.jupiter.api.Test;

/** What a product gains from the others of its catalogue. */
class PeersTest {
    private static final int WEEKS = 152;

    private static List<Series> catalogue(int products, IntFunction<Sales.Law> laws) {
        return IntStream.range(0, products)
                .mapToObj(product -> Sales.of(periods(WEEK, WEEKS), 1, product + 1, laws.apply(product)))
                .toList();
    }

    private static PeerTrend trend(List<Series> products) {
        return Peers.trend(products.stream().map(Peers.ProductTotals::of).toList());
    }

    private static double mean(Series product, PeerTrend peers, int ahead) {
        return Sales.ahead(auto(product).among(peers), ahead).range(0).mean();
    }

    private static double poisson(double mean, Random random) {
        return Distributions.poisson(mean).quantile(random.nextDouble());
    }

    @Test
    void oneBestSellerDoesNotSetThePatternForAll() {
        PeerTrend peers = trend(catalogue(
                40,
                product -> (warehouse, week, random) ->
                        (product > 0 ? 10 : week < WEEKS - 4 ? 400 : 800) * noise(random)));
        long last = periods(WEEK, WEEKS).number(WEEKS - 1);
        // The plain mean has risen by half.
        assertEquals(1, peers.factor(last + 1) / peers.factor(last - 10), 0.15);
    }

    @Test
    void aNoisyProductIsExpectedToComeBackFromADip() {
        List<Series> products = catalogue(
                10,
                product -> (warehouse, week, random) -> product == 0 && week >= WEEKS - 6
                        ? 3
                        : poisson(40 * Math.exp(0.4 * random.nextGaussian()), random));
        double alone = mean(products.get(0), PeerTrend.NONE, 3);
        double among = mean(products.get(0), trend(products), 3);
        assertTrue(among > alone + 3 && among < 40, among + " against " + alone);
    }

    @Test
    void aClearPatternOfItsOwnIsKept() {
        List<Series> products = catalogue(
                10,
                product ->
                        (warehouse, week, random) -> (product == 0 ? 20 * Math.exp(0.02 * week) : 50) * noise(random));
        assertEquals(1, mean(products.get(0), trend(products), 1) / mean(products.get(0), PeerTrend.NONE, 1), 0.05);
    }

    @Test
    void slowSellersFollowASharpPeakOfAllWithoutBias() {
        List<Series> products =
                catalogue(30, product -> (warehouse, week, random) -> poisson(week % 52 == 49 ? 3 : 0.6, random));
        PeerTrend peers = trend(products);
        assertEquals(
                0.6,
                products.stream()
                        .mapToDouble(each -> mean(each, peers, 1))
                        .average()
                        .orElseThrow(),
                0.15);
        assertTrue(products.stream()
                        .mapToDouble(each -> mean(each, peers, 2))
                        .average()
                        .orElseThrow()
                > 1.3);
    }
}
