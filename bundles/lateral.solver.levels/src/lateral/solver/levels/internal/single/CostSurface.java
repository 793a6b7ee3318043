package lateral.solver.levels.internal.single;

import java.util.Arrays;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The expected cost of two warehouses over a grid of levels. It is for drawing, so a sample serves where exactness is
 * slow.
 */
public final class CostSurface {
    /** Per point of the grid, that is under a millisecond. */
    private static final double MOST_EFFORT = 6e4;

    private static final int SAMPLE_SIZE = 2048;

    private CostSurface() {}

    /** A row for each first level; no rows if cancelled. */
    public static double[][] over(Job job, double[] firstLevels, double[] secondLevels) {
        try {
            ExpectedCost cost = ExpectedCost.exact(job)
                    .filter(exact -> exact.effort() <= MOST_EFFORT)
                    .orElseGet(() -> new ScenarioCost(
                            job, new Solvers(job), Sampler.plain(job).draw(0, SAMPLE_SIZE)));
            double[][] surface = new double[firstLevels.length][secondLevels.length];
            for (int row = 0; row < surface.length; row++) {
                double first = firstLevels[row];
                Arrays.setAll(
                        surface[row],
                        k -> cost.at(new double[] {first, secondLevels[k]}).value());
            }
            return surface;
        } catch (Cancelled stopped) {
            return new double[0][];
        }
    }
}
