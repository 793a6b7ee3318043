package lateral.solver.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;

/** Spare parts with equal costs and Poisson demand. Total demand is Poisson too, so the cost has a closed form. */
record PoissonPool(Warehouse costs, double routeCost, Horizon horizon, double... means) {
    Network network() {
        Distribution[] laws =
                Arrays.stream(means).mapToObj(Distributions::poisson).toArray(Distribution[]::new);
        return Networks.with(Networks.alike(costs, routeCost, laws), horizon, Units.WHOLE);
    }

    double cost(double[] levels) {
        double total = Arrays.stream(levels).sum();
        Distribution pool = Distributions.poisson(Arrays.stream(means).sum());
        double missing = pool.expectedShortfall(total);
        double shortAlone = IntStream.range(0, means.length)
                .mapToDouble(i -> Distributions.poisson(means[i]).expectedShortfall(levels[i]))
                .sum();
        return costs.orderingCost() * total
                + network().leftoverCost(0) * (total - pool.mean() + missing)
                + costs.shortageCost() * missing
                + routeCost * (shortAlone - missing);
    }

    /**
     * For a fixed total only the shipping varies, and that is a sum of convex parts, so units can be placed one by one.
     */
    double leastCost(int total) {
        double[] levels = new double[means.length];
        for (int unit = 0; unit < total; unit++) {
            int best = 0;
            for (int i = 0; i < means.length; i++) {
                best = covered(i, levels) < covered(best, levels) ? i : best;
            }
            levels[best]++;
        }
        return cost(levels);
    }

    private double covered(int i, double[] levels) {
        return Distributions.poisson(means[i]).cumulative(levels[i]);
    }
}
