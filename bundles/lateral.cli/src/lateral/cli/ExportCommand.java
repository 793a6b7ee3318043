package lateral.cli;

import java.nio.file.Path;
import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Write the problem as one linear programme, for any other solver.",
        description = "The extensive form in MPS, with safe names and a legend in its comments.",
        customSynopsis = "lateral export [OPTIONS] FILE --to=OUT.mps",
        footer = {"  lateral export north.inv --to north.mps --scenarios 500"})
final class ExportCommand extends SolveCommand {
    @Option(names = "--to", required = true, paramLabel = "OUT.mps", description = "The file to write.")
    Path target = Path.of("");

    @Option(
            names = "--scenarios",
            paramLabel = "N",
            description = "How many to sample where they cannot be listed. Default: 1000.")
    Optional<Integer> scenarios = Optional.empty();

    ExportCommand() {
        super(Task.EXPORT);
    }

    @Override
    void complete(Request.Builder request) {
        if (output.file
                .filter(file -> file.toAbsolutePath()
                        .normalize()
                        .equals(target.toAbsolutePath().normalize()))
                .isPresent()) {
            throw Refusal.usage(
                    "--to and --output name the same file. --output is only for the summary, and can be left out.");
        }
        request.exportTo(target);
        scenarios.ifPresent(request::scenarios);
    }
}
