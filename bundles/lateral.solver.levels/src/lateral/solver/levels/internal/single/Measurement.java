package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;

/** The cost of one or more sets of levels on the same independent samples, all of one size. */
final class Measurement {
    /** Where the controls explain everything, only rounding error is left. It is less than this share of the cost. */
    private static final double ROUNDING = 1e-10;

    /** What is known so far about one set of levels. */
    private record LevelSet(
            double[] levels, ShortageTails tails, ControlVariates controls, Tally sum, SampleMean cost) {
        static LevelSet of(Job job, double[] levels) {
            ShortageTails tails = new ShortageTails(job, levels);
            return new LevelSet(
                    levels, tails, new ControlVariates(job, levels, tails), new Tally(job.network()), new SampleMean());
        }
    }

    private final Job job;
    private final Solvers solvers;
    private final List<LevelSet> sets;
    private final SampleMean difference = new SampleMean();
    private final SampleMean extremeWeight = new SampleMean();
    private long scenarios;

    Measurement(Job job, Solvers solvers, List<double[]> levelSets) {
        this.job = job;
        this.solvers = solvers;
        sets = levelSets.stream().map(levels -> LevelSet.of(job, levels)).toList();
    }

    /** Adds one sample, made of two independent halves. One that is cancelled half way leaves no trace. */
    void add(Scenarios first, Scenarios second) {
        add(first, second, Optional.empty());
    }

    /** @param survey see {@link PooledShortfall#mean} */
    void add(Scenarios first, Scenarios second, Optional<Scenarios> survey) {
        List<Tally> tallies = sets.stream()
                .map(measured -> tally(measured, first, second, survey))
                .toList();
        double[] totals = new double[tallies.size()];
        for (int set = 0; set < totals.length; set++) {
            LevelSet measured = sets.get(set);
            totals[set] = tallies.get(set).cost(measured.levels).total();
            measured.sum.add(tallies.get(set), 1);
            measured.cost.add(totals[set]);
        }
        difference.add(totals[totals.length - 1] - totals[0]);
        extremeWeight.add(Arrays.stream(first.weights()).min().orElseThrow() / 2);
        scenarios += first.count() + second.count();
    }

    private Tally tally(LevelSet measured, Scenarios first, Scenarios second, Optional<Scenarios> survey) {
        Scenarios sample = measured.controls.combine(first, second, survey);
        Tally tally = new ScenarioCost(job, solvers, sample).tallyByLot(measured.levels);
        measured.tails.correct(tally, sample);
        return tally;
    }

    int sets() {
        return sets.size();
    }

    int samples() {
        return difference.count();
    }

    double cost(int set) {
        return sets.get(set).cost.mean();
    }

    /** The half-width that the spread of the samples gives. */
    double spreadHalfWidth(int set) {
        return sets.get(set).cost.halfWidth();
    }

    /** The half-width that is reported, which also allows for what the samples may have missed. */
    double halfWidth(int set) {
        return Math.max(spreadHalfWidth(set) + unseenCost(sets.get(set)), ROUNDING * Math.abs(cost(set)));
    }

    /** Of the last set's cost less the first's. */
    double differenceHalfWidth() {
        return difference.halfWidth()
                + sets.stream().mapToDouble(this::unseenCost).max().orElseThrow();
    }

    private double unseenCost(LevelSet measured) {
        return measured.tails.unseenCost(measured.sum, scenarios, extremeWeight.mean() / samples());
    }

    Evaluation evaluation(int set, Status status) {
        LevelSet measured = sets.get(set);
        return measured.sum
                .scaled(1.0 / samples())
                .evaluation(measured.levels, halfWidth(set), Method.SAMPLED_SCENARIOS, scenarios, status);
    }
}
