package lateral.solver.levels.internal.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.terms.PositionGrid;
import lateral.solver.levels.internal.terms.StockCosts;
import lateral.solver.levels.internal.work.Job;

/**
 * The curves of one product's buyers, from any opening state. A depot's is that of its {@link Stages stage}. With routes, each warehouse
 * stands alone with the demand that it serves on balance, its neighbours' included.
 */
public final class PurchaseCurves {
    private final Demand demand;
    private final ForecastDemand paths;
    private final double[] shortageCosts;
    private final int latest;

    /** Of each echelon, per period. The paths of a steady demand would only estimate them. */
    private final double[] meanDemands;

    /** They take most of the work, and depend on little of the state. */
    private final Map<List<Object>, LaterOrders> later = new HashMap<>();

    /**
     * @param sent what each warehouse ships after demand in a period, less what it receives
     * @param latest the most periods that a purchase may have to last
     * @param draws how many paths a steady demand gets
     */
    public PurchaseCurves(Job job, double[] sent, int latest, int draws) {
        Network network = job.network();
        this.latest = latest;
        boolean single = network.horizon() == Horizon.SINGLE;
        boolean helped = Arrays.stream(sent).anyMatch(flow -> flow != 0);
        ComingDemand coming = single && !helped
                ? ComingDemand.of(job, 1, 0)
                : ComingDemand.of(job, single ? 1 : ComingDemand.reach(network) + latest + 2, draws);
        double[] means = IntStream.range(0, job.size())
                .mapToDouble(i -> network.demand().distribution(i).mean())
                .toArray();
        paths = helped ? served(coming.paths, means, sent) : coming.paths;
        double dearest = network.warehouses().stream()
                .mapToDouble(Warehouse::shortageCost)
                .max()
                .orElseThrow();
        shortageCosts = new double[means.length];
        Arrays.setAll(shortageCosts, i -> {
            double own = network.warehouse(i).shortageCost();
            return sent[i] > 0 ? own + (dearest - own) * sent[i] / (means[i] + sent[i]) : own;
        });
        int periods = coming.paths.demand().length;
        meanDemands = SupplyTree.of(network)
                .echelons(IntStream.range(0, means.length)
                        .mapToDouble(i -> Math.max(
                                0,
                                sent[i]
                                        + IntStream.range(0, periods)
                                                        .mapToDouble(period -> coming.mean(i, period))
                                                        .sum()
                                                / periods))
                        .toArray());
        if (single) {
            demand = helped ? network.demand().withHistory(paths.histories().get(0)) : network.demand();
        } else {
            demand = coming.onPaths().demand();
        }
    }

    private static ForecastDemand served(ForecastDemand own, double[] means, double[] sent) {
        double total = Vectors.sum(means);
        return new ForecastDemand(Arrays.stream(own.demand())
                .map(period -> Arrays.stream(period)
                        .map(row -> {
                            double all = Vectors.sum(row);
                            double[] served = row.clone();
                            for (int i = 0; i < row.length; i++) {
                                double among = sent[i] > 0 ? total - means[i] : means[i];
                                served[i] += among > 0
                                        ? Math.max(-1, sent[i] / among) * (sent[i] > 0 ? all - row[i] : row[i])
                                        : 0;
                            }
                            return served;
                        })
                        .toArray(double[][]::new))
                .toArray(double[][][]::new));
    }

    /** @param opening the job's network, with any stock and order days */
    public IntFunction<PurchaseCurve> from(Network opening) {
        Network network = opening.withDemand(demand)
                .withWarehouses(IntStream.range(0, opening.size())
                        .mapToObj(i -> opening.warehouse(i).withShortageCost(shortageCosts[i]))
                        .toList());
        if (network.horizon() == Horizon.SINGLE) {
            return i -> new Newsvendor(network, i);
        }
        Stages linked = network.sendsAhead() ? Stages.of(network, paths) : new Stages(network, paths);
        // With routes, a stock that never sells would be taken for the neighbours', and top orders up for next to
        // nothing.
        Stages stages = new Stages(linked.network().withoutRoutes(), linked.paths());
        return i -> {
            Warehouse site = stages.network().warehouse(i);
            List<Double> late =
                    site.arrivals().stream().skip(site.longestLeadTime() + 1L).toList();
            LaterOrders orders = later.computeIfAbsent(
                    List.of(i, site.terms(), late),
                    any -> new LaterOrders(stages.network(), i, stages.paths(), latest));
            return new Repeating(
                    stages.network(), i, new OrderCurve(stages.network(), i, orders, latest), meanDemands[i]);
        };
    }

    private record Repeating(Network network, int i, OrderCurve curve, double meanDemand) implements PurchaseCurve {
        /** Beyond the grid the later values go on straight, though each further unit is held for longer. */
        @Override
        public Outlay at(double quantity, int periods) {
            OrderCurve.Point point = curve.follow(quantity, periods, 0);
            double excess = Math.max(0, quantity - enough(periods));
            double held = meanDemand() > 0 ? excess * excess / (2 * meanDemand()) : 0;
            return new Outlay(
                    point.cost(1) + network.warehouse(i).holdingCost() * held, margin() > 0 ? point.shortage() : 0);
        }

        @Override
        public double enough(int periods) {
            PositionGrid grid = curve.later.grid;
            return grid.position(grid.size()) + 2 * curve.later.meanBefore(periods) - curve.position;
        }

        @Override
        public double forDisplay(OrderDays days) {
            List<Warehouse> sites = new ArrayList<>(network.warehouses());
            sites.set(i, sites.get(i).withTerms(sites.get(i).terms().withDays(days)));
            return sites.get(i).terms().display() > 0 ? Displays.lackToday(network.withWarehouses(sites), i) : 0;
        }

        @Override
        public double margin() {
            StockCosts costs = StockCosts.of(network, i);
            return costs.lost() ? costs.shortage() : 0;
        }
    }
}
