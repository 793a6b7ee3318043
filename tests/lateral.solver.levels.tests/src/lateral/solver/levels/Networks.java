package lateral.solver.levels;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;

/** Networks for the tests. */
final class Networks {
    /** The families of seeded networks with a history. */
    enum Kind {
        CONDITIONS_HOLD,
        CONDITIONS_BROKEN,
        EQUAL_COSTS,
        STOCK_AND_CAPACITY,
        REPEATING,
        /** Repeating, with prices that differ by more than many routes cost. */
        UNEVEN_PRICES
    }

    private Networks() {}

    static Network alike(Warehouse warehouse, double routeCost, Distribution... demands) {
        return new Network(
                Collections.nCopies(demands.length, warehouse),
                Routes.of(demands.length, (from, to) -> routeCost),
                Demand.independent(demands));
    }

    static Network with(Network network, Horizon horizon, Units units) {
        return new Network(network.warehouses(), network.routes(), network.demand(), horizon, units);
    }

    static Network whole(Network network) {
        return with(network, network.horizon(), Units.WHOLE);
    }

    static Demand history(double[]... columns) {
        List<String> periods = IntStream.range(0, columns[0].length)
                .mapToObj(period -> "day " + period)
                .toList();
        return Demand.independent(Collections.nCopies(columns.length, Distributions.constant(0)))
                .withHistory(
                        new History(periods, IntStream.range(0, columns.length).toArray(), columns));
    }

    static Network random(Kind kind, long seed, int size, int periods) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] east = random.doubles(size).toArray();
        double[] north = random.doubles(size).toArray();
        double[][] columns = new double[size][];
        for (int i = 0; i < size; i++) {
            int grain = 1 + (int) (seed % 2) * 9;
            columns[i] = random.ints(periods, 0, grain * random.nextInt(1, 30))
                    .mapToDouble(demand -> demand / (double) grain)
                    .toArray();
        }
        List<Warehouse> warehouses = IntStream.range(0, size)
                .mapToObj(i -> warehouse(kind, "W" + i, random))
                .toList();
        Routes routes = Routes.of(size, (from, to) -> switch (kind) {
            case CONDITIONS_BROKEN -> random.nextInt(4) == 0 ? Routes.CLOSED : random.nextDouble(7);
            case UNEVEN_PRICES -> random.nextInt(4) == 0 ? Routes.CLOSED : random.nextDouble(1.5);
            case EQUAL_COSTS -> 0.9 * (seed % 3);
            default -> 0.9 + 3 * Math.hypot(east[from] - east[to], north[from] - north[to]);
        });
        Horizon horizon = kind == Kind.REPEATING || kind == Kind.UNEVEN_PRICES ? Horizon.REPEATING : Horizon.SINGLE;
        return new Network(warehouses, routes, history(columns), horizon, Units.DIVISIBLE);
    }

    private static Warehouse warehouse(Kind kind, String name, SplittableRandom random) {
        Warehouse usual = Warehouse.of(
                name, random.nextDouble(1.8, 2.2), random.nextDouble(0.8, 1.2), random.nextDouble(8.8, 9.2));
        return switch (kind) {
            case CONDITIONS_BROKEN ->
                Warehouse.of(name, random.nextDouble(4), random.nextDouble(3), random.nextDouble(9));
            case UNEVEN_PRICES ->
                Warehouse.of(name, random.nextDouble(9, 11), random.nextDouble(0.05, 0.5), random.nextDouble(12, 20));
            case EQUAL_COSTS -> Warehouse.of(name, 0, 1, 4);
            case STOCK_AND_CAPACITY -> {
                Warehouse stocked = usual.withStock(random.nextInt(2) * random.nextInt(15));
                yield random.nextBoolean() ? stocked : stocked.withCapacity(stocked.stock() + random.nextInt(6));
            }
            default -> usual;
        };
    }
}
