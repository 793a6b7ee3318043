package lateral.solver.transfers;

/**
 * How much work each step may do on a problem.
 *
 * @param thresholds on each side of a warehouse's stock, in the Lagrangian bound
 * @param rounds of that bound
 * @param searchWork in the units of {@link RouteState#work}
 * @param proofWork in the units of {@link CutAndBranch}; 0 if the problem is too large to try
 */
record Effort(int thresholds, int rounds, long searchWork, long proofWork) {
    /** The pairs of a product and a route in a problem that is to take a few seconds, such as 30 warehouses. */
    private static final double MIDDLE = 1000;
    /** Up to so many pairs, as with ten warehouses, the proof gets the time that it needs. */
    private static final int SMALL = 100;
    /** Beyond so many, no programme is small enough for ojAlgo. */
    private static final int PROVABLE = 3000;
    /** From so many on, each round of the bound is dear, and more thresholds raise it by only about 0.2%. */
    private static final int LARGE = 100_000;

    /** A third of the rounds leave the bound about 0.2% lower, and three times as many gain 0.01%. */
    private static final int ROUNDS = 2000;

    private static final int LEAST_ROUNDS = 200;
    /** About a second. A fifth of it finds the same plan in most cases. */
    private static final double SEARCH_WORK = 2e8;
    /** About three seconds. */
    private static final long PROOF_WORK = 20_000_000;

    /** Effort grows far more slowly than the problem: five million pairs get about a minute. */
    static Effort of(TransferProblem problem) {
        long pairs = problem.size();
        double scale = Math.max(1, pairs / MIDDLE);
        return new Effort(
                pairs < LARGE ? 8 : 3,
                (int) Math.max(LEAST_ROUNDS, ROUNDS / StrictMath.pow(scale, 0.27)),
                (long) (SEARCH_WORK * StrictMath.pow(scale, 0.27)),
                pairs <= SMALL ? 10 * PROOF_WORK : pairs <= PROVABLE ? PROOF_WORK : 0);
    }
}
