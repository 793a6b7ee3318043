package lateral.solver.levels.ledger;

import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Warehouse;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.levels.Service;

/** Reads how a warehouse fares from a ledger that holds one period, or the mean of many. */
public final class Services {
    private Services() {}

    /** @param paidFor the units that pay the ordering cost */
    public static Service of(Ledger mean, int i, double level, double order, double meanDemand, double paidFor) {
        return new Service(
                level,
                order,
                meanDemand,
                mean.get(Entry.SENT, i),
                mean.get(Entry.RECEIVED, i),
                mean.get(Entry.LEFTOVER, i),
                mean.get(Entry.SHORTFALL, i),
                Math.max(0, Math.min(1, mean.get(Entry.STOCKOUTS, i))),
                mean.cost(i, paidFor));
    }

    /** With the level, the order and the demand that were booked. */
    public static Service asBooked(Ledger mean, int i, double paidFor) {
        return of(mean, i, mean.get(Entry.LEVEL, i), mean.ordered(i), mean.get(Entry.DEMAND, i), paidFor);
    }

    /** What to order now, to reach a level. */
    public static double order(Warehouse warehouse, double level) {
        return Math.max(0, level - warehouse.position());
    }

    public static CostSplit cost(List<Service> services) {
        return services.stream().map(Service::cost).reduce(CostSplit.ZERO, CostSplit::plus);
    }
}
