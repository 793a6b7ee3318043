package lateral.solver.engine.statistics;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;

/** Demand that one law describes. */
record DirectDemand(Distribution law, double mean) implements CoveredDemand {
    /** A level that is a sum of decimals can miss the demand that it equals by this share. */
    private static final double ROUNDING = 1e-12;

    DirectDemand(Distribution law) {
        this(law, law.mean());
    }

    @Override
    public double standardDeviation() {
        return law.standardDeviation();
    }

    @Override
    public double shortfall(double level) {
        return law.expectedShortfall(level);
    }

    @Override
    public double exceedance(double level) {
        return 1 - law.cumulative(level * (1 + ROUNDING));
    }

    @Override
    public Optional<double[]> values(int limit) {
        return law.outcomes(limit)
                .map(listed -> IntStream.range(0, listed.size())
                        .mapToDouble(listed::value)
                        .toArray());
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public double error(double level) {
        return 0;
    }

    @Override
    public double cumulative(double level) {
        return 1 - exceedance(level);
    }

    @Override
    public double quantile(double probability) {
        return law.quantile(Math.min(probability, Math.nextDown(1.0)));
    }
}
