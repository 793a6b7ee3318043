package lateral.solver.levels.internal.convex;

import java.util.function.DoubleUnaryOperator;

/**
 * When a minimisation ends.
 *
 * @param allowedGap for a value, how far below it the proven bound may lie
 * @param passes after this many evaluations it ends without that proof
 * @param settledShare quasi-Newton steps go on until they promise less than this share of the allowed gap
 * @param needsProof if false, it also ends when steps no longer promise much
 */
public record StoppingRule(DoubleUnaryOperator allowedGap, int passes, double settledShare, boolean needsProof) {

    /** Quasi-Newton steps may use up half the gap, which leaves the other half for the bound. */
    public static StoppingRule proven(DoubleUnaryOperator allowedGap, int passes) {
        return new StoppingRule(allowedGap, passes, 0.5, true);
    }

    public StoppingRule withoutProof() {
        return new StoppingRule(allowedGap, passes, settledShare, false);
    }

    public StoppingRule settling(double share) {
        return new StoppingRule(allowedGap, passes, share, needsProof);
    }
}
