package lateral.solver.flow;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;

/** A seeded network with one stock and one demand. */
public record RandomCase(Network network, double[] stock, double[] demand) {

    /** The families of networks that the solver must cope with. */
    public enum Kind {
        /** (1), (2.2) and (3) hold strictly. */
        CONDITIONS_HOLD,
        /** Any costs, and some routes closed. */
        ARBITRARY,
        /** Small whole numbers, so that ties and zero flows abound. */
        DEGENERATE,
        /** Warehouses on a line, where detours cost exactly as much as the direct way. */
        COLLINEAR,
        /** Costs and quantities from 1e-6 to 1e12 side by side. */
        WILD_SCALES
    }

    public static RandomCase of(Kind kind, long seed, int mostWarehouses) {
        SplittableRandom random = new SplittableRandom(seed);
        return of(kind, random, 1 + random.nextInt(mostWarehouses));
    }

    public static RandomCase of(Kind kind, SplittableRandom random, int size) {
        double[] east = random.doubles(size).toArray();
        double[] north = random.doubles(size).toArray();
        DoubleSupplier wild = () -> random.nextInt(8) == 0 ? 0 : Math.pow(10, random.nextDouble(-6, 12));
        DoubleSupplier quantity =
                switch (kind) {
                    case CONDITIONS_HOLD, ARBITRARY -> () -> random.nextDouble(100);
                    case DEGENERATE, COLLINEAR -> () -> random.nextInt(4);
                    case WILD_SCALES -> wild;
                };
        List<Warehouse> warehouses = IntStream.range(0, size)
                .mapToObj(i -> switch (kind) {
                    case CONDITIONS_HOLD ->
                        Warehouse.of("W" + i, 0, random.nextDouble(1, 1.4), random.nextDouble(8, 8.4));
                    case ARBITRARY -> Warehouse.of("W" + i, 0, random.nextDouble(4), random.nextDouble(9));
                    case DEGENERATE -> Warehouse.of("W" + i, 0, random.nextInt(3), random.nextInt(5));
                    case COLLINEAR -> Warehouse.of("W" + i, 0, 0.9, 2.7);
                    case WILD_SCALES -> Warehouse.of("W" + i, 0, wild.getAsDouble(), wild.getAsDouble());
                })
                .toList();
        Routes routes = Routes.of(size, (from, to) -> switch (kind) {
            case CONDITIONS_HOLD -> 0.5 + 3 * Math.hypot(east[from] - east[to], north[from] - north[to]);
            case ARBITRARY -> random.nextInt(4) == 0 ? Routes.CLOSED : random.nextDouble(9);
            case DEGENERATE -> random.nextInt(6) == 0 ? Routes.CLOSED : random.nextInt(3);
            case COLLINEAR -> 0.9 * Math.abs(from / 2 - to / 2);
            case WILD_SCALES -> wild.getAsDouble();
        });
        return new RandomCase(
                network(warehouses, routes),
                DoubleStream.generate(quantity).limit(size).toArray(),
                DoubleStream.generate(quantity).limit(size).toArray());
    }

    public static Network network(List<Warehouse> warehouses, Routes routes) {
        return new Network(
                warehouses, routes, Demand.independent(Collections.nCopies(routes.size(), Distributions.constant(0))));
    }

    /** The same with uneven ordering costs and a period that repeats. In some, a leftover is worth more than a sale. */
    public RandomCase repeating(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean anyPrice = random.nextBoolean();
        List<Warehouse> priced = network.warehouses().stream()
                .map(w -> {
                    double ordering = random.nextInt(7);
                    return Warehouse.of(
                            w.name(), ordering, w.holdingCost(), w.shortageCost() + (anyPrice ? 0 : ordering));
                })
                .toList();
        return new RandomCase(
                new Network(priced, network.routes(), network.demand(), Horizon.REPEATING, Units.DIVISIBLE),
                stock,
                demand);
    }

    public Redistribution solve() {
        return new Redistributor(network).solve(stock, demand);
    }
}
