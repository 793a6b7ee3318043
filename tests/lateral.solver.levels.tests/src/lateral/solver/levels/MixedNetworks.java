package lateral.solver.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.TransitRoute;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;

/** Draws small networks in which every feature is there or not by lot. A new feature joins them here. */
final class MixedNetworks {
    private static final int PATHS = 60;

    private final SplittableRandom random;
    private final int size;
    private final boolean repeats;
    private final boolean backorders;
    private final boolean leadTimes;
    private final boolean forecast;

    private MixedNetworks(long seed) {
        random = new SplittableRandom(seed);
        size = random.nextInt(10) == 0 ? 1 : random.nextInt(2, 5);
        repeats = chance(0.75);
        backorders = repeats && chance(0.45);
        leadTimes = repeats && chance(0.65);
        forecast = (backorders || leadTimes) && chance(0.35);
    }

    static Network drawn(long seed) {
        MixedNetworks lots = new MixedNetworks(seed);
        Network network = lots.network();
        return lots.chance(0.5) ? lots.withOrderTerms(network) : network;
    }

    /** The same with sources, with transit times, or with both. Its first warehouse may be a depot without customers. */
    static Network chain(long seed) {
        MixedNetworks lots = new MixedNetworks(-1 - seed);
        Network network = LongStream.iterate(1000 * (seed + 1), next -> next + 1)
                .mapToObj(MixedNetworks::drawn)
                .filter(drawn -> drawn.size() > 1 && drawn.horizon() == Horizon.REPEATING)
                .findFirst()
                .orElseThrow();
        boolean depots = lots.chance(0.8);
        network = depots ? lots.withSources(network) : network;
        return !depots || lots.chance(0.3)
                ? lots.withTransit(network)
                : lots.chance(0.6) ? network.withoutRoutes() : network;
    }

    private Network withSources(Network network) {
        List<Warehouse> sites = new ArrayList<>(network.warehouses());
        for (int i = 1; i < sites.size(); i++) {
            sites.set(
                    i,
                    i == 1 || chance(0.85)
                            ? sites.get(i).withSource(Optional.of("W" + (chance(0.6) ? 0 : random.nextInt(i))))
                            : sites.get(i));
        }
        boolean sells = network.demand().history().isPresent() || chance(0.3);
        Warehouse top = sites.get(0)
                .withUnitCosts(sites.get(0).orderingCost(), random.nextDouble(0.2, 0.7))
                .withCapacity(chance(0.2) ? 80 : Double.POSITIVE_INFINITY);
        sites.set(0, sells ? top : top.withFillRate(0).withShortageCost(0).withStock(Math.abs(top.stock())));
        return network.withWarehouses(sites)
                .withDemand(
                        sells
                                ? network.demand()
                                : Demand.independent(IntStream.range(0, sites.size())
                                        .mapToObj(i -> i == 0
                                                ? Distributions.constant(0)
                                                : network.demand().distribution(i))
                                        .toList()));
    }

    private Network withTransit(Network network) {
        List<TransitRoute> slow = new ArrayList<>();
        TransferTerms terms = network.transferTerms();
        Routes instant = Routes.of(network.size(), (from, to) -> {
            if (from + to > 1 && chance(0.3)) {
                return network.routes().cost(from, to);
            }
            slow.add(new TransitRoute(
                    from,
                    to,
                    random.nextInt(3),
                    random.nextDouble(0.1, 2),
                    terms.charge(from, to),
                    terms.limit(from, to)));
            return Routes.CLOSED;
        });
        return network.withRoutes(instant).withTransitRoutes(slow);
    }

    /** Under a forecast all order today and on the same days, for the reason that their lead times are the same. */
    private Network withOrderTerms(Network network) {
        OrderDays common = days(0);
        return network.withWarehouses(network.warehouses().stream()
                .map(site -> site.withTerms(new OrderTerms(
                        forecast ? common : days(repeats && chance(0.3) ? random.nextInt(4) : 0),
                        chance(0.5) ? random.nextDouble(1, 30) : 0,
                        chance(0.35) ? random.nextInt(2, 11) : 0,
                        chance(0.4) ? random.nextInt(1, 6) : 0,
                        chance(0.25) ? random.nextInt(1, 6) : 0,
                        leadTimes && !forecast && chance(0.3) ? List.of(0.6, 0.1, 0.0, 0.3) : List.of(1.0))))
                .toList());
    }

