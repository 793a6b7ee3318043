package lateral.run;

/** How a run ended, and what its answer promises. */
public enum Status {
    /** Proven optimal within the tolerance, with an exact cost. */
    OPTIMAL,
    /** The cost of the levels is exact, but nothing says that they are the best ones. */
    EXACT,
    /** The cost is measured on samples or in a simulation. */
    ESTIMATED,
    /**
     * The cost is exact and the lower bound proven, but they are further apart than the tolerance. Or stock can be
     * carried over above a level, so that the cost is itself only a lower bound.
     */
    BOUNDED,
    /** Cancelled or out of time. The result holds the best answer so far, if there was one. */
    STOPPED,
    /** A check found no error, or an export was written. */
    OK,
    /** The model or its data is wrong, or has no answer. The diagnostics say why. */
    INVALID_MODEL,
    /** The request is wrong, or does not fit the model. The diagnostics say why. */
    INVALID_REQUEST,
    /** Neither is to blame: memory or disk ran out, or Lateral has a defect. The diagnostics say which. */
    FAULT;

    public boolean isFailure() {
        return this == INVALID_MODEL || this == INVALID_REQUEST || this == FAULT;
    }
}
