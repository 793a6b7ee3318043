package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;
import lateral.solver.levels.ledger.Services;

/**
 * A single period under order terms. Without them the cost is convex, so the orders are found by branch and bound around the
 * usual approach: a warehouse orders or it does not, and its cases are rounded down or up.
 */
public final class LotApproach implements Approach {

    /** For the whole search, in the units of {@code ConvexFunction.effort}. */
    private static final double BUDGET = 4e8;

    /** About so many passes solve one branch from its parent's levels. */
    private static final int PASSES = 8;

    private static final int MOST_BRANCHES = 2000;

    /** Sampled demand is searched on one sample of this size, so that all branches can be compared. */
    private static final int SAMPLE = 2000;

    private static final double ROUNDING = 1e-7;

    /** The best levels in a part of the region if terms are ignored there, and what no orders in it can beat. */
    private record Branch(Region region, double[] levels, double bound) {}

    private final Job job;
    private final Network network;
    private final Job free;
    private final Approach plain;
    private final double[] positions;
    private final List<OrderSizes> sizes;

    public LotApproach(Job job) {
        this.job = job;
        network = job.network();
        free = job.on(network.withWarehouses(network.warehouses().stream()
                                .map(site -> site.withTerms(OrderTerms.NONE))
                                .toList())
                        .withUnits(Units.DIVISIBLE))
                .during(job.progress()::isCancelled);
        plain = SinglePeriod.approachFor(free);
        positions =
                network.warehouses().stream().mapToDouble(Warehouse::position).toArray();
        sizes = IntStream.range(0, job.size())
                .mapToObj(
                        i -> OrderSizes.today(network, i, positions[i], Displays.leastLevel(network, i) - positions[i]))
                .toList();
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return withSetups(plain.evaluate(reached(levels, OrderSizes::up)));
    }

    private double[] reached(double[] levels, ToDoubleBiFunction<OrderSizes, Double> rounding) {
        double[] reached = new double[levels.length];
        Arrays.setAll(reached, i -> positions[i] + rounding.applyAsDouble(sizes.get(i), order(levels, i)));
        return reached;
    }

    private double order(double[] levels, int i) {
        double order = levels[i] - positions[i];
        return order > ROUNDING * (1 + positions[i]) ? order : 0;
    }

    private double setup(double[] levels, int i) {
        return order(levels, i) > 0 ? network.warehouse(i).terms().setup() : 0;
    }

    private Evaluation withSetups(Evaluation found) {
        double[] levels = found.levels();
        List<Service> services = IntStream.range(0, job.size())
                .mapToObj(i -> found.warehouses()
                        .get(i)
                        .withCost(found.warehouses().get(i).cost().plus(new CostSplit(setup(levels, i), 0, 0, 0))))
                .toList();
        return new Evaluation(
                Services.cost(services),
                found.halfWidth(),
                services,
                found.flows(),
                found.method(),
                found.scenarios(),
                found.status());
    }

    @Override
    public Plan minimise(Region useful, Optional<double[]> start) {
        job.progress().report("Optimising", Double.NaN, Double.NaN);
        Region root = root(useful);
        double[] alone = alone(root);
        if (!job.costs().hasUsefulRoute()) {
            Evaluation best = evaluate(alone);
            return new Plan(best, best.cost().total(), best.status(), OptionalDouble.empty(), 0);
        }
        Plan relaxed = plain.minimise(root, start);
        boolean sampled = relaxed.evaluation().method() == Method.SAMPLED_SCENARIOS;
        Search search = new Search(sampled ? SinglePeriod.approachFor(onSample()) : plain, alone);
        double scenarios = sampled ? SAMPLE : Math.max(1, relaxed.evaluation().scenarios());
        double searched = search.run(root, (int)
                Math.min(MOST_BRANCHES, BUDGET / PASSES / scenarios / ScenarioCost.effortPerScenario(job.size())));
        Evaluation best = evaluate(search.best);
        double total = best.cost().total();
        double bound = Math.min(total, sampled ? relaxed.lowerBound() + setups(root.lower()) : searched);
        Status status =
                sampled ? Status.ESTIMATED : total - bound <= 2 * tolerance() * total ? best.status() : Status.BOUNDED;
        return new Plan(
                best,
                bound,
                job.progress().isCancelled() ? Status.STOPPED : status,
                OptionalDouble.empty(),
                relaxed.passes());
    }

    private double tolerance() {
        return job.settings().tolerance().orElse(Tolerances.EXACT);
    }

    private double setups(double[] levels) {
        return IntStream.range(0, job.size()).mapToDouble(i -> setup(levels, i)).sum();
    }

