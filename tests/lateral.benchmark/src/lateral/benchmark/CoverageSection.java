package lateral.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Status;

/** Whether the stated intervals are honest, on networks whose true cost is known. */
final class CoverageSection {
    private static final int SEEDS = 200;
    /** Within two standard errors of 95%, or above. */
    private static final double ENOUGH = 92;

    private CoverageSection() {}

    static void run() {
        Distribution normal = Distributions.normal(200, 25);
        CoverageCase gamma =
                CoverageCase.alike("9 gamma", 9, Distributions.gamma(100, 60), 0, Distributions.gamma(900, 180));
        CoverageCase spares = CoverageCase.slowMovers(
                "9 slow movers in 3 districts, shortage 500",
                500,
                3,
                new double[] {0.07, 0.21, 0.29},
                new double[] {0.11, 0.13},
                new double[] {0.25, 0.17, 0.08, 0.18});
        for (CoverageCase tried : List.of(
                CoverageCase.alike("4 normal", 4, normal, 0, Distributions.normal(800, 50)),
                CoverageCase.alike(
                        "12 normal, correlated 0.4",
                        12,
                        normal,
                        0.4,
                        Distributions.normal(2400, 25 * Math.sqrt(12 * 5.4))),
                gamma,
                CoverageCase.alike("16 Poisson", 16, Distributions.poisson(7), 0, Distributions.poisson(112)),
                spares,
                CoverageCase.slowMovers(
                        "6 slow movers in pairs, shortage 30,000",
                        30_000,
                        8,
                        new double[] {0.8, 0.7},
                        new double[] {0.3, 1.1},
                        new double[] {0.5, 0.5}))) {
            cover(tried, "", () -> Progress.NONE, Status.ESTIMATED);
        }
        for (CoverageCase tried : List.of(gamma, spares)) {
            cover(tried, ", stopped", StopAfterFit::new, Status.STOPPED);
        }
        coverExtraCost(spares);
    }

    /** Stops where levels have been fitted, but neither their gap nor their cost is known. */
    private static final class StopAfterFit implements Progress {
        private volatile boolean stopped;

        @Override
        public void report(String phase, double cost, double gap) {
            stopped |= phase.startsWith("Bounding");
        }

        @Override
        public boolean isCancelled() {
            return stopped;
        }
    }

    /** Seeds share the cores, which wastes less of them than threads within such short runs do. */
    private static <T> List<T> forAllSeeds(
            CoverageCase tried, Supplier<Progress> progress, Function<Planner, T> question) {
        Network network = tried.network();
        return IntStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed -> question.apply(
                        new Planner(network, Settings.defaults().withSeed(seed).withThreads(1), progress.get())))
                .toList();
    }

    private static <T> double percent(List<T> answers, Predicate<T> holds) {
        return 100.0 * answers.stream().filter(holds).count() / answers.size();
    }

    private static void cover(CoverageCase tried, String variant, Supplier<Progress> progress, Status expected) {
        long start = System.nanoTime();
        List<Plan> plans = forAllSeeds(tried, progress, Planner::optimize);
        if (plans.stream().anyMatch(plan -> plan.status() != expected)) {
            throw new IllegalStateException("Not every run of " + tried.name() + variant + " was " + expected + ".");
        }
        double optimum = tried.optimum();
        double alone = new Planner(tried.network())
                .optimizeWithoutTransshipment()
                .evaluation()
                .cost()
                .total();
        double trueAlone = tried.optimumWithoutTransshipment();
        double costs =
                percent(plans, plan -> covers(plan, plan.evaluation().cost().total(), tried.cost(plan.levels())));
        // A reader takes the saving for what transshipment is worth, so it is held against the true optimum.
        double savings = percent(
                plans, plan -> covers(plan, alone - plan.evaluation().cost().total(), trueAlone - optimum));
        double bounds = percent(plans, plan -> plan.lowerBound() <= optimum);
        double worst = plans.stream()
                .mapToDouble(plan -> tried.cost(plan.levels()))
                .max()
                .orElseThrow();
        Report.row(
                "Intervals over " + SEEDS + " seeds, " + tried.name() + variant,
                String.format("%.1f%% cover the true cost, %.1f%% the best saving", costs, savings),
                String.format("%.1f%% of lower bounds hold", bounds),
                String.format("levels at worst %.3f%% above the optimum", 100 * Math.max(0, worst / optimum - 1)),
                "about 95%",
                Math.min(costs, Math.min(savings, bounds)) >= ENOUGH);
        Report.remark("That took " + Report.time((System.nanoTime() - start) / 1e9) + ".");
    }

    private static boolean covers(Plan plan, double stated, double truth) {
        return Math.abs(stated - truth) <= plan.evaluation().halfWidth();
    }

    /** What `evaluate` says that the optimum saves over a policy of one unit everywhere. */
    private static void coverExtraCost(CoverageCase tried) {
        double[] policy = new double[tried.network().size()];
        Arrays.fill(policy, 1);
        List<Comparison> comparisons = forAllSeeds(tried, () -> Progress.NONE, planner -> planner.compare(policy));
        double covered = percent(
                comparisons,
                both -> Math.abs(both.extraCost()
                                - (tried.cost(policy)
                                        - tried.cost(both.optimum().levels())))
                        <= both.extraCostHalfWidth());
        Report.row(
                "Intervals over " + SEEDS + " seeds, " + tried.name() + ", saving over a policy",
                String.format("%.1f%% cover the true saving", covered),
                "",
                "",
                "about 95%",
                covered >= ENOUGH);
    }
}
