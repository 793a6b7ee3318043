package lateral.solver.levels.internal.convex;

/**
 * The first phase of a minimisation: limited-memory BFGS steps within the region (Nocedal and Wright, Numerical
 * Optimization, 7.2). They assume that the function looks smooth, as an average over many scenarios does from afar, and
 * guarantee nothing. There is no line search, because a step that fails still corrects the curvature.
 */
final class QuasiNewton {
    /** A smooth cost settles in about half as many passes. One that has not by then is not smooth. */
    private static final int MOST_PASSES = 80;
    /** So many failed steps in a row mean that kinks decide, and the bundle method is due. */
    private static final int MOST_FAILURES = 4;
    /** Each stretch makes steps four times as long, so this many span the whole precision of a number. */
    private static final int MOST_STRETCHES = 30;
    /** A predicted saving below this share of the allowed gap is rounding error. */
    private static final double NO_SLOPE = 1e-9;

    private QuasiNewton() {}

    /** Returns whether the steps converged, rather than failed. */
    static boolean descend(Minimiser minimiser) {
        return descend(minimiser, MOST_PASSES);
    }

    static boolean descend(Minimiser minimiser, int mostPasses) {
        InverseHessian hessian = minimiser.hessian;
        int failures = 0;
        int stretches = 0;
        while (!minimiser.isFinished() && minimiser.passes() < mostPasses && failures < MOST_FAILURES) {
            Cut centre = minimiser.best();
            ProximalProgramme programme = new ProximalProgramme(minimiser.region, hessian, centre);
            double[] point = programme.propose(1);
            double predicted = programme.predictedSaving(point);
            if (predicted <= minimiser.rule.settledShare() * minimiser.allowedGap()) {
                // A short step means little until some curvature has been seen: the slope may go on for a long way.
                if (predicted > NO_SLOPE * minimiser.allowedGap()
                        && !hessian.hasLearnt()
                        && ++stretches < MOST_STRETCHES) {
                    hessian.stretch();
                    continue;
                }
                return failures == 0;
            }
            Cut trial = minimiser.evaluate(point);
            minimiser.cuts().add(trial);
            hessian.learn(centre, trial);
            failures = centre.value() - trial.value() >= Minimiser.SUFFICIENT_DECREASE * predicted ? 0 : failures + 1;
        }
        return false;
    }
}
