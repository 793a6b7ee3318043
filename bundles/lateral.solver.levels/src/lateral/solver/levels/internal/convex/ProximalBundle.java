package lateral.solver.levels.internal.convex;

import java.util.Arrays;
import java.util.List;

/**
 * The second phase of a minimisation: a proximal bundle method with proximity control (Kiwiel 1990). It assumes only
 * convexity. A trial point that saves enough becomes the centre, which is a serious step; any other only adds its cut,
 * which is a null step. The constants decide how many passes that takes, and never whether a bound is valid.
 */
final class ProximalBundle {
    // The step size is 1 for a quasi-Newton step. Beyond these limits the subproblem loses its precision.
    private static final double LONGEST_STEP = 1e9;
    private static final double SHORTEST_STEP = 1e-9;

    /**
     * A step that promises less than this share of the allowed gap is not worth a pass. On 50 warehouses over 104
     * periods, 0.05 took half as many passes again, and 0.9 about the same.
     */
    private static final double WORTHWHILE_SHARE = 0.6;
    /** The step size then grows by this factor, which costs no pass, until a cut from further away is worth having. */
    private static final double WIDENING = 4;
    /** From the shortest step to the longest is 30 widenings, so this many in a row have tried every size. */
    private static final int MOST_WIDENINGS = 40;

    /** A serious step that saves this share of its prediction shows the model to be good, and doubles the step size. */
    private static final double GOOD_AGREEMENT = 0.5;
    /** A null step went too far if its linearisation error at the centre is this many times the predicted saving. */
    private static final double OVERSHOOT = 3;
    /** Two such steps undo one doubling. Halving, and sooner, took a third more passes on slow movers. */
    private static final double SHRINKING = 0.7;

    /** ojAlgo cannot be interrupted, and beyond this size would delay a stop by more than a moment. */
    private static final int LARGEST_LINEAR_PROGRAMME = 150;

    private final Minimiser minimiser;
    private final Region region;
    private final ProximalProgramme programme;
    private Cut centre;
    private double stepSize = 1;
    private int nextProgramme;

    /** @param known cuts of the same function from elsewhere */
    ProximalBundle(Minimiser minimiser, List<Cut> known) {
        this.minimiser = minimiser;
        region = minimiser.region;
        centre = minimiser.best();
        programme = new ProximalProgramme(region, minimiser.hessian, centre);
        known.forEach(programme::add);
        minimiser.cuts().stream().filter(cut -> cut != centre).forEach(programme::add);
    }

    List<Cut> cuts() {
        return programme.cuts();
    }

    /** @param proving whether to go on, once steps promise little, until the bound meets the best value */
    void run(boolean proving) {
        int widenings = 0;
        while (!minimiser.isFinished() && widenings < MOST_WIDENINGS) {
            double[] point = programme.propose(stepSize);
            double predicted = programme.predictedSaving(point);
            if (predicted <= minimiser.allowedGap()) {
                if (!proving) {
                    return;
                }
                tightenBound(stepSize >= LONGEST_STEP);
            }
            if (minimiser.isProven()) {
                return;
            }
            if (predicted <= WORTHWHILE_SHARE * minimiser.allowedGap()) {
                stepSize = stepSize < LONGEST_STEP ? WIDENING * stepSize : 1;
                widenings++;
            } else if (step(point, predicted)) {
                widenings = 0;
            } else {
                break;
            }
        }
        if (!minimiser.isProven() && proving) {
            tightenBound(true);
        }
    }

    /** Returns false if no further step can learn anything. */
    private boolean step(double[] point, double predicted) {
        Cut trial = minimiser.evaluate(point);
        boolean known = cuts().stream().anyMatch(cut -> Arrays.equals(cut.slope(), trial.slope()));
        programme.add(trial);
        double agreement = (centre.value() - trial.value()) / predicted;
        double linearisationError = centre.value() - trial.heightAt(centre.point());
        if (agreement >= Minimiser.SUFFICIENT_DECREASE) {
            centre = trial;
            programme.moveCentre(centre);
            stepSize *= agreement > GOOD_AGREEMENT ? 2 : 1;
        } else if (linearisationError > OVERSHOOT * predicted && predicted > minimiser.allowedGap()) {
            stepSize = Math.max(SHORTEST_STEP, SHRINKING * stepSize);
        }
        // Values that come from a simulation can put a cut above the centre. The same point would then be tried for
        // ever.
        return !known || centre == trial || linearisationError >= -minimiser.allowedGap();
    }

    /** Tries three bounds, cheapest first. The dearer two are repeated only after enough new passes, or at the end. */
    private void tightenBound(boolean lastChance) {
        minimiser.raiseBound(BoundingProgramme.bound(cuts(), programme.weights(), centre, region));
        if (!minimiser.isProven()) {
            minimiser.certifyIfDue(lastChance);
        }
        // Kelley's programme needs more cuts than coordinates, and changes little until half as many again have come.
        boolean due = lastChance || minimiser.passes() >= nextProgramme && cuts().size() > region.size();
        if (!minimiser.isProven() && due && region.size() <= LARGEST_LINEAR_PROGRAMME) {
            minimiser.raiseBound(BoundingProgramme.solve(cuts(), centre, region, minimiser.allowedGap()));
            nextProgramme = minimiser.passes() + 2 + region.size() / 2;
        }
    }
}
