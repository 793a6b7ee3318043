package lateral.solver.levels.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.Bottlenecks.Group;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Samples of rare demand that are rich in shortages. With slow movers a shortage is dear, happens in one period of hundreds,
 * and is local, so that a higher total demand does little to bring it about. Here each scenario tilts the demand of one of
 * the {@link Bottlenecks}, or of none, and is weighted by its true probability over that in the whole mixture (Hesterberg
 * 1995). Estimates are unbiased at all levels, and most exact at those that the sampler is aimed at.
 */
public final class ShortageSampler {
    /** The share of scenarios that are not tilted. No weight exceeds its inverse. */
    private static final double PLAIN_SHARE = 0.3;
    /** Every scenario is weighed against every group, so they are limited to this many for each set of levels. */
    private static final int GROUPS_PER_WAREHOUSE = 6;
    /** Groups are drawn by this power of their risk. Below 1 it also covers those that matter at nearby levels. */
    private static final double FLATTENING = 0.7;

    private final Job job;
    private final TiltedLaw[] laws;
    private final Bottlenecks bottlenecks;
    private final ScrambledSobol sobol;

    public ShortageSampler(Job job, RareDemand demand) {
        this.job = job;
        laws = demand.outcomes().stream().map(TiltedLaw::new).toArray(TiltedLaw[]::new);
        bottlenecks = new Bottlenecks(job.costs(), laws);
        sobol = new ScrambledSobol(1 + laws.length);
    }

    public Aimed aimedAt(List<double[]> levelSets) {
        List<Group> groups = new ArrayList<>(List.of(new Group(new BitSet(), 0, 0, 0)));
        List<Double> shares = new ArrayList<>(List.of(PLAIN_SHARE));
        for (double[] levels : levelSets) {
            List<Group> found = bottlenecks.at(levels);
            List<Group> kept = found.subList(0, Math.min(found.size(), GROUPS_PER_WAREHOUSE * laws.length));
            double[] risks = kept.stream()
                    .mapToDouble(group ->
                            Math.exp(FLATTENING * (group.logRisk() - kept.get(0).logRisk())))
                    .toArray();
            double scale = (1 - PLAIN_SHARE) / levelSets.size() / Vectors.sum(risks);
            groups.addAll(kept);
            Arrays.stream(risks).forEach(risk -> shares.add(scale * risk));
        }
        return new Aimed(groups, shares.stream().mapToDouble(share -> share).toArray());
    }

    /** One mixture of tilts. */
    public final class Aimed {
        private final List<Group> groups;
        private final int[] tilts;
        private final double[] cumulativeShares;
        /** Each group's share, times how much likelier its tilt makes a period without any demand. */
        private final double[] ratiosAtZero;
        /** For each warehouse, the groups that it is in. */
        private final int[][] memberships;

        private Aimed(List<Group> groups, double[] shares) {
            this.groups = groups;
            tilts = groups.stream().mapToInt(Group::tilt).toArray();
            cumulativeShares = shares.clone();
            for (int k = 1; k < shares.length; k++) {
                cumulativeShares[k] += cumulativeShares[k - 1];
            }
            ratiosAtZero = new double[shares.length];
            Arrays.setAll(
                    ratiosAtZero,
                    k -> Math.max(
                            Double.MIN_NORMAL,
                            shares[k] * Math.exp(-groups.get(k).logScale())));
            memberships = IntStream.range(0, laws.length)
                    .mapToObj(i -> IntStream.range(0, shares.length)
                            .filter(k -> groups.get(k).members().get(i))
                            .toArray())
                    .toArray(int[][]::new);
        }

        /** As {@link Sampler#draw}. The first dimension picks the group. */
        public Scenarios draw(long stream, int count) {
            double[][] columns = sobol.coordinates(job, stream, count);
            double[][] rows = new double[count][];
            double[] weights = new double[count];
            job.workers().split(count, (worker, slice, from, to) -> {
                for (int point = from; point < to; point++) {
                    if ((point - from) % 64 == 0) {
                        Cancelled.check(job.progress());
                    }
                    rows[point] = new double[laws.length];
                    weights[point] = fill(rows[point], columns, point) / count;
                }
            });
            return new Scenarios(rows, weights);
        }

        /** Returns the likelihood ratio. */
        private double fill(double[] demand, double[][] columns, int point) {
            int found = Arrays.binarySearch(cumulativeShares, columns[0][point]);
            Group tilted = groups.get(Math.min(groups.size() - 1, found < 0 ? -found - 1 : found));
            double[] ratios = ratiosAtZero.clone();
            for (int i = 0; i < demand.length; i++) {
                int outcome = laws[i].outcomeAt(
                        columns[1 + i][point], tilted.members().get(i) ? tilted.tilt() : 0);
                demand[i] = laws[i].value(outcome);
                if (demand[i] > 0) {
                    double[] factors = laws[i].factors(outcome);
                    for (int group : memberships[i]) {
                        ratios[group] *= factors[tilts[group]];
                    }
                }
            }
            return 1 / Vectors.sum(ratios);
        }
    }
}
