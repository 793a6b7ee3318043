package lateral.solver.levels.internal.scenario;

import java.util.SplittableRandom;

/** Independent random streams from one seed, so that work can be done in any order. */
public final class Seeds {
    private Seeds() {}

    public static long derive(long seed, long stream) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).nextLong();
    }
}
