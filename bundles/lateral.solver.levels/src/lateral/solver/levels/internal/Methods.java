package lateral.solver.levels.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.leadtime.LinkedPeriods;
import lateral.solver.levels.internal.orders.CurveApproach;
import lateral.solver.levels.internal.orders.PathApproach;
import lateral.solver.levels.internal.orders.PathTrials;
import lateral.solver.levels.internal.single.LotApproach;
import lateral.solver.levels.internal.single.ScenarioTrials;
import lateral.solver.levels.internal.single.SinglePeriod;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;

/** Picks the method that a network needs. Nothing else asks what kind of network it is. */
public final class Methods {
    private Methods() {}

    public static Approach approachFor(Job job) {
        return Trips.matter(job.network()) ? new TripApproach(job, Methods::plainApproachFor) : plainApproachFor(job);
    }

    /** It measures levels under charges, limits and packs, but cannot search among them. */
    private static Approach plainApproachFor(Job job) {
        boolean terms = job.network().hasOrderTerms() || job.network().sendsAhead();
        if (followsPaths(job)) {
            return terms ? new CurveApproach(job) : new PathApproach(job);
        }
        if (job.network().linksPeriods()) {
            return LinkedPeriods.approachFor(job);
        }
        return terms ? new LotApproach(job) : SinglePeriod.approachFor(job);
    }

    public static Trials trialsFor(Job job) {
        Trials plain = followsPaths(job)
                ? new PathTrials(job)
                : job.network().linksPeriods() ? LinkedPeriods.trialsFor(job) : new ScenarioTrials(job);
        return Trips.matter(job.network()) ? Trips.trials(plain) : plain;
    }

    /** How a policy fares at the network's own costs, if other costs decide its shipments. */
    public static Evaluation evaluate(Job job, Shipping shipping, OrderUpTo policy) {
        // With orders in transit, what one list of costs ships changes what the next one finds. So their turns are
        // played.
        Optional<Approach> played = job.network().stocksAhead() && !followsPaths(job)
                ? LinkedPeriods.simulated(job, shipping)
                : Optional.empty();
        if (played.isPresent()) {
            return played.get().evaluate(policy);
        }
        return new Blend(job.network(), shipping)
                .evaluation(IntStream.range(0, shipping.shares().length)
                        .mapToObj(list ->
                                plainApproachFor(jobFor(job, shipping, list)).evaluate(policy))
                        .toList());
    }

    /** Each list has its own sample, as large as its share, so that together they are as exact as one whole sample. */
    private static Job jobFor(Job job, Shipping shipping, int list) {
        Settings settings = job.settings();
        if (shipping.shares().length > 1) {
            double tolerance = settings.tolerance().orElse(Tolerances.SAMPLED) / Math.sqrt(shipping.shares()[list]);
            settings = settings.withSeed(settings.seed() + list).withTolerance(Math.min(Math.nextDown(1.0), tolerance));
        }
        return Job.of(shipping.networks().get(list), settings, job.progress(), job.workers());
    }

    private static boolean followsPaths(Job job) {
        return !job.network().demand().paths().isEmpty();
    }
}
