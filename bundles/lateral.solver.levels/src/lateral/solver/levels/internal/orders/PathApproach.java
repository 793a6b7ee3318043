package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.flow.internal.Formulations;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.single.LevelSearch;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Today's orders where a forecast meets lead times or backorders. Each warehouse first looks ahead alone. Where routes
 * pay, the orders that arrive in one period are then chosen together, for the cost of that period and what the lookahead
 * says of the later ones. Nothing is proven about all policies, so there is no lower bound.
 */
public final class PathApproach implements Approach {
    /** Of a period's cost. The paths' own sampling error is a hundred times as large. */
    private static final double DEFAULT_TOLERANCE = 1e-5;
    /** Only a stalled search needs more. */
    private static final int MOST_PASSES = 300;

    private final Job job;
    private final Network network;
    private final ForecastDemand paths;
    private final PathFollower follower;
    private final State opening;
    private int passes;

    public PathApproach(Job job) {
        this(job, ForecastDemand.of(job));
    }

    PathApproach(Job job, ForecastDemand paths) {
        this.job = job;
        network = job.network();
        this.paths = paths;
        follower = new PathFollower(network, paths, job.progress());
        opening = State.opening(network);
    }

    /** The region is that of steady levels. Today's lie between the position and the capacity. */
    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        job.progress().report("Looking ahead", Double.NaN, Double.NaN);
        double[] alone = new double[job.size()];
        double[] laterCosts = new double[job.size()];
        for (int i = 0; i < alone.length; i++) {
            Lookahead lookahead = lookahead(i);
            alone[i] = lookahead.order(job.progress());
            laterCosts[i] = follower.mayShip() && !job.progress().isCancelled() ? lookahead.laterCost(alone[i]) : 0;
        }
        Schedule schedule = new Schedule(alone, Schedule.empty(network).laterLevels());
        try {
            schedule = follower.mayShip()
                    ? together(
                            cappedByPool(laterCosts), job.settings().tolerance().orElse(DEFAULT_TOLERANCE))
                    : schedule;
        } catch (Cancelled stopped) {
            // The orders of warehouses that stand alone are the answer.
        }
        boolean stopped = job.progress().isCancelled();
        Evaluation evaluation = follower.measure(schedule, job.progress());
        return new Plan(
                evaluation, Double.NaN, stopped ? Status.STOPPED : evaluation.status(), OptionalDouble.empty(), passes);
    }

    /** Those that are best for the periods in which the orders arrive, whatever they leave to later ones. */
    double[] myopicLevels(double tolerance) {
        double[] orders = follower.mayShip()
                ? together(new double[job.size()], tolerance).today()
                : IntStream.range(0, job.size())
                        .mapToDouble(i -> lookahead(i).myopicOrder())
                        .toArray();
        return IntStream.range(0, job.size())
                .mapToDouble(i -> Math.max(0, opening.position(i) + orders[i]))
                .toArray();
    }

    private Lookahead lookahead(int warehouse) {
        return new Lookahead(
                network, network.warehouse(warehouse), network.demand().backorders(warehouse), paths.at(warehouse));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return follower.measure(OrderUpTo.of(levels), job.progress());
    }

    /**
     * A leftover that its own warehouse cannot sell may go to another, so it costs no more later than it would if the
     * whole network were that warehouse.
     */
    private double[] cappedByPool(double[] laterCosts) {
        double[][] demand = paths.total();
        double stock =
                network.warehouses().stream().mapToDouble(Warehouse::stock).sum();
        double waiting = IntStream.range(0, job.size())
                .mapToDouble(network.demand()::backorders)
                .sum();
        double[] arrivals = new double[demand.length];
        Arrays.setAll(
                arrivals,
                period -> network.warehouses().stream()
                        .mapToDouble(warehouse -> warehouse.due(period))
                        .sum());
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
                Lookahead lookahead = new Lookahead(network, whole, waiting, demand);
                return lookahead.laterCost(lookahead.order(job.progress()));
            }));
        }
        return capped;
    }

    /** Period by period, since the orders that have arrived decide what the next ones find. */
    private Schedule together(double[] laterCosts, double tolerance) {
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
                double position = leastLevel(i, arrival);
                positions[i] = Math.ceil(position);
                for (double[] path : stock) {
                    path[i] -= positions[i] - position;
                }
            }
            double[] levels = search(arrival, stock, positions, laterCosts, tolerance);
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

    private double[] search(int arrival, double[][] stock, double[] least, double[] laterCosts, double tolerance) {
        double[][] demand = paths.demand()[arrival];
        History needs = needs(stock, demand);
        Job period =
                job.on(Shipping.asLostSales(network).withDemand(network.demand().withHistory(needs)));
        ArrivalCost cost = new ArrivalCost(
                period, Formulations.smallestValid(period.costs(), job.progress()), stock, demand, laterCosts);
        LevelSearch search = LevelSearch.from(period, region(arrival, least, needs), Optional.empty(), 1);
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

    /** Of the order that arrives in a period. Only today's knows its position. */
    private double leastLevel(int warehouse, int arrival) {
        return network.warehouse(warehouse).leadTime() < arrival ? 0 : opening.position(warehouse);
    }

    /** No level need exceed what all warehouses ever need together. */
    private Region region(int arrival, double[] least, History needs) {
        double enough = Math.ceil(Arrays.stream(needs.totals()).max().orElseThrow());
        double[] most = new double[least.length];
        for (int i = 0; i < most.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            double position = leastLevel(i, arrival);
            double room = warehouse.leadTime() > arrival
                    ? 0
                    : Math.max(0, Math.min(enough - Math.min(0, position), warehouse.capacity() - position));
            most[i] = least[i] + (Regions.isWhole(network) ? Math.floor(room) : room);
        }
        return new Region(least, most, OptionalDouble.empty());
    }
}
