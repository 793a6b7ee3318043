package lateral.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * A question about a model file. Any request can be built; a wrong one has a {@link #problem}, and running it gives
 * {@link Status#INVALID_REQUEST}. A task ignores the parts that are meant for other tasks.
 *
 * @param observation for redistribute; may be empty if the model has only one
 * @param policy for evaluate and simulate; may be empty if the model has only one
 * @param optimum whether simulate takes the optimal levels although the model has a policy
 * @param overrides values that replace those of the model's parameters
 * @param tolerance relative accuracy; empty for the method's default
 * @param timeLimit in seconds
 * @param threads empty for all cores
 * @param supply what allocate splits
 * @param periods how many periods simulate runs
 * @param holdout the share of a history, at its end, that optimize keeps back to judge the levels on
 * @param exportTo the MPS file that export writes
 * @param scenarios how many scenarios export samples where they cannot be listed
 */
public record Request(
        Task task,
        Path model,
        Optional<String> observation,
        Optional<String> policy,
        boolean optimum,
        Map<String, Double> overrides,
        long seed,
        OptionalDouble tolerance,
        OptionalDouble timeLimit,
        OptionalInt threads,
        OptionalDouble supply,
        OptionalInt periods,
        OptionalDouble holdout,
        Optional<SweepRange> sweep,
        Optional<Path> exportTo,
        OptionalInt scenarios) {

    public Request {
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    public static Builder builder(Task task, Path model) {
        return new Builder(task, model);
    }

    /** What is wrong with this request whatever the model says, in a sentence for the user. */
    public Optional<String> problem() {
        return RequestRules.firstBroken(this);
    }

    /** The same request, about the given observation and policy. */
    Request naming(Optional<String> newObservation, Optional<String> newPolicy) {
        return new Request(
                task,
                model,
                newObservation,
                newPolicy,
                optimum,
                overrides,
                seed,
                tolerance,
                timeLimit,
                threads,
                supply,
                periods,
                holdout,
                sweep,
                exportTo,
                scenarios);
    }

    /** Starts from seed 1 and nothing else. */
    public static final class Builder {
        private final Task task;
        private final Path model;
        private final Map<String, Double> overrides = new TreeMap<>();
        private Optional<String> observation = Optional.empty();
        private Optional<String> policy = Optional.empty();
        private boolean optimum;
        private long seed = 1;
        private OptionalDouble tolerance = OptionalDouble.empty();
        private OptionalDouble timeLimit = OptionalDouble.empty();
        private OptionalInt threads = OptionalInt.empty();
        private OptionalDouble supply = OptionalDouble.empty();
        private OptionalInt periods = OptionalInt.empty();
        private OptionalDouble holdout = OptionalDouble.empty();
        private Optional<SweepRange> sweep = Optional.empty();
        private Optional<Path> exportTo = Optional.empty();
        private OptionalInt scenarios = OptionalInt.empty();

        private Builder(Task task, Path model) {
            this.task = task;
            this.model = model;
        }

        public Builder observation(String name) {
            observation = Optional.of(name);
            return this;
        }

        public Builder policy(String name) {
            policy = Optional.of(name);
            return this;
        }

        public Builder optimum(boolean wanted) {
            optimum = wanted;
            return this;
        }

        public Builder override(String parameter, double value) {
            overrides.put(parameter, value);
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder tolerance(double value) {
            tolerance = OptionalDouble.of(value);
            return this;
        }

        public Builder timeLimit(double seconds) {
            timeLimit = OptionalDouble.of(seconds);
            return this;
        }

        public Builder threads(int count) {
            threads = OptionalInt.of(count);
            return this;
        }

        public Builder supply(double quantity) {
            supply = OptionalDouble.of(quantity);
            return this;
        }

        public Builder periods(int count) {
            periods = OptionalInt.of(count);
            return this;
        }

        public Builder holdout(double share) {
            holdout = OptionalDouble.of(share);
            return this;
        }

        public Builder sweep(SweepRange range) {
            sweep = Optional.of(range);
            return this;
        }

        public Builder exportTo(Path file) {
            exportTo = Optional.of(file);
            return this;
        }

        public Builder scenarios(int count) {
            scenarios = OptionalInt.of(count);
            return this;
        }

        public Request build() {
            return new Request(
                    task,
                    model,
                    observation,
                    policy,
                    optimum,
                    overrides,
                    seed,
                    tolerance,
                    timeLimit,
                    threads,
                    supply,
                    periods,
                    holdout,
                    sweep,
                    exportTo,
                    scenarios);
        }
    }
}
