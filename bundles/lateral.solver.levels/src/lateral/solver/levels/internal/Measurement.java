package lateral.solver.levels.internal;

import java.util.Arrays;
import java.util.List;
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
    /** What is known so far about one set of levels. */
    private record Subject(double[] levels, ShortageTails tails, ControlVariates controls, Tally sum, SampleMean cost) {
        static Subject of(Job job, double[] levels) {
            ShortageTails tails = new ShortageTails(job, levels);
            return new Subject(
                    levels, tails, new ControlVariates(job, levels, tails), new Tally(job.network()), new SampleMean());
        }
    }

    private final Job job;
    private final Solvers solvers;
    private final List<Subject> subjects;
    private final SampleMean difference = new SampleMean();
    private final SampleMean extremeWeight = new SampleMean();
    private long scenarios;

    Measurement(Job job, Solvers solvers, List<double[]> levelSets) {
        this.job = job;
        this.solvers = solvers;
        subjects = levelSets.stream().map(levels -> Subject.of(job, levels)).toList();
    }

    /** Adds one sample, made of two independent halves. One that is cancelled half way leaves no trace. */
    void add(Scenarios first, Scenarios second) {
        List<Tally> tallies =
                subjects.stream().map(subject -> tally(subject, first, second)).toList();
        double[] totals = new double[tallies.size()];
        for (int set = 0; set < totals.length; set++) {
            Subject subject = subjects.get(set);
            totals[set] = tallies.get(set).cost(subject.levels).total();
            subject.sum.add(tallies.get(set), 1);
            subject.cost.add(totals[set]);
        }
        difference.add(totals[totals.length - 1] - totals[0]);
        extremeWeight.add(Arrays.stream(first.weights()).min().orElseThrow() / 2);
        scenarios += first.count() + second.count();
    }

    private Tally tally(Subject subject, Scenarios first, Scenarios second) {
        Scenarios sample = subject.controls.combine(first, second);
        Tally tally = new ScenarioCost(job, solvers, sample).tallyByLot(subject.levels);
        subject.tails.correct(tally, sample);
        return tally;
    }

    int sets() {
        return subjects.size();
    }

    int samples() {
        return difference.count();
    }

    double cost(int set) {
        return subjects.get(set).cost.mean();
    }

    /** The half-width that the spread of the samples gives. */
    double spreadHalfWidth(int set) {
        return subjects.get(set).cost.halfWidth();
    }

    /** The half-width that is reported, which also allows for what the samples may have missed. */
    double halfWidth(int set) {
        return spreadHalfWidth(set) + unseenCost(subjects.get(set));
    }

    /** Of the last set's cost less the first's. */
    double differenceHalfWidth() {
        return difference.halfWidth()
                + subjects.stream().mapToDouble(this::unseenCost).max().orElseThrow();
    }

    private double unseenCost(Subject subject) {
        return subject.tails.unseenCost(subject.sum, scenarios, extremeWeight.mean() / samples());
    }

    Evaluation evaluation(int set, Status status) {
        Subject subject = subjects.get(set);
        return subject.sum
                .scaled(1.0 / samples())
                .evaluation(subject.levels, halfWidth(set), Method.SAMPLED_SCENARIOS, scenarios, status);
    }
}
