package lateral.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.ToDoubleFunction;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.core.demand.Correlation;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;

/**
 * Whether the stated intervals are honest. With equal costs, the expected cost has a closed form wherever the law of total
 * demand has one: every local shortage costs c, and what the pool lacks costs h + p − c more.
 */
final class CoverageSection {
    private static final int SEEDS = 200;
    private static final double HOLDING = 1;
    private static final double SHORTAGE = 6;
    private static final double ROUTE = 0.8;

    private CoverageSection() {}

    static void run() {
        Distribution normal = Distributions.normal(200, 25);
        cover("4 normal", 4, normal, 0, Distributions.normal(800, 50));
        cover("12 normal, correlated 0.4", 12, normal, 0.4, Distributions.normal(2400, 25 * Math.sqrt(12 * 5.4)));
        cover("9 gamma", 9, Distributions.gamma(100, 60), 0, Distributions.gamma(900, 180));
        cover("16 Poisson", 16, Distributions.poisson(7), 0, Distributions.poisson(112));
    }

    private static void cover(String name, int size, Distribution law, double correlation, Distribution pool) {
        Network network = new Network(
                Collections.nCopies(size, Warehouse.of("W", 0, HOLDING, SHORTAGE)),
                Routes.of(size, (from, to) -> ROUTE),
                Demand.independent(Collections.nCopies(size, law))
                        .withCorrelation(Correlation.of(size, (first, second) -> correlation)));
        ToDoubleFunction<double[]> trueCost = levels -> {
            double total = Arrays.stream(levels).sum();
            return HOLDING * (total - pool.mean())
                    + ROUTE * Arrays.stream(levels).map(law::expectedShortfall).sum()
                    + (HOLDING + SHORTAGE - ROUTE) * pool.expectedShortfall(total);
        };
        double optimum = optimumOfEqualLevels(size, law, trueCost);
        int covered = 0;
        int bounded = 0;
        double worstExcess = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Plan plan = new Planner(network, Settings.defaults().withSeed(seed), Progress.NONE).optimize();
            double truth = trueCost.applyAsDouble(plan.levels());
            covered += Math.abs(plan.evaluation().cost().total() - truth)
                            <= plan.evaluation().halfWidth()
                    ? 1
                    : 0;
            bounded += plan.lowerBound() <= optimum ? 1 : 0;
            worstExcess = Math.max(worstExcess, truth / optimum - 1);
        }
        Report.row(
                "Intervals over " + SEEDS + " seeds, " + name,
                String.format("%.1f%% cover the true cost", 100.0 * covered / SEEDS),
                String.format("%.1f%% of lower bounds hold", 100.0 * bounded / SEEDS),
                String.format("levels at worst %.3f%% above the optimum", 100 * worstExcess),
                "about 95%",
                // Within two standard errors of 95%, or above.
                covered >= 0.92 * SEEDS);
    }

    /** The warehouses are alike and the cost is convex, so equal levels are optimal. A fine grid finds them. */
    private static double optimumOfEqualLevels(int size, Distribution law, ToDoubleFunction<double[]> cost) {
        double[] levels = new double[size];
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= 20_000; step++) {
            Arrays.fill(levels, law.mean() + step * law.standardDeviation() / 10_000);
            least = Math.min(least, cost.applyAsDouble(levels));
        }
        return least;
    }
}
