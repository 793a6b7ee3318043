package lateral.solver.levels.internal.terms;

import java.util.HashMap;
import java.util.Map;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.statistics.CoveredDemand;
import lateral.solver.levels.internal.cost.WindowNewsvendor;

/** Builds the stage of a warehouse whose demand is the same in every period. */
final class SteadyStage {

    /** Demand is followed so many of its standard deviations below its mean. */
    private static final double DEVIATIONS = 4;

    /** The points of a convolution, for each cell of the grid. */
    private static final int FINER = 4;

    final Stage stage;

    /** The backorders at the end of the stage. */
    final double[] lastWaiting;

    private final Distribution law;
    private final int points;

    private final Map<Integer, double[]> shortfalls = new HashMap<>();
    private double error;

    /** @param costs decide how far the grid reaches */
    SteadyStage(Warehouse warehouse, Distribution law, StockCosts costs, int cells) {
        this.law = law;
        points = FINER * Integer.highestOneBit(cells);
        OrderTerms terms = warehouse.terms();
        double lot = costs.lot(warehouse, law.mean());
        stage = new Stage(grid(warehouse, costs, lot, cells));
        int[] gaps = terms.gaps();
        double[] delays = Delays.inSequence(
                terms.delays(), Math.max((double) terms.days().cycle() / gaps.length, lot / law.mean()));
        for (int gap : gaps) {
            for (int delay = 0; delay < delays.length; delay++) {
                for (int period = 0; period < gap && delays[delay] > 0; period++) {
                    int before = warehouse.leadTime() + delay + period;
                    stage.addPeriod(
                            delays[delay] / gaps.length,
                            shortfalls(before),
                            shortfalls(before + 1),
                            (before + 1) * law.mean(),
                            law.cumulative(0));
                }
            }
            double least = gap * law.quantile(1e-13);
            double most = Math.min(gap * law.quantile(1 - 1e-13), least + 3 * stage.grid.size() * stage.grid.step());
            stage.addFall(1.0 / gaps.length, CoveredDemand.over(gap, law, most, points), least, most);
        }
        lastWaiting = shortfalls(warehouse.leadTime() + gaps[0]);
    }

    /** No policy that is any good leaves the positions from two lots below a bare cover to two lots above a safe one. */
    private PositionGrid grid(Warehouse warehouse, StockCosts costs, double lot, int cells) {
        OrderTerms terms = warehouse.terms();
        int periods = warehouse.longestLeadTime() + terms.longestGap();
        double safe = Math.max(
                periods * law.mean() + terms.display(),
                WindowNewsvendor.reachFor(law, periods - 1, costs.holding(), costs.shortage()));
        double spread = Math.sqrt(periods) * law.standardDeviation();
        double high = Math.min(warehouse.capacity(), safe + spread + 2 * lot);
        double low = Math.min(warehouse.leadTime() * law.mean(), high - law.mean()) - DEVIATIONS * spread - 2 * lot;
        return PositionGrid.covering(
                costs.lost() ? Math.max(0, low) : low,
                high,
                Lattice.withLots(Lattice.of(law), terms),
                terms.multiple(),
                cells);
    }

    private double[] shortfalls(int periods) {
        double reach = stage.grid.position(stage.grid.size());
        return shortfalls.computeIfAbsent(periods, count -> {
            CoveredDemand sum = CoveredDemand.over(count, law, reach, points);
            error = Math.max(error, sum.error());
            return stage.grid.shortfalls(sum);
        });
    }

    /** By how many units the leftover or the backorders of a period can be too high. */
    double error() {
        return error;
    }
}
