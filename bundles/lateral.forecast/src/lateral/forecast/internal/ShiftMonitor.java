package lateral.forecast.internal;

/**
 * Tells a lasting shift from an outlier, by cumulative sums of the errors in each direction (Page 1954). An error counts
 * only up to a limit, so it takes three periods to raise the alarm.
 */
final class ShiftMonitor {
    /** All in standard deviations. */
    private static final double LARGEST_ERROR = 3.5;

    private static final double ALLOWANCE = 1.25;
    private static final double ALARM = 6;

    private double above;
    private double below;

    /** Whether the level has shifted. The sums then start again. */
    boolean detectsShift(double error) {
        double counted = Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, error));
        above = Math.max(0, above + counted - ALLOWANCE);
        below = Math.max(0, below - counted - ALLOWANCE);
        if (Math.max(above, below) < ALARM) {
            return false;
        }
        above = 0;
        below = 0;
        return true;
    }
}
