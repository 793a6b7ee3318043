package lateral.solver.levels.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import lateral.solver.engine.Outlook;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * Takes a chain apart into stages that stand alone, as Clark and Scarf (1960) do. A depot becomes one warehouse with the stock and the
 * demand of all below it, whose orders take until they reach the customers. Each stage pays only the holding cost that it adds to its source's.
 */
public final class Echelons {

    /** A stage that adds no holding cost would take all of its source's stock, and so lose the pooling. */
    private static final double LEAST_HOLDING_SHARE = 0.1;

    private Echelons() {}

    /** With no sources and no transit. Only routes between warehouses that are no depots stay, and the demand is not yet the echelons'. */
    public static Network asStages(Network network) {
        Outlook outlook = new Outlook(network);
        SupplyTree tree = SupplyTree.of(network);
        double[] positions =
                network.warehouses().stream().mapToDouble(Warehouse::position).toArray();
        double[] echelons = tree.echelons(positions);
        List<Warehouse> stages = new ArrayList<>();
        for (int i = 0; i < network.size(); i++) {
            Warehouse site = network.warehouse(i);
            double above = tree.source(i) == SupplyTree.OUTSIDE
                    ? 0
                    : network.warehouse(tree.source(i)).holdingCost();
            double goods = network.shortages() == Shortages.LOST ? tree.price(i) : 0;
            Warehouse stage = site.withSource(Optional.empty())
                    .withUnitCosts(
                            tree.price(i),
                            Math.max(site.holdingCost() - above, LEAST_HOLDING_SHARE * site.holdingCost()))
                    .withShortageCost(outlook.margin(i) > 0 ? goods + outlook.margin(i) + above : 0);
            stages.add(tree.isDepot(i) ? reaching(stage, outlook.leadTimeBelow(i), echelons[i] - positions[i]) : stage);
        }
        return network.withTransitRoutes(List.of())
                .withWarehouses(stages)
                .withRoutes(Routes.of(
                        network.size(),
                        (from, to) -> tree.isDepot(from) || tree.isDepot(to)
                                ? Routes.CLOSED
                                : network.routes().cost(from, to)));
    }

    /** What a depot has or awaits reaches the customers so much later. */
    private static Warehouse reaching(Warehouse depot, int later, double below) {
        List<Double> arrivals = new ArrayList<>(Collections.nCopies(later, 0.0));
        arrivals.add(Math.max(0, depot.stock()) + depot.due(0));
        depot.arrivals().stream().skip(1).forEach(arrivals::add);
        return depot.withCapacity(Double.POSITIVE_INFINITY)
                .withStock(below + Math.min(0, depot.stock()))
                .withLeadTime(depot.leadTime() + later)
                .withArrivals(arrivals);
    }

    /** The stages under steady demand. A network without depots stays as it is. */
    public static Network steady(Network network) {
        if (!network.hasDepots()) {
            return network;
        }
        SupplyTree tree = SupplyTree.of(network);
        return asStages(network)
                .withDemand(Demand.independent(IntStream.range(0, network.size())
                        .mapToObj(i -> sum(network.demand(), members(tree, i)))
                        .toList()));
    }

    /** A warehouse and all below it. */
    public static int[] members(SupplyTree tree, int warehouse) {
        return IntStream.concat(
                        IntStream.of(warehouse),
                        Arrays.stream(tree.supplied(warehouse)).flatMap(below -> Arrays.stream(members(tree, below))))
                .toArray();
    }

    /** A sum of several is taken as a gamma law with its mean and spread, which is good enough for a start. */
    private static Distribution sum(Demand demand, int[] members) {
        int[] selling = Arrays.stream(members)
                .filter(i -> demand.distribution(i).mean() > 0)
                .toArray();
        if (selling.length <= 1) {
            return demand.distribution(selling.length == 0 ? members[0] : selling[0]);
        }
        double mean = 0;
        double[] spreads = new double[demand.size()];
        boolean[] counts = new boolean[demand.size()];
        for (int i : selling) {
            mean += demand.distribution(i).mean();
            spreads[i] = demand.isHistorical(i) ? 0 : demand.distribution(i).standardDeviation();
            counts[i] = true;
        }
        double[] influence =
                demand.correlation().map(matrix -> matrix.influenceOn(spreads)).orElse(spreads);
        return Distributions.gamma(
                mean,
                Math.sqrt(Vectors.dot(influence, influence)
                        + demand.history().map(past -> variance(past, counts)).orElse(0.0)));
    }

    private static double variance(History past, boolean[] counts) {
        double[] sums = new double[past.periods().size()];
        Arrays.setAll(
                sums,
                period -> IntStream.range(0, past.columnCount())
                        .filter(column -> counts[past.warehouse(column)])
                        .mapToDouble(column -> past.demand(period, column))
                        .sum());
        double mean = Vectors.sum(sums) / sums.length;
        return Math.max(0, Vectors.dot(sums, sums) / sums.length - mean * mean);
    }
}
