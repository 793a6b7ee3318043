package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.scenario.TotalDemand;
import lateral.solver.levels.internal.work.Job;

/**
 * The optimum of a cheaper network, and so a proven lower bound. In it all warehouses have the least holding cost h and
 * shortage cost p, and each is reached from everywhere at the cost c of its cheapest route. For total stock X and total
 * demand Y, a period then costs at least
 *
 * <pre>h (X − E Y) + (h + p − max c) E max(0, Y − X) + Σ c E max(0, y − x)</pre>
 *
 * <p>That is convex in the total and in each level, so stock is best added where it saves most, until it saves nothing.
 */
final class PooledOptimum {
    private final Job job;
    private final TotalDemand total;
    private final double holding;
    private final double[] shipping;
    /** What a unit costs that the pool lacks, beyond shipping. */
    private final double pooledShortage;

    private final boolean exact;
    private final double[] levels;
    private double slopeOfTotal;

    /** Demand must be whole, and no warehouse may prefer its shelf. */
    PooledOptimum(Job job, TotalDemand total, Region region) {
        this.job = job;
        this.total = total;
        CostTable costs = job.costs();
        holding = warehouses().mapToDouble(costs::leftoverCost).min().orElseThrow();
        double shortage = warehouses().mapToDouble(costs::shortageCost).min().orElseThrow();
        shipping = new double[job.size()];
        Arrays.setAll(
                shipping,
                to -> warehouses()
                        .filter(from -> from != to)
                        .mapToDouble(from -> costs.routeCost(from, to))
                        .reduce(holding + shortage, Math::min));
        pooledShortage = holding + shortage - Arrays.stream(shipping).max().orElseThrow();
        exact = warehouses()
                .allMatch(to -> costs.leftoverCost(to) == holding
                        && costs.shortageCost(to) == shortage
                        && warehouses().allMatch(from -> from == to || costs.routeCost(from, to) == shipping[0]));
        levels = region.lower().clone();
        fill(region);
    }

    /** Whether the cheaper network's cost is convex. */
    static boolean appliesTo(Job job) {
        double holding = IntStream.range(0, job.size())
                .mapToDouble(job.costs()::leftoverCost)
                .min()
                .orElseThrow();
        return IntStream.range(0, job.size())
                .allMatch(i -> holding + job.costs().shortageCost(i) >= 0);
    }

    private IntStream warehouses() {
        return IntStream.range(0, job.size());
    }

    private Distribution law(int i) {
        return job.network().demand().distribution(i);
    }

    /** Slopes change only at whole numbers, and no longer once the risk is gone. */
    private void fill(Region region) {
        double[] risks =
                warehouses().mapToDouble(i -> 1 - law(i).cumulative(levels[i])).toArray();
        double stock = Vectors.sum(levels);
        while (true) {
            int best = -1;
            for (int i = 0; i < levels.length; i++) {
                best = levels[i] < region.upper()[i] && (best < 0 || ownSlope(i, risks) < ownSlope(best, risks))
                        ? i
                        : best;
            }
            if (best < 0) {
                return;
            }
            slopeOfTotal = ownSlope(best, risks) + holding - pooledShortage * total.risk(stock);
            double wanted = region.total().orElse(slopeOfTotal < 0 ? Double.POSITIVE_INFINITY : stock) - stock;
            if (wanted <= 0) {
                return;
            }
            double level = Math.min(region.upper()[best], nextKink(levels[best], risks[best]));
            double nextStock =
                    Math.min(region.total().orElse(Double.POSITIVE_INFINITY), nextKink(stock, total.risk(stock)));
            if (level - levels[best] <= nextStock - stock) {
                stock += level - levels[best];
                levels[best] = level;
            } else {
                levels[best] += nextStock - stock;
                stock = nextStock;
            }
            risks[best] = 1 - law(best).cumulative(levels[best]);
        }
    }

    private double ownSlope(int i, double[] risks) {
        return job.network().warehouse(i).orderingCost() - shipping[i] * risks[i];
    }

    private static double nextKink(double stock, double risk) {
        return risk > 0 ? Math.floor(stock) + 1 : Double.POSITIVE_INFINITY;
    }

    /** Whether the cheaper network is the real one. */
    boolean isExact() {
        return exact;
    }

    double[] levels() {
        return levels.clone();
    }

    double slopeOfTotal() {
        return slopeOfTotal;
    }

    double cost() {
        double period = pooledShortage * total.expectedShortfall(Vectors.sum(levels));
        for (int i = 0; i < levels.length; i++) {
            period += holding * (levels[i] - law(i).mean()) + shipping[i] * law(i).expectedShortfall(levels[i]);
        }
        return ExpectedCost.withOrdering(job.network(), levels, period, new double[levels.length])
                .value();
    }
}
