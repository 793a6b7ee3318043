package lateral.forecast.internal;

import java.util.function.DoubleUnaryOperator;
import lateral.core.series.PeerTrend;
import lateral.core.series.PeriodLength;

/**
 * Averages a predictor with a {@link SmoothedShare} (Bates and Granger 1969). The two err in different ways: the first
 * follows every shift, and the second assumes that it will pass. Fitted weights are noisy, so they leave their prior only
 * as far as the errors clearly ask for.
 */
final class Combination implements Predictor {
    /** In variances: the evidence that counts as much as the prior. */
    private static final double DOUBT = 50;

    private static final double KEPT = 1 - 1.0 / 100;

    /** How far a product's pattern usually departs from that of all, as a share of its demand. */
    private static final double OWN_PATTERN = 0.3;
    /** Even the noisiest product keeps some of its own forecast. */
    private static final double MOST_PRIOR = 0.8;

    /** No demand counts for more than so many times a high one, or a slip of the pen would stay in the share for years. */
    private static final double ABSURD = 10;

    private final Predictor first;
    private final SmoothedShare second;
    private final DoubleUnaryOperator prior;
    /** The sums for a least-squares fit of the first predictor's recent errors to the second's lead over it, in spreads. */
    private final double[] products;

    private final double[] squares;

    /** @param prior gives the weight of the smoothed share from the relative variance of demand */
    private Combination(Predictor first, SmoothedShare.Reference reference, DoubleUnaryOperator prior, int columns) {
        this.first = first;
        this.prior = prior;
        second = new SmoothedShare(reference, columns);
        products = new double[columns];
        squares = new double[columns];
    }

    /** The noisier a product is, the less its own sales say about its pattern, and the more its share of all counts. */
    static Combination withPeers(Predictor own, PeerTrend peers, int columns) {
        return new Combination(
                own,
                peers::factor,
                variance -> MOST_PRIOR * variance / (variance + OWN_PATTERN * OWN_PATTERN),
                columns);
    }

    /** For a single series. */
    static Combination withEarlierYears(Predictor smooth, PeriodLength length) {
        return new Combination(smooth, new EarlierYears(length), variance -> 0.5, 1);
    }

    @Override
    public Prediction predict(long period) {
        Prediction own = first.predict(period);
        double[] other = second.means(period);
        double[] means = own.means().clone();
        double[] spreads = own.spreads().clone();
        for (int column = 0; column < means.length; column++) {
            if (spreads[column] > 0 && other[column] > 0) {
                double share = spread(own, column, other[column]) / Math.max(means[column], other[column]);
                double weight =
                        (products[column] + DOUBT * prior.applyAsDouble(share * share)) / (squares[column] + DOUBT);
                means[column] += Math.max(0, Math.min(1, weight)) * (other[column] - means[column]);
                spreads[column] *= Noise.growth(means[column] / own.means()[column]);
            }
        }
        return new Prediction(means, spreads);
    }

    @Override
    public void learn(long period, double[] demand) {
        Prediction own = first.predict(period);
        double[] other = second.means(period);
        double[] taught = demand.clone();
        for (int column = 0; column < demand.length; column++) {
            if (own.spreads()[column] == 0 && demand[column] == 0) {
                taught[column] = Double.NaN;
            } else if (own.spreads()[column] > 0 && other[column] > 0 && !Double.isNaN(demand[column])) {
                double spread = spread(own, column, other[column]);
                taught[column] =
                        Math.min(demand[column], ABSURD * (Math.max(own.means()[column], other[column]) + spread));
                double lead = (other[column] - own.means()[column]) / spread;
                double error = (demand[column] - own.means()[column]) / spread;
                // No single period counts for more than an outlier may.
                double size = Math.max(1, Math.max(Math.abs(lead), Math.abs(error)));
                double weight = Noise.boundedSquare(size) / (size * size);
                products[column] = KEPT * products[column] + weight * lead * error;
                squares[column] = KEPT * squares[column] + weight * lead * lead;
            }
        }
        second.learn(period, taught);
        first.learn(period, demand);
    }

    /** The first predictor's spread, if its mean were the larger of the two. One for a dip would be far too small. */
    private static double spread(Prediction own, int column, double other) {
        return own.spreads()[column] * Noise.growth(Math.max(1, other / own.means()[column]));
    }
}
