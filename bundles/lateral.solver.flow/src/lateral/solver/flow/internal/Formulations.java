package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.core.Progress;
import lateral.solver.flow.Redistribution.Formulation;

/** Decides whether problem (7) gives the optimum of (5*) for every stock and demand. */
public final class Formulations {
    private static final double ROUNDING = 1e-13;

    private Formulations() {}

    /**
     * It does if no detour is cheaper than the direct way, where leaving a unit at one warehouse and missing it at
     * another counts as a way too. That is (2.2) and (3), widened to closed routes; (1) is not needed. The test is
     * cubic, so when cancelled it settles for the form that is always right.
     */
    public static Formulation smallestValid(CostTable costs, Progress progress) {
        if (!costs.keepsCostsLocal()) {
            return Formulation.GENERAL;
        }
        int size = costs.size();
        double[][] direct = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                direct[from][to] = Math.min(costs.routeCost(from, to), costs.leftover[from] + costs.shortage[to]);
            }
        }
        double[] detours = new double[size];
        for (int from = 0; from < size; from++) {
            Arrays.fill(detours, Double.POSITIVE_INFINITY);
            for (int via = 0; via < size; via++) {
                if (costs.isUseful(from, via)) {
                    relax(detours, direct[from][via], direct[via]);
                }
            }
            for (int to = 0; to < size; to++) {
                if (detours[to] < direct[from][to] - ROUNDING * Math.abs(direct[from][to])) {
                    return Formulation.GENERAL;
                }
            }
            if (progress.isCancelled()) {
                return Formulation.GENERAL;
            }
        }
        return Formulation.TRANSPORTATION;
    }

    private static void relax(double[] detours, double firstLeg, double[] secondLegs) {
        for (int to = 0; to < detours.length; to++) {
            detours[to] = Math.min(detours[to], firstLeg + secondLegs[to]);
        }
    }
}
