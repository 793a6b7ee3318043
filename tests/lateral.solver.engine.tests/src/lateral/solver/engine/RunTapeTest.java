package lateral.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunTapeTest {
    private static final int SIZE = 4;
    private static final int PERIODS = 60;
    private static final double STEP = 1e-6;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Half of the networks have costs so uneven that leftovers and shortages are moved on. */
    private static Network network(int seed, SplittableRandom random) {
        double uneven = seed % 4 < 2 ? 0.02 : 1;
        List<Warehouse> warehouses = IntStream.range(0, SIZE)
                .mapToObj(i -> Warehouse.of(
                                "W" + i,
                                2 + uneven * random.nextDouble(4),
                                1 + uneven * random.nextDouble(),
                                7 + uneven * random.nextDouble(9))
                        .withLeadTime(random.nextInt(4)))
                .toList();
        return new Network(
                        warehouses,
                        Routes.of(SIZE, (from, to) -> random.nextDouble(1, 2)),
                        Demand.independent(Collections.nCopies(SIZE, Distributions.uniform(0, 20))),
                        Horizon.REPEATING,
                        Units.DIVISIBLE)
                .withShortages(Shortages.values()[seed % 2]);
    }

    private static double cost(Network network, double[][] rule, double[][] slopes) {
        RunTape tape = new RunTape(new Engine(network, Progress.NONE), PERIODS);
        State state = State.empty(network, 0);
        IntStream.range(0, SIZE).forEach(i -> state.setNetStock(i, rule[0][i]));
        SplittableRandom demand = new SplittableRandom(5);
        tape.start(5);
        double cost = 0;
        for (int period = 0; period < PERIODS; period++) {
            cost += tape.run(
                    state,
                    new OrderUpTo(rule[0], rule[1]),
                    demand.doubles(SIZE, 0, 20).toArray());
        }
        tape.addSlopes(1, slopes[0], slopes[1]);
        return cost;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSlopesAreTheDifferenceQuotients(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = network(seed, random);
        double[][] rule = {
            IntStream.range(0, SIZE)
                    .mapToDouble(i -> (network.warehouse(i).leadTime() + 1) * random.nextDouble(7, 14))
                    .toArray(),
            random.doubles(SIZE, 0, 3).toArray()
        };
        double[][] slopes = new double[2][SIZE];
        double cost = cost(network, rule, slopes);
        for (int part = 0; part < 2; part++) {
            for (int i = 0; i < SIZE; i++) {
                rule[part][i] += STEP;
                double quotient = (cost(network, rule, new double[2][SIZE]) - cost) / STEP;
                rule[part][i] -= STEP;
                assertEquals(quotient, slopes[part][i], 1e-3, (part == 0 ? "level " : "hold-back ") + i);
            }
        }
    }
}
