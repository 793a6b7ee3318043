package lateral.solver.levels.internal.approach;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;

/** What a warehouse's display asks of its orders. */
public final class Displays {

    private Displays() {}

    /** Given levels, raised where a display needs more. */
    public static double[] kept(Network network, double[] levels) {
        double[] raised = levels.clone();
        Arrays.setAll(raised, i -> Math.max(levels[i], leastLevel(network, i)));
        return raised;
    }

    /** The position that leaves the display at mean demand, as far as the capacity allows; minus infinity without a display. */
    public static double leastLevel(Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        if (warehouse.terms().display() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double level = network.demand().paths().isEmpty()
                ? warehouse.terms().display()
                        + (usualLeadTime(warehouse) + warehouse.terms().longestGap())
                                * network.demand().distribution(i).mean()
                : warehouse.position() + lackToday(network, i);
        return Regions.isWhole(network)
                ? Math.min(Math.ceil(level * (1 - 1e-12)), Math.floor(warehouse.capacity()))
                : Math.min(level, warehouse.capacity());
    }

    /** The mean lead time, rounded up. */
    public static int usualLeadTime(Warehouse warehouse) {
        List<Double> delays = warehouse.terms().delays();
        double mean = IntStream.range(0, delays.size())
                .mapToDouble(delay -> delay * delays.get(delay))
                .sum();
        return warehouse.leadTime() + (int) Math.ceil(mean - 1e-9);
    }

    /** The least order that leaves the display under a forecast. Once all demand has ended, as in a closed shop, none is needed. */
    public static double lackToday(Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        if (warehouse.terms().display() == 0) {
            return 0;
        }
        double[] means = network.demand().paths().stream()
                .mapToDouble(period ->
                        network.demand().withHistory(period).distribution(i).mean())
                .toArray();
        int arrival = usualLeadTime(warehouse);
        double stock = warehouse.stock() - network.demand().backorders(i);
        double lack = 0;
        for (int period = 0; period < arrival + warehouse.terms().nextChoice(1); period++) {
            int known = Math.min(period, means.length - 1);
            stock += warehouse.due(period)
                    + warehouse.terms().fixedOrders().getOrDefault(period - arrival, 0.0)
                    - means[known];
            if (period < arrival) {
                stock = network.shortages() == Shortages.LOST ? Math.max(0, stock) : stock;
            } else if (Arrays.stream(means, known, means.length).anyMatch(mean -> mean > 0)) {
                lack = Math.max(lack, warehouse.terms().display() - stock);
            }
        }
        return lack;
    }
}
