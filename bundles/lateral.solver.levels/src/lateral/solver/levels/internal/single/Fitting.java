package lateral.solver.levels.internal.single;

import java.util.List;
import java.util.Optional;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.single.SequentialSampling.SampleSource;

/** How the {@link SampledApproach} gets its levels, and the samples to measure them on. */
interface Fitting {
    /**
     * @param gap a bound, at 97.5% confidence, on what the levels cost above the optimum. It is infinite if cancelled.
     * @param provenBound no levels cost less, whatever the samples show
     */
    record Fit(double[] levels, double gap, double provenBound, double slopeOfTotal, int passes) {}

    /** It answers even when cancelled. */
    Fit fit(Region region, Optional<double[]> start);

    SampleSource samplesFor(List<double[]> levelSets);
}
