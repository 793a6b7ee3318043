package lateral.solver.levels.internal.targets;

import java.util.Comparator;
import java.util.List;
import lateral.core.Network;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.approach.Regions;

/** Raises levels that met their targets on the sample that they were fitted to, but miss them on fresh demand. */
final class TopUp {
    private TopUp() {}

    /**
     * Raising a level by a share of its usual shortage removes about that share of its shortfall.
     *
     * @param factor what that step is multiplied by
     */
    static double[] levels(Network network, double[] levels, Evaluation missed, double factor) {
        double[] raised = levels.clone();
        boolean whole = Regions.isWhole(network);
        for (TargetOutcome outcome : missed.targets()) {
            if (FillRateTarget.isMet(outcome.target(), outcome.reached())) {
                continue;
            }
            double share = factor * (outcome.target() - outcome.reached()) / (1 - outcome.reached());
            List<Integer> members = new FillRateTarget(outcome.warehouse(), outcome.target())
                    .members(network)
                    .filter(i -> missed.warehouses().get(i).stockoutProbability() > 0 && levels[i] < most(network, i))
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            i -> -missed.warehouses().get(i).stockoutProbability()))
                    .toList();
            // In whole units, the likeliest to run out are rounded up until the steps are made up.
            double owed = 0;
            for (int i : members) {
                Service service = missed.warehouses().get(i);
                owed += share * service.shortfall() / service.stockoutProbability();
                double step = Math.max(0, whole ? Math.ceil(owed) : owed);
                owed -= step;
                raised[i] = Math.min(most(network, i), Math.max(raised[i], levels[i] + step));
            }
        }
        return raised;
    }

    private static double most(Network network, int i) {
        double most = Regions.mostLevel(network, i);
        return Regions.isWhole(network) ? Math.floor(most) : most;
    }
}
