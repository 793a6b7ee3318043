package lateral.forecast;

import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lateral.core.series.PeerTrend;
import lateral.core.series.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No product's data may move another's order by more than a little. */
class RobustPeersTest {
    private static final int WEEKS = 60;

    enum Fault {
        LAST_CELL,
        CELL_A_YEAR_AGO,
        FIRST_CELL,
        LAST_WEEKS,
        OTHER_UNIT,
        DELISTED,
        LAUNCHED,
        BOOMING,
        WILD
    }

    private static double spoiled(Fault fault, double demand, int week, Random random) {
        int ago = WEEKS - week;
        return switch (fault) {
            case LAST_CELL -> ago == 1 ? 1e6 : demand;
            case CELL_A_YEAR_AGO -> ago == 52 ? 1e6 : demand;
            case FIRST_CELL -> week == 0 ? 1e6 : demand;
            case LAST_WEEKS -> ago <= 3 ? 50 * demand : demand;
            case OTHER_UNIT -> ago <= 53 ? 1000 * demand : demand;
            case DELISTED -> ago <= 5 ? 0 : demand;
            case LAUNCHED -> ago > 4 ? 0 : 40 * demand / ago;
            case BOOMING -> demand * Math.exp(0.04 * week);
            case WILD -> demand * Math.exp(3 * random.nextGaussian());
        };
    }

    private static double order(List<Series> products) {
        PeerTrend peers =
                Peers.trend(products.stream().map(Peers.ProductTotals::of).toList());
        return Sales.ahead(auto(products.get(0)).among(peers), 1)
                .scenarios()
                .distribution(0)
                .quantile(0.8);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.4, 0", "5, 0, 0.06", "5, 0.2, 0.06", "5, 0.6, 0.06", "12, 0.4, 0.03", "40, 0.4, 0.02"})
    void oneProductMovesAnothersOrderOnlyALittle(int count, double season, double most) {
        Random random = new Random(count * 101L);
        List<Series> products = new ArrayList<>();
        for (int product = 0; product < count; product++) {
            double size = 20 * Math.exp(3 * random.nextDouble());
            products.add(Sales.of(
                    periods(WEEK, WEEKS),
                    1 + random.nextInt(3),
                    random.nextLong(),
                    (warehouse, week, own) -> size * (1 + season * Math.sin(week / 8.3)) * noise(own)));
        }
        double before = order(products);
        Series sound = products.get(1);
        for (Fault fault : Fault.values()) {
            products.set(
                    1,
                    Sales.of(
                            sound.periods(),
                            sound.columns().length,
                            count,
                            (warehouse, week, own) -> spoiled(fault, sound.columns()[warehouse][week], week, own)));
            assertEquals(1, order(products) / before, most, fault.name());
        }
    }
}
