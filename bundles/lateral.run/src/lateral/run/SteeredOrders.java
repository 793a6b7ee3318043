package lateral.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.Warehouse;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Periods;
import lateral.run.ComingForecast.Reach;

/**
 * What the planner's words mean for the orders, beyond the demand. A step counts the periods from the one to plan.
 *
 * @param periods the number of each step's period
 */
record SteeredOrders(ForecastBasis basis, long[] periods) {
    /** After so many periods without demand the solver takes it to have ended, and a leftover to have lost its price. */
    private static final int QUIET_PERIODS = 3;

    /** Today's order is never asked to outlast a longer pause. */
    private static final int LONGEST_PAUSE = 120;

    /** With the orders that are fixed by hand, as far ahead as they bear on today's. */
    Network withFixedOrders(Network network) {
        return withFixedOrders(
                network, Reach.ofOrders(network).useful(), network.horizon() == Horizon.SINGLE ? 1 : LONGEST_PAUSE);
    }

    /** With those that arrive within a reach, and any that follow them without a gap, in at most so many periods. */
    Network withFixedOrders(Network network, int reach, int most) {
        return changed(network, i -> {
            Warehouse site = network.warehouse(i);
            Map<Integer, Double> fixed = new HashMap<>();
            int steps = Math.min(periods.length, most);
            for (int step = 0;
                    step < steps && (step + site.leadTime() <= reach || fixed.containsKey(step - 1));
                    step++) {
                int place = step;
                basis.steering().fixedOrder(site.name(), periods[step]).ifPresent(order -> fixed.put(place, order));
            }
            return site.withTerms(site.terms().withFixedOrders(fixed));
        });
    }

    /**
     * A warehouse orders nothing that would come after it has closed, or that could wait until nearer its opening. Otherwise it
     * might stock up for its neighbours. It is given no room rather than an order of 0, which would cost the others their proof.
     */
    Network withoutIdleOrders(Network network) {
        Periods past = basis.history().periods();
        return changed(network, i -> {
            Warehouse site = network.warehouse(i);
            Lifespan selling = basis.steering().selling(site.name(), past.number(past.size() - 1));
            boolean early = Arrays.stream(basis.history().warehouses()).anyMatch(served -> served == i)
                    && stepsBefore(selling.opens())
                            >= site.longestLeadTime() + site.terms().nextChoice(1);
            if (early && network.linksPeriods()) {
                // It will order in time, and a slower neighbour must be able to count on that.
                OrderDays days = site.terms().days();
                return site.withTerms(site.terms()
                        .withDays(
                                new OrderDays(days.cycle(), days.places(), Math.max(1, days.first()), days.anchor())));
            }
            return early || stepsUpTo(selling.closes()) <= site.leadTime()
                    ? site.withCapacity(Math.max(0, Math.max(site.stock(), site.position())))
                            .withTerms(site.terms().withDisplay(0))
                    : site;
        });
    }

    /** A fixed 0 after a warehouse's last order calls for the solver that knows that a leftover will not be needed. */
    Network runningDown(Network network) {
        int reach = Reach.ofOrders(network).useful();
        return changed(network, i -> {
            Warehouse site = network.warehouse(i);
            Map<Integer, Double> fixed = new HashMap<>(site.terms().fixedOrders());
            // Any sooner, it would lengthen the periods that the next order is said to cover.
            int soonest = site.terms().nextChoice(site.terms().nextChoice(0) + 1) + 1;
            closing(network, site, reach)
                    .ifPresent(steps -> fixed.putIfAbsent(Math.max(soonest, steps - site.leadTime()), 0.0));
            return site.withTerms(site.terms().withFixedOrders(fixed));
        });
    }

    /** Far enough to show the end of those that are running down. */
    Reach reachRunningDown(Network network) {
        Reach reach = Reach.ofOrders(network);
        int useful = network.warehouses().stream()
                .flatMapToInt(site -> closing(network, site, reach.useful()).stream())
                .map(steps -> steps + QUIET_PERIODS)
                .reduce(reach.useful(), Math::max);
        return new Reach(reach.needed(), useful, reach.reason());
    }

    /** How many periods it is still open, if that ends within reach and today's order comes in time. */
    private OptionalInt closing(Network network, Warehouse site, int reach) {
        long closes = basis.steering().lifespan(site.name()).closes();
        int steps = stepsUpTo(closes);
        return network.horizon() == Horizon.REPEATING
                        && site.leadTime() < steps
                        && steps <= reach
                        && steps < periods.length
                ? OptionalInt.of(steps)
                : OptionalInt.empty();
    }

    private int stepsBefore(long period) {
        int found = Arrays.binarySearch(periods, period);
        return found < 0 ? -found - 1 : found;
    }

    private int stepsUpTo(long period) {
        return period == Long.MAX_VALUE ? Integer.MAX_VALUE : stepsBefore(period + 1);
    }

    private static Network changed(Network network, IntFunction<Warehouse> site) {
        return network.withWarehouses(
                IntStream.range(0, network.size()).mapToObj(site).toList());
    }
}
