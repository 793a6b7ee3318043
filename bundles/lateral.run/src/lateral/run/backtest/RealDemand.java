package lateral.run.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.buying.OrderCycle;

/** What every strategy meets: the history's demand, and the same draw for a warehouse that has a demand of its own. */
record RealDemand(Network network, Series sales, Settings settings) {
    private static final int WEEK = 7;

    /**
     * A period as it really was.
     *
     * @param index its place in the history
     * @param demand none where it is unknown, and a draw where there is no history
     * @param unknown the warehouses that sit it out, so that no strategy is charged for a guess
     * @param settings with the period's own seed
     * @param shared with the order days as seen from this period, and without the orders that are fixed for coming ones
     * @param network the same as if the product were bought alone, on its usual cycle
     */
    record RealPeriod(
            int index, double[] demand, boolean[] unknown, Settings settings, Network shared, Network network) {
        RealPeriod(int index, double[] demand, boolean[] unknown, Settings settings, Network shared) {
            this(index, demand, unknown, settings, shared, OrderCycle.usual(shared));
        }

        /** Another network of the same warehouses, with the order days as seen from this period. */
        Network withItsDays(Network other) {
            return other.withWarehouses(IntStream.range(0, other.size())
                    .mapToObj(i ->
                            other.warehouse(i).withTerms(network.warehouse(i).terms()))
                    .toList());
        }
    }

    RealPeriod in(int index) {
        Settings seeded = settings.withSeed(new SplittableRandom(settings.seed() + 31L * index).nextLong());
        double[] known = new double[sales.columns().length];
        boolean[] unknown = new boolean[network.size()];
        double[] demand = new double[network.size()];
        for (int column = 0; column < known.length; column++) {
            double sold = sales.columns()[column][index];
            unknown[sales.warehouses()[column]] = Double.isNaN(sold);
            known[column] = Double.isNaN(sold) ? 0 : sold;
            demand[sales.warehouses()[column]] = known[column];
        }
        return new RealPeriod(
                index, known.length == demand.length ? demand : drawn(known, seeded), unknown, seeded, seenFrom(index));
    }

    /** Beyond the history's end its last periods repeat. If demand ended there, a last case would not be worth its order. */
    double[] foreseen(int index) {
        int size = sales.periods().size();
        int cycle = Math.min(WEEK, size);
        return in(index < size ? index : size - cycle + (index - size) % cycle).demand();
    }

    private Network seenFrom(int index) {
        Periods periods = sales.periods();
        return network.hasOrderTerms()
                ? network.withWarehouses(network.warehouses().stream()
                        .map(site -> site.withTerms(site.terms()
                                .withDays(site.terms()
                                        .days()
                                        .seenFrom(Math.toIntExact(periods.stepsTo(periods.number(index)))))
                                .withFixedOrders(Map.of())))
                        .toList())
                : network;
    }

    /** A simulation of one period draws the demand that the history lacks. */
    private double[] drawn(double[] known, Settings seeded) {
        Network drawing = new Network(
                network.warehouses().stream()
                        .map(warehouse -> Warehouse.of(warehouse.name(), 0, 0, 0))
                        .toList(),
                Routes.none(network.size()),
                network.demand().withHistory(scenario(sales.warehouses(), known)));
        return new Planner(drawing, seeded, Progress.NONE)
                .simulate(new double[network.size()], 1).warehouses().stream()
                        .mapToDouble(Service::meanDemand)
                        .toArray();
    }

    /** Every warehouse's demand as the only scenario. */
    static History scenario(double[] demand) {
        return scenario(IntStream.range(0, demand.length).toArray(), demand);
    }

    private static History scenario(int[] warehouses, double[] demand) {
        return new History(
                List.of(""),
                warehouses,
                Arrays.stream(demand).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }
}
