package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import java.util.SplittableRandom;
import lateral.core.demand.Demand;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Independent draws of the joint demand, one period after another. */
public final class RandomDemand {
    private final Demand demand;
    private final SplittableRandom random;

    public RandomDemand(Demand demand, long seed) {
        this.demand = demand;
        random = new SplittableRandom(seed);
    }

    /** With a history, from any of its periods. */
    public Scenarios sample(int count) {
        int periods = demand.history().map(past -> past.periods().size()).orElse(1);
        double[][] demands = new double[count][];
        Arrays.setAll(demands, scenario -> next(random.nextInt(periods)));
        return Scenarios.equallyLikely(demands);
    }

    /** With a history, from the given period. */
    public double[] next(int period) {
        double[] row = new double[demand.size()];
        for (int warehouse = 0; warehouse < row.length; warehouse++) {
            double lot = random.nextDouble();
            row[warehouse] =
                    demand.isHistorical(warehouse) && demand.correlation().isEmpty() ? 0 : normalScore(lot);
        }
        realise(demand, row, period);
        return row;
    }

    /** Turns independent normal scores into demands, in place. */
    static void realise(Demand demand, double[] row, int period) {
        demand.correlation().ifPresent(correlation -> correlation.correlate(row));
        for (int warehouse = 0; warehouse < row.length; warehouse++) {
            if (!demand.isHistorical(warehouse)) {
                row[warehouse] = demand.distribution(warehouse).atNormalScore(row[warehouse]);
            }
        }
        demand.history().ifPresent(history -> Listing.copyPeriod(history, period, row));
    }

    /** The standard normal quantile, kept finite. */
    public static double normalScore(double probability) {
        return -Math.sqrt(2) * InverseErfc.value(2 * Math.max(1e-15, Math.min(1 - 1e-15, probability)));
    }
}
