package lateral.solver.levels;

/** What an answer promises. */
public enum Status {
    /** The cost is exact, and for a {@link Plan} proven optimal within the tolerance. */
    EXACT,
    /** The cost is measured on samples, and a plan's lower bound holds with 95% confidence. */
    ESTIMATED,
    /** The cost is exact and the lower bound proven, but they are further apart than the tolerance. */
    BOUNDED,
    /** Cancelled. This is the best answer so far; its cost may be an estimate. */
    STOPPED
}
