package lateral.solver.levels.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.Scenarios;

/**
 * The demand that all the stock together cannot meet. Where warehouses help each other freely it explains nearly all
 * that the cost varies by, and it takes no redistribution to work out.
 */
record PooledShortfall(double totalStock) {
    double of(double[] demand) {
        return Math.max(0, Vectors.sum(demand) - totalStock);
    }

    /** @param survey scenarios that are independent of those which this is to control, and far more */
    OptionalDouble mean(Optional<Scenarios> survey) {
        return survey.map(sample -> OptionalDouble.of(meanOver(sample))).orElse(OptionalDouble.empty());
    }

    private double meanOver(Scenarios sample) {
        double mean = 0;
        for (int scenario = 0; scenario < sample.count(); scenario++) {
            mean += sample.weights()[scenario] * of(sample.demands()[scenario]);
        }
        return mean;
    }
}
