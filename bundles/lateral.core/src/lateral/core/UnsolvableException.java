package lateral.core;

/** A question that has no answer, or none within this machine's memory. The message is written for a planner. */
public final class UnsolvableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no answer. */
    public enum Reason {
        /** More stock always lowers the cost. */
        NO_FINITE_OPTIMUM,
        /** The supply or the levels asked for break a capacity or lie below the stock on hand. */
        INFEASIBLE,
        /** The question needs a history, or a longer one. */
        NEEDS_HISTORY,
        /** The work would not fit in memory. */
        TOO_LARGE,
        /** The question cannot honour something that the network says, such as a lead time. */
        NOT_SUPPORTED
    }

    private final Reason reason;

    public UnsolvableException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
