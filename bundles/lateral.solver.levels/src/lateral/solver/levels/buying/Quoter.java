package lateral.solver.levels.buying;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.Supplier;
import lateral.core.Warehouse;
import lateral.core.demand.Outcomes;
import lateral.solver.levels.internal.orders.PurchaseCurve;
import lateral.solver.levels.internal.orders.PurchaseCurve.Outlay;
import lateral.solver.levels.internal.terms.OrderSizes;

/**
 * Makes the {@link Line} of one buyer. Its curve knows neither the neighbours nor the whole chain, so it is moved along the quantities
 * until it is lowest at what the product's own plan wants.
 */
final class Quoter {
    /** Points on a curve that only has to be about right. */
    private static final int POINTS = 22;

    private static final int MOST_LISTED = 512;
    private static final int DOUBLINGS = 24;
    private static final int BISECTIONS = 8;

    /** So many periods tell how often there is an order day. */
    static final int DAYS = 28;

    /** Of the quantities that matter: the least order, if any will do. */
    private static final double SMALLEST = 1e-9;

    private final Network network;
    private final int i;
    private final Warehouse site;
    private final PurchaseCurve curve;
    private final OrderSizes sizes;
    private final double wanted;
    private final double required;

    /**
     * @param position the one that its capacity limits
     * @param owed whether a target makes what it wants a need
     */
    Quoter(Network network, int i, PurchaseCurve curve, double position, double wanted, boolean owed) {
        this.network = network;
        this.i = i;
        this.curve = curve;
        site = network.warehouse(i);
        sizes = OrderSizes.today(network, i, position, 0);
        this.wanted = sizes.mayWait() && wanted <= SMALLEST * Math.abs(position) ? 0 : sizes.up(wanted);
        required = owed ? this.wanted : 0;
    }

    private boolean hasChoice() {
        return sizes.mayWait() && sizes.most() > 0;
    }

    /**
     * For a single period in which no route pays, so that the curve is the true cost.
     *
     * @param points how many a law without kinks gets
     */
    Line exactly(int points) {
        OrderDays days = site.terms().days();
        Optional<Outcomes> demands = network.demand().distribution(i).outcomes(MOST_LISTED);
        DoubleStream kinks = demands.stream()
                .flatMapToDouble(all -> IntStream.range(0, all.size()).mapToDouble(k -> all.value(k) - site.position()))
                .flatMap(lack -> DoubleStream.of(sizes.down(lack), sizes.up(lack)));
        return line(List.of(quote(days, 0, kinks, demands.isPresent() ? 0 : points)));
    }

    /** @param cycles the days of each that is to be tried; the plan was made for the usual one */
    Line aligned(List<OrderDays> cycles) {
        OrderDays usual = cycles.get(Math.min(OrderCycle.USUAL, cycles.size() - 1));
        Quote plain = quote(usual, 0, DoubleStream.empty(), POINTS);
        double shift = hasChoice() ? shift(plain) : 0;
        Map<OrderDays, Quote> quotes = new HashMap<>();
        Quote own = shift == 0 ? plain : quote(usual, shift, DoubleStream.empty(), POINTS);
        double atWanted = own.cost(wanted);
        // Whatever the shift has left, nothing may beat the plan's own order, or tie with it.
        quotes.put(
                usual,
                own.withCosts((quantity, cost) ->
                        Math.max(cost, atWanted + SMALLEST * (1 + site.orderingCost()) * Math.abs(quantity - wanted))));
        List<Quote> all = cycles.stream()
                .map(days -> quotes.computeIfAbsent(days, any -> quote(days, shift, DoubleStream.empty(), POINTS)))
                .toList();
        double least = all.get(0).leastCost();
        // A later chance to order cannot save anything.
        Map<Quote, Quote> regrets = new IdentityHashMap<>();
        return line(all.stream()
                .map(quote -> regrets.computeIfAbsent(quote, any -> {
                    double base = Math.min(least, quote.leastCost());
                    return quote.withCosts((quantity, cost) -> cost - base);
                }))
                .toList());
    }

    /** The least at which the wanted order beats the next one, nothing, and the one that reaches the curve's own best position. */
    private double shift(Quote plain) {
        double best = IntStream.range(0, plain.costs().length)
                .filter(k -> plain.quantities()[k] >= plain.need())
                .boxed()
                .min(Comparator.comparingDouble(k -> plain.costs()[k]))
                .map(k -> plain.quantities()[k])
                .orElse(wanted);
        if (best == wanted) {
            return 0;
        }
        double sign = Math.signum(wanted - best);
        double step = Math.max(sizes.step(), Math.max(Math.abs(wanted - best), curve.meanDemand()) / 100);
        double next = sign > 0 ? sizes.down(wanted - step) : sizes.up(wanted + step);
        DoublePredicate suffices = size -> {
            double shift = sign * size;
            double own = at(wanted, plain.periods(), shift).cost();
            return DoubleStream.of(next, 0, sizes.up(best + shift))
                    .filter(rival -> sign * (wanted - rival) > 0 && rival >= plain.need())
                    .allMatch(rival -> own <= at(rival, plain.periods(), shift).cost());
        };
        double low = 0;
        double high = Math.abs(wanted - best);
        for (int doubling = 0; !suffices.test(high); doubling++) {
            if (doubling == DOUBLINGS) {
                return 0;
            }
            low = high;
            high *= 2;
        }
        for (int halving = 0; halving < BISECTIONS; halving++) {
            double middle = (low + high) / 2;
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return sign * high;
    }

    private Outlay at(double quantity, int periods, double shift) {
        Outlay outlay = curve.at(quantity - shift, periods);
        return new Outlay(outlay.cost() + (quantity > 0 ? site.terms().setup() : 0), outlay.lostMargin());
    }

    private Quote quote(OrderDays days, double shift, DoubleStream kinks, int points) {
        int periods = site.terms().nextChoice(days.next(1));
        DoubleFunction<Outlay> cost = quantity -> at(quantity, periods, shift);
        if (!hasChoice()) {
            return Quote.sample(periods, cost, sizes, new double[] {sizes.least()}, 0, 0);
        }
        double need = Math.max(required, sizes.up(curve.forDisplay(days) - SMALLEST * curve.meanDemand()));
        double enough = sizes.up(Math.max(least(), Math.max(Math.max(wanted, need), curve.enough(periods) + shift)));
        double leastValue = site.orderingCost() > 0 ? terms().minValue() / site.orderingCost() : 0;
        double[] known = DoubleStream.concat(
                        DoubleStream.of(0, least(), wanted, need, enough, Math.max(enough, sizes.up(leastValue))),
                        kinks)
                .filter(quantity -> quantity == 0 || quantity >= least())
                .toArray();
        return Quote.sample(periods, cost, sizes, known, points, need);
    }

    private double least() {
        return sizes.least() > 0 ? sizes.least() : Math.min(sizes.most(), SMALLEST * (wanted > 0 ? wanted : 1));
    }

    private Line.Terms terms() {
        Optional<Supplier> supplier = network.purchasing().supplier();
        return new Line.Terms(
                supplier.map(Supplier::name).orElse(""),
                site.name(),
                network.purchasing().setupAt(site),
                supplier.map(Supplier::minValue).orElse(0.0));
    }

    private Line line(List<Quote> quotes) {
        BitSet days = new BitSet();
        IntStream.range(0, DAYS).filter(site.terms().days()::allows).forEach(days::set);
        return new Line(
                i,
                terms(),
                site.orderingCost(),
                least(),
                sizes.step(),
                wanted,
                new Line.Sales(curve.meanDemand(), curve.margin(), days),
                quotes);
    }
}
