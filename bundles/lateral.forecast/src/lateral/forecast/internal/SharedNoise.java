package lateral.forecast.internal;

/** The part of the relative errors that all warehouses have in common, such as the weather's. */
final class SharedNoise {
    private static final double MEMORY = 60;

    /** A period is a surprise once its squared errors exceed this much for each warehouse, and a margin. */
    private static final double USUAL_SQUARE = 1.5;

    private static final double MARGIN = 10;

    private double variance;
    private int count;

    /** How many times noisier than usual a period is at many warehouses at once, as on a holiday. At least 1. */
    static double surprise(Prediction expected, double[] demand) {
        double sum = 0;
        double usual = MARGIN;
        for (int column = 0; column < demand.length; column++) {
            double error = expected.error(column, demand[column]);
            if (!Double.isNaN(error)) {
                sum += Noise.boundedSquare(error);
                usual += USUAL_SQUARE;
            }
        }
        return Math.max(1, sum / usual);
    }

    double variance() {
        return variance;
    }

    /** Averages the products of the errors at two different warehouses, in which their own parts cancel out. */
    void learn(Prediction expected, double[] demand, double surprise) {
        double products = 0;
        double pairs = 0;
        double errors = 0;
        double weights = 0;
        for (int column = 0; column < demand.length; column++) {
            double mean = expected.means()[column];
            if (!Double.isNaN(expected.error(column, demand[column]))) {
                double weight = Math.pow(mean / expected.spreads()[column], 2);
                double error = weight * (demand[column] / mean - 1);
                products += error * errors;
                pairs += weight * weights;
                errors += error;
                weights += weight;
            }
        }
        if (pairs > 0) {
            variance = Math.max(0, variance + (products / pairs / surprise - variance) / Math.min(++count, MEMORY));
        }
    }
}
