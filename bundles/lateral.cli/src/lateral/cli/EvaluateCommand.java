package lateral.cli;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Measure a policy's levels, and compare them with the optimum.",
        description =
                "Shows their expected cost and service, what they cost more than the optimal levels on the same scenarios, and where.",
        footer = {"  lateral evaluate north.inv --policy Current"})
final class EvaluateCommand extends SolveCommand {
    @Option(names = "--policy", paramLabel = "NAME", description = "May be left out if the model has only one.")
    Optional<String> policy = Optional.empty();

    EvaluateCommand() {
        super(Task.EVALUATE);
    }

    @Override
    void complete(Request.Builder request) {
        policy.ifPresent(request::policy);
    }
}
