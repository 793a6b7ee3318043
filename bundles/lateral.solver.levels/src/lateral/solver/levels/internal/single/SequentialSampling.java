package lateral.solver.levels.internal.single;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/** Adds samples to a {@link Measurement} until its half-width is within the tolerance, or the job is cancelled. */
final class SequentialSampling {
    private static final int LEAST_SAMPLES = 8;
    /** Past this many, larger samples gain accuracy faster than more of them. */
    private static final int MOST_SAMPLES = 64;

    // A large network solves fewer and smaller samples. The pooled shortfall makes up for that, with its mean from a
    // survey
    // of scenarios that are only drawn (double sampling). Still smaller halves would say too little about the controls.
    private static final int LEAST_SAMPLES_IF_LARGE = 5;
    private static final int SIZE_IF_LARGE = 256;

    private static final int FIRST_STREAM = 100;
    private static final int FIRST_SURVEY_STREAM = FIRST_STREAM + 8 * MOST_SAMPLES;

    /** Samples from different streams are independent. Those below {@value #FIRST_STREAM} are never asked for. */
    @FunctionalInterface
    interface SampleSource {
        Scenarios draw(long stream, int count);
    }

    /** A measurement, and whether it was finished. */
    record Measured(Measurement measurement, Status status) {
        Evaluation evaluation(int set) {
            return measurement.evaluation(set, status);
        }
    }

    private final Job job;
    private final SamplingEffort effort;
    private final Solvers solvers;
    private final SampleSource source;
    private final int leastSamples;

    SequentialSampling(SamplingEffort effort, Solvers solvers, SampleSource source) {
        job = effort.job();
        this.effort = effort;
        this.solvers = solvers;
        this.source = source;
        leastSamples = effort.isLarge() ? LEAST_SAMPLES_IF_LARGE : LEAST_SAMPLES;
    }

    /** The gap is only for the progress. */
    Measured measure(List<double[]> levelSets, double gap) {
        Measurement measurement = new Measurement(job, solvers, levelSets);
        int size = effort.isLarge() ? SIZE_IF_LARGE : effort.firstSampleSize();
        try {
            for (double needed = leastSamples; measurement.samples() < needed; ) {
                if (needed > MOST_SAMPLES && effort.canGrow(size)) {
                    measurement = new Measurement(job, solvers, levelSets);
                    size *= 4;
                }
                addSample(measurement, size);
                job.progress().report("Measuring the cost", measurement.cost(0), gap / measurement.cost(0));
                needed = samplesNeeded(measurement, size);
            }
            return new Measured(measurement, Status.ESTIMATED);
        } catch (Cancelled stopped) {
            return new Measured(
                    measurement.samples() < 2 ? StoppedAnswer.measure(job, levelSets) : measurement, Status.STOPPED);
        }
    }

    /** Each sample has a survey of its own, so that their spread shows the surveys' error too. */
    private void addSample(Measurement measurement, int size) {
        int number = measurement.samples();
        Optional<Scenarios> survey = effort.isLarge()
                ? Optional.of(source.draw(
                        FIRST_SURVEY_STREAM + number,
                        Math.max(2 * effort.firstSampleSize(), effort.canGrow(size) ? 4 * size : size)))
                : Optional.empty();
        int stream = FIRST_STREAM + 2 * number;
        measurement.add(source.draw(stream, size / 2), source.draw(stream + 1, size / 2), survey);
    }

    private double samplesNeeded(Measurement measurement, int size) {
        if (measurement.samples() < leastSamples) {
            return leastSamples;
        }
        double forTotal = samplesNeeded(measurement, measurement::spreadHalfWidth, 0);
        double forAvoidable = samplesNeeded(
                measurement, measurement::halfWidth, job.unavoidable().expected());
        double affordable = effort.affordableScenarios() / size;
        return Math.min(4 * MOST_SAMPLES, Math.max(forTotal, Math.min(forAvoidable, affordable)));
    }

    /** A half-width falls with the square root of the number of samples. */
    private double samplesNeeded(Measurement measurement, IntToDoubleFunction halfWidth, double unavoidable) {
        double excess = IntStream.range(0, measurement.sets())
                .mapToDouble(set -> halfWidth.applyAsDouble(set)
                        / (effort.allowedError(measurement.cost(set), unavoidable) + Double.MIN_NORMAL))
                .max()
                .orElseThrow();
        return measurement.samples() * excess * excess;
    }
}
