package lateral.solver.levels.internal.work;

import java.util.Locale;
import lateral.core.UnsolvableException;

/** Estimates what a run needs, so that one that cannot fit says so before it starts. */
public final class Memory {
    /** Demand, basis, sort order and dual prices. */
    private static final int BYTES_PER_CELL = 48;
    /** The headers of those arrays. */
    private static final int BYTES_PER_SCENARIO = 160;
    /** One line of a trace, with its copies in a result. */
    private static final int BYTES_PER_PERIOD = 400;
    /** The route costs, and the solver's lanes in both directions. */
    private static final int BYTES_PER_PAIR = 30;

    private static final long MEGABYTE = 1 << 20;
    private static final long RESERVE = 48 * MEGABYTE;

    private Memory() {}

    public static void requireForNetwork(int warehouses) {
        require(networkBytes(warehouses), "%,d warehouses", warehouses);
    }

    public static void requireForScenarios(int warehouses, long scenarios) {
        long bytes = scenarios * (BYTES_PER_SCENARIO + (long) BYTES_PER_CELL * warehouses);
        require(networkBytes(warehouses) + bytes, "%,d scenarios of this network", scenarios);
    }

    public static void requireForPeriods(int warehouses, long periods) {
        require(networkBytes(warehouses) + periods * BYTES_PER_PERIOD, "%,d simulated periods", periods);
    }

    private static long networkBytes(int warehouses) {
        return RESERVE + (long) BYTES_PER_PAIR * warehouses * warehouses;
    }

    private static void require(long needed, String subject, long count) {
        long allowed = Runtime.getRuntime().maxMemory();
        if (needed > allowed) {
            String message = subject + " need about %,d MB of memory, but Java may use only %,d MB. Allow more with"
                    + " Java's -Xmx option, which Lateral's start script takes from LATERAL_JAVA_OPTIONS.";
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    String.format(Locale.ROOT, message, count, needed / MEGABYTE, allowed / MEGABYTE));
        }
    }
}
