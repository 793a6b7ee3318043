package lateral.run.review;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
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
        int end = next.chain(i).map(k -> next.coverEnd(i, k)).max().orElseThrow();
        double order = next.services.get(i).order();
        double demand = next.covered(i);
        double stock = next.chain(i).mapToDouble(next::netStock).sum();
        double onOrder = next.chain(i)
                .mapToDouble(k -> IntStream.range(0, end)
                        .mapToDouble(next.warehouse(k)::due)
                        .sum())
                .sum();
        double lost = next.problem.network().shortages() == Shortages.LOST ? next.early.unmet(i) : 0;
        double transferred = next.transferred(i);
        double safety =
                rule.map(found -> Math.max(0, found.reorderPoint() - demand)).orElse(0.0);

        double gap = order - (demand + safety - lost - stock - onOrder - transferred);
        double noise = ROUNDING * (demand + Math.abs(stock) + onOrder);
        double withheld = gap < -noise && isRationed(next, i, noise) ? -gap : 0;
        gap += withheld;
        double surplus = order == 0 ? Math.max(0, gap) : 0;
        double lot = Link.supply(site).smallest();
        double terms =
                isBound(site, order) ? gap - surplus : Math.max(order > 0 ? 0 : -lot, Math.min(lot, gap - surplus));
        safety += gap - surplus - terms;
        return new OrderReason(
                end,
                demand,
                Math.abs(safety) > noise ? safety : 0,
                lost,
                stock,
                onOrder,
                Math.abs(transferred) > noise ? transferred : 0,
                surplus > noise ? surplus : 0,
                Math.abs(terms) > noise ? terms : 0,
                withheld,
                next.otherOrder(i, 1),
                next.otherOrder(i, -1));
    }

    /** Whether it may order today, but its depot has not one more lot to send. */
    private static boolean isRationed(NextPeriods next, int i, double noise) {
        int depot = next.tree.source(i);
        Warehouse site = next.warehouse(i);
        return depot != SupplyTree.OUTSIDE
                && site.terms().nextChoice(0) == 0
                && next.leftToSend(depot) < Math.max(noise, Link.supply(site).smallest() - noise);
    }

    /** Whether the terms can move an order by any amount, and not only to the next lot. */
    private static boolean isBound(Warehouse site, double order) {
        double room = site.capacity() - site.position() - order;
        return site.terms().setup() > 0
                || site.terms().nextChoice(0) > 0
                || room <= site.terms().multiple() * (1 - ROUNDING) + ROUNDING * order;
    }
}
