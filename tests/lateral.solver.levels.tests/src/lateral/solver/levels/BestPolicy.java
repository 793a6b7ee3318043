package lateral.solver.levels;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.Outcomes;

/**
 * The least long-run cost of any policy for two tiny warehouses, by relative value iteration over stock and orders in
 * transit. Every order and every shipment is tried. Stock and orders are limited, which can only raise the result.
 */
final class BestPolicy {
    private static final int MOST_STOCK = 6;
    private static final int MOST_ORDER = 3;
    private static final int ORDERS = MOST_ORDER + 1;
    private static final double FORBIDDEN = 100;

    private final Network network;
    private final int mostBacklog;
    private final int[] pipelines = new int[2];
    private final int[] states = new int[2];

    private BestPolicy(Network network) {
        this.network = network;
        mostBacklog = network.shortages() == Shortages.LOST ? 0 : 5;
        for (int i = 0; i < 2; i++) {
            pipelines[i] = (int) Math.pow(ORDERS, network.warehouse(i).leadTime());
            states[i] = (mostBacklog + MOST_STOCK + 1) * pipelines[i];
        }
    }

    static double cost(Network network) {
        return new BestPolicy(network).iterate();
    }

    /** A warehouse's state is its net stock at the end of a period, and its orders in transit as digits, next one last. */
    private double iterate() {
        double[] value = new double[states[0] * states[1]];
        while (true) {
            double[] next = step(value);
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < value.length; k++) {
                least = Math.min(least, next[k] - value[k]);
                most = Math.max(most, next[k] - value[k]);
                // Part of a step at a time, in case the best policy is periodic.
                value[k] += 0.8 * (next[k] - value[k]);
            }
            // The long-run cost lies between the two (Odoni 1969).
            if (most - least < 1e-4) {
                return (least + most) / 2;
            }
        }
    }

    private int state(int warehouse, int net, int pipeline) {
        return (net + mostBacklog) * pipelines[warehouse] + pipeline;
    }

    private double[] step(double[] value) {
        int lowest = -mostBacklog;
        int span = MOST_STOCK + MOST_ORDER + mostBacklog + 1;
        double[][][] afterOrder = new double[span][span][pipelines[0] * pipelines[1]];
        for (int a = 0; a < span; a++) {
            for (int b = 0; b < span; b++) {
                int first = a + lowest;
                int second = b + lowest;
                Arrays.setAll(afterOrder[a][b], both -> expected(value, first, second, both));
            }
        }
        double[] next = new double[value.length];
        for (int k = 0; k < next.length; k++) {
            int[] own = {k / states[1], k % states[1]};
            double best = Double.POSITIVE_INFINITY;
            for (int orders = 0; orders < ORDERS * ORDERS; orders++) {
                int[] order = {orders / ORDERS, orders % ORDERS};
                int[] stock = new int[2];
                int[] pipeline = new int[2];
                double price = 0;
                for (int i = 0; i < 2; i++) {
                    int digits = own[i] % pipelines[i] + order[i] * pipelines[i];
                    stock[i] = own[i] / pipelines[i] + digits % ORDERS;
                    pipeline[i] = digits / ORDERS;
                    price += price(network.warehouse(i), order[i]);
                }
                best = Math.min(best, price + afterOrder[stock[0]][stock[1]][pipeline[0] * pipelines[1] + pipeline[1]]);
            }
            next[k] = best;
        }
        return next;
    }

    private double expected(double[] value, int first, int second, int pipeline) {
        Outcomes one = network.demand().distribution(0).outcomes(9).orElseThrow();
        Outcomes other = network.demand().distribution(1).outcomes(9).orElseThrow();
        double mean = 0;
        for (int k = 0; k < one.size(); k++) {
            for (int m = 0; m < other.size(); m++) {
                double best = Double.POSITIVE_INFINITY;
                for (int sent = -Math.max(0, second); sent <= Math.max(0, first); sent++) {
                    double freight = sent == 0
                            ? 0
                            : sent > 0
                                    ? sent * network.routes().cost(0, 1)
                                    : -sent * network.routes().cost(1, 0);
                    int a = first - (int) one.value(k) - sent;
                    int b = second - (int) other.value(m) + sent;
                    double future = value[
                            state(0, kept(a), pipeline / pipelines[1]) * states[1]
                                    + state(1, kept(b), pipeline % pipelines[1])];
                    best = Math.min(best, freight + ending(0, a) + ending(1, b) + future);
                }
                mean += one.probability(k) * other.probability(m) * best;
            }
        }
        return mean;
    }

    private int kept(int net) {
        return Math.max(-mostBacklog, Math.min(MOST_STOCK, net));
    }

    private double ending(int warehouse, int net) {
        Warehouse own = network.warehouse(warehouse);
        boolean beyond = net > MOST_STOCK || mostBacklog > 0 && net < -mostBacklog;
        return (beyond ? FORBIDDEN : 0) + (net > 0 ? net * own.holdingCost() : -net * own.shortageCost());
    }

    private static double price(Warehouse site, int order) {
        OrderTerms terms = site.terms();
        boolean allowed = order >= terms.minimum() && order % Math.max(1, terms.multiple()) == 0;
        return order == 0 ? 0 : allowed ? terms.setup() + order * site.orderingCost() : Double.POSITIVE_INFINITY;
    }
}
