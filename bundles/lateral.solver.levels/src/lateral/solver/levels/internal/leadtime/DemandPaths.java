package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.internal.scenario.DemandStream;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The sample that rules are fitted on, so that all of them meet the same demand. It serves any network with this demand.
 *
 * @param runs independent runs, each with the demand of all warehouses in one period after another
 * @param size the number of warehouses
 * @param warmUp the periods at the start of a run whose cost does not count
 */
record DemandPaths(double[][] runs, int size, int warmUp) {
    /** Enough to keep most machines' cores busy. More would spend too much on warming up. */
    private static final int RUNS = 16;
    /** In cycles of ordering. What bias is left hardly moves the best levels. */
    private static final int WARM_UP = 4;

    /** A period takes about this many times less memory than a scenario with its prices. */
    private static final int PERIODS_PER_SCENARIO = 3;

    private static final long STREAM = -1;

    static DemandPaths draw(Job job, SamplingPlan plan) {
        return draw(job, plan, plan.fittingPeriods());
    }

    /** @param wanted the periods of all runs together */
    static DemandPaths draw(Job job, SamplingPlan plan, int wanted) {
        int warmUp = WARM_UP * plan.cycle;
        int periods = warmUp + Math.max(2 * warmUp, wanted / RUNS);
        job.memory().requireForScenarios((long) RUNS * periods / PERIODS_PER_SCENARIO);
        DemandStream stream = new DemandStream(job.network().demand());
        double[][] runs = new double[RUNS][periods * job.size()];
        job.workers().split(RUNS, (worker, slice, from, to) -> {
            for (int run = from; run < to; run++) {
                SplittableRandom random = new SplittableRandom(
                        Seeds.derive(Seeds.derive(job.settings().seed(), STREAM), run));
                double[] row = new double[job.size()];
                for (int period = 0; period < periods; period++) {
                    System.arraycopy(stream.next(random, row), 0, runs[run], period * row.length, row.length);
                }
            }
        });
        return new DemandPaths(runs, job.size(), warmUp);
    }

    /** Of one run, with its warm-up. */
    int periods() {
        return runs[0].length / size;
    }

    /** Of all runs, without it. */
    int countedPeriods() {
        return runs.length * (periods() - warmUp);
    }

    /** Fills the row, and returns it. */
    double[] demand(int run, int period, double[] row) {
        System.arraycopy(runs[run], period * size, row, 0, size);
        return row;
    }

    /** The part of one warehouse. */
    DemandPaths of(int warehouse) {
        double[][] own = new double[runs.length][periods()];
        for (int run = 0; run < own.length; run++) {
            double[] all = runs[run];
            Arrays.setAll(own[run], period -> all[period * size + warehouse]);
        }
        return new DemandPaths(own, 1, warmUp);
    }

    /** One run of a rule on each path. */
    List<SteadyRun> play(Job job, Engine engine, SamplingPlan plan, OrderUpTo rule) {
        SteadyRun[] played = new SteadyRun[runs.length];
        job.workers().split(played.length, (worker, slice, from, to) -> {
            for (int run = from; run < to; run++) {
                played[run] = new SteadyRun(
                        job.network(),
                        engine.copy(),
                        rule,
                        plan.start.of(rule, run, job.settings().seed()));
                double[] demand = new double[size];
                for (int period = 0; period < periods(); period++) {
                    if (period % LongRun.PERIODS_PER_CHECK == 0) {
                        Cancelled.check(job.progress());
                    }
                    played[run].play(demand(run, period, demand), period >= warmUp);
                }
            }
        });
        return List.of(played);
    }
}
