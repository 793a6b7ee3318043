package lateral.solver.levels.internal.orders;

import lateral.core.OrderDays;

/** What each quantity that one warehouse buys today will cost, if it cannot order again for some periods. */
public interface PurchaseCurve {
    /** @param lostMargin the part of the cost that is paid for sales that are lost for good */
    record Outlay(double cost, double lostMargin) {}

    /**
     * Without a set-up cost. Where periods repeat, only differences between these mean anything.
     *
     * @param quantity below zero, the warehouse has that much less
     */
    Outlay at(double quantity, int periods);

    /** More than this only adds cost. */
    double enough(int periods);

    /** The least that leaves its display, if the next order follows as these days say. */
    double forDisplay(OrderDays days);

    /** Per period, with all that it supplies. */
    double meanDemand();

    /** What a lost sale costs beyond its price; 0 if customers wait. */
    double margin();
}
