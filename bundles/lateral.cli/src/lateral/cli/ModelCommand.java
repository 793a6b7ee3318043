package lateral.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.run.Request;
import lateral.run.Task;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command on a model. Its help and its options follow from the declaration of its task. */
abstract class ModelCommand extends Subcommand {
    /** The help lists a task's own options first, then those of {@link Output}, then {@code --set} and the common ones. */
    private static final int OVERRIDES_ORDER = 30;

    /** One use of {@code --set}. */
    record ParameterValue(String parameter, double value) {}

    private final Task<?> task;
    private final Map<TaskOption<?>, OptionSpec> declared = new LinkedHashMap<>();

    @Mixin
    Output output = new Output();

    @Option(
            names = "--set",
            order = OVERRIDES_ORDER,
            paramLabel = "NAME=VALUE",
            description = "Override a parameter. May be repeated.")
    List<ParameterValue> overrides = new ArrayList<>();

    ModelCommand(Task<?> task) {
        this.task = task;
    }

    @Override
    CommandSpec describe() {
        CommandSpec command = super.describe();
        Task.CommandHelp help = task.command();
        command.usageMessage()
                .header(literal(help.summary()))
                .description(literal(help.details()))
                .footer(help.examples().stream()
                        .map(example -> literal("  lateral " + help.name() + " " + example))
                        .toArray(String[]::new));
        String required = task.options().stream()
                .filter(TaskOption::isRequired)
                .map(option ->
                        " " + option.usage().flag() + "=" + option.usage().placeholder())
                .collect(Collectors.joining());
        if (!required.isEmpty()) {
            command.usageMessage().customSynopsis("lateral " + help.name() + " [OPTIONS] FILE" + required);
        }
        task.options().forEach(option -> declare(option, 0));
        declare(CommonOptions.PRODUCT, OVERRIDES_ORDER - 1);
        CommonOptions.SOLVER.forEach(option -> declare(option, OVERRIDES_ORDER + 1));
        declared.values().forEach(command::addOption);
        return command;
    }

    /** What the parsed command line asks of this model. */
    final Request request(Path model) {
        OptionValues values = OptionValues.NONE;
        for (Map.Entry<TaskOption<?>, OptionSpec> option : declared.entrySet()) {
            if (option.getValue().getValue() != null) {
                values = values.withUnchecked(option.getKey(), option.getValue().getValue());
            }
        }
        Map<String, Double> parameters = new HashMap<>();
        overrides.forEach(set -> parameters.put(set.parameter(), set.value()));
        return new Request(task, model, parameters, values);
    }

    private void declare(TaskOption<?> option, int order) {
        OptionSpec.Builder spec = OptionSpec.builder(option.usage().flag())
                .type(option.type().javaType())
                .description(literal(option.usage().help()))
                .required(option.isRequired())
                .order(order);
        if (option.type() != ValueType.FLAG) {
            spec.paramLabel(option.usage().placeholder()).converters(Converters.of(option.type()));
        }
        declared.put(option, spec.build());
    }

    /** To picocli, every text of the help is a format string. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
