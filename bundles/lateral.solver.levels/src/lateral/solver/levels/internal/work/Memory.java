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
        long bytes = scenarios * (BYTES_PER_SCENARIO + (long) BYTES_PER_CELL * warehouses);
        require(bytes, "%,d scenarios of this network", scenarios);
    }

    public void requireForPeriods(long periods) {
        require(periods * BYTES_PER_PERIOD, "%,d simulated periods", periods);
    }

    private void require(long bytes, String subject, long count) {
        boolean budgeted = settings.memory().isPresent();
        long needed = bytes + (long) BYTES_PER_PAIR * warehouses * warehouses + (budgeted ? 0 : RESERVE);
        long allowed = settings.memory().orElse(Runtime.getRuntime().maxMemory());
        if (needed > allowed) {
            String message = subject + " need about %,d MB of memory, but " + (budgeted ? "this run" : "Java")
                    + " may use only %,d MB. Allow more with Java's -Xmx option, which Lateral's start script takes"
                    + " from LATERAL_JAVA_OPTIONS.";
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    String.format(Locale.ROOT, message, count, needed / MEGABYTE, allowed / MEGABYTE));
        }
    }
}
