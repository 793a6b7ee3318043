package lateral.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;

/**
 * Which breaches of the paper's conditions still tell the truth. The paper weighs one unit in one period at known costs,
 * so a warning is kept only where a target, a lead time, a depot, backorders, a charge or the terms of an order leave that sum as it is.
 */
public final class ConditionScope {
    private final Network network;
    private final SupplyTree tree;
    private final boolean linksPeriods;
    private final boolean beyondThePaper;

    private ConditionScope(Network network) {
        this.network = network;
        tree = SupplyTree.of(network);
        linksPeriods = network.linksPeriods();
        beyondThePaper = linksPeriods || network.hasTargets();
    }

    /** As {@link Conditions#check}, without the breaches that mean nothing in this network. */
    public static void check(
            Network network,
            Condition condition,
            Conditions.Metric metric,
            Progress progress,
            Conditions.Listener listener) {
        ConditionScope scope = new ConditionScope(network);
        if (scope.covers(condition)) {
            Conditions.check(network, condition, metric, progress, (from, to, bound) -> {
                if (scope.covers(condition, from, to, bound)) {
                    listener.violated(from, to, bound);
                }
            });
        }
    }

    /** Says what is left of the conditions, if the network has routes and its orders have terms. */
    public static Optional<String> underTerms(Network network) {
        boolean hasRoutes = network.hasOrderTerms()
                && IntStream.range(0, network.size())
                        .anyMatch(from -> IntStream.range(0, network.size())
                                .anyMatch(to -> from != to && network.routes().cost(from, to) != Routes.CLOSED));
        if (!hasRoutes) {
            return Optional.empty();
        }
        ConditionScope scope = new ConditionScope(network);
        List<String> kept = new ArrayList<>();
        if (scope.covers(Condition.TRANSSHIPMENT_EFFICIENCY)) {
            kept.add("(1)");
        }
        kept.add(scope.covers(Condition.HOLDING_INDEPENDENCE) ? "(2.2)" : "the shortage part of (2.2)");
        if (scope.covers(Condition.SHORTEST_WAY)) {
            kept.add("(3)");
        }
        return Optional.of(
                "Orders have terms, so the paper's proof that fixed levels are optimal does not apply. Of its conditions, "
                        + Phrases.list(kept, "and")
                        + " can still show a wrong cost of redistribution, and (2.1) is checked only between warehouses without terms.");
    }

    private boolean covers(Condition condition) {
        return switch (condition) {
            // A network's target raises the price of every shortage, and a linked period passes its savings on.
            case TRANSSHIPMENT_EFFICIENCY -> !linksPeriods && network.fillRate() == 0;
            // A leftover is worth what it saves until the next order comes, which is more than one period's holding.
            case HOLDING_INDEPENDENCE -> !linksPeriods;
            // A detour pays two charges instead of one.
            case SHORTEST_WAY -> !hasCharges();
            case ORDERING_INDEPENDENCE, SHORTAGE_INDEPENDENCE -> true;
        };
    }

    private boolean covers(Condition condition, int from, int to, double bound) {
        Warehouse sender = network.warehouse(from);
        Warehouse receiver = network.warehouse(to);
        return switch (condition) {
            case TRANSSHIPMENT_EFFICIENCY -> receiver.fillRate() == 0;
            case ORDERING_INDEPENDENCE ->
                // Only the last legs from one source can be compared.
                sender.source().equals(receiver.source())
                        && sender.leadTime() <= receiver.leadTime()
                        && !sender.hasTerms()
                        && !receiver.hasTerms()
                        && pays(from, to, bound);
            case SHORTAGE_INDEPENDENCE ->
                sender.fillRate() == 0
                        && receiver.fillRate() == 0
                        && !onlySupplies(from)
                        && !onlySupplies(to)
                        && pays(from, to, bound);
            case HOLDING_INDEPENDENCE -> pays(from, to, bound);
            case SHORTEST_WAY -> true;
        };
    }

    /**
     * With a charge, that depends on the quantity. A tie gains nothing, and matters only to the paper's proofs, which do
     * not reach to targets or linked periods.
     */
    private boolean pays(int from, int to, double bound) {
        boolean tie = Conditions.compare(network.routes().cost(from, to), bound, 0) == 0;
        return network.transferTerms().charge(from, to) == 0 && !(tie && beyondThePaper);
    }

    /** Such a depot has no customer to leave short. */
    private boolean onlySupplies(int warehouse) {
        return tree.isDepot(warehouse)
                && !network.demand().isHistorical(warehouse)
                && network.demand().distribution(warehouse).mean() == 0;
    }

    private boolean hasCharges() {
        return !network.transferTerms().isEmpty()
                && IntStream.range(0, network.size())
                        .anyMatch(from -> IntStream.range(0, network.size())
                                .anyMatch(to -> network.transferTerms().charge(from, to) > 0));
    }
}
