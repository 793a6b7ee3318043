package lateral.solver.levels.ledger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Supply;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.ReorderRule;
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

    /** The policy that an evaluation states. */
    public static OrderUpTo policy(Evaluation plan) {
        OrderUpTo policy = new OrderUpTo(plan.levels(), plan.holdBack());
        for (int i = 0; i < policy.levels().length; i++) {
            Optional<ReorderRule> rule = plan.warehouses().get(i).rule();
            if (rule.isPresent()) {
                policy.spans()[i] = rule.get().maximum() - rule.get().reorderPoint();
                policy.largest()[i] = rule.get().largestOrder().orElse(Double.POSITIVE_INFINITY);
            }
        }
        return policy;
    }

    /** Adds to each warehouse's figures what a steady policy says beyond its level. */
    public static List<Service> under(OrderUpTo policy, Network network, List<Service> services) {
        if (!network.stocksAhead()) {
            return services;
        }
        boolean rules = network.hasOrderTerms() || network.hasDepots();
        return IntStream.range(0, services.size())
                .mapToObj(i -> {
                    Service held = services.get(i).withHoldBack(policy.holdBack(i));
                    return rules ? held.withRule(rule(policy, i)) : held;
                })
                .toList();
    }

    /** Twelve digits hide the rounding error of the subtraction. */
    private static ReorderRule rule(OrderUpTo policy, int i) {
        double level = policy.levels()[i];
        return new ReorderRule(
                BigDecimal.valueOf(level - policy.spans()[i])
                        .round(new MathContext(12))
                        .doubleValue(),
                level,
                DoubleStream.of(policy.largest()[i]).filter(Double::isFinite).findAny());
    }

    /** What a policy orders now. */
    public static double order(OrderUpTo policy, Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        return new Supply(warehouse).order(0, warehouse.position(), policy.wanted(i, warehouse.position()));
    }
}
