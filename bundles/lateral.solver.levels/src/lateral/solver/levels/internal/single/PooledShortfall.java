package lateral.solver.levels.internal.single;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.demand.Demand;
import lateral.solver.levels.internal.scenario.RareDemand;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.scenario.TotalDemand;

/**
 * The demand that all the stock together cannot meet. Where warehouses help each other freely it explains nearly all
 * that the cost varies by, and it takes no redistribution to work out.
 */
final class PooledShortfall {
    private final double totalStock;
    private final OptionalDouble exactMean;

    PooledShortfall(Demand demand, double totalStock) {
        this.totalStock = totalStock;
        Optional<TotalDemand> total = RareDemand.of(demand).flatMap(TotalDemand::of);
        exactMean = total.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(total.get().expectedShortfall(totalStock)
                        - IntStream.range(0, demand.size())
                                .mapToDouble(i -> demand.distribution(i).expectedShortfall(totalStock))
                                .sum());
    }

    /** What one warehouse alone wants beyond all the stock is left out, since {@link ShortageTails} has that exactly. */
    double of(double[] demand) {
        double total = 0;
        for (double wanted : demand) {
            total += wanted < totalStock ? wanted : totalStock;
        }
        return Math.max(0, total - totalStock);
    }

    /** @param survey scenarios that are independent of those which this is to control, and far more */
    OptionalDouble mean(Optional<Scenarios> survey) {
        return exactMean.isEmpty() && survey.isPresent() ? OptionalDouble.of(meanOver(survey.get())) : exactMean;
    }

    private double meanOver(Scenarios sample) {
        double mean = 0;
        for (int scenario = 0; scenario < sample.count(); scenario++) {
            mean += sample.weights()[scenario] * of(sample.demands()[scenario]);
        }
        return mean;
    }
}
