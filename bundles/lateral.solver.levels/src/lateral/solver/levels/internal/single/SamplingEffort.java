package lateral.solver.levels.internal.single;

import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;
import lateral.solver.levels.internal.work.UnavoidableCost;

/**
 * How exact a sampled answer must be, and how large its samples may get.
 *
 * @param negligibleCost see {@link FirstGuess#negligibleCost}
 */
record SamplingEffort(Job job, double negligibleCost) {
    /** Of the cost that a plan can influence, the tolerance is this many times as large: 1% by default. */
    static final double AVOIDABLE_FACTOR = 10;

    /** The work that this second target may add to a measurement, in units of effort: a few seconds. */
    private static final double AVOIDABLE_BUDGET = 5e7;
    /** Scenarios times warehouses in one sample. It is fixed, so that the answer does not depend on the machine. */
    private static final long MOST_CELLS = 1 << 23;

    /** Beyond this size a scenario takes at least twenty times as long to solve as to draw. */
    private static final int LARGE_NETWORK = 256;

    /** In a large network, the gap and the cost rest on fewer scenarios, and more is got out of each. */
    boolean isLarge() {
        return job.size() > LARGE_NETWORK;
    }

    double tolerance() {
        return job.settings().tolerance().orElse(Tolerances.SAMPLED);
    }

    double allowedError(double cost, double unavoidable) {
        return tolerance() * Math.max(negligibleCost, UnavoidableCost.scale(cost, unavoidable, AVOIDABLE_FACTOR));
    }

    /** Small networks can afford more scenarios than they need, which makes their levels steadier. */
    int firstSampleSize() {
        return job.size() <= 32 ? 4096 : job.size() <= 128 ? 2048 : job.size() <= 512 ? 1024 : 512;
    }

    /** Whether a sample may become four times as large. */
    boolean canGrow(int size) {
        return 4L * size <= Sampler.LARGEST && 4L * size * job.size() <= MOST_CELLS;
    }

    /** How many scenarios may be solved for the sake of the second target. */
    double affordableScenarios() {
        return AVOIDABLE_BUDGET / ScenarioCost.effortPerScenario(job.size());
    }
}
