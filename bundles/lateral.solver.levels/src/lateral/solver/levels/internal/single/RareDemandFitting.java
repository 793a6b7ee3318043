package lateral.solver.levels.internal.single;

import java.util.List;
import java.util.Optional;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.RareDemand;
import lateral.solver.levels.internal.scenario.ShortageSampler;
import lateral.solver.levels.internal.scenario.TotalDemand;
import lateral.solver.levels.internal.single.SequentialSampling.SampleSource;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Fits the levels of a slow mover. Its cost is all corners, so every sample is solved exactly. Its shortages are rare, so
 * every sample is aimed at those of the levels found so far.
 */
final class RareDemandFitting implements Fitting {
    /** Small samples come first, until the aim has settled. Each is twice the last, and the last a replication's size. */
    private static final int PILOTS = 3;
    /** A fit has this many times the scenarios of a replication, so that it takes as long as all of those. */
    private static final int FIT_FACTOR = 4;
    /**
     * A fit grows to no more demands than this over the tolerance. By default that is a million, which take seconds. A gap
     * that is still open then shows in the lower bound.
     */
    private static final double CELLS_TIMES_TOLERANCE = 1050;
    /** Samples are solved to this share of the tolerance, which leaves nearly all of it for their own error. */
    private static final double SOLVING_SHARE = 0.05;
    /** For costs that the simplex over all scenarios cannot take. Cuts need a few passes for each warehouse. */
    private static final int PASSES_PER_WAREHOUSE = 5;

    private static final int GAP_SAMPLES = 4;
    private static final int FITTING_STREAM = 0;
    private static final int FIRST_GAP_STREAM = 1;
    private static final int PILOT_STREAM = FIRST_GAP_STREAM + GAP_SAMPLES;

    private final Job job;
    private final SamplingEffort effort;
    private final Solvers solvers;
    private final Optional<TotalDemand> total;
    private final ShortageSampler sampler;

    /** No warehouse may prefer its shelf. */
    RareDemandFitting(SamplingEffort effort, Solvers solvers, RareDemand demand) {
        job = effort.job();
        this.effort = effort;
        this.solvers = solvers;
        total = TotalDemand.of(demand).filter(known -> PooledOptimum.appliesTo(job));
        sampler = new ShortageSampler(job, demand);
    }

    @Override
    public SampleSource samplesFor(List<double[]> levelSets) {
        return sampler.aimedAt(levelSets)::draw;
    }

    @Override
    public Fit fit(Region region, Optional<double[]> start) {
        Optional<PooledOptimum> pooled = total.map(known -> new PooledOptimum(job, known, region));
        double proven = pooled.map(PooledOptimum::cost).orElse(Double.NEGATIVE_INFINITY);
        if (pooled.isPresent() && pooled.get().isExact()) {
            return new Fit(pooled.get().levels(), 0, proven, pooled.get().slopeOfTotal(), 0);
        }
        Search search = new Search(LevelSearch.from(
                job, region, start.or(() -> pooled.map(PooledOptimum::levels)), SamplingEffort.AVOIDABLE_FACTOR));
        Optional<Fit> bounded = Optional.empty();
        try {
            search.takeAim();
            int size = effort.firstSampleSize();
            do {
                bounded = Optional.of(search.fit(size, proven));
                size *= FIT_FACTOR;
            } while (!search.isCloseEnough() && isAffordable(FIT_FACTOR * size));
            return bounded.get();
        } catch (Cancelled stopped) {
            return bounded.orElseGet(
                    () -> new Fit(search.latest.levels(), Double.POSITIVE_INFINITY, proven, Double.NaN, search.passes));
        }
    }

    private boolean isAffordable(int size) {
        return (double) size * job.size() <= CELLS_TIMES_TOLERANCE / effort.tolerance() && effort.canGrow(size / 4);
    }

    private final class Search {
        /** The last search that finished. */
        private LevelSearch latest;

        private double[] earlierLevels;
        private double cost;
        private double unavoidable;
        /** What whole levels cost more than fractions on the same sample. No sample is large enough to remove that. */
        private double rounding;

        /** By the optima of the last replications. On average it is more than the gap. */
        private double meanSaving;

        private int passes;

        Search(LevelSearch first) {
            latest = first;
            earlierLevels = first.levels();
        }

        void takeAim() {
            for (int pilot = PILOTS - 1; pilot >= 0; pilot--) {
                refit(PILOT_STREAM, effort.firstSampleSize() >> pilot, false);
            }
        }

        /** @param size that of a replication */
        Fit fit(int size, double proven) {
            refit(FITTING_STREAM, FIT_FACTOR * size, Regions.isWhole(job.network()));
            SampleMean saving = replicate(size);
            meanSaving = saving.mean();
            return new Fit(latest.levels(), saving.mean() + saving.halfWidth(), proven, latest.slopeOfTotal(), passes);
        }

        boolean isCloseEnough() {
            return meanSaving - rounding <= effort.allowedError(cost, unavoidable);
        }

        /** Aiming at the last two sets of levels keeps the fit from going back to one whose shortages it no longer sees. */
        private void refit(int stream, int size, boolean whole) {
            double[] levels = latest.levels();
            ScenarioCost sample = sample(sampler.aimedAt(List.of(earlierLevels, levels)), stream, size);
            LevelSearch search = latest.next();
            Minimiser relaxed = solve(search, sample, "Optimising");
            relaxed.tidy();
            cost = relaxed.best().value();
            unavoidable = sample.unavoidable();
            rounding = whole ? leastWholeCost(search, sample, relaxed) - cost : 0;
            passes += search.passes();
            earlierLevels = levels;
            latest = search;
        }

        private double leastWholeCost(LevelSearch search, ScenarioCost sample, Minimiser relaxed) {
            return search.roundWithCare(sample, relaxed, SOLVING_SHARE * effort.tolerance())
                    .value();
        }

        /** What other samples' own optima save over the levels (Mak, Morton and Wood 1999). */
        private SampleMean replicate(int size) {
            double[] levels = latest.levels();
            ShortageSampler.Aimed aimed = sampler.aimedAt(List.of(levels));
            SampleMean saving = new SampleMean();
            for (int k = 0; k < GAP_SAMPLES; k++) {
                ScenarioCost sample = sample(aimed, FIRST_GAP_STREAM + k, size);
                double value = sample.at(levels).value();
                Minimiser relaxed = solve(latest.next(), sample, "Bounding the gap");
                saving.add(value - relaxed.bound());
                passes += relaxed.passes();
            }
            return saving;
        }

        private Minimiser solve(LevelSearch search, ScenarioCost sample, String phase) {
            return search.relaxExactly(
                    sample,
                    search.rule(sample, SOLVING_SHARE * effort.tolerance(), PASSES_PER_WAREHOUSE * job.size()),
                    phase);
        }

        /** Its weights must add up to one, or their error times the ordering cost would tilt every slope. */
        private ScenarioCost sample(ShortageSampler.Aimed aimed, int stream, int size) {
            return new ScenarioCost(
                    job, solvers, aimed.draw(stream, size).normalised().merged());
        }
    }
}
