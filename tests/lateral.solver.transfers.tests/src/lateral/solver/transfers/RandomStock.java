package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.TransferTerms;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.engine.statistics.CoveredDemand;

/** Random problems, and the cost of any transfers for them, worked out without the solver's classes. */
final class RandomStock {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private RandomStock() {}

    /** Whole numbers throughout, with closed routes, capacities, open orders, and costs that break the triangle inequality. */
    static List<ProductStock> tiny(Random random, int warehouses, int products, int mostStock) {
        double chance = random.nextInt(3) / 2.0;
        TransferTerms terms = TransferTerms.of(
                warehouses,
                (from, to) -> random.nextInt(5) == 0 ? 0 : 6 * random.nextDouble(),
                (from, to) -> random.nextDouble() < chance ? random.nextInt(4) : INFINITE);
        List<ProductStock> all = new ArrayList<>();
        for (int k = 0; k < products; k++) {
            List<Stockpoint> points = new ArrayList<>();
            for (int i = 0; i < warehouses; i++) {
                int stock = random.nextInt(mostStock + 1);
                double[] values =
                        random.ints(3, 0, mostStock + 1).asDoubleStream().toArray();
                points.add(new Stockpoint(
                        stock,
                        random.nextInt(4) == 0 ? stock + random.nextInt(2) : INFINITE,
                        random.nextInt(6) == 0 ? 1 : 0,
                        3 * random.nextDouble(),
                        20 * random.nextDouble(),
                        CoveredDemand.of(Distributions.discrete(
                                values, random.doubles(3, 0.1, 1).toArray()))));
            }
            Routes routes = Routes.of(
                    warehouses, (from, to) -> random.nextInt(6) == 0 ? Routes.CLOSED : 2 * random.nextDouble());
            all.add(product(routes, terms.withPack(random.nextInt(3)), Units.WHOLE, points));
        }
        return all;
    }

    /** Products in packs of different sizes compete for vans that hold many packs. Stock and demand are whole. */
    static List<ProductStock> vans(long seed) {
        Random random = new Random(seed * 7919);
        int warehouses = 3 + random.nextInt(3);
        int scale = 2 + random.nextInt(30);
        double charge = scale * 10 * random.nextInt(3);
        double[][] limits = new double[warehouses][];
        Arrays.setAll(
                limits,
                from -> random.ints(warehouses, scale, 8 * scale)
                        .asDoubleStream()
                        .toArray());
        TransferTerms terms = TransferTerms.of(
                warehouses, (from, to) -> Math.rint(charge * random.nextDouble()), (from, to) -> limits[from][to]);
        Routes routes = Routes.of(warehouses, (from, to) -> (5 + random.nextInt(95)) / 100.0);
        int[] packs = {0, 1, 2, 3, 5, 6, 12};
        List<ProductStock> all = new ArrayList<>();
        for (int k = 2 + random.nextInt(3); k > 0; k--) {
            double holding = (20 + random.nextInt(180)) / 100.0;
            double shortage = (400 + random.nextInt(1600)) / 100.0;
            List<Stockpoint> points = new ArrayList<>();
            for (int i = 0; i < warehouses; i++) {
                double[] sales = random.ints(8, 0, 15 * scale).asDoubleStream().toArray();
                double[] weights = new double[sales.length];
                Arrays.fill(weights, 1);
                CoveredDemand demand = CoveredDemand.of(Distributions.discrete(sales, weights));
                int stock = random.nextInt(random.nextBoolean() ? 3 * scale : 25 * scale);
                points.add(new Stockpoint(stock, INFINITE, 0, holding, shortage, demand));
            }
            all.add(product(routes, terms.withPack(packs[random.nextInt(packs.length)]), Units.DIVISIBLE, points));
        }
        return all;
    }

    /** Shops on a plane, with stock that is badly placed. */
    static List<ProductStock> shops(
            long seed, int warehouses, int products, double charge, double limit, Function<Double, Distribution> law) {
        Random random = new Random(seed);
        double[] x = random.doubles(warehouses).toArray();
        double[] y = random.doubles(warehouses).toArray();
        Routes routes = Routes.of(warehouses, (from, to) -> 0.4 + 2 * Math.hypot(x[from] - x[to], y[from] - y[to]));
        TransferTerms terms = TransferTerms.of(warehouses, (from, to) -> charge, (from, to) -> limit);
        return IntStream.range(0, products)
                .mapToObj(k -> product(
                        routes,
                        terms,
                        Units.DIVISIBLE,
                        random.doubles(warehouses, 10, 50)
                                .mapToObj(mean -> new Stockpoint(
                                        Math.rint(2.5 * mean * random.nextDouble()),
                                        INFINITE,
                                        0,
                                        1,
                                        8,
                                        CoveredDemand.of(law.apply(mean))))
                                .toList()))
                .toList();
    }

    static ProductStock product(Routes routes, TransferTerms terms, Units units, List<Stockpoint> points) {
        List<Warehouse> sites = IntStream.range(0, points.size())
                .mapToObj(i -> Warehouse.of("W" + i, 0, 0, 0))
                .toList();
        Demand unused = Demand.independent(
                sites.stream().map(site -> Distributions.constant(0)).toList());
        return new ProductStock(
                new Network(sites, routes, unused, Horizon.SINGLE, units).withTransferTerms(terms), points);
    }

    /** Infinite if the transfers break a rule. All products must have the same warehouses. */
    static double cost(List<ProductStock> products, List<List<Shipment>> plan) {
        TransferTerms terms = products.get(0).network().transferTerms();
        int size = products.get(0).points().size();
        double[][] loads = new double[size][size];
        double cost = 0;
        for (int k = 0; k < products.size(); k++) {
            cost += cost(products.get(k), plan.get(k));
            plan.get(k).forEach(shipment -> loads[shipment.from()][shipment.to()] += shipment.quantity());
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                cost += loads[from][to] > terms.limit(from, to) + 1e-9
                        ? INFINITE
                        : loads[from][to] > 0 ? terms.charge(from, to) : 0;
            }
        }
        return cost;
    }

    /** Without charges and limits. */
    static double cost(ProductStock product, List<Shipment> shipments) {
        double[] kept = product.points().stream().mapToDouble(Stockpoint::stock).toArray();
        double[] received = new double[kept.length];
        double pack = product.network().transferTerms().pack();
        double lot = pack == 0 && product.network().units() == Units.WHOLE ? 1 : pack;
        double cost = 0;
        for (Shipment shipment : shipments) {
            kept[shipment.from()] -= shipment.quantity();
            received[shipment.to()] += shipment.quantity();
            cost += shipment.quantity() * product.network().routes().cost(shipment.from(), shipment.to());
            cost += lot > 0 && Math.abs(Math.IEEEremainder(shipment.quantity(), lot)) > 1e-9 ? INFINITE : 0;
        }
        for (int i = 0; i < kept.length; i++) {
            Stockpoint point = product.points().get(i);
            cost += kept[i] + received[i] > point.ceiling() + 1e-9 ? INFINITE : point.cost(kept[i] + received[i]);
        }
        return Arrays.stream(kept).allMatch(left -> left > -1e-9) ? cost : INFINITE;
    }
}
