package lateral.forecast.internal;

/**
 * Tells a closed warehouse from one that merely sold nothing. It is closed, altogether or on one day of the week, once
 * a run of zeros is too long to be chance, given how often it sells nothing otherwise. Any sale opens it again.
 */
final class OpeningTimes {
    private static final double CHANCE = 1e-3;

    /** For a run that has ended. It is strict, since leaving out a slow seller's long runs would bias its odds. */
    private static final double CERTAINTY = 1e-6;

    /** Less evidence will do for a day of the week on which nothing was ever sold. */
    private static final double CHANCE_IF_NEVER_SOLD = 0.1;

    /** Shorter runs are holidays: Christmas and New Year even fall on the same day of the week. */
    private static final int LEAST_RUN = 3;

    private static final double MEMORY = 100;

    /** By day of the week, or in one entry for longer periods. Zeros count once a sale has ended their run. */
    private final int[] runs;

    private final double[] zeros;
    private final double[] sales;
    private int run;

    /** @param places 7 for days, otherwise 1 */
    OpeningTimes(int places) {
        runs = new int[places];
        zeros = new double[places];
        sales = new double[places];
    }

    boolean isClosed(long period) {
        int place = Math.floorMod(period, runs.length);
        boolean neverSold = sales[place] == 0 && runs[place] > 0;
        return run >= Math.max(LEAST_RUN, runs.length) && isBeyondChance(run, CHANCE)
                || runs[place] >= LEAST_RUN && isBeyondChance(runs[place], CHANCE)
                || neverSold && isBeyondChance(runs[place], CHANCE_IF_NEVER_SOLD);
    }

    private boolean isBeyondChance(int length, double chance) {
        double none = 0.5;
        double all = 1;
        for (int place = 0; place < runs.length; place++) {
            none += zeros[place];
            all += zeros[place] + sales[place];
        }
        return Math.pow(none / all, length) < chance;
    }

    void learn(long period, double demand) {
        int place = Math.floorMod(period, runs.length);
        if (demand == 0) {
            run++;
            runs[place]++;
            return;
        }
        // A time of closure says nothing about any day of the week, or about how often nothing is sold.
        if (run >= runs.length && isBeyondChance(run, CERTAINTY)) {
            for (long closed = period - run; closed < period; closed++) {
                int day = Math.floorMod(closed, runs.length);
                runs[day] = Math.max(0, runs[day] - 1);
            }
        }
        double kept = 1 - runs.length / MEMORY;
        boolean wasClosed = runs[place] >= LEAST_RUN && isBeyondChance(runs[place], CERTAINTY);
        zeros[place] = kept * zeros[place] + (wasClosed ? 0 : runs[place]);
        sales[place] = kept * sales[place] + 1;
        run = 0;
        runs[place] = 0;
    }
}
