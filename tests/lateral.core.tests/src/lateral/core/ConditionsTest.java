package lateral.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
    private static Network pair(Warehouse sender, Warehouse receiver, double cost, Horizon horizon) {
        Distribution one = Distributions.constant(1);
        Routes routes = Routes.of(2, (from, to) -> from == 0 ? cost : Routes.CLOSED);
        return new Network(List.of(sender, receiver), routes, Demand.independent(one, one), horizon, Units.DIVISIBLE);
    }

    private static Network of(Routes routes) {
        int size = routes.size();
        return new Network(
                Collections.nCopies(size, Warehouse.of("W", 0, 1, 9)),
                routes,
                Demand.independent(Collections.nCopies(size, Distributions.constant(1))));
    }

    private static List<String> violations(Network network, Condition condition, Conditions.Metric metric) {
        List<String> found = new ArrayList<>();
        Conditions.check(network, condition, metric, (from, to, bound) -> found.add(from + ">" + to + " " + bound));
        return found;
    }

    private static String broken(Network network) {
        return Arrays.stream(Condition.values())
                .filter(condition -> !violations(network, condition, Conditions.Metric.UNKNOWN)
                        .isEmpty())
                .map(Condition::name)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, 8,      2, 1, 8,      8.99,  ''",
        "2, 1, 8,      2, 1, 8,      9,     TRANSSHIPMENT_EFFICIENCY",
        "0, 0.1, 0.2,  0, 0.1, 0.2,  0.3,   TRANSSHIPMENT_EFFICIENCY",
        "2, 1, 8,      3, 1, 8,      1,     ORDERING_INDEPENDENCE",
        "3, 1, 8,      2, 1, 8,      1,     ''",
        "2, 1, 8.1,    2, 1, 8.2,    0.1,   SHORTAGE_INDEPENDENCE",
        "2, 1, 9,      2, 1, 8,      1,     ''",
        "2, 2, 8,      2, 1, 8,      1,     HOLDING_INDEPENDENCE",
        "2, 1, 8,      2, 2, 8,      1,     ''",
        "2, 1, 1e15,   2, 1, 1e15,   0.001, ''"
    })
    void equalityBreaksTheStrictConditions(
            double k, double h, double p, double otherK, double otherH, double otherP, double cost, String expected) {
        Network network =
                pair(Warehouse.of("A", k, h, p), Warehouse.of("B", otherK, otherH, otherP), cost, Horizon.SINGLE);
        assertEquals(expected, broken(network));
    }

    @Test
    void aRepeatingPeriodSavesLessByShipping() {
        Warehouse warehouse = Warehouse.of("A", 5, 1, 8);
        assertEquals("", broken(pair(warehouse, warehouse, 4, Horizon.SINGLE)));
        assertEquals("TRANSSHIPMENT_EFFICIENCY", broken(pair(warehouse, warehouse, 4, Horizon.REPEATING)));
    }

    @ParameterizedTest
    @CsvSource({"0.8, ''", "0.80001, SHORTEST_WAY", "Infinity, ''"})
    void roundingErrorAndClosedRoutesDoNotBreakTheShortestWay(double direct, String expected) {
        double[][] costs = {{0, 0.1, direct}, {0.1, 0, 0.7}, {0.8, 0.7, 0}};
        assertEquals(expected, broken(of(Routes.of(3, (from, to) -> costs[from][to]))));
    }

    @ParameterizedTest
    @CsvSource({"17, 30", "40, 5", "300, 30", "300, 3000"})
    void theShortcutsFindWhatThreeLoopsFind(int size, int oneOddIn) {
        Random random = new Random(size);
        double[] places = random.doubles(size).toArray();
        boolean[][] regular = new boolean[size][size];
        Routes routes = Routes.of(size, (from, to) -> {
            regular[from][to] = random.nextInt(oneOddIn) > 0;
            double odd = random.nextInt(4) == 0 ? Routes.CLOSED : 2 * random.nextDouble();
            return regular[from][to] ? 0.1 + Math.abs(places[from] - places[to]) : odd;
        });
        List<String> expected = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double best = Routes.CLOSED;
                for (int stop = 0; stop < size; stop++) {
                    best = Math.min(best, routes.cost(from, stop) + routes.cost(stop, to));
                }
                if (routes.isOpen(from, to) && best < routes.cost(from, to) - 1e-12) {
                    expected.add(from + ">" + to + " " + best);
                }
            }
        }
        assertFalse(expected.isEmpty());
        assertEquals(expected, violations(of(routes), Condition.SHORTEST_WAY, Conditions.Metric.UNKNOWN));
        assertEquals(expected, violations(of(routes), Condition.SHORTEST_WAY, (from, to) -> regular[from][to]));
    }
}
