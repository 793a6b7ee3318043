package lateral.solver.levels.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Plan;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.DemandStream;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.single.SinglePeriod;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Looks at a window of periods as if it were one. All that can arrive in it was ordered before its demand was known, so
 * the cost at its end is at least that of the best single period with the window's demand. A shipment lies in as many
 * windows as one has periods, and each pays that share of it. Warehouses whose lead time is shorter than the window could
 * react within it, so they count as free sources and sinks.
 *
 * <p>The optimum of a sample is on average below the true one (Mak, Morton and Wood 1999), which makes the mean of
 * several a bound.
 */
final class WindowBound {
    private static final int SAMPLES = 8;
    /** At the default accuracy, which gives the bound to about 1%. Its distance from the cost is usually far larger. */
    private static final double CELLS_PER_SAMPLE = 16_000;

    private static final double DEFAULT_ACCURACY = 2e-3;
    private static final int LEAST_SCENARIOS = 256;
    private static final int MOST_SCENARIOS = 1 << 15;
    /** A sample is solved to a proven gap of this many times the accuracy, which is about its own error. */
    private static final double GAP_FACTOR = 3;
    /** Lead times tried besides none, from the shortest. Longer windows leave out more warehouses. */
    private static final int MOST_WINDOWS = 4;

    private static final long STREAM = -1000;

    private final Job job;
    private final ReducedCosts costs;
    private final int scenarios;
    private final double gap;

    WindowBound(Job job, ReducedCosts costs, double accuracy) {
        this.job = job;
        this.costs = costs;
        gap = Math.min(0.5, GAP_FACTOR * Math.max(accuracy, DEFAULT_ACCURACY));
        scenarios = (int) Math.max(
                LEAST_SCENARIOS, Math.min(MOST_SCENARIOS, CELLS_PER_SAMPLE * DEFAULT_ACCURACY / accuracy / job.size()));
    }

    /** The bound at 97.5% confidence, or 0 if a trial shows that it will not beat the given one. */
    double above(double known) {
        if (job.network().routes().openCount() == 0) {
            return 0;
        }
        job.progress().report("Bounding the cost", Double.NaN, Double.NaN);
        double[][] ways = cheapestWays();
        DemandStream stream = new DemandStream(job.network().demand());
        Optional<Window> best = Optional.empty();
        double bestTrial = known;
        for (int leadTime : leadTimes()) {
            Window window = new Window(leadTime, ways, stream);
            double trial = window.solve(0);
            if (trial > bestTrial) {
                best = Optional.of(window);
                bestTrial = trial;
            }
        }
        if (best.isEmpty()) {
            return 0;
        }
        SampleMean optimum = new SampleMean();
        for (int sample = 1; sample <= SAMPLES; sample++) {
            optimum.add(best.get().solve(sample));
        }
        return optimum.mean() - optimum.halfWidth();
    }

    private int[] leadTimes() {
        return IntStream.concat(
                        IntStream.of(0), job.network().warehouses().stream().mapToInt(Warehouse::leadTime))
                .distinct()
                .sorted()
                .limit(MOST_WINDOWS + 1)
                .toArray();
    }

    /** Over several periods stock can be passed on. Floyd and Warshall's method. */
    private double[][] cheapestWays() {
        int size = job.size();
        double[][] ways = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                ways[from][to] = from == to ? 0 : costs.route(from, to);
            }
        }
        for (int via = 0; via < size; via++) {
            Cancelled.check(job.progress());
            for (double[] row : ways) {
                double firstLeg = row[via];
                for (int to = 0; to < size && firstLeg != Routes.CLOSED; to++) {
                    row[to] = Math.min(row[to], firstLeg + ways[via][to]);
                }
            }
        }
        return ways;
    }

    /** The single period that stands for the windows of one length. */
    private final class Window {
        private final int periods;
        private final DemandStream stream;
        /** The warehouses that cannot react within it. */
        private final int[] members;

        private final List<Warehouse> warehouses = new ArrayList<>();
        private final Routes routes;

        Window(int leadTime, double[][] ways, DemandStream stream) {
            this.stream = stream;
            periods = leadTime + 1;
            Network network = job.network();
            members = IntStream.range(0, job.size())
                    .filter(i -> network.warehouse(i).leadTime() >= leadTime)
                    .toArray();
            double[] holding = new double[job.size()];
            double[] shortage = new double[job.size()];
            double dearest = Arrays.stream(members)
                    .mapToDouble(i -> costs.shortage(i, periods))
                    .max()
                    .orElseThrow();
            for (int i : members) {
                holding[i] = costs.holding(i);
                // A warehouse without customers cannot be short, whatever its shortage cost says.
                shortage[i] = network.demand().distribution(i).mean() > 0 ? costs.shortage(i, periods) : dearest;
            }
            // A leftover or a shortage may be moved to wherever it is cheapest.
            for (int i : members) {
                double leftover = holding[i];
                double missing = shortage[i];
                for (int other = 0; other < job.size(); other++) {
                    leftover = Math.min(leftover, ways[i][other] / periods + holding[other]);
                    missing = Math.min(missing, ways[other][i] / periods + shortage[other]);
                }
                warehouses.add(Warehouse.of(network.warehouse(i).name(), 0, leftover, missing));
            }
            routes = Routes.of(members.length, (from, to) -> ways[members[from]][members[to]] / periods);
        }

        /** A proven lower bound on the optimum of one sample. */
        double solve(int sample) {
            double[][] columns = draw(sample);
            // Backorders can make a position negative, which a level cannot be. Raising all demand makes room for that.
            double room = Arrays.stream(columns)
                    .mapToDouble(column -> Arrays.stream(column).max().orElseThrow())
                    .sum();
            for (double[] column : columns) {
                Arrays.setAll(column, scenario -> column[scenario] + room);
            }
            History windows = new History(
                    Collections.nCopies(scenarios, ""),
                    IntStream.range(0, members.length).toArray(),
                    columns);
            Demand demand = Demand.independent(Collections.nCopies(members.length, Distributions.constant(0)))
                    .withHistory(windows);
            List<Warehouse> raised = IntStream.range(0, members.length)
                    .mapToObj(k -> warehouses.get(k).withCapacity(costs.mostPosition(members[k]) + room))
                    .toList();
            Job single = Job.of(
                    new Network(raised, routes, demand),
                    job.settings().withTolerance(gap),
                    job.progress()::isCancelled,
                    job.workers());
            Plan plan = SinglePeriod.approachFor(single).minimise(Regions.forOptimum(single), Optional.empty());
            Cancelled.check(job.progress());
            // The room was enough if no level that matters rests on its floor.
            boolean free = IntStream.range(0, members.length)
                    .allMatch(k -> plan.levels()[k] > 0 || warehouses.get(k).shortageCost() == 0);
            return free ? plan.lowerBound() : 0;
        }

        private double[][] draw(int sample) {
            SplittableRandom random =
                    new SplittableRandom(Seeds.derive(job.settings().seed(), STREAM - sample));
            double[][] columns = new double[members.length][scenarios];
            double[] row = new double[job.size()];
            for (int scenario = 0; scenario < scenarios; scenario++) {
                Cancelled.check(job.progress());
                double[] sum = new double[job.size()];
                for (int period = 0; period < periods; period++) {
                    Vectors.addScaled(sum, 1, stream.next(random, row));
                }
                for (int k = 0; k < members.length; k++) {
                    columns[k][scenario] = sum[members[k]];
                }
            }
            return columns;
        }
    }
}