    private Region root(Region useful) {
        return new Region(
                reached(positions, OrderSizes::down), reached(useful.upper(), OrderSizes::up), OptionalDouble.empty());
    }

    /** Each warehouse's cost is convex in its order, so its best is nothing, or one of the two sizes around its fractile. */
    private double[] alone(Region root) {
        Approach apart = SinglePeriod.approachFor(free.on(free.network().withRoutes(Routes.none(job.size()))));
        double[] fractiles = apart.minimise(root, Optional.empty()).levels();
        List<Evaluation> candidates = Stream.of(
                        root.lower(), reached(fractiles, OrderSizes::down), reached(fractiles, OrderSizes::up))
                .map(levels -> withSetups(apart.evaluate(levels)))
                .toList();
        return IntStream.range(0, job.size())
                .mapToDouble(i -> candidates.stream()
                        .map(found -> found.warehouses().get(i))
                        .min(Comparator.comparingDouble(
                                service -> service.cost().total()))
                        .orElseThrow()
                        .level())
                .toArray();
    }

    private Job onSample() {
        double[][] rows = new RandomDemand(network.demand(), job.settings().seed())
                .sample(SAMPLE)
                .demands();
        double[][] columns = new double[job.size()][];
        Arrays.setAll(
                columns, i -> Arrays.stream(rows).mapToDouble(row -> row[i]).toArray());
        History sample = new History(
                Collections.nCopies(SAMPLE, ""), IntStream.range(0, job.size()).toArray(), columns);
        return free.on(free.network().withDemand(network.demand().withHistory(sample)));
    }

    /** Dives into the cheaper branch until all orders keep their terms, and then goes on from the lowest bound. */
    private final class Search {

        private final Approach approach;
        private final Queue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
        private double[] best;
        private double least = Double.POSITIVE_INFINITY;

        Search(Approach approach, double[] start) {
            this.approach = approach;
            best = start;
            offer(start);
        }

        /** Gives the lower bound. */
        double run(Region root, int mostBranches) {
            Branch branch = solve(root, best);
            offer(reached(
                    branch.levels,
                    (size, order) ->
                            order - size.down(order) < size.up(order) - order ? size.down(order) : size.up(order)));
            double closed = Double.POSITIVE_INFINITY;
            for (int solved = 0; solved < mostBranches && !job.progress().isCancelled(); solved += 2) {
                double[] levels = branch.levels;
                boolean promising = branch.bound < least * (1 - tolerance());
                List<Region> parts = promising ? split(branch) : List.of();
                if (parts.isEmpty()) {
                    closed = Math.min(closed, branch.bound);
                    if (promising) {
                        offer(reached(levels, (size, order) -> size.up(order * (1 - ROUNDING))));
                    }
                    if (open.isEmpty()) {
                        return closed;
                    }
                    branch = open.remove();
                } else {
                    List<Branch> children = parts.stream()
                            .map(part -> solve(part, levels))
                            .sorted(Comparator.comparingDouble(Branch::bound))
                            .toList();
                    branch = children.get(0);
                    open.add(children.get(1));
                }
            }
            return Math.min(Math.min(closed, branch.bound), open.isEmpty() ? least : open.element().bound);
        }

        private Branch solve(Region region, double[] start) {
            Plan plan = approach.minimise(region, Optional.of(start));
            return new Branch(region, plan.levels(), plan.lowerBound() + setups(region.lower()));
        }

        private void offer(double[] levels) {
            double cost = approach.evaluate(levels).cost().total() + setups(levels);
            if (cost < least && !job.progress().isCancelled()) {
                least = cost;
                best = levels;
                job.progress().report("Optimising", cost, Double.NaN);
            }
        }

        /** At the smallest order that breaks a term or has not paid its set-up; none if there is no such order. */
        private List<Region> split(Branch branch) {
            Region region = branch.region;
            for (int i : Vectors.risingOrder(Vectors.difference(branch.levels, positions))) {
                OrderSizes size = sizes.get(i);
                double order = order(branch.levels, i);
                boolean unpaid = setup(branch.levels, i) > setup(region.lower(), i);
                // The least that counts as an order stands for any that is larger than nothing.
                double above = unpaid
                        ? Math.max(size.least(), 2 * ROUNDING * (1 + positions[i]))
                        : size.up(order * (1 - ROUNDING));
                double below = unpaid ? 0 : size.down(order * (1 + ROUNDING));
                if (below < above * (1 - 4 * ROUNDING)) {
                    return List.of(
                            region.narrowed(i, region.lower()[i], positions[i] + below),
                            region.narrowed(
                                    i, positions[i] + above, Math.max(positions[i] + above, region.upper()[i])));
                }
            }
            return List.of();
        }
    }
}
