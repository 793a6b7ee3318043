package lateral.ui.internal.launch;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.run.Request;
import lateral.run.SweepRange;
import lateral.run.Task;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * A launch configuration's content, as it was typed. The message of every exception is a sentence for the user.
 *
 * @param texts the fields that are not blank
 * @param overrides the same for the model's parameters
 */
record RunForm(ModelReference model, Task task, Map<Field, String> texts, Map<String, String> overrides) {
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

    static RunForm initial(ModelReference model, Task task) {
        return new RunForm(model, task, Map.of(Field.PERIODS, "365", Field.EXPORT_TO, model.stem() + ".mps"), Map.of());
    }

    static RunForm read(ILaunchConfiguration configuration) throws CoreException {
        Optional<Task> task = task(configuration.getAttribute(TASK, Task.OPTIMIZE.command()));
        if (configuration.getAttribute(FORMAT, CURRENT_FORMAT) > CURRENT_FORMAT || task.isEmpty()) {
            throw refusal("This configuration was written by a newer Lateral. Update Lateral to run it.");
        }
        Map<Field, String> texts = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            texts.put(field, configuration.getAttribute(PREFIX + field.key(), ""));
        }
        return new RunForm(
                new ModelReference(configuration.getAttribute(MODEL, "")),
                task.get(),
                texts,
                configuration.getAttribute(OVERRIDES, Map.of()));
    }

    static Optional<Task> task(String command) {
        return Arrays.stream(Task.values())
                .filter(task -> task.command().equals(command))
                .findFirst();
    }

    void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FORMAT, CURRENT_FORMAT);
        configuration.setAttribute(MODEL, model.text());
        configuration.setAttribute(TASK, task.command());
        configuration.setAttribute(OVERRIDES, overrides.isEmpty() ? null : overrides);
        for (Field field : Field.values()) {
            configuration.setAttribute(PREFIX + field.key(), texts.get(field));
        }
        configuration.setMappedResources(
                model.inWorkspace().map(file -> new IResource[] {file}).orElse(null));
    }

    Request request() throws CoreException {
        Path file = model.file()
                .orElseThrow(() -> refusal(
                        model.text().isBlank() ? "Choose a model." : "There is no model " + model.text() + "."));
        Request.Builder request = Request.builder(task, file);
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            request.override(
                    override.getKey(),
                    number(override.getKey(), override.getValue()).doubleValue());
        }
        for (Field field : Field.values()) {
            if (field.appliesTo(task) && texts.containsKey(field)) {
                apply(field, request);
            }
        }
        Request built = request.build();
        Optional<String> problem = built.problem();
        if (problem.isPresent()) {
            throw refusal(problem.get());
        }
        return built;
    }

    String text(Field field) {
        return texts.getOrDefault(field, "");
    }

    private Request.Builder apply(Field field, Request.Builder request) throws CoreException {
        try {
            return switch (field) {
                case OBSERVATION -> request.observation(text(field));
                case POLICY -> request.policy(text(field));
                case OPTIMUM -> request.optimum(Boolean.parseBoolean(text(field)));
                case HOLDOUT -> request.holdout(number(field).doubleValue());
                case SUPPLY -> request.supply(number(field).doubleValue());
                case PERIODS -> request.periods(number(field).intValueExact());
                case SWEEP_PARAMETER ->
                    request.sweep(new SweepRange(
                            text(field),
                            number(Field.SWEEP_FROM).doubleValue(),
                            number(Field.SWEEP_TO).doubleValue(),
                            number(Field.SWEEP_STEP).doubleValue()));
                case SWEEP_FROM, SWEEP_TO, SWEEP_STEP -> request;
                case EXPORT_TO -> request.exportTo(model.outputFolder().resolve(text(field)));
                case SCENARIOS -> request.scenarios(number(field).intValueExact());
                case SEED -> request.seed(number(field).longValueExact());
                case TOLERANCE -> request.tolerance(number(field).doubleValue());
                case TIME_LIMIT -> request.timeLimit(number(field).doubleValue());
                case THREADS -> request.threads(number(field).intValueExact());
            };
        } catch (ArithmeticException e) {
            throw refusal(field.title() + " needs a whole number of ordinary size.");
        } catch (InvalidPathException e) {
            throw refusal(field.title() + " needs a valid path.");
        }
    }

    private BigDecimal number(Field field) throws CoreException {
        return number(field.title(), text(field));
    }

    private static BigDecimal number(String title, String text) throws CoreException {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw refusal("“" + title + "” needs a number, such as 12 or 0.5.");
        }
    }

    private static <K> Map<K, String> filled(Map<K, String> texts) {
        return texts.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().strip()));
    }

    private static CoreException refusal(String message) {
        return new CoreException(Status.error(message));
    }
}
