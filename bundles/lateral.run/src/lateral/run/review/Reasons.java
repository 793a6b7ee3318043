package lateral.run.review;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.engine.Link;
import lateral.solver.levels.ReorderRule;

/** Takes today's orders apart into figures that a planner can check. */
final class Reasons {
    /** Less than this share of the figures that it was summed from is rounding error. */
    private static final double ROUNDING = 1e-9;

    private Reasons() {}

    /**
     * The safety stock starts as that of the warehouse's rule. What the terms cannot have caused is then put down to it, since
     * today's order also allows for the neighbours and for the periods after it.
     */
    static OrderReason of(NextPeriods next, int i, Optional<ReorderRule> rule) {
        Warehouse site = next.warehouse(i);
        int end = next.coverEnd(i);
        double order = next.services.get(i).order();
        double demand = next.demandUntil(i, end);
        double stock = site.stock() - next.problem.network().demand().backorders(i);
        double onOrder = IntStream.range(0, end).mapToDouble(site::due).sum();
        double lost = next.problem.network().shortages() == Shortages.LOST
                ? next.shortage(i).units()
                : 0;
        double safety =
                rule.map(found -> Math.max(0, found.reorderPoint() - demand)).orElse(0.0);

        double gap = order - (demand + safety - lost - stock - onOrder);
        double surplus = order == 0 ? Math.max(0, gap) : 0;
        double lot = Link.supply(site).smallest();
        double terms =
                isBound(site, order) ? gap - surplus : Math.max(order > 0 ? 0 : -lot, Math.min(lot, gap - surplus));
        safety += gap - surplus - terms;
        double noise = ROUNDING * (demand + Math.abs(stock) + onOrder);
        return new OrderReason(
                end,
                demand,
                Math.abs(safety) > noise ? safety : 0,
                lost,
                stock,
                onOrder,
                surplus > noise ? surplus : 0,
                Math.abs(terms) > noise ? terms : 0,
                0,
                next.otherOrder(i, 1),
                next.otherOrder(i, -1));
    }

    /** Whether the terms can move an order by any amount, and not only to the next lot. */
    private static boolean isBound(Warehouse site, double order) {
        double room = site.capacity() - site.position() - order;
        return site.terms().setup() > 0
                || site.terms().nextChoice(0) > 0
                || room <= site.terms().multiple() * (1 - ROUNDING) + ROUNDING * order;
    }
}
