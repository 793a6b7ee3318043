package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lateral.core.Progress;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.ResultFile;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.pipeline.Runner;
import lateral.run.task.CheckTask;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Unlike the other tasks, a check takes many models, and gives their findings instead of a result. */
final class CheckCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models, .inv files.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    CheckCommand() {
        super(new CheckTask());
    }

    @Override
    int run(Terminal terminal) throws IOException {
        if (output.file
                .filter(file -> file.toString().endsWith("." + ResultFile.EXTENSION))
                .isPresent()) {
            throw Rejection.usage("A check has no result to keep in an .invresult file. Write it to a .json file.");
        }
        output.probe(models, terminal);
        List<Result> results = models.stream()
                .map(model -> Runner.run(request(model), Progress.NONE))
                .toList();
        List<RunDiagnostic> diagnostics = results.stream()
                .flatMap(result -> result.diagnostics().stream())
                .distinct()
                .toList();
        RunStatus status = results.stream()
                .map(this::verdict)
                .max(Comparator.comparingInt(ExitCode::of))
                .orElseThrow();
        Findings findings = new Findings(new CheckTask().name(), status, diagnostics);
        output.deliver(
                findings,
                results.stream()
                        .flatMap(result -> result.model().files().stream())
                        .toList(),
                terminal);
        terminal.out().flush();
        if (status == RunStatus.STOPPED) {
            terminal.say("Stopped before everything was checked.");
        } else if (output.format() == Format.TEXT && terminal.watched().getAsBoolean()) {
            terminal.err().println("Found " + findings.tally() + ".");
        }
        return ExitCode.of(status);
    }

    private RunStatus verdict(Result result) {
        boolean warned = Findings.of(result).count(RunDiagnostic.Grade.WARNING) > 0;
        boolean fails = strict && warned && result.status() == RunStatus.OK || result.status() == RunStatus.PARTIAL;
        return fails ? RunStatus.INVALID_MODEL : result.status();
    }
}
