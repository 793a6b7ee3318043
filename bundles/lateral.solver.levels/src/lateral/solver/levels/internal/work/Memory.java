package lateral.solver.levels.internal.work;

import java.util.Locale;
import lateral.core.UnsolvableException;
import lateral.solver.levels.Settings;

/** Estimates what a run needs, so that one that cannot fit says so before it starts. */
public record Memory(Settings settings, int warehouses) {
    /** Demand, basis, sort order and dual prices. */
    private static final int BYTES_PER_CELL = 60;
    /** The headers of those arrays. */
    private static final int BYTES_PER_SCENARIO = 160;
    /** A forest in the simplex over all scenarios, in the form with the most nodes. */
    private static final int BYTES_PER_FOREST_CELL = 150;
    /** One line of a trace, with its copies in a result. */
    private static final int BYTES_PER_PERIOD = 400;
    /** The route costs, and the solver's lanes in both directions. */
    private static final int BYTES_PER_PAIR = 30;

    private static final long MEGABYTE = 1 << 20;
    /** What the rest of the program takes, where the run may have all of Java's memory. */
    private static final long RESERVE = 48 * MEGABYTE;

    public void requireForNetwork() {
        require(0, "%,d warehouses", warehouses);
    }

    public void requireForScenarios(long scenarios) {
        require(bytesFor(scenarios), "%,d scenarios of this network", scenarios);
    }

    /** Whether the simplex over all scenarios fits as well. Its inverse and its lists of arcs count as a forest for each warehouse. */
    public boolean allowsForests(long scenarios) {
        return needed(bytesFor(scenarios) + BYTES_PER_FOREST_CELL * (scenarios + warehouses) * warehouses) <= allowed();
    }

    private long bytesFor(long scenarios) {
        return scenarios * (BYTES_PER_SCENARIO + (long) BYTES_PER_CELL * warehouses);
    }

    public void requireForPeriods(long periods) {
        require(periods * BYTES_PER_PERIOD, "%,d simulated periods", periods);
    }

    private long needed(long bytes) {
        return bytes
                + (long) BYTES_PER_PAIR * warehouses * warehouses
                + (settings.memory().isPresent() ? 0 : RESERVE);
    }

    private long allowed() {
        return settings.memory().orElse(Runtime.getRuntime().maxMemory());
    }

    private void require(long bytes, String subject, long count) {
        long needed = needed(bytes);
        long allowed = allowed();
        if (needed > allowed) {
            String message = subject + " need about %,d MB of memory, but "
                    + (settings.memory().isPresent() ? "this run" : "Java")
                    + " may use only %,d MB. Allow more with Java's -Xmx option, which Lateral's start script takes"
                    + " from LATERAL_JAVA_OPTIONS.";
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    String.format(Locale.ROOT, message, count, needed / MEGABYTE, allowed / MEGABYTE));
        }
    }
}
