package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.terms.Delays;
import lateral.solver.levels.internal.terms.Lattice;
import lateral.solver.levels.internal.terms.LongRunValues;
import lateral.solver.levels.internal.terms.Lots;
import lateral.solver.levels.internal.terms.OrderChoice;
import lateral.solver.levels.internal.terms.PositionGrid;
import lateral.solver.levels.internal.terms.Stage;
import lateral.solver.levels.internal.terms.StockCosts;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What each position is worth on a warehouse's coming order days, by dynamic programming. The demand that an order must cover
 * is summed along the paths, but one stage is taken as independent of the next. After the forecast, its last periods repeat
 * for ever.
 */
final class LaterOrders {

    private static final int CELLS = 192;

    /** Of the long-run cost. It only settles how a leftover at the forecast's end is valued. */
    private static final double ACCURACY = 1e-3;

    final PositionGrid grid;

    /** The chance of each delay, as if orders kept their sequence. */
    final double[] delays;

    /** By period and path. */
    final double[][] demand;

    private final Warehouse warehouse;
    private final OrderTerms terms;
    private final StockCosts costs;
    private final Lots lots;

    /** For each period and path, the demand before it. */
    private final double[][] before;

    private final double[] meanBefore;
    /** By period, and null where no order can be chosen. The last holds for ever. */
    private final @Nullable OrderChoice[] choices;

    /** @param until the order days up to this period are needed, even if the forecast ends sooner */
    LaterOrders(Network network, int i, ForecastDemand paths, int until) {
        warehouse = network.warehouse(i);
        terms = warehouse.terms();
        costs = StockCosts.of(network, i);
        int lastFixed = terms.fixedOrders().keySet().stream()
                .mapToInt(period -> period + 1)
                .max()
                .orElse(0);
        int known = Math.max(paths.demand().length, warehouse.arrivals().size()) - warehouse.leadTime();
        int last = terms.nextChoice(Math.max(Math.max(until, known), Math.max(lastFixed, terms.nextChoice(0) + 1)));
        // An order that is followed by fixed ones must last until the next that can be chosen.
        int window = warehouse.longestLeadTime()
                + IntStream.rangeClosed(0, lastFixed)
                        .map(day -> terms.nextChoice(day) == day ? terms.nextChoice(day + 1) - day : 0)
                        .reduce(terms.longestGap(), Math::max);
        demand = paths.lengthened(last + paths.cycle() + window).at(i);
        before = new double[demand.length + 1][];
        before[0] = new double[paths.count()];
        for (int period = 0; period < demand.length; period++) {
            before[period + 1] = before[period].clone();
            Vectors.addScaled(before[period + 1], 1, demand[period]);
        }
        meanBefore = Arrays.stream(before)
                .mapToDouble(row -> Vectors.sum(row) / row.length)
                .toArray();
        double busiest = IntStream.rangeClosed(0, demand.length - paths.cycle())
                .mapToDouble(from -> (meanBefore[from + paths.cycle()] - meanBefore[from]) / paths.cycle())
                .max()
                .orElseThrow();
        double lot = costs.lot(warehouse, busiest);
        delays = Delays.inSequence(terms.delays(), Math.max(terms.longestGap(), busiest > 0 ? lot / busiest : 0));
        grid = grid(window, lot, paths.demand().length);
        lots = Lots.of(grid, warehouse);
        boolean servesOthers = busiest == 0 && maySend(network, i);
        choices = new @Nullable OrderChoice[last + 1];
        choices[last] = servesOthers
                ? new OrderChoice(lots, new double[grid.size()], 0)
                : forEver(last, paths.cycle(), paths.demand().length);
        for (int day = last - 1; day >= 0; day--) {
            if (terms.nextChoice(day) == day) {
                choices[day] = servesOthers ? choice(last) : choiceOn(day, terms.nextChoice(day + 1));
            }
        }
    }

    private PositionGrid grid(int window, double lot, int forecast) {
        double most = 0;
        for (int from = 0; from + window < before.length; from++) {
            for (int path = 0; path < before[from].length; path++) {
                double sum = before[from + window][path] - before[from][path];
                most = sum > most ? sum : most;
            }
        }
        double high = Math.min(warehouse.capacity(), most + terms.display() + 2 * lot);
        double lattice = Lattice.withLots(Lattice.of(Arrays.copyOf(demand, Math.min(demand.length, forecast))), terms);
        return PositionGrid.covering(costs.lost() ? 0 : -most / window - lot, high, lattice, terms.multiple(), CELLS);
    }

    private OrderChoice choiceOn(int day, int nextDay) {
        Stage stage = new Stage(grid);
        add(stage, 1, day, nextDay);
        OrderChoice next = choice(nextDay);
        return new OrderChoice(
                lots, stage.values(stage.costs(costs), cell -> next.value(cell, costs.lost())), floor(day, nextDay));
    }

