package lateral.run.answer;

import static lateral.run.Consistency.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.run.Consistency;
import lateral.run.PlanningProblem;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;

/**
 * The expected cost of two warehouses on a grid of their levels, for a contour chart.
 *
 * @param costs a row for each level of the first warehouse, and a column for each level of the second
 */
public record CostGrid(List<Double> firstLevels, List<Double> secondLevels, List<List<Double>> costs) {
    /** Enough for smooth contours, and odd so that the optimum lies on the middle line. */
    private static final int LINES = 33;

    /** The grid reaches this many standard deviations to either side, which span 93% of a normal demand. */
    private static final double DEVIATIONS = 1.8;

    /** It also reaches a quarter beyond the levels that the optimum is compared with. */
    private static final double BEYOND_OTHER = 1.25;

    public CostGrid {
        firstLevels = rising(firstLevels);
        secondLevels = rising(secondLevels);
        costs = Consistency.matrix(costs, firstLevels.size(), secondLevels.size());
    }

    /**
     * Covers both pairs of levels, and only levels that can be had. Empty unless there are two warehouses with a choice
     * of levels and no lead times, backorders or terms. The grid only illustrates an answer, so stopping it costs the picture and nothing else.
     */
    public static Optional<CostGrid> around(
            Evaluation optimum, Evaluation other, PlanningProblem problem, Planner planner, Progress progress) {
        Network network = problem.network();
        if (network.size() != 2
                || network.linksPeriods()
                || network.hasOrderTerms()
                || !network.transferTerms().isEmpty()
                || problem.oneOfMany()
                || progress.isCancelled()) {
            return Optional.empty();
        }
        double[] first = levels(network, 0, optimum.levels()[0], other.levels()[0]);
        double[] second = levels(network, 1, optimum.levels()[1], other.levels()[1]);
        if (first.length < LINES || second.length < LINES) {
            return Optional.empty();
        }
        double[][] costs = planner.costSurface(first, second);
        if (costs.length == 0
                || !Arrays.stream(costs).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        return Optional.of(new CostGrid(
                boxed(first),
                boxed(second),
                Arrays.stream(costs).map(CostGrid::boxed).toList()));
    }

    /** Refuses a grid that cannot belong to this plan. */
    public void requireFits(Performance performance) {
        require(performance.warehouses().size() == 2, "a cost surface needs two warehouses");
    }

    private static double[] levels(Network network, int index, double optimum, double other) {
        Warehouse warehouse = network.warehouse(index);
        double spread = Math.max(
                network.demand().distribution(0).standardDeviation(),
                network.demand().distribution(1).standardDeviation());
        double reach = Math.max(
                spread > 0 ? DEVIATIONS * spread : Math.max(1, optimum / 2), BEYOND_OTHER * Math.abs(other - optimum));
        double low = Math.max(network.horizon() == Horizon.SINGLE ? warehouse.position() : 0, optimum - reach);
        double high = Math.min(warehouse.capacity(), optimum + reach);
        return IntStream.range(0, LINES)
                .mapToDouble(k -> Math.min(high, low + (high - low) * k / (LINES - 1)))
                .distinct()
                .toArray();
    }

    private static List<Double> rising(List<Double> levels) {
        require(
                levels.size() >= 2
                        && IntStream.range(1, levels.size()).allMatch(k -> levels.get(k - 1) < levels.get(k)),
                "a cost surface needs two or more rising levels each way");
        return List.copyOf(levels);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
