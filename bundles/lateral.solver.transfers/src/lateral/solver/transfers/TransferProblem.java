package lateral.solver.transfers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lateral.core.UnsolvableException;

/** A fixed-charge flow problem with convex costs at the warehouses, for products that share the routes. */
record TransferProblem(Ticks ticks, JointRoutes routes, List<Commodity> products) {
    /** For each product and route: the unit cost, the flow, and what the lower bound notes of it. */
    private static final int BYTES_PER_ARC = 32;
    /** For each product and warehouse: the curve, the spanning tree and the multipliers. */
    private static final int BYTES_PER_NODE = 3000;

    private static final long MEGABYTE = 1 << 20;

    /** @param memory in bytes */
    static TransferProblem of(List<ProductStock> stocks, long memory) {
        Ticks ticks = Ticks.upTo(stocks.stream()
                .mapToDouble(stock ->
                        stock.points().stream().mapToDouble(Stockpoint::stock).sum())
                .max()
                .orElse(0));
        long commonLot = stocks.stream()
                .map(stock -> BigInteger.valueOf(stock.lot(ticks)))
                .reduce(BigInteger::gcd)
                .orElse(BigInteger.ONE)
                .longValue();
        JointRoutes routes =
                new JointRoutes(stocks.stream().map(ProductStock::network).toList(), ticks, commonLot);
        long needed = stocks.stream()
                .mapToLong(stock -> (long) BYTES_PER_ARC * routes.size()
                        + (long) BYTES_PER_NODE * stock.points().size())
                .sum();
        if (needed > memory) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "Transfers on %,d routes need about %,d MB of memory, but this run may use only %,d MB. Open fewer routes, or allow more with LATERAL_JAVA_OPTIONS=-Xmx….",
                            routes.size(),
                            needed / MEGABYTE,
                            memory / MEGABYTE));
        }
        List<Commodity> products = new ArrayList<>();
        for (ProductStock stock : stocks) {
            products.add(new Commodity(
                    stock,
                    routes,
                    ticks,
                    products.isEmpty() ? new double[0] : products.get(products.size() - 1).unitCost));
        }
        return new TransferProblem(ticks, routes, List.copyOf(products));
    }

    /** The number of pairs of a product and a route. */
    long size() {
        return (long) products.size() * routes.size();
    }

    /** Whether products compete for a route's limit. A single product's flow keeps to it unaided. */
    boolean isShared(int route) {
        return products.size() > 1 && routes.isLimited(route);
    }

    /** The true cost of a cargo for each product; infinite if they break a limit. */
    double cost(List<Cargo> plan) {
        long[] loads = loads(plan);
        double cost = 0;
        for (int k = 0; k < plan.size(); k++) {
            cost += products.get(k).cost(plan.get(k));
        }
        for (int route = 0; route < loads.length; route++) {
            if (loads[route] > routes.limit[route]) {
                return Double.POSITIVE_INFINITY;
            }
            cost += loads[route] > 0 ? routes.charge[route] : 0;
        }
        return cost;
    }

    long[] loads(List<Cargo> plan) {
        long[] loads = new long[routes.size()];
        for (Cargo cargo : plan) {
            for (int k = 0; k < cargo.size(); k++) {
                loads[cargo.routes()[k]] += cargo.quantities()[k];
            }
        }
        return loads;
    }

    /** What one product of a plan may send if it keeps to the plan's routes, and to its own share of each shared limit. */
    long[] room(Cargo own, long[] loads) {
        long[] room = new long[loads.length];
        Arrays.setAll(
                room,
                route -> !isShared(route) && (loads[route] > 0 || routes.charge[route] == 0) ? routes.limit[route] : 0);
        for (int k = 0; k < own.size(); k++) {
            room[own.routes()[k]] = Math.max(room[own.routes()[k]], own.quantities()[k]);
        }
        return room;
    }

    /** The median of the products' value ranges, as the scale of a price that they all pay. */
    double typicalValue() {
        double[] ranges = products.stream()
                .mapToDouble(product -> product.valueRange)
                .filter(range -> range > 0)
                .toArray();
        Arrays.sort(ranges);
        return ranges.length == 0 ? 1 : ranges[ranges.length / 2];
    }
}
