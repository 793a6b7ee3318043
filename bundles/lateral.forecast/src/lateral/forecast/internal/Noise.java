package lateral.forecast.internal;

/** How far one warehouse's demand strays from its mean, of late. The variance is a multiple of a power of the mean. */
public final class Noise {
    /** Between 1, as for counts of independent customers, and 2, as for errors in proportion to the mean. */
    private static final double POWER = 1.3;

    /** Before any error is known, the standard deviation is taken as this share of the mean. */
    static final double FIRST_SHARE = 0.35;

    /** Keeps the filters well conditioned on demand that never varies. */
    private static final double LEAST_SHARE = 1e-3;

    private static final double MEMORY = 100;

    private static final double LARGEST_ERROR = 4;

    private double dispersion = Double.NaN;
    private int count;

    /** The standard deviation at some mean, up to a factor. */
    public static double growth(double mean) {
        return power(mean, POWER / 2);
    }

    /** Quicker than the library's, whose last digits are not needed. */
    private static double power(double base, double exponent) {
        return Math.exp(exponent * Math.log(base));
    }

    /** The square of an error in standard deviations, but no more than an outlier should weigh. */
    static double boundedSquare(double error) {
        return Math.min(error * error, LARGEST_ERROR * LARGEST_ERROR);
    }

    double variance(double mean) {
        double share = Double.isNaN(dispersion) ? FIRST_SHARE * FIRST_SHARE : dispersion * power(mean, POWER - 2);
        return Math.max(share, LEAST_SHARE * LEAST_SHARE) * mean * mean;
    }

    /** Whether enough errors are known to call one of them unusual. */
    boolean isSettled() {
        return count >= 8;
    }

    /** @param error in standard deviations of the forecast */
    void learn(double mean, double error) {
        count++;
        double square = boundedSquare(error);
        dispersion = variance(mean) / power(mean, POWER) * (1 + (square - 1) / Math.min(count + 1, MEMORY));
    }
}
