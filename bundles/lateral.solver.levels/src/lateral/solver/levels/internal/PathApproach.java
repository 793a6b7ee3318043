package lateral.solver.levels.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.solver.flow.internal.Formulations;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.orders.ArrivalCost;
import lateral.solver.levels.internal.orders.ForecastDemand;
import lateral.solver.levels.internal.orders.Lookahead;
import lateral.solver.levels.internal.orders.PathFollower;
import lateral.solver.levels.internal.orders.Schedule;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Today's orders where a forecast meets lead times or backorders. Each warehouse first looks ahead alone. Where routes
 * pay, the orders that arrive in one period are then chosen together, for the cost of that period and what the lookahead
 * says of the later ones. Nothing is proven about all policies, so there is no lower bound.
 */
final class PathApproach implements Approach {
    /** Of a period's cost. The paths' own sampling error is a hundred times as large. */
    private static final double DEFAULT_TOLERANCE = 1e-5;
    /** Only a stalled search needs more. */
    private static final int MOST_PASSES = 300;

    private final Job job;
    private final Network network;
    private final ForecastDemand paths;
    private final PathFollower follower;
    private int passes;

    PathApproach(Job job) {
        this.job = job;
        network = job.network();
        paths = ForecastDemand.of(job);
        follower = new PathFollower(network, paths, job.progress());
    }

