package lateral.model.check;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lateral.core.Conditions;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.model.network.InvNetwork;
import lateral.model.network.NetworkPackage.Literals;

/**
 * Refuses a network in which a higher level is always better. At a very high level one more unit is almost never
 * needed, so it costs its order and the cheapest way to be left with it. If that is zero, the unit still helps whenever
 * it can serve demand that has no upper limit.
 */
record OptimumValidator(Reporter reporter, InvNetwork objects, Network network, SupplyTree tree) {
    OptimumValidator(Reporter reporter, InvNetwork objects, Network network) {
        this(reporter, objects, network.withAllRoutesInstant(), SupplyTree.of(network));
    }

    void validate() {
        Set<Object> reported = new HashSet<>();
        for (int number = 0; number < network.size(); number++) {
            if (network.warehouse(number).capacity() == Double.POSITIVE_INFINITY) {
                Subject holding = Subject.of(objects.getWarehouses().get(number), Literals.INV_WAREHOUSE__HOLDING_COST);
                String start = "No level is high enough for " + name(number) + ": ";
                explain(number)
                        .filter(reason -> reported.add(reporter.origin(holding)))
                        .ifPresent(reason -> reporter.report(Code.NO_FINITE_OPTIMUM, holding, start + reason));
            }
        }
        checkFullService(reported);
    }

    /** No level meets all of a demand that has no upper limit. */
    private void checkFullService(Set<Object> reported) {
        for (int number = 0; number < network.size(); number++) {
            Subject target = network.fillRate() == 1
                    ? Subject.of(objects, Literals.INV_NETWORK__FILL_RATE)
                    : Subject.of(objects.getWarehouses().get(number), Literals.INV_WAREHOUSE__FILL_RATE);
            if (Math.max(network.fillRate(), network.warehouse(number).fillRate()) == 1
                    && isUnbounded(number)
                    && reported.add(reporter.origin(target))) {
                reporter.report(
                        Code.NO_FINITE_OPTIMUM,
                        target,
                        "No level is high enough for a fill rate of 1: the demand at " + name(number)
                                + " has no upper limit. Ask for a little less, such as 0.999.");
            }
        }
    }

    private boolean isUnbounded(int number) {
        return network.demand().distribution(number).quantile(1) == Double.POSITIVE_INFINITY;
    }

    /** A backorder has to be ordered in the end, so meeting it at once also saves that order. */
    private double saving(int to) {
        Warehouse receiver = network.warehouse(to);
        return receiver.shortageCost() + (network.shortages() == Shortages.BACKORDERED ? tree.price(to) : 0);
    }

    /** The cost of a unit that is bought for one warehouse and serves another, by a route or from further up. */
    private double delivered(int from, int to) {
        double shipped = tree.price(from) + network.routes().cost(from, to);
        int above = tree.source(to);
        while (above != SupplyTree.OUTSIDE && above != from) {
            above = tree.source(above);
        }
        return above == from ? Math.min(shipped, tree.price(to)) : shipped;
    }

    private Optional<String> explain(int from) {

        int free = freeShelf(from);
        for (int to = 0; free >= 0 && to < network.size(); to++) {
            if (saving(to) > delivered(from, to) && isUnbounded(to)) {
                return Optional.of(
                        "a unit too many costs nothing" + (free == from ? "" : " if shipped to " + name(free))
                                + ", and the demand at " + name(to) + " has no upper limit. Set a holding cost above 0"
                                + (free == from ? "" : " at " + name(free)) + ", or a capacity.");
            }
        }
        return Optional.empty();
    }

    /**
     * A warehouse where a spare unit from this one can end the period at no cost, or -1. If the period repeats, that
     * can only be itself, since no warehouse ends a period above its level.
     */
    private int freeShelf(int from) {
        int free = -1;
        for (int to = 0; to < network.size(); to++) {
            boolean reachable = to == from
                    || network.horizon() == Horizon.SINGLE && network.routes().isOpen(from, to);
            if (reachable
                    && (free < 0 || to == from)
                    && Conditions.compare(
                                    network.routes().cost(from, to),
                                    -network.warehouse(from).orderingCost(),
                                    -network.leftoverCost(to))
                            == 0) {
                free = to;
            }
        }
        return free;
    }

    private String name(int number) {
        return network.warehouse(number).name();
    }
}
