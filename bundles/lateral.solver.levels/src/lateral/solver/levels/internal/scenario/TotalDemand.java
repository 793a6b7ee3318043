package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.demand.Outcomes;

/** The law of the whole network's demand, by convolution. */
public final class TotalDemand {
    /** Totals less likely than this do not show in any cost. */
    private static final double NEGLIGIBLE = 1e-22;
    /** Multiplications, which take a few hundredths of a second. */
    private static final double MOST_WORK = 3e7;

    /** For each whole number, the probability of a higher total. The last is zero. */
    private final double[] tails;

    /** Empty unless all demand is in whole units, and has few enough values. */
    public static Optional<TotalDemand> of(RareDemand demand) {
        double[] total = {1};
        double work = 0;
        for (Outcomes outcomes : demand.outcomes()) {
            work += (total.length + outcomes.value(outcomes.size() - 1)) * (outcomes.size() + 10);
            if (work > MOST_WORK || IntStream.range(0, outcomes.size()).anyMatch(k -> outcomes.value(k) % 1 != 0)) {
                return Optional.empty();
            }
            total = plus(total, outcomes);
        }
        return Optional.of(new TotalDemand(total));
    }

    private static double[] plus(double[] total, Outcomes added) {
        double[] sum = new double[total.length + (int) added.value(added.size() - 1)];
        for (int k = 0; k < added.size(); k++) {
            for (int units = 0; units < total.length; units++) {
                sum[units + (int) added.value(k)] += total[units] * added.probability(k);
            }
        }
        int length = sum.length;
        while (sum[length - 1] < NEGLIGIBLE) {
            length--;
        }
        return Arrays.copyOf(sum, length);
    }

    private TotalDemand(double[] probabilities) {
        tails = new double[probabilities.length];
        for (int units = tails.length - 2; units >= 0; units--) {
            tails[units] = tails[units + 1] + probabilities[units + 1];
        }
    }

    /** The probability that the total exceeds a stock. */
    public double risk(double stock) {
        return stock < tails.length ? tails[(int) stock] : 0;
    }

    public double expectedShortfall(double stock) {
        double shortfall = 0;
        for (int units = tails.length - 1; units + 1 > stock && units >= 0; units--) {
            shortfall += tails[units] * Math.min(1, units + 1 - stock);
        }
        return shortfall;
    }
}
