package lateral.cli;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.SweepRange;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Optimise over a range of one parameter.",
        description = "Shows how cost, saving and levels change with the parameter.",
        customSynopsis = "lateral sweep [OPTIONS] FILE --param=NAME=FROM:TO:STEP",
        footer = {
            "  lateral sweep north.inv --param fuel=0.05:0.25:0.05",
            "  lateral sweep north.inv --param fuel=0.1:0.5:0.02 --output fuel.html"
        })
final class SweepCommand extends SolveCommand {
    @Option(
            names = "--param",
            required = true,
            paramLabel = "NAME=FROM:TO:STEP",
            description = "The parameter and its values, both ends included.")
    Optional<SweepRange> range = Optional.empty();

    SweepCommand() {
        super(Task.SWEEP);
    }

    @Override
    void complete(Request.Builder request) {
        range.ifPresent(request::sweep);
    }
}
