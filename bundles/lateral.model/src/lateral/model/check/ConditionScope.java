package lateral.model.check;

import java.util.stream.IntStream;
import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;

/**
 * Which breaches of the paper's conditions still tell the truth. The paper weighs one unit in one period at known costs,
 * so a warning is kept only where a target, a lead time, backorders or a charge leave that sum as it is.
 */
public final class ConditionScope {
    private final Network network;
    private final boolean linksPeriods;
    private final boolean beyondThePaper;

    private ConditionScope(Network network) {
        this.network = network;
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
            case ORDERING_INDEPENDENCE -> sender.leadTime() <= receiver.leadTime() && pays(from, to, bound);
            case SHORTAGE_INDEPENDENCE -> sender.fillRate() == 0 && receiver.fillRate() == 0 && pays(from, to, bound);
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

    private boolean hasCharges() {
        return !network.transferTerms().isEmpty()
                && IntStream.range(0, network.size())
                        .anyMatch(from -> IntStream.range(0, network.size())
                                .anyMatch(to -> network.transferTerms().charge(from, to) > 0));
    }
}
