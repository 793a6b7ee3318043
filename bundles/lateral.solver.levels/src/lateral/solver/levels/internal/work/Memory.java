package lateral.solver.levels.internal.work;

import java.util.Locale;
import lateral.core.UnsolvableException;

/** Estimates what a run needs, so that one that cannot fit says so before it starts. */
public final class Memory {
    /** Demand, basis, sort order and dual prices. */
    private static final int BYTES_PER_CELL = 40;
    /** The headers of those arrays. */
    private static final int BYTES_PER_SCENARIO = 128;
    /** The route costs, and the solver's lanes in both directions. */
    private static final int BYTES_PER_PAIR = 30;

    private static final long MEGABYTE = 1 << 20;
    private static final long RESERVE = 48 * MEGABYTE;

    private Memory() {}

    public static void require(int warehouses, long scenarios) {
        long needed = RESERVE
                + (long) BYTES_PER_PAIR * warehouses * warehouses
                + scenarios * (BYTES_PER_SCENARIO + (long) BYTES_PER_CELL * warehouses);
        long allowed = Runtime.getRuntime().maxMemory();
        if (needed > allowed) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "%,d warehouses with %,d scenarios need about %,d MB of memory, but Java may use only %,d MB."
                                    + " Allow more with Java's -Xmx option.",
                            warehouses,
                            scenarios,
                            needed / MEGABYTE,
                            allowed / MEGABYTE));
        }
    }
}
