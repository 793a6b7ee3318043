package lateral.solver.levels.internal.bound;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.levels.internal.cost.WindowNewsvendor;
import lateral.solver.levels.internal.terms.PositionGrid;
import lateral.solver.levels.internal.terms.StockCosts;
import lateral.solver.levels.internal.terms.TermsBound;

/**
 * Takes the warehouses apart: each pays a fee for every unit that it sends or receives, and the two fees of a route add up
 * to no more than its cost. Each then has its own lead time. This is the better bound where routes are dear or absent.
 */
final class SeparateBound {
    private SeparateBound() {}

    /** If cancelled, it leaves out the remaining warehouses, which cost no less than nothing. */
    static double of(ReducedCosts costs, double accuracy, Progress progress) {
        int size = costs.network.size();
        double[] sending = new double[size];
        Arrays.setAll(sending, from -> sendingFee(costs, from));
        double bound = 0;
        for (int i = 0; i < size && !progress.isCancelled(); i++) {
            double receiving = Routes.CLOSED;
            for (int from = 0; from < size; from++) {
                double route = costs.route(from, i);
                receiving = route == Routes.CLOSED ? receiving : Math.min(receiving, route - sending[from]);
            }
            bound += ofWarehouse(costs, i, sending[i], receiving, accuracy);
        }
        return bound;
    }

    /**
     * Half of the cheapest route, as a newsvendor is dearest with equal costs, unless either end has no use for its half.
     * It is infinite if no route leads out.
     */
    private static double sendingFee(ReducedCosts costs, int from) {
        Network network = costs.network;
        Warehouse sender = network.warehouse(from);
        // Under terms, stock is held for longer than a lead time.
        double useful = sender.hasTerms() ? Routes.CLOSED : costs.holding(from) * (sender.leadTime() + 1);
        double fee = Routes.CLOSED;
        for (int to = 0; to < network.size(); to++) {
            double route = costs.route(from, to);
            if (route != Routes.CLOSED) {
                int periods = network.warehouse(to).leadTime() + 1;
                double spare = network.warehouse(to).hasTerms() ? 0 : route - periods * costs.shortage(to, periods);
                fee = Math.min(Math.min(fee, useful), Math.max(route / 2, spare));
            }
        }
        return fee;
    }

    private static double ofWarehouse(ReducedCosts costs, int i, double sending, double receiving, double accuracy) {
        Warehouse warehouse = costs.network.warehouse(i);
        Distribution law = costs.network.demand().distribution(i);
        double best = 0;
        // A longer window has more uncertainty but lower prices, so either end may give more.
        for (int leadTime : warehouse.leadTime() == 0 ? new int[] {0} : new int[] {0, warehouse.leadTime()}) {
            double overage = Math.min(costs.holding(i), sending / (leadTime + 1));
            double underage = Math.min(costs.shortage(i, leadTime + 1), receiving / (leadTime + 1));
            best = Math.max(
                    best,
                    WindowNewsvendor.leastCost(law, leadTime, overage, underage, costs.mostPosition(i), accuracy));
        }
        if (!costs.waits(i) && sending == Routes.CLOSED && warehouse.leadTime() > 0) {
            double shortage = Math.min(costs.shortage(i), receiving);
            best = Math.max(best, LostSalesBound.of(Atoms.of(law), warehouse.leadTime(), costs.holding(i), shortage));
        }
        if (warehouse.hasTerms() && (costs.waits(i) || costs.network.shortages() == Shortages.LOST)) {
            StockCosts own = new StockCosts(costs.holding(i), costs.shortage(i), !costs.waits(i));
            TermsBound.Fees fees =
                    new TermsBound.Fees(sending, own.lost() ? Math.min(own.shortage(), receiving) : receiving);
            best = Math.max(
                    best,
                    new TermsBound(costs.network, i, own, costs.mostPosition(i))
                            .of(fees, PositionGrid.cellsFor(accuracy), accuracy / 10));
        }
        return best;
    }
}
