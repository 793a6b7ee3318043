package lateral.solver.levels.internal.bound;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * For a warehouse with lost sales that sends nothing. Let a policy have the mean stock s and the mean order r. The stock at
 * the end of a lead time is convex in the stock and the orders at its start, which are fixed before its demand. So by
 * Jensen's inequality s ≥ f(s, r), the mean stock that is reached from s if r arrives in every period. The cost is
 * h s + p (mean demand − r), and this finds its least value under that constraint.
 */
final class LostSalesBound {
    /** A shorter lead time gives a valid bound too, and the work grows faster than this. */
    private static final int LONGEST = 16;

    /** They narrow the search to 1e-4 of its range. */
    private static final int GOLDEN_SECTIONS = 19;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int MOST_EVALUATIONS = 1000;

    private final Atoms demand;
    private final double mean;
    private final double deviation;
    private final int periods;

    private LostSalesBound(Atoms demand, int periods) {
        this.demand = demand;
        this.periods = periods;
        mean = demand.mean();
        deviation = demand.standardDeviation();
    }

    static double of(Atoms demand, int leadTime, double holding, double shortage) {
        if (demand.values().length == 1 || holding == 0 || shortage == 0) {
            return 0;
        }
        return new LostSalesBound(demand, Math.min(leadTime, LONGEST) + 1).minimise(holding, shortage);
    }

    /** For all warehouses as one, with free routes and the lowest of their costs and lead times. */
    static double pooled(ReducedCosts costs) {
        Network network = costs.network;
        Demand demand = network.demand();
        int leadTime = network.warehouses().stream()
                .mapToInt(Warehouse::leadTime)
                .min()
                .orElseThrow();
        if (network.shortages() != Shortages.LOST
                || leadTime == 0
                || network.routes().openCount() == 0
                || demand.correlation().isPresent()) {
            return 0;
        }
        Atoms total = demand.history()
                .map(History::totals)
                .map(LostSalesBound::equallyLikely)
                .orElse(Atoms.certain(0));
        double holding = Double.POSITIVE_INFINITY;
        double shortage = Double.POSITIVE_INFINITY;
        for (int i = 0; i < network.size(); i++) {
            total = demand.isHistorical(i) ? total : total.plus(Atoms.of(demand.distribution(i)));
            holding = Math.min(holding, costs.holding(i));
            shortage = demand.distribution(i).mean() > 0 ? Math.min(shortage, costs.shortage(i)) : shortage;
        }
        return of(total, leadTime, holding, shortage);
    }

    private static Atoms equallyLikely(double[] values) {
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1.0 / values.length);
        return Atoms.of(Distributions.discrete(values, weights));
    }

    private double minimise(double holding, double shortage) {
        UnivariateFunction cost = stock -> holding * stock + shortage * (mean - largestOrder(stock));
        double low = 0;
        // Scarf's bound on what a level costs, and so on what the best policy can spend on holding.
        double high = deviation * Math.sqrt(periods * (periods + shortage / holding));
        double left = cost.value(high - GOLDEN * high);
        double right = cost.value(GOLDEN * high);
        for (int section = 0; section < GOLDEN_SECTIONS; section++) {
            if (left <= right) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = cost.value(high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = cost.value(low + GOLDEN * (high - low));
            }
        }
        return holding * low + shortage * (mean - largestOrder(high));
    }

    /** The largest r that a mean stock allows. */
    private double largestOrder(double stock) {
        UnivariateFunction excess = order -> stockReached(stock, order) - stock;
        if (excess.value(mean) <= 0 || excess.value(0) >= 0) {
            return mean;
        }
        double accuracy = 1e-5 * deviation;
        return Math.min(mean, new BrentSolver(1e-15, accuracy, 0).solve(MOST_EVALUATIONS, excess, 0, mean) + accuracy);
    }

    private double stockReached(double start, double order) {
        Atoms stock = Atoms.certain(start);
        for (int period = 0; period < periods; period++) {
            stock = stock.after(order, demand, deviation / Atoms.CELLS);
        }
        return stock.mean();
    }
}
