package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.IntegerSearch;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;
import lateral.solver.levels.ledger.Services;

/**
 * Levels for a network with charges, limits or packs, around any other approach. It takes the best levels if trips were
 * free, if they were paid by the unit and if there were none, and those in between. Each is measured with real trips, and the
 * cheapest wins. So the cost is real, and no higher than without shipping, but it is rarely proven optimal.
 */
final class TripApproach implements Approach {
    private final Job job;
    private final Function<Job, Approach> approaches;
    private final Approach real;

    TripApproach(Job job, Function<Job, Approach> approaches) {
        this.job = job;
        this.approaches = approaches;
        real = approaches.apply(job);
    }

    /** It does not report, since its costs are not the real ones. */
    private Approach on(Network other) {
        return approaches.apply(job.on(other).during(job.progress()::isCancelled));
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        return best(region, start, Stream.empty());
    }

    private Plan best(Region region, Optional<double[]> start, Stream<Evaluation> known) {
        job.progress().report("Optimising", Double.NaN, Double.NaN);
        Network network = Trips.withoutTerms(job.network());
        Plan free = on(network).minimise(region, start);
        OrderUpTo byUnit = Services.policy(on(Trips.perUnit(job.network()))
                .minimise(region, Optional.of(free.levels()))
                .evaluation());
        OrderUpTo alone =
                Services.policy(on(network.withRoutes(Routes.none(job.size()))).best(region));
        // The first wins a tie. With lead times a trip that pays today may still harm later periods.
        List<OrderUpTo> candidates = List.of(
                network.stocksAhead() ? alone.keepingAll(network) : alone,
                alone.withHoldBack(byUnit.holdBack()),
                byUnit.withLevels(between(alone.levels(), byUnit.levels(), region)),
                byUnit,
                byUnit.withLevels(between(byUnit.levels(), free.levels(), region)),
                Services.policy(free.evaluation()));
        List<Evaluation> measured = new ArrayList<>();
        for (int k = 0; k < candidates.size(); k++) {
            OrderUpTo candidate = candidates.get(k);
            if (candidates.stream().limit(k).noneMatch(candidate::isSameAs)
                    && (measured.isEmpty() || !job.progress().isCancelled())) {
                measured.add(evaluate(candidate));
            }
        }
        // The cost of one that was cut short is too rough to compare.
        Evaluation best = Stream.concat(measured.stream(), known)
                .min(Comparator.comparing((Evaluation found) -> found.status() == Status.STOPPED)
                        .thenComparingDouble(found -> found.cost().total()))
                .orElseThrow();
        double bound = Math.min(free.lowerBound(), best.cost().total());
        return new Plan(best, bound, status(best, free, bound), OptionalDouble.empty(), free.passes());
    }

    private Status status(Evaluation best, Plan free, double bound) {
        if (job.progress().isCancelled()) {
            return Status.STOPPED;
        }
        if (best.status() == Status.ESTIMATED || free.status() == Status.ESTIMATED) {
            return Status.ESTIMATED;
        }
        double total = best.cost().total();
        return total - bound <= job.settings().tolerance().orElse(Tolerances.EXACT) * total
                ? Status.EXACT
                : Status.BOUNDED;
    }

    private double[] between(double[] first, double[] second, Region region) {
        boolean whole = Regions.isWhole(job.network());
        double[] middle = new double[first.length];
        Arrays.setAll(
                middle,
                i -> first[i]
                        + (whole && region.total().isEmpty()
                                ? Math.rint((second[i] - first[i]) / 2)
                                : (second[i] - first[i]) / 2));
        return whole && region.total().isPresent() ? IntegerSearch.round(middle, region) : middle;
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        Evaluation given = evaluate(levels);
        boolean allowed = region.total().isEmpty()
                && (!Regions.isWhole(job.network()) || Arrays.stream(levels).allMatch(level -> level % 1 == 0));
        Plan best = best(region, start, allowed ? Stream.of(given) : Stream.empty());
        return new Comparison(given, best, given.halfWidth() + best.evaluation().halfWidth());
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return evaluate(new OrderUpTo(levels, holdBackFor(levels)));
    }

    @Override
    public Evaluation evaluate(OrderUpTo policy) {
        return real.evaluate(policy);
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        return job.network().stocksAhead()
                ? on(Trips.perUnit(job.network())).holdBackFor(levels)
                : new double[levels.length];
    }
}
