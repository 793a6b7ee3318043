package lateral.solver.transfers;

import java.util.Optional;
import lateral.core.demand.Distribution;

/** All the demand that one warehouse meets until its next delivery. */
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
}
