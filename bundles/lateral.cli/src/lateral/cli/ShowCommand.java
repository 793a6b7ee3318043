package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lateral.report.Findings;
import lateral.report.ResultFile;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.RunStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Show a saved result in any format.",
        description = "Solves nothing and needs no model, but says if the model or its data has changed since.",
        footer = {"  lateral show north.invresult", "  lateral show north.invresult --output report.html"})
final class ShowCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The result, an .invresult file.")
    Path file = Path.of("");

    @Mixin
    Output output = new Output();

    @Override
    int run(Terminal terminal) throws IOException {
        output.probe(List.of(file), terminal);
        Result result = read(file);
        result.model()
                .changedFiles()
                .forEach(input -> terminal.say(input + " has changed or gone since this result was made."));
        if (result.hasAnswer()) {
            terminal.err().print(Findings.of(result).text());
            terminal.err().flush();
        }
        return output.deliver(result, terminal).orElse(ExitCode.DONE);
    }

    static Result read(Path file) {
        try {
            return ResultFile.read(file);
        } catch (IOException e) {
            throw new Rejection(RunStatus.INVALID_MODEL, "unreadable-result", e.getMessage());
        }
    }
}
