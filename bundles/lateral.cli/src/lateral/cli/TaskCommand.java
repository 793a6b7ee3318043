package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.Reports;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Runner;
import lateral.run.Task;
import picocli.CommandLine.Parameters;

/** A command that asks one question of one model. */
final class TaskCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The model, an .inv file.")
    Path model = Path.of("");

    TaskCommand(Task<?> task) {
        super(task);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Request request = request(model);
        request.problem().ifPresent(problem -> {
            throw Rejection.usage(problem);
        });
        request.outputs().forEach(output::keepApartFrom);
        output.probe(List.of(model), terminal);
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = Runner.run(request, progress);
        }
        terminal.err().print(Findings.of(result).text());
        boolean readsItThere = result.hasAnswer() && output.format() == Format.TEXT && output.file.isEmpty();
        if (result.status() == RunStatus.STOPPED && !readsItThere) {
            terminal.say(Reports.exactness(result).text());
        }
        terminal.err().flush();
        if (result.hasAnswer()) {
            return output.deliver(result, terminal) ? ExitCode.of(result.status()) : ExitCode.FAULT;
        }
        // Never into the output file, where it would replace an earlier answer.
        if (output.format.equals(Optional.of(Format.JSON))) {
            Format.JSON.write(result, terminal.out());
        }
        return ExitCode.of(result.status());
    }
}
