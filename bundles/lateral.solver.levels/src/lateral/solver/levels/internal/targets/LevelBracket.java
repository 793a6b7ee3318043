package lateral.solver.levels.internal.targets;

import lateral.solver.levels.Service;

/**
 * Closes in on the least level at which one warehouse has a fill rate. That rate is concave in the level, or nearly so, and
 * secants through the last two levels that fell short reach it in a few steps. Where they do not, bisection takes over. It is
 * told of each trial, since one trial serves all warehouses.
 */
final class LevelBracket {
    private static final int MOST_SECANTS = 16;

    /** A level is known once the bracket is this narrow, as a share of it, or its fill rate this close. */
    private static final double ACCURACY = 1e-12;

    /** Halvings that take any bracket to that accuracy. */
    private static final int BISECTIONS = 40;

    private final double wanted;
    private final boolean whole;
    private double low;
    private double lowRate = Double.NaN;
    private double high;
    private double next;
    private double slope;
    private int steps;
    private boolean closed;

    /** @param highest is the answer if no level has the fill rate */
    LevelBracket(double lowest, double highest, double wanted, boolean whole) {
        this.wanted = wanted;
        this.whole = whole;
        low = lowest;
        high = highest;
        next = lowest;
    }

    boolean isClosed() {
        return closed;
    }

    /** The level to try. */
    double next() {
        return closed ? high : next;
    }

    double enough() {
        return high;
    }

    /** @param tried how the warehouse fares at the level that was to be tried */
    void learn(Service tried) {
        if (closed) {
            return;
        }
        double rate = tried.fillRate();
        if (Targets.reaches(rate, wanted)) {
            high = next;
            // At a rate of 1 any higher level is as close.
            closed = steps == 0 || !whole && rate < 1 && rate - wanted <= ACCURACY;
        } else {
            slope = steps == 0 ? tried.stockoutProbability() / tried.meanDemand() : (rate - lowRate) / (next - low);
            low = next;
            lowRate = rate;
        }
        closed |= ++steps > MOST_SECANTS + BISECTIONS || high - low <= (whole ? 1 : ACCURACY * high);
        double secant = low + (wanted - lowRate) / slope;
        if (whole) {
            secant = Math.min(high - 1, Math.ceil(secant));
        } else if (secant == high) {
            secant = high * (1 - ACCURACY / 2);
        }
        double middle = (low + high) / 2;
        next = steps <= MOST_SECANTS && secant > low && secant < high ? secant : whole ? Math.ceil(middle) : middle;
    }
}
