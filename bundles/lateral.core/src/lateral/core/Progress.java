package lateral.core;

/** How a long computation reports to its caller, and learns that it should stop. */
public interface Progress {
    /** Never stops and ignores all reports. */
    Progress NONE = () -> false;

    /** Polled often and from several threads, so it must be quick. Once true, it must stay true. */
    boolean isCancelled();

    /**
     * Called from the thread that started the computation.
     *
     * @param phase what is being done, in a few words for a user
     * @param bestCost the cost of the best answer so far, NaN while there is none
     * @param gap how far that may be from the optimum, as a fraction of it; NaN while unknown
     */
    default void report(String phase, double bestCost, double gap) {}
}