    /** The region is that of steady levels. Today's lie between the position and the capacity. */
    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        job.progress().report("Looking ahead", Double.NaN, Double.NaN);
        double[] alone = new double[job.size()];
        double[] laterCosts = new double[job.size()];
        for (int i = 0; i < alone.length; i++) {
            Lookahead lookahead = new Lookahead(network, network.warehouse(i), paths.at(i));
            alone[i] = lookahead.order(job.progress());
            laterCosts[i] = follower.mayShip() && !job.progress().isCancelled() ? lookahead.laterCost(alone[i]) : 0;
        }
        Schedule schedule = new Schedule(alone, Schedule.empty(network).laterLevels());
        try {
            schedule = follower.mayShip() ? together(cappedByPool(laterCosts)) : schedule;
        } catch (Cancelled stopped) {
            // The orders of warehouses that stand alone are the answer.
        }
        boolean stopped = job.progress().isCancelled();
        Evaluation evaluation = measure(schedule);
        return new Plan(
                evaluation, Double.NaN, stopped ? Status.STOPPED : evaluation.status(), OptionalDouble.empty(), passes);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return measure(Schedule.upTo(network, levels));
    }

    private Evaluation measure(Schedule schedule) {
        Progress progress = job.progress();
        return follower.measure(schedule, progress.isCancelled() ? Cancelled.after(StoppedAnswer.GRACE) : progress);
    }

    /**
     * A leftover that its own warehouse cannot sell may go to another, so it costs no more later than it would if the
     * whole network were that warehouse.
     */
    private double[] cappedByPool(double[] laterCosts) {
        double[][] demand = paths.total();
        double stock =
                network.warehouses().stream().mapToDouble(Warehouse::stock).sum();
        double[] arrivals = new double[demand.length];
        network.warehouses()
                .forEach(warehouse -> IntStream.range(
                                0,
                                Math.min(arrivals.length, warehouse.arrivals().size()))
                        .forEach(period ->
                                arrivals[period] += warehouse.arrivals().get(period)));
        double dearest = network.warehouses().stream()
                .mapToDouble(Warehouse::shortageCost)
                .max()
                .orElseThrow();
        Map<Warehouse, Double> known = new HashMap<>();
        double[] capped = new double[laterCosts.length];
        for (int i = 0; i < capped.length; i++) {
            Cancelled.check(job.progress());
            Warehouse own = network.warehouse(i);
            Warehouse pool = Warehouse.of("", own.orderingCost(), own.holdingCost(), dearest)
                    .withStock(stock)
                    .withLeadTime(own.leadTime())
                    .withArrivals(Arrays.stream(arrivals).boxed().toList());
            capped[i] = Math.min(laterCosts[i], known.computeIfAbsent(pool, whole -> {
                Lookahead lookahead = new Lookahead(network, whole, demand);
                return lookahead.laterCost(lookahead.order(job.progress()));
            }));
        }
        return capped;
    }

    /** Period by period, since the orders that have arrived decide what the next ones find. */
    private Schedule together(double[] laterCosts) {
        Schedule schedule = Schedule.empty(network);
        int first = network.warehouses().stream()
                .mapToInt(Warehouse::leadTime)
                .min()
                .orElseThrow();
        for (int arrival = first; arrival <= network.longestLeadTime(); arrival++) {
            double[][] stock = follower.stockBelowLevel(schedule, arrival, job.progress());
            // Levels count from a whole position, so that whole levels give whole orders.
            double[] positions = new double[job.size()];
            for (int i = 0; i < positions.length; i++) {
                Warehouse warehouse = network.warehouse(i);
                double position = warehouse.leadTime() < arrival ? 0 : warehouse.stock() + warehouse.onOrder();
                positions[i] = Math.ceil(position);
                for (double[] path : stock) {
                    path[i] -= positions[i] - position;
                }
            }
            double[] levels = search(arrival, stock, positions, laterCosts);
            for (int i = 0; i < levels.length; i++) {
                int placed = arrival - network.warehouse(i).leadTime();
                if (placed == 0) {
                    schedule.today()[i] = levels[i] - positions[i];
                } else if (placed > 0) {
                    schedule.laterLevels()[placed - 1][i] = levels[i];
                }
            }
        }
        return schedule;
    }

    private double[] search(int arrival, double[][] stock, double[] least, double[] laterCosts) {
        double[][] demand = paths.demand()[arrival];
        History needs = needs(stock, demand);
        Job period = Job.of(
                withBackordersPriced().withDemand(network.demand().withHistory(needs)),
                job.settings(),
                job.progress(),
                job.workers());
        ArrivalCost cost = new ArrivalCost(
                period, Formulations.smallestValid(period.costs(), job.progress()), stock, demand, laterCosts);
        LevelSearch search = LevelSearch.from(period, region(arrival, least, needs), Optional.empty(), 1);
        double tolerance = job.settings().tolerance().orElse(DEFAULT_TOLERANCE);
        Minimiser relaxed = search.relax(
                cost,
                StoppingRule.proven(value -> tolerance * Math.abs(value), MOST_PASSES)
                        .withoutProof(),
                "Optimising");
        if (Regions.isWhole(network)) {
            search.round(cost);
        } else {
            relaxed.tidy();
        }
        passes += search.passes();
        return search.levels();
    }

    /** The level at which each warehouse would just meet its demand, on each path. The search starts from these. */
    private static History needs(double[][] stock, double[][] demand) {
        double[][] columns = new double[stock[0].length][stock.length];
        IntStream.range(0, columns.length)
                .forEach(i -> Arrays.setAll(columns[i], path -> Math.max(0, demand[path][i] - stock[path][i])));
        return new History(
                Collections.nCopies(stock.length, ""),
                IntStream.range(0, columns.length).toArray(),
                columns);
    }

    /** A backorder costs its wait, and the unit must still be bought. */
    private Network withBackordersPriced() {
        return network.shortages() == Shortages.LOST
                ? network
                : network.withWarehouses(network.warehouses().stream()
                        .map(warehouse ->
                                warehouse.withShortageCost(warehouse.shortageCost() + warehouse.orderingCost()))
                        .toList());
    }

    /** No level need exceed what all warehouses ever need together. */
    private Region region(int arrival, double[] least, History needs) {
        double enough = Math.ceil(Arrays.stream(needs.totals()).max().orElseThrow());
        double[] most = new double[least.length];
        for (int i = 0; i < most.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            double position = warehouse.leadTime() < arrival ? 0 : warehouse.stock() + warehouse.onOrder();
            double room =
                    warehouse.leadTime() > arrival ? 0 : Math.max(0, Math.min(enough, warehouse.capacity() - position));
            most[i] = least[i] + (Regions.isWhole(network) ? Math.floor(room) : room);
        }
        return new Region(least, most, OptionalDouble.empty());
    }
}
