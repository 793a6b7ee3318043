package lateral.cli;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Find the cheapest shipments for observed stock and demand.",
        description = "Shows who has surplus, who is short, what to ship, what remains and the saving.",
        footer = {
            "  lateral redistribute north.inv",
            "  lateral redistribute north.inv --observation Monday --output shipments.csv"
        })
final class RedistributeCommand extends SolveCommand {
    @Option(names = "--observation", paramLabel = "NAME", description = "May be left out if the model has only one.")
    Optional<String> observation = Optional.empty();

    RedistributeCommand() {
        super(Task.REDISTRIBUTE);
    }

    @Override
    void complete(Request.Builder request) {
        observation.ifPresent(request::observation);
    }
}
