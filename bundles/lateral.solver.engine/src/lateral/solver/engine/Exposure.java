package lateral.solver.engine;

import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;

/**
 * What a warehouse stands to pay if its stock changes by a transfer: for holding and shortages until its next order can come, and
 * after that for holding what it has too much.
 */
final class Exposure {

    /** Stock that no demand takes is charged for so many periods. */
    private static final int LONGEST_HOLDING = 52;

    /** Stock is in excess beyond a lot and this reserve, in units of the logistic scale. */
    private static final double USUAL_RESERVE = 3;

    /** For each period until the order: what the stock and the arrivals exceed the mean demand by. */
    private final double[] reserves;

    private final double[] scales;
    private final double margin;
    private final boolean lost;
    private final double usual;
    private final double holding;

    /** Below zero if it has none. */
    final double excess;

    Exposure(Outlook outlook, State state, int i) {
        Warehouse warehouse = outlook.network.warehouse(i);
        int now = state.period();
        int below = outlook.leadTimeBelow(i);
        int wait = Math.max(warehouse.terms().days().next(now) - now, waitForSource(outlook, state, i))
                + warehouse.leadTime();
        reserves = new double[wait];
        scales = new double[wait];
        double stock = state.netStock(i) + state.position(i) - state.ownPosition(i);
        for (int ahead = 0; ahead < wait; ahead++) {
            stock += state.arriving(i, ahead);
            reserves[ahead] = stock - outlook.mean(i, now, below + ahead + 1);
            scales[ahead] = outlook.scale(i, now, below + ahead + 1);
        }
        margin = outlook.margin(i);
        lost = outlook.network.shortages() == Shortages.LOST;
        holding = warehouse.holdingCost();
        int covered = wait + below + warehouse.terms().longestGap();
        usual = outlook.mean(i, now + covered, covered) / covered;
        double lot = holding > 0 ? Link.supply(warehouse).lot(usual, holding) : 0;
        excess = state.position(i)
                + state.comingLater(i)
                - outlook.mean(i, now, covered)
                - USUAL_RESERVE * outlook.scale(i, now, covered)
                - lot
                - warehouse.terms().display();
    }

    /** A depot that has less than a period's demand cannot be counted on. */
    private static int waitForSource(Outlook outlook, State state, int i) {
        int source = outlook.tree.source(i);
        if (source == SupplyTree.OUTSIDE) {
            return 0;
        }
        Warehouse depot = outlook.network.warehouse(source);
        int latest = depot.terms().days().next(state.period()) - state.period() + depot.leadTime();
        int wait = 0;
        for (double stock = state.sendable(source);
                wait < latest && stock < outlook.usual(source);
                stock += state.arriving(source, wait)) {
            wait++;
        }
        return wait;
    }

    /**
     * What a change adds to the cost.
     *
     * @param time the periods until it takes effect
     * @param holdingElsewhere the part of the holding cost that is paid in either case
     */
    double cost(double change, int time, double holdingElsewhere) {
        double held = Math.max(0, holding - holdingElsewhere);
        return total(change, time, held) - total(0, time, held);
    }

    private double total(double change, int time, double held) {
        // A sale that is lost before the change takes nothing from the stock.
        double gone = 0;
        for (int ahead = 0; lost && ahead < Math.min(time, reserves.length); ahead++) {
            gone = Math.max(gone, Outlook.loss(reserves[ahead], scales[ahead]));
        }
        double missing = 0;
        double left = 0;
        for (int ahead = time; ahead < reserves.length; ahead++) {
            double reserve = reserves[ahead] + gone + change;
            double loss = Outlook.loss(reserve, scales[ahead]);
            missing = lost ? Math.max(missing, loss) : missing + loss;
            left += reserve + (lost ? missing : loss);
        }
        double over = Math.max(0, excess + change);
        double sold = Math.min(over, LONGEST_HOLDING * usual);
        left += (sold > 0 ? sold * sold / usual / 2 : 0) + LONGEST_HOLDING * (over - sold);
        return margin * missing + held * left;
    }
}
