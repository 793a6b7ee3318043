package lateral.solver.engine.statistics;

import java.util.Optional;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;

/** All the demand that one warehouse meets in a number of periods, such as those until its next delivery. */
public sealed interface CoveredDemand permits DirectDemand, Convolution {

    /** Demand whose law covers the whole time already. */
    static CoveredDemand of(Distribution law) {
        return new DirectDemand(law);
    }

    /**
     * The sum of independent periods with the same law.
     *
     * @param reach no level above this will be asked about
     * @param points how fine a grid may be used, as a power of two
     */
    static CoveredDemand over(int periods, Distribution law, double reach, int points) {
        if (periods == 0) {
            return of(Distributions.constant(0));
        }
        return periods == 1 ? of(law) : new Convolution(law, periods, reach, points);
    }

    double mean();

    double standardDeviation();

    /** The expected demand beyond a level. */
    double shortfall(double level);

    /** The probability that demand is above a level. */
    double exceedance(double level);

    /** The possible values in rising order; empty if there are more than the limit. */
    Optional<double[]> values(int limit);

    /** By how much {@link #shortfall} can be too high. It is never too low. */
    double error();

    /** The same, near one level. */
    double error(double level);

    /** The probability that demand is at most a level. Unlike {@link #exceedance}, it evens out the steps of a grid. */
    double cumulative(double level);

    /** The least level with that cumulative probability, or else the highest that is known. */
    double quantile(double probability);
}
