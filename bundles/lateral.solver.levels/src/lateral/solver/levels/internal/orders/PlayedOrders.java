package lateral.solver.levels.internal.orders;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.demand.Demand;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.terms.StockCosts;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Improves today's orders under terms where their curves leave something out. Help from neighbours makes a shortage cheaper, so the curves are asked at
 * several discounts, and the engine plays each answer along the paths. Single orders are then changed, as far as time allows.
 */
final class PlayedOrders {

    /** For single orders, in the units of {@code ConvexFunction.effort}. */
    private static final double BUDGET = 2e7;

    /** Help that costs nothing still leaves a shortage this share of the holding cost. */
    private static final double LEAST_SHORTAGE = 0.25;

    private static final int DISCOUNTS = 4;
    private static final int HALVINGS = 2;

    /** A change must save this share of the cost of the periods, since the paths can tell no less. */
    private static final double LEAST_SAVING = 1e-4;

    private final Job job;
    private final Network network;
    private final List<OrderCurve> curves;
    private final Engine engine;
    private final State opening;

    /** Each warehouse is followed until an order day whose order comes after all of today's covers. */
    private final int[] lastDays;

    private final double[][][] demand;
    private final int end;
    private final Map<DoubleBuffer, Double> known = new HashMap<>();
    private double scale;
    private double[] best = {};

    PlayedOrders(Job job, ForecastDemand paths, List<OrderCurve> curves, Engine engine) {
        this.job = job;
        this.curves = curves;
        this.engine = engine;
        network = job.network();
        opening = State.opening(network);
        lastDays = IntStream.range(0, job.size()).map(i -> lastDay(network, i)).toArray();
        end = IntStream.range(0, job.size())
                .map(i -> lastDays[i] + network.warehouse(i).leadTime())
                .max()
                .orElseThrow();
        demand = paths.lengthened(end + 1).demand();
    }

    /** A rough curve is only trusted a lead time later. */
    static int lastDay(Network network, int i) {
        int covered = network.warehouses().stream()
                .mapToInt(site -> Cover.of(site).end())
                .max()
                .orElseThrow();
        return network.warehouse(i)
                .terms()
                .nextChoice(covered
                        - (OrderCurve.isRough(network, i)
                                ? 0
                                : network.warehouse(i).leadTime()));
    }

    /** If cancelled, the best so far. */
    double[] best(double[] alone) {
        best = alone;
        try {
            if (job.size() > 1) {
                tryDiscounts();
            }
            int most = known.size()
                    + (int) (BUDGET / (demand[0].length * end * ScenarioCost.effortPerScenario(job.size())));
            for (double share = 1; share > 0.1 && known.size() + job.size() < most; ) {
                double[] before = best;
                for (int i = 0; i < job.size(); i++) {
                    best = changed(best, i, share);
                }
                share = best == before ? share / 2 : share;
            }
        } catch (Cancelled stopped) {
            // The best orders stand.
        }
        return best;
    }

    private void tryDiscounts() {
        double depth = 0;
        for (int discount = 1; discount <= DISCOUNTS; discount++) {
            double tried = (double) discount / DISCOUNTS;
            depth = adopts(helped(tried)) ? tried : depth;
        }
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double centre = depth;
            for (int side = -1; side <= 1; side += 2) {
                double tried = centre + side * Math.scalb(1.0 / DISCOUNTS, -halving);
                depth = adopts(helped(tried)) ? tried : depth;
            }
        }
    }

    /** Whether they are better than the best, which they then replace. */
    private boolean adopts(double[] orders) {
        boolean better = saves(best, orders);
        best = better ? orders : best;
        return better;
    }

    /** @param depth from 0, where a shortage has its whole cost, to 1, where it costs what the nearest route does */
    private double[] helped(double depth) {
        double[] orders = new double[job.size()];
        Arrays.setAll(orders, i -> {
            StockCosts costs = StockCosts.of(network, i);
            double route = IntStream.range(0, job.size())
                    .filter(from -> from != i)
                    .mapToDouble(from -> network.routes().cost(from, i))
                    .min()
                    .orElseThrow();
            double share = Math.max(route, LEAST_SHORTAGE * costs.holding()) / costs.shortage();
            return curves.get(i).best(share > 0 && share < 1 ? Math.pow(share, depth) : 1);
        });
        return orders;
    }

    private double[] changed(double[] start, int i, double share) {
        OrderSizes sizes = curves.get(i).sizes;
        double step = share * spread(i);
        double[] found = start;
        for (double order : new double[] {sizes.up(start[i] + step), sizes.down(start[i] - step), sizes.down(0)}) {
            double[] orders = start.clone();
            orders[i] = order;
            found = saves(found, orders) ? orders : found;
        }
        return found;
    }

    /** Half the spread of the demand that a warehouse covers. One without customers stocks for those of the others. */
    private double spread(int i) {
        Demand laws = network.demand();
        double own = laws.distribution(i).mean() > 0
                ? laws.distribution(i).standardDeviation()
                : IntStream.range(0, job.size())
                        .mapToDouble(other -> laws.distribution(other).mean())
                        .sum();
        return Math.sqrt(Cover.of(network.warehouse(i)).end()) * own / 2;
    }

    private boolean saves(double[] first, double[] second) {
        return !Arrays.equals(first, second) && cost(first) - cost(second) > LEAST_SAVING * scale;
    }

    double cost(double[] orders) {
        return known.computeIfAbsent(DoubleBuffer.wrap(orders), any -> play(new PlannedOrders(orders, curves)));
    }

    private double play(PlannedOrders policy) {
        Ledger ledger = new Ledger(network);
        double later = 0;
        for (int path = 0; path < demand[0].length; path++) {
            Cancelled.check(job.progress());
            State state = opening.drawing(path);
            for (int period = 0; period <= end; period++) {
                for (int i = 0; i < lastDays.length; i++) {
                    later += period == lastDays[i] ? curves.get(i).value(period, state.position(i)) : 0;
                }
                if (period < end) {
                    book(ledger, engine.play(state, policy, demand[period][path]), period);
                }
            }
        }
        CostSplit cost = ledger.cost(ledger::used);
        scale = scale > 0 ? scale : (cost.total() - cost.ordering()) / demand[0].length;
        return (cost.total() + later) / demand[0].length;
    }

    /** From its last day on, a warehouse's set-ups are part of the value of its position. */
    private void book(Ledger ledger, PeriodOutcome outcome, int period) {
        IntPredicate counts = i -> period < lastDays[i] + network.warehouse(i).leadTime();
        ledger.book(outcome, counts);
        for (int i = 0; i < lastDays.length; i++) {
            if (period >= lastDays[i] && counts.test(i) && outcome.order(i) > 0) {
                ledger.enter(Ledger.Entry.SETUPS, i, -1);
            }
        }
    }
}
