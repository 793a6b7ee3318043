package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.terms.Echelons;

/**
 * The warehouses of a chain under a forecast, each as a stage that stands alone.
 *
 * @param network the {@link Echelons}, once today's transfers are on their way
 * @param paths a depot's are those of its echelon
 */
record Stages(Network network, ForecastDemand paths) {

    /** Stock that a store would sell on fewer than this share of the paths is of no use to the others. */
    private static final double SELDOM = 0.05;

    static Stages of(Network chain, ForecastDemand demand) {
        SupplyTree tree = SupplyTree.of(chain);
        Network opening = Transfers.afterToday(chain).asOpeningOf(chain);
        Network stages = Echelons.asStages(opening);
        double[] idle = new double[chain.size()];
        Arrays.setAll(idle, i -> tree.isDepot(i) ? 0 : idle(opening.warehouse(i), demand.at(i)));
        double[] below = tree.echelons(idle);
        List<Warehouse> sites = IntStream.range(0, chain.size())
                .mapToObj(i -> {
                    Warehouse site = stages.warehouse(i);
                    return tree.isDepot(i)
                            ? site.withStock(Math.max(Math.min(0, site.stock()), site.stock() - below[i]))
                            : site;
                })
                .toList();
        ForecastDemand paths = demand.echelons(tree);
        return new Stages(
                stages.withWarehouses(sites)
                        .withDemand(chain.demand()
                                .withPaths(paths.histories(), i -> sites.get(i).leadTime())),
                paths);
    }

    private static double idle(Warehouse store, double[][] demand) {
        double[] sold = new double[demand[0].length];
        Arrays.stream(demand).forEach(period -> Vectors.addScaled(sold, 1, period));
        Arrays.sort(sold);
        return Math.max(0, store.position() - sold[(int) ((1 - SELDOM) * sold.length)]);
    }
}
