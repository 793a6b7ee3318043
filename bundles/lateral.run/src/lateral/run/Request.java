package lateral.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;

/**
 * A question about a model file. Any request can be built; a wrong one has a {@link #problem}, and running it gives
 * {@link RunStatus#INVALID_REQUEST}.
 *
 * @param overrides values that replace those of the model's parameters
 */
public record Request(Task<?> task, Path model, Map<String, Double> overrides, OptionValues options) {

    public Request {
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    public static Request of(Task<?> task, Path model) {
        return new Request(task, model, Map.of(), OptionValues.NONE);
    }

    public <T> Request with(TaskOption<T> option, T value) {
        return with(options.with(option, value));
    }

    public Request with(OptionValues newOptions) {
        return new Request(task, model, overrides, newOptions);
    }

    public Request overriding(String parameter, double value) {
        Map<String, Double> changed = new TreeMap<>(overrides);
        changed.put(parameter, value);
        return new Request(task, model, changed, options);
    }

    /** What is wrong with this request whatever the model says, in a sentence for the user. */
    public Optional<String> problem() {
        if (!overrides.values().stream().allMatch(Double::isFinite)) {
            return Optional.of("A parameter can only be set to a finite number.");
        }
        return task.allOptions().stream()
                .flatMap(option -> option.problem(options).stream())
                .findFirst()
                .or(() -> task.conflict(options));
    }

    /** The files that the task writes. */
    public List<Path> outputs() {
        return task.outputs(options);
    }
}
