package lateral.solver.levels.internal.scenario;

import java.util.Optional;
import java.util.SplittableRandom;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.History;
import lateral.core.demand.Outcomes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Independent periods of joint demand by the million, with any period of a history equally likely. It avoids the normal
 * law's inverse, and for counts the normal law altogether, which take most of the time of {@link RandomDemand}. Threads
 * can share an instance.
 */
public final class DemandStream {
    /** Beyond this a table no longer fits the processor's cache. */
    private static final int MOST_TABULATED = 4096;

    private final Demand demand;
    private final @Nullable OutcomeTable[] tables;

    public DemandStream(Demand demand) {
        this.demand = demand;
        tables = new @Nullable OutcomeTable[demand.size()];
        for (int i = 0; i < tables.length && demand.correlation().isEmpty(); i++) {
            Optional<Outcomes> outcomes = demand.isHistorical(i)
                    ? Optional.empty()
                    : demand.distribution(i).outcomes(MOST_TABULATED);
            tables[i] = outcomes.isPresent() ? new OutcomeTable(outcomes.get()) : null;
        }
    }

    /** Fills the row with the next period's demand, and returns it. */
    public double[] next(SplittableRandom random, double[] row) {
        Optional<History> history = demand.history();
        int period =
                history.isPresent() ? random.nextInt(history.get().periods().size()) : 0;
        if (demand.correlation().isPresent()) {
            for (int i = 0; i < row.length; i++) {
                row[i] = random.nextGaussian();
            }
            RandomDemand.realise(demand, row, period);
            return row;
        }
        for (int i = 0; i < row.length; i++) {
            OutcomeTable table = tables[i];
            if (table != null) {
                row[i] = table.at(random.nextDouble());
            } else if (!demand.isHistorical(i)) {
                Distribution law = demand.distribution(i);
                row[i] = law.atNormalScore(random.nextGaussian());
            }
        }
        if (history.isPresent()) {
            Listing.copyPeriod(history.get(), period, row);
        }
        return row;
    }

    /** Inverts a discrete law in constant time, by the guide table of Chen and Asau (1974). */
    private static final class OutcomeTable {
        private final Outcomes outcomes;
        private final double[] cumulative;
        private final int[] guide;

        OutcomeTable(Outcomes outcomes) {
            this.outcomes = outcomes;
            cumulative = new double[outcomes.size()];
            double sum = 0;
            for (int k = 0; k < cumulative.length; k++) {
                sum += outcomes.probability(k);
                cumulative[k] = k == cumulative.length - 1 ? 1 : sum;
            }
            guide = new int[Integer.highestOneBit(8 * cumulative.length)];
            for (int cell = 1; cell < guide.length; cell++) {
                guide[cell] = firstAbove((double) cell / guide.length, guide[cell - 1]);
            }
        }

        double at(double uniform) {
            return outcomes.value(firstAbove(uniform, guide[(int) (uniform * guide.length)]));
        }

        private int firstAbove(double uniform, int from) {
            int index = from;
            while (cumulative[index] <= uniform) {
                index++;
            }
            return index;
        }
    }
}
