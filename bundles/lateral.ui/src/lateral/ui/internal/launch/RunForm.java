package lateral.ui.internal.launch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.report.page.TaskRegistry;
import lateral.run.Request;
import lateral.run.Task;
import lateral.run.option.FormField;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.task.OptimizeTask;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * A launch configuration's content, as it was typed. The message of every exception is a sentence for the user.
 *
 * @param texts the fields that are not blank, by their keys; also those of other tasks
 * @param overrides the same for the model's parameters
 */
record RunForm(ModelReference model, Task<?> task, Map<String, String> texts, Map<String, String> overrides) {
    /** What runs when no task is named. */
    static final Task<?> USUAL_TASK = new OptimizeTask();

    private static final int CURRENT_FORMAT = 1;
    private static final String PREFIX = "lateral.";
    private static final String FORMAT = PREFIX + "format";
    private static final String MODEL = PREFIX + "model";
    private static final String TASK = PREFIX + "task";
    private static final String OVERRIDES = PREFIX + "overrides";

    RunForm {
        texts = filled(texts);
        overrides = filled(overrides);
    }

    static RunForm initial(ModelReference model, Task<?> task) {
        return new RunForm(model, task, Map.of(), Map.of()).switchedTo(task);
    }

    static RunForm read(ILaunchConfiguration configuration) throws CoreException {
        Optional<Task<?>> task = TaskRegistry.task(configuration.getAttribute(TASK, USUAL_TASK.name()));
        if (configuration.getAttribute(FORMAT, CURRENT_FORMAT) > CURRENT_FORMAT || task.isEmpty()) {
            throw refusal("This configuration was written by a newer Lateral. Update Lateral to run it.");
        }
        Map<String, String> texts = new HashMap<>();
        for (String key : allKeys()) {
            texts.put(key, configuration.getAttribute(PREFIX + key, ""));
        }
        return new RunForm(
                new ModelReference(configuration.getAttribute(MODEL, "")),
                task.get(),
                texts,
                configuration.getAttribute(OVERRIDES, Map.of()));
    }

    static List<FormField> fields(List<TaskOption<?>> options) {
        return options.stream()
                .flatMap(option -> option.form().fields().stream())
                .toList();
    }

    /** The same form for another task, whose empty fields get their initial texts. */
    RunForm switchedTo(Task<?> other) {
        Map<String, String> more = new HashMap<>(texts);
        for (TaskOption<?> option : other.options()) {
            more.putIfAbsent(
                    option.form().fields().get(0).key(), option.form().initial().apply(model.stem()));
        }
        return new RunForm(model, other, more, overrides);
    }

    /** @param typed one for each of the option's fields */
    RunForm with(TaskOption<?> option, List<String> typed) {
        Map<String, String> more = new HashMap<>(texts);
        IntStream.range(0, typed.size())
                .forEach(k -> more.put(option.form().fields().get(k).key(), typed.get(k)));
        return new RunForm(model, task, more, overrides);
    }

    void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FORMAT, CURRENT_FORMAT);
        configuration.setAttribute(MODEL, model.text());
        configuration.setAttribute(TASK, task.name());
        configuration.setAttribute(OVERRIDES, overrides.isEmpty() ? null : overrides);
        allKeys().forEach(key -> configuration.setAttribute(PREFIX + key, texts.get(key)));
        configuration.setMappedResources(
                model.inWorkspace().map(file -> new IResource[] {file}).orElse(null));
    }

    Request request() throws CoreException {
        Path file = model.file()
                .orElseThrow(() -> refusal(
                        model.text().isBlank() ? "Choose a model." : "There is no model " + model.text() + "."));
        Map<String, Double> parameters = new HashMap<>();
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            parameters.put(override.getKey(), parse(ValueType.NUMBER, override.getKey(), override.getValue()));
        }
        OptionValues values = OptionValues.NONE;
        for (TaskOption<?> option : task.allOptions()) {
            if (texts.containsKey(option.form().fields().get(0).key())) {
                values = values.withUnchecked(option, value(option));
            }
        }
        Request request = new Request(task, file, parameters, values);
        Optional<String> problem = request.problem();
        if (problem.isPresent()) {
            throw refusal(problem.get());
        }
        return request;
    }

    /** Each field is tried by itself first, so that a message can name it. */
    private Object value(TaskOption<?> option) throws CoreException {
        List<FormField> fields = option.form().fields();
        List<String> parts = fields.stream()
                .map(field -> texts.getOrDefault(field.key(), ""))
                .toList();
        for (int k = 0; k < fields.size(); k++) {
            parse(fields.get(k).type(), fields.get(k).title(), parts.get(k));
        }
        Object value = parse(
                option.type(), fields.get(0).title(), option.form().template().formatted(parts.toArray()));
        return value instanceof Path path ? model.outputFolder().resolve(path) : value;
    }

    private static <T> T parse(ValueType<T> type, String title, String text) throws CoreException {
        return type.parse(text).orElseThrow(() -> refusal("“" + title + "” needs " + type.expected() + "."));
    }

    private static Set<String> allKeys() {
        return TaskRegistry.tasks().stream()
                .flatMap(task -> fields(task.allOptions()).stream())
                .map(FormField::key)
                .collect(Collectors.toSet());
    }

    private static Map<String, String> filled(Map<String, String> texts) {
        return texts.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().strip()));
    }

    private static CoreException refusal(String message) {
        return new CoreException(Status.error(message));
    }
}
