package lateral.cli;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Play period after period, with leftovers carried over.",
        description =
                "Orders up to a policy's levels, or to the optimal ones if the model has no policy. Replays a history in order, or else draws demand. As CSV, it gives a row for each period.",
        customSynopsis = "lateral simulate [OPTIONS] FILE --periods=N",
        footer = {
            "  lateral simulate north.inv --periods 365",
            "  lateral simulate north.inv --optimum --periods 52 --output trace.csv"
        })
final class SimulateCommand extends SolveCommand {
    @Option(names = "--periods", required = true, paramLabel = "N", description = "How many periods to play.")
    int periods;

    @Option(names = "--policy", paramLabel = "NAME", description = "May be left out if the model has only one.")
    Optional<String> policy = Optional.empty();

    @Option(names = "--optimum", description = "Play the optimal levels instead of a policy.")
    boolean optimum;

    SimulateCommand() {
        super(Task.SIMULATE);
    }

    @Override
    void complete(Request.Builder request) {
        request.periods(periods).optimum(optimum);
        policy.ifPresent(request::policy);
    }
}
