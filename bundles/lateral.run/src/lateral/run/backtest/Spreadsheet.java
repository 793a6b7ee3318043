package lateral.run.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.series.PeriodLength;
import lateral.core.series.Series;
import lateral.forecast.ComingPeriods;
import lateral.run.backtest.RealDemand.RealPeriod;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Link;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.levels.review.PlanAhead;

/**
 * The rule of a good spreadsheet: order up to a moving average of the periods that the order must cover, plus safety stock.
 * Days are averaged by the day of the week, and a set-up cost adds Harris's lot. The length of the average and the safety factor
 * are those that would have cost least just before the test. A depot orders on its whole chain's position, with a factor of its own.
 */
final class Spreadsheet {
    private static final int[] WINDOWS = {4, 8, 13, 26};

    /** In standard deviations of the demand that an order covers. Below zero they offset the rounding up to cases. */
    private static final double[] FACTORS = {-1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3};

    /** A chain's stores have their safety stock within the depot's level, so its factor may be larger. */
    private static final double[] DEPOT_FACTORS = {-1, 0, 0.5, 1, 2, 3, 5};

    private static final int WEEK = 7;

    // The settings are tried on so many periods, or so many days.
    private static final int TUNED_PERIODS = 52;
    private static final int TUNED_DAYS = 91;

    /** The mean and the variance of what each warehouse's order must cover, and its lot. */
    private record Needs(double[] mean, double[] variance, double[] lot) {}

    private final Network priced;
    private final Series sales;
    private final SupplyTree tree;
    private final int cycle;

    /** The periods of a trial that do not count, since it starts without stock. */
    private final int warmUp;

    private int window = WINDOWS[1];
    private double factor = 1;
    private double depotFactor = 1;

    /**
     * @param priced with the shortage costs that any targets imply
     * @param first the first period that will be planned
     */
    Spreadsheet(Network priced, RealDemand real, int first, Progress progress) {
        this.priced = priced;
        sales = real.sales();
        tree = SupplyTree.of(priced);
        cycle = sales.periods().length().equals(Optional.of(PeriodLength.DAY)) ? WEEK : 1;
        warmUp = priced.hasDepots() ? PlanAhead.reach(priced) : priced.linksPeriods() ? priced.longestLeadTime() : 0;
        int from = Math.max(Math.min(first / 2, WINDOWS[0] * cycle), first - (cycle > 1 ? TUNED_DAYS : TUNED_PERIODS));
        List<RealPeriod> earlier =
                IntStream.range(Math.max(1, from), first).mapToObj(real::in).toList();
        if (earlier.size() > warmUp) {
            tune(earlier, progress);
        }
    }

    OrderUpTo in(RealPeriod period) {
        return rules(needs(period, window), factor, depotFactor);
    }

    private void tune(List<RealPeriod> earlier, Progress progress) {
        Engine engine = new Engine(earlier.get(0).withItsDays(priced), progress);
        double least = Double.POSITIVE_INFINITY;
        for (int length : WINDOWS) {
            List<Needs> needs =
                    earlier.stream().map(period -> needs(period, length)).toList();
            for (double atDepots : priced.hasDepots() ? DEPOT_FACTORS : new double[] {0}) {
                for (int k = 0; k < FACTORS.length && !progress.isCancelled(); k++) {
                    double tried = FACTORS[k];
                    double cost = cost(engine, earlier, step -> rules(needs.get(step), tried, atDepots));
                    if (cost < least) {
                        least = cost;
                        window = length;
                        factor = tried;
                        depotFactor = atDepots;
                    }
                }
            }
        }
    }

    private double cost(Engine engine, List<RealPeriod> periods, IntFunction<OrderUpTo> rules) {
        Network first = periods.get(0).network();
        State state = State.empty(first, 0);
        Ledger ledger = new Ledger(priced);
        for (int step = 0; step < periods.size(); step++) {
            RealPeriod period = periods.get(step);
            boolean counts = step >= warmUp;
            state = priced.horizon() == Horizon.SINGLE ? State.opening(period.network()) : state;
            ledger.book(engine.play(state, rules.apply(step), period.demand()), i -> counts && !period.unknown()[i]);
        }
        return ledger.cost(priced.horizon() == Horizon.SINGLE ? ledger::ordered : ledger::used)
                .total();
    }

