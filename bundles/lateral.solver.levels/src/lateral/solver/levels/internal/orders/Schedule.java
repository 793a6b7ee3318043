package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import lateral.core.Network;
import lateral.solver.levels.period.Inventory;

/**
 * What is ordered until the last of today's orders has come. Later orders matter where lead times differ, because a quick
 * warehouse orders again meanwhile, and can then help a slow one.
 *
 * @param today the orders
 * @param laterLevels for each period from tomorrow on, the levels to order up to; minus infinity where there is none
 */
public record Schedule(double[] today, double[][] laterLevels) {

    public static Schedule empty(Network network) {
        double[][] levels = new double[network.longestLeadTime()][network.size()];
        Arrays.stream(levels).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        return new Schedule(new double[network.size()], levels);
    }

    /** The same levels in every period. */
    public static Schedule upTo(Network network, Inventory opening, double[] levels) {
        double[][] later = new double[network.longestLeadTime()][];
        Arrays.fill(later, levels);
        return new Schedule(opening.ordersUpTo(levels, new double[levels.length]), later);
    }

    double[] orders(int period, Inventory inventory) {
        return period == 0 ? today : inventory.ordersUpTo(laterLevels[period - 1], new double[today.length]);
    }
}
