package lateral.core;

/**
 * Finds the routes that break a {@link Condition}. Sides that differ by rounding error alone count as equal, which
 * satisfies (3) and breaks the others, as those are strict. For h it takes the {@link Network#leftoverCost}.
 */
public final class Conditions {
    /** Hears of violations, in the order of senders and then receivers. */
    @FunctionalInterface
    public interface Listener {
        /**
         * @param bound what the route's cost has to stay below for (1), above for (2.1) and (2.2), and at or below for
         *     (3), where it is the cost of the cheapest way with one stop
         */
        void violated(int from, int to, double bound);
    }

    /** Marks routes that are known to satisfy (3) among themselves, such as those priced by distance. */
    @FunctionalInterface
    public interface Metric {
        Metric UNKNOWN = (from, to) -> false;

        boolean includes(int from, int to);
    }

    /** Relative to a route's cost, which may come from a long calculation. */
    static final double TOLERANCE = 1e-10;

    private Conditions() {}

    public static void check(Network network, Condition condition, Listener listener) {
        check(network, condition, Metric.UNKNOWN, listener);
    }

    /** The metric only saves time: (3) takes up to n³ steps without one, and n² plus n per route outside it with one. */
    public static void check(Network network, Condition condition, Metric metric, Listener listener) {
        check(network, condition, metric, Progress.NONE, listener);
    }

    /** The same, but once the progress cancels it returns within moments, and may leave violations unreported. */
    public static void check(
            Network network, Condition condition, Metric metric, Progress progress, Listener listener) {
        if (condition == Condition.SHORTEST_WAY) {
            new Detours(network.routes(), metric).report(progress, listener);
            return;
        }
        int size = network.size();
        double[] atSender = new double[size];
        double[] atReceiver = new double[size];
        for (int index = 0; index < size; index++) {
            Warehouse warehouse = network.warehouse(index);
            atSender[index] = switch (condition) {
                case ORDERING_INDEPENDENCE -> -warehouse.orderingCost();
                case SHORTAGE_INDEPENDENCE -> -warehouse.shortageCost();
                default -> network.leftoverCost(index);
            };
            boolean saves = condition == Condition.TRANSSHIPMENT_EFFICIENCY;
            atReceiver[index] = saves ? warehouse.shortageCost() : -atSender[index];
        }
        int side = condition == Condition.TRANSSHIPMENT_EFFICIENCY ? -1 : 1;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (network.routes().isOpen(from, to)
                        && compare(network.routes().cost(from, to), atSender[from], atReceiver[to]) != side) {
                    listener.violated(from, to, atSender[from] + atReceiver[to]);
                }
            }
        }
    }

    /** The sign of cost − (first + second), or 0 where that may be rounding error. */
    public static int compare(double cost, double first, double second) {
        double bound = first + second;
        // Terms that cancel exactly leave no error, however large they are.
        double noise = bound == 0 ? 0 : 4 * Math.ulp(Math.max(Math.abs(first), Math.abs(second)));
        return Math.abs(cost - bound) <= noise + TOLERANCE * cost ? 0 : Double.compare(cost, bound);
    }
}
