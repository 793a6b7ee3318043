package lateral.run.task;

import lateral.core.Network;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.option.OptionValues;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;

/** Gives a task its planner. */
final class Planners {
    /** Lead times and order terms need simulation, whose work falls with the square of this. A catalogue can have thousands of products. */
    private static final double PRODUCT_TOLERANCE = 0.02;

    private Planners() {}

    static Planner of(PlanningProblem problem, OptionValues options, Resources resources) {
        Network network = problem.network();
        return new Planner(network, settings(problem, network.stocksAhead(), options, resources), resources.progress());
    }

    /** @param simulated whether the work is a simulation, unless there is a forecast */
    static Settings settings(PlanningProblem problem, boolean simulated, OptionValues options, Resources resources) {
        Settings settings = resources.settings(options);
        boolean sparing = problem.oneOfMany()
                && simulated
                && problem.forecast().isEmpty()
                && settings.tolerance().isEmpty();
        return sparing ? settings.withTolerance(PRODUCT_TOLERANCE) : settings;
    }
}