    private OrderDays days(int first) {
        if (!repeats || chance(0.4)) {
            return OrderDays.every(1, first);
        }
        return chance(0.25) ? new OrderDays(5, List.of(0, 2), first) : OrderDays.every(random.nextInt(2, 4), first);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private Network network() {
        boolean ownTargets = chance(0.25);
        double fillRate = chance(0.2) ? random.nextDouble(0.85, 0.97) : 0;
        // An answer for today does not state the later orders, which count only where lead times differ.
        int common = leadTimes ? random.nextInt(1, 4) : 0;
        List<Warehouse> warehouses = IntStream.range(0, size)
                .mapToObj(i -> warehouse(
                        i, i == 0 || forecast || !leadTimes ? common : random.nextInt(4), ownTargets, fillRate > 0))
                .toList();
        boolean open = chance(0.85);
        return new Network(
                warehouses,
                Routes.of(size, (from, to) -> open && chance(0.85) ? random.nextDouble(0.3, 3) : Routes.CLOSED),
                demand(common),
                repeats ? Horizon.REPEATING : Horizon.SINGLE,
                chance(0.4) ? Units.WHOLE : Units.DIVISIBLE,
                backorders ? Shortages.BACKORDERED : Shortages.LOST,
                fillRate,
                chance(0.4) ? terms() : TransferTerms.NONE);
    }

    private Warehouse warehouse(int i, int leadTime, boolean ownTargets, boolean networkTarget) {
        double fillRate = ownTargets && (i == 0 || chance(0.7)) ? random.nextDouble(0.8, 0.98) : 0;
        double shortage = (fillRate > 0 || networkTarget) && chance(0.7) ? 0 : random.nextDouble(5, 15);
        Warehouse warehouse = Warehouse.of(
                        "W" + i, chance(0.5) ? 0 : random.nextDouble(1, 2), random.nextDouble(0.5, 1.5), shortage)
                .withLeadTime(leadTime)
                .withFillRate(fillRate)
                .withStock(chance(0.5) ? random.nextInt(backorders ? -6 : 0, 10) : 0)
                .withArrivals(random.ints(chance(0.4) ? random.nextInt(1, 8) : 0, 0, 9)
                        .asDoubleStream()
                        .boxed()
                        .toList());
        return chance(0.15) ? warehouse.withCapacity(10 + 4 * leadTime) : warehouse;
    }

    private TransferTerms terms() {
        double charge = chance(0.7) ? Math.pow(10, random.nextDouble(-0.5, 2)) : 0;
        double limit = chance(0.3) ? random.nextInt(1, 5) : Double.POSITIVE_INFINITY;
        return TransferTerms.of(size, (from, to) -> chance(0.8) ? charge : 0, (from, to) -> limit)
                .withPack(chance(0.4) ? random.nextInt(1, 4) : 0);
    }

    private Demand demand(int leadTime) {
        Demand laws =
                Demand.independent(IntStream.range(0, size).mapToObj(this::law).toList());
        if (forecast) {
            return laws.withPaths(
                    Stream.generate(() -> history(PATHS)).limit(leadTime + 3).toList(), i -> leadTime);
        }
        return chance(0.35) ? laws.withHistory(history(25)) : laws;
    }

    /** Counts at all of several warehouses would be listed by the hundred thousand. */
    private Distribution law(int warehouse) {
        double mean = random.nextDouble(1, 8);
        return chance(0.5) && warehouse < 2
                ? Distributions.poisson(mean)
                : Distributions.gamma(mean, mean * random.nextDouble(0.2, 0.7));
    }

    private History history(int periods) {
        double[][] columns = IntStream.range(0, size)
                .mapToObj(this::law)
                .map(law -> random.doubles(periods).map(law::quantile).toArray())
                .toArray(double[][]::new);
        return new History(
                Collections.nCopies(periods, ""), IntStream.range(0, size).toArray(), columns);
    }
}