    /** Where demand has ended, a leftover loses its price, and is held for as long again as the forecast reaches. */
    private OrderChoice forEver(int day, int cycle, int reach) {
        double mean = (meanBefore[day + cycle] - meanBefore[day]) / cycle;
        if (mean == 0) {
            double[] values = new double[grid.size()];
            Arrays.setAll(
                    values,
                    cell -> Math.max(
                            (warehouse.orderingCost() + reach * costs.holding()) * grid.position(cell),
                            -reach * costs.shortage() * grid.position(cell)));
            return new OrderChoice(lots, values, 0);
        }
        Stage stage = new Stage(grid);
        int[] gaps = terms.gaps();
        int offsets = Math.max(cycle, gaps.length);
        for (int offset = 0; offset < offsets; offset++) {
            add(stage, 1.0 / offsets, day + offset % cycle, day + offset % cycle + gaps[offset % gaps.length]);
        }
        double[] byCell = stage.costs(costs);
        int floor = floor(day, day + terms.longestGap());
        LongRunValues.Fees none = LongRunValues.Fees.none(costs.lost());
        LongRunValues values = new LongRunValues(stage, byCell, lots, floor, none).solve(ACCURACY);
        if (costs.lost() && floor == 0 && values.gain() >= byCell[0]) {
            // It is cheaper to lose every sale.
            return new OrderChoice(
                    lots.closed(),
                    new LongRunValues(stage, byCell, lots.closed(), 0, none)
                            .solve(ACCURACY)
                            .after(),
                    0);
        }
        return new OrderChoice(lots, values.after(), floor);
    }

    private void add(Stage stage, double weight, int day, int nextDay) {
        for (int delay = 0; delay < delays.length; delay++) {
            for (int placed = day; placed < nextDay && delays[delay] > 0; placed++) {
                int period = placed + warehouse.leadTime() + delay;
                double extra = uncounted(day, period);
                stage.addPeriod(
                        weight * delays[delay],
                        grid.shortfalls(sum(day, period, extra)),
                        grid.shortfalls(sum(day, period + 1, extra)),
                        meanBefore[period + 1] - meanBefore[day] - extra,
                        0);
            }
        }
        stage.addFall(weight, sum(day, nextDay, joining(day, nextDay)));
    }

    private int floor(int day, int nextDay) {
        double floor = Double.NEGATIVE_INFINITY;
        for (int placed = day; placed < nextDay && terms.display() > 0; placed++) {
            int period = placed + Displays.usualLeadTime(warehouse);
            if (meanBefore[demand.length] > meanBefore[period]) {
                floor = Math.max(
                        floor, terms.display() + meanBefore[period + 1] - meanBefore[day] - uncounted(day, period));
            }
        }
        return lots.floor(floor);
    }

    /** On each path, the demand from one period until another, less a quantity. */
    double[] sum(int from, int to, double less) {
        double[] sums = new double[before[from].length];
        for (int path = 0; path < sums.length; path++) {
            sums[path] = before[to][path] - before[from][path] - less;
        }
        return sums;
    }

    /** The open orders and the fixed ones that have come by a period, and that the position on a day did not count. */
    private double uncounted(int day, int period) {
        return due(day + warehouse.longestLeadTime() + 1, period + 1) + fixed(day, period - warehouse.leadTime() + 1);
    }

    /** Those that join the position from one day until another. */
    double joining(int day, int nextDay) {
        int late = warehouse.longestLeadTime() + 1;
        return due(day + late, nextDay + late) + fixed(day, nextDay);
    }

    private double due(int from, int to) {
        double sum = 0;
        for (int period = from; period < to; period++) {
            sum += warehouse.due(period);
        }
        return sum;
    }

    /** What was ordered by hand from one period until another. */
    double fixed(int from, int to) {
        double sum = 0;
        for (int period = from; period < to; period++) {
            sum += terms.fixedOrders().getOrDefault(period, 0.0);
        }
        return sum;
    }

    /** On an order day. */
    OrderChoice choice(int day) {
        OrderChoice choice = choices[Math.min(day, choices.length - 1)];
        return choice != null ? choice : choice(day - 1);
    }

    boolean isOrderDay(int period) {
        return period >= choices.length || choices[period] != null;
    }

    static boolean maySend(Network network, int from) {
        return IntStream.range(0, network.size())
                .anyMatch(to -> to != from && network.routes().isOpen(from, to));
    }

    /** The mean demand from one order day to the next. */
    double usualOrder() {
        return meanBefore[demand.length] / demand.length * terms.longestGap();
    }

    /** The mean demand of so many periods. */
    double meanBefore(int period) {
        return meanBefore[period];
    }
}