    private OrderUpTo rules(Needs needs, double safety, double atDepots) {
        OrderUpTo rules = OrderUpTo.of(new double[priced.size()]);
        for (int i = 0; i < priced.size(); i++) {
            double reserve = (tree.isDepot(i) ? atDepots : safety) * Math.sqrt(needs.variance[i]);
            double display = priced.warehouse(i).terms().display();
            rules.spans()[i] = rounded(needs.lot[i]);
            rules.levels()[i] = rules.spans()[i]
                    + rounded(Math.max(0, needs.mean[i] + (display > 0 ? Math.max(display, reserve) : reserve)));
        }
        return rules;
    }

    private double rounded(double quantity) {
        return priced.units() == Units.WHOLE ? Math.rint(quantity) : quantity;
    }

    private Needs needs(RealPeriod period, int length) {
        int size = priced.size();
        int[] covers = period.network().warehouses().stream()
                .mapToInt(site -> site.longestLeadTime()
                        + (priced.horizon() == Horizon.SINGLE ? 1 : site.terms().nextChoice(1)))
                .toArray();
        int[] days = new ComingPeriods(sales.periods())
                .from(period.index())
                .limit(period.network().warehouses().stream()
                        .mapToInt(site -> site.longestLeadTime()
                                + site.terms().nextChoice(1)
                                + site.terms().longestGap())
                        .sum())
                .mapToInt(number -> Math.floorMod(number, cycle))
                .toArray();
        Averages[] averages = new Averages[size];
        Arrays.setAll(averages, i -> Averages.of(priced.demand().distribution(i), cycle));
        for (int column = 0; column < sales.columns().length; column++) {
            averages[sales.warehouses()[column]] = recent(sales.columns()[column], period.index(), length);
        }
        double[] rates = new double[size];
        Needs needs = new Needs(new double[size], new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            // Each depot above it must also cover the time that its stock takes to get here.
            for (int above = i; above != SupplyTree.OUTSIDE; above = tree.source(above)) {
                int end = PlanAhead.passedDown(period.network(), tree, above, i, covers[above]);
                for (int step = 0; step < end; step++) {
                    needs.mean[above] += averages[i].byDay[days[step]];
                    needs.variance[above] += averages[i].variance;
                }
                rates[above] += Arrays.stream(averages[i].byDay).sum() / cycle;
            }
        }
        for (int i = 0; i < size; i++) {
            Warehouse site = priced.warehouse(i);
            if (site.terms().setup() > 0 && priced.horizon() == Horizon.REPEATING) {
                double lot = Link.supply(site).lot(rates[i], site.holdingCost());
                needs.lot[i] = Math.min(lot, site.capacity() / 2);
            }
        }
        return needs;
    }

    /** @param variance of one period around its day's mean */
    private record Averages(double[] byDay, double variance) {
        static Averages of(Distribution law, int cycle) {
            double[] means = new double[cycle];
            Arrays.fill(means, law.mean());
            return new Averages(means, law.standardDeviation() * law.standardDeviation());
        }
    }

    /** Periods whose demand is unknown are passed over. */
    private Averages recent(double[] demand, int index, int length) {
        double[] means = new double[cycle];
        int[] counts = new int[cycle];
        double squares = 0;
        int taken = 0;
        for (int past = index - 1; past >= 0 && taken < length * cycle; past--) {
            int day = Math.floorMod(sales.periods().number(past), cycle);
            if (counts[day] < length && !Double.isNaN(demand[past])) {
                double surprise = demand[past] - means[day];
                means[day] += surprise / ++counts[day];
                squares += surprise * (demand[past] - means[day]);
                taken++;
            }
        }
        long free = taken - Arrays.stream(counts).filter(count -> count > 0).count();
        return new Averages(means, free > 0 ? squares / free : 0);
    }
}
