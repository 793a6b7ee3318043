package lateral.solver.levels.internal.work;

/** The relative accuracy of a cost where the settings ask for none, by the way in which it is found. */
public final class Tolerances {
    public static final double EXACT = 1e-6;
    public static final double SAMPLED = 1e-3;
    /** Periods that depend on each other say less than independent scenarios. */
    public static final double SIMULATED = 2e-3;

    private Tolerances() {}
}
