package lateral.solver.levels;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How hard a solver works. A time limit is a {@link lateral.core.Progress} that cancels when the time is up.
 *
 * @param seed decides all random draws; the number of threads never changes an answer
 * @param tolerance relative accuracy: the proven gap with listed scenarios (1e-6 if empty), and the 95% half-width of
 *     the cost with sampled ones (if empty 1e-3, or 2e-3 with lead times)
 * @param memory the bytes that a run may use; all of Java's if empty. A run that would need more is refused.
 */
public record Settings(long seed, OptionalDouble tolerance, int threads, OptionalLong memory) {

    public Settings {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed.");
        }
        if (tolerance.isPresent() && !(tolerance.getAsDouble() > 0 && tolerance.getAsDouble() < 1)) {
            throw new IllegalArgumentException("The tolerance must lie between 0 and 1.");
        }
    }

    public Settings(long seed, OptionalDouble tolerance, int threads) {
        this(seed, tolerance, threads, OptionalLong.empty());
    }

    /** Seed 1, the default accuracy and all cores. */
    public static Settings defaults() {
        return new Settings(1, OptionalDouble.empty(), Runtime.getRuntime().availableProcessors());
    }

    public Settings withSeed(long newSeed) {
        return new Settings(newSeed, tolerance, threads, memory);
    }

    public Settings withTolerance(double newTolerance) {
        return new Settings(seed, OptionalDouble.of(newTolerance), threads, memory);
    }

    public Settings withThreads(int newThreads) {
        return new Settings(seed, tolerance, newThreads, memory);
    }

    public Settings withMemory(long bytes) {
        return new Settings(seed, tolerance, threads, OptionalLong.of(bytes));
    }
}
