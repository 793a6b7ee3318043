package lateral.solver.flow.internal;

import lateral.core.Progress;
import lateral.core.geography.Districts;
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
        Districts districts = new Districts(costs.routes());
        for (int from = 0; from < costs.size(); from++) {
            if (hasCheaperDetour(costs, districts, from) || progress.isCancelled()) {
                return Formulation.GENERAL;
            }
        }
        return Formulation.TRANSPORTATION;
    }

    /** As costs stay local, only a detour along two routes can be cheaper. */
    private static boolean hasCheaperDetour(CostTable costs, Districts districts, int from) {
        double[] direct = new double[costs.size()];
        for (int to = 0; to < direct.length; to++) {
            direct[to] = Math.min(costs.routeCost(from, to), costs.leftover[from] + costs.shortage[to]);
        }
        double[] dearest = districts.dearest(direct);
        double[] cheapest = direct.clone();
        for (int via = 0; via < direct.length; via++) {
            if (costs.isUseful(from, via)) {
                districts.relax(cheapest, dearest, direct[via], via);
            }
        }
        for (int to = 0; to < direct.length; to++) {
            if (cheapest[to] < direct[to] - ROUNDING * Math.abs(direct[to])) {
                return true;
            }
        }
        return false;
    }
}
