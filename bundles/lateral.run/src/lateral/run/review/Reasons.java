package lateral.run.review;

import java.util.Arrays;
import java.util.List;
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

    private final NextPeriods next;

    /** What each warehouse's rule asks for, before any terms. */
    private final List<Need> needs;

    private record Need(
            int periods, double demand, double safety, double lost, double stock, double onOrder, double transferred) {
        double quantity() {
            return demand + safety - lost - stock - onOrder - transferred;
        }
    }

    Reasons(NextPeriods next, List<Optional<ReorderRule>> rules) {
        this.next = next;
        needs = IntStream.range(0, rules.size())
                .mapToObj(i -> need(next, i, rules.get(i)))
                .toList();
    }

    private static Need need(NextPeriods next, int i, Optional<ReorderRule> rule) {
        int end = next.chain(i).map(k -> next.coverEnd(i, k)).max().orElseThrow();
        double demand = next.covered(i);
        return new Need(
                end,
                demand,
                rule.map(found -> Math.max(0, found.reorderPoint() - demand)).orElse(0.0),
                next.problem.network().shortages() == Shortages.LOST ? next.early.unmet(i) : 0,
                next.chain(i).mapToDouble(next::netStock).sum(),
                next.chain(i)
                        .mapToDouble(k -> IntStream.range(0, end)
                                .mapToDouble(next.warehouse(k)::due)
                                .sum())
                        .sum(),
                next.transferred(i));
    }

    /**
     * The safety stock starts as that of the warehouse's rule. What the terms cannot have caused is then put down to it, since
     * today's order also allows for the neighbours and for the periods after it.
     */
    OrderReason of(int i) {
        Warehouse site = next.warehouse(i);
        Need need = needs.get(i);
        double order = next.services.get(i).order();
        double gap = order - need.quantity();
        double noise = ROUNDING * (need.demand + Math.abs(need.stock) + need.onOrder);
        double withheld = gap < -noise && isRationed(i, noise) ? -gap : 0;
        gap += withheld;
        double surplus = order == 0 ? Math.max(0, gap) : 0;
        double lot = Link.supply(site).smallest();
        double terms =
                isBound(site, order) ? gap - surplus : Math.max(order > 0 ? 0 : -lot, Math.min(lot, gap - surplus));
        double safety = need.safety + gap - surplus - terms;
        return new OrderReason(
                need.periods,
                need.demand,
                Math.abs(safety) > noise ? safety : 0,
                need.lost,
                need.stock,
                need.onOrder,
                Math.abs(need.transferred) > noise ? need.transferred : 0,
                surplus > noise ? surplus : 0,
                Math.abs(terms) > noise ? terms : 0,
                withheld,
                next.otherOrders(i).stream()
                        .filter(other -> other.quantity() > order)
                        .findFirst(),
                next.otherOrders(i).stream()
                        .filter(other -> other.quantity() < order)
                        .reduce((lower, higher) -> higher));
    }

    /** Whether it may order today, but its depot has too little. A depot that is short may still keep some back for later. */
    private boolean isRationed(int i, double noise) {
        int depot = next.tree.source(i);
        if (depot == SupplyTree.OUTSIDE || !mayOrder(i)) {
            return false;
        }
        double lacking = Arrays.stream(next.tree.supplied(depot))
                .filter(this::mayOrder)
                .mapToDouble(k -> Math.max(
                        0, needs.get(k).quantity() - next.services.get(k).order()))
                .sum();
        return next.leftToSend(depot)
                < Math.max(lacking, Link.supply(next.warehouse(i)).smallest()) - noise;
    }

    private boolean mayOrder(int i) {
        return next.warehouse(i).terms().nextChoice(0) == 0;
    }

    /** Whether the terms can move an order by any amount, and not only to the next lot. */
    private static boolean isBound(Warehouse site, double order) {
        double room = site.capacity() - site.position() - order;
        return site.terms().setup() > 0
                || site.terms().nextChoice(0) > 0
                || room <= site.terms().multiple() * (1 - ROUNDING) + ROUNDING * order;
    }
}
