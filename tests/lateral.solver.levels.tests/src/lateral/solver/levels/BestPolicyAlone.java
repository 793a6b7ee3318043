package lateral.solver.levels;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Shortages;
import lateral.core.Warehouse;

/**
 * The least long-run cost of one warehouse with Poisson demand and a lead time of up to two, by plain value iteration over
 * all that it knows: the day, its stock and its open order. It shares no code with the solver.
 */
final class BestPolicyAlone {

    private static final int MOST_STOCK = 70;
    private static final int MOST_WAITING = 40;

    private final Warehouse site;
    private final OrderTerms terms;
    private final int lowest;
    private final int[] orders;
    private final double[] chances;

    private BestPolicyAlone(Network network) {
        site = network.warehouse(0);
        terms = site.terms();
        lowest = network.shortages() == Shortages.LOST ? 0 : -MOST_WAITING;
        orders = IntStream.rangeClosed(0, MOST_STOCK)
                .filter(order -> order == 0
                        || order >= terms.minimum() && (terms.multiple() == 0 || order % terms.multiple() == 0))
                .toArray();
        double mean = network.demand().distribution(0).mean();
        chances = new double[(int) (mean + 6 * Math.sqrt(mean) + 5)];
        for (int demand = 0; demand < chances.length; demand++) {
            chances[demand] = demand == 0 ? Math.exp(-mean) : chances[demand - 1] * mean / demand;
        }
        chances[chances.length - 1] += 1 - Arrays.stream(chances).sum();
    }

    static double cost(Network network) {
        return new BestPolicyAlone(network).iterate();
    }

    private double iterate() {
        int cycle = terms.days().cycle();
        double[][] values = new double[MOST_STOCK - lowest + 1][site.leadTime() == 2 ? orders.length : 1];
        DoubleSummaryStatistics gains;
        do {
            double[][] next = values;
            for (int day = cycle - 1; day >= 0; day--) {
                next = earlier(next, terms.days().places().contains(day));
            }
            gains = new DoubleSummaryStatistics();
            for (int stock = 0; stock < values.length; stock++) {
                gains.accept((next[stock][0] - values[stock][0]) / cycle);
                for (int open = 0; open < values[stock].length; open++) {
                    // Half of the old values stay, so that a regular cycle of orders settles.
                    values[stock][open] = (values[stock][open] + next[stock][open]) / 2;
                }
            }
        } while (gains.getMax() - gains.getMin() > 1e-5);
        return gains.getMin();
    }

    private double[][] earlier(double[][] later, boolean orderDay) {
        double[][] values = new double[later.length][later[0].length];
        for (int stock = lowest; stock <= MOST_STOCK; stock++) {
            for (int open = 0; open < later[0].length; open++) {
                double best = Double.POSITIVE_INFINITY;
                for (int choice = 0;
                        choice < (orderDay ? orders.length : 1)
                                && (choice == 0 || stock + orders[open] + orders[choice] <= MOST_STOCK);
                        choice++) {
                    best = Math.min(best, value(later, stock, orders[open], choice));
                }
                values[stock - lowest][open] = best;
            }
        }
        return values;
    }

    private double value(double[][] later, int stock, int open, int choice) {
        int order = orders[choice];
        double value = order > 0 ? terms.setup() + site.orderingCost() * order : 0;
        for (int demand = 0; demand < chances.length; demand++) {
            int closing = stock + (site.leadTime() == 0 ? order : 0) - demand;
            int next = Math.min(MOST_STOCK, Math.max(lowest, closing) + (site.leadTime() == 1 ? order : open));
            value += chances[demand]
                    * (Math.max(site.holdingCost() * closing, -site.shortageCost() * closing)
                            + later[next - lowest][site.leadTime() == 2 ? choice : 0]);
        }
        return value;
    }
}
