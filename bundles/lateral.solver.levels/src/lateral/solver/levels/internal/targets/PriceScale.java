package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Region;

/**
 * Rough sizes for the search for prices. They decide how long it takes, and never whether an answer is valid.
 *
 * @param start a shortage cost at which the targets are roughly met
 * @param margin the part of that above the price of the goods, which is what buys safety stock
 * @param highest a price at which shortages are avoided whatever it takes
 */
record PriceScale(Targets targets, double start, double margin, double highest) {
    /** The highest price over the dearest cost in the network. At this ratio a newsvendor misses one period in 1e7. */
    private static final double PROHIBITIVE = 1e7;
    /** With free routes any difference between prices diverts all shortages, but a step must have some length. */
    private static final double LEAST_STEP_SHARE = 0.01;

    /** @param alonePrices for each warehouse, the price that its fill rate would have without transshipment */
    static PriceScale of(Targets targets, double[] alonePrices) {
        Network network = targets.network();
        double demand = 0;
        double price = 0;
        double goods = 0;
        double dearest = 0;
        for (int i = 0; i < network.size(); i++) {
            double weight =
                    alonePrices[i] > 0 ? network.demand().distribution(i).mean() : 0;
            demand += weight;
            price += weight * (network.warehouse(i).shortageCost() + alonePrices[i]);
            goods += weight * network.warehouse(i).orderingCost();
            dearest = Math.max(
                    dearest,
                    network.warehouse(i).orderingCost() + network.warehouse(i).holdingCost());
            dearest = Math.max(dearest, nearestRoute(network, i).orElse(0));
        }
        dearest = dearest > 0 ? dearest : 1;
        double start = demand > 0 ? price / demand : dearest;
        double margin = price > goods ? (price - goods) / demand : dearest;
        return new PriceScale(targets, start, margin, PROHIBITIVE * dearest);
    }

    private static OptionalDouble nearestRoute(Network network, int to) {
        return IntStream.range(0, network.size())
                .filter(from -> network.routes().isOpen(from, to))
                .mapToDouble(from -> network.routes().cost(from, to))
                .min();
    }

    /** The targets that move along the line of {@link #pricesFor}: the network's, or else all. */
    IntStream leading() {
        return IntStream.range(0, targets.network().fillRate() > 0 ? 1 : targets.count());
    }

    /** Prices that make a shortage cost the same everywhere, so that no warehouse is robbed for another. */
    double[] pricesFor(double shortageCost) {
        double[] prices = new double[targets.count()];
        leading().forEach(target -> prices[target] = Math.max(0, shortageCost - statedCost(target)));
        return prices;
    }

    /** The shortage cost up to which no price is needed. */
    double lowest() {
        return leading().mapToDouble(this::statedCost).min().orElseThrow();
    }

    private double statedCost(int target) {
        return targets.members(target)
                .mapToDouble(i -> targets.network().warehouse(i).shortageCost())
                .min()
                .orElseThrow();
    }

    Region region() {
        double[] upper = new double[targets.count()];
        Arrays.fill(upper, highest);
        return new Region(new double[upper.length], upper, OptionalDouble.empty());
    }

    /** A price that differs from its neighbours' by the cost of a route moves about all of a warehouse's shortages. */
    InverseHessian hessian() {
        double[] steps = new double[targets.count()];
        double[] inverseCurvature = new double[steps.length];
        for (int target = 0; target < steps.length; target++) {
            double route = targets.members(target)
                    .mapToDouble(i -> nearestRoute(targets.network(), i).orElse(margin))
                    .max()
                    .orElseThrow();
            steps[target] = Math.max(LEAST_STEP_SHARE * margin, Math.min(margin, route));
            double allowed = Math.max(1 - targets.fillRate(target), 1 / PROHIBITIVE) * targets.demand(target);
            inverseCurvature[target] = steps[target] / (allowed > 0 ? allowed : 1);
        }
        return new InverseHessian(steps, inverseCurvature, 0);
    }
}
