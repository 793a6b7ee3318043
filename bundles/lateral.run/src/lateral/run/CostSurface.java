package lateral.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.levels.Planner;

/** Chooses the grid on which the expected cost of two warehouses is shown. */
final class CostSurface {
    private static final int LINES = 33;
    private static final double DEVIATIONS = 1.8;

    private CostSurface() {}

    /** Covers both pairs of levels, and only levels that can be had. Empty if cancelled, or if there is no choice. */
    static Optional<Details.Surface> around(double[] optimum, double[] other, Network network, Planner planner) {
        double[] first = levels(network, 0, optimum[0], other[0]);
        double[] second = levels(network, 1, optimum[1], other[1]);
        if (first.length < LINES || second.length < LINES) {
            return Optional.empty();
        }
        double[][] costs = planner.costSurface(first, second);
        if (costs.length == 0
                || !Arrays.stream(costs).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        return Optional.of(new Details.Surface(
                boxed(first),
                boxed(second),
                Arrays.stream(costs).map(CostSurface::boxed).toList()));
    }

    private static double[] levels(Network network, int index, double optimum, double other) {
        Warehouse warehouse = network.warehouse(index);
        double spread = Math.max(
                network.demand().distribution(0).standardDeviation(),
                network.demand().distribution(1).standardDeviation());
        double reach =
                Math.max(spread > 0 ? DEVIATIONS * spread : Math.max(1, optimum / 2), 1.25 * Math.abs(other - optimum));
        double low = Math.max(network.horizon() == Horizon.SINGLE ? warehouse.stock() : 0, optimum - reach);
        double high = Math.min(warehouse.capacity(), optimum + reach);
        return IntStream.range(0, LINES)
                .mapToDouble(k -> Math.min(high, low + (high - low) * k / (LINES - 1)))
                .distinct()
                .toArray();
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
