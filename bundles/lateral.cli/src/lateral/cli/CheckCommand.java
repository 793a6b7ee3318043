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
import lateral.run.Diagnostic;
import lateral.run.Input;
import lateral.run.Result;
import lateral.run.Runner;
import lateral.run.Status;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Find mistakes and broken conditions in models.",
        description = "Prints a line for each finding: file:line:column: severity: message [code]",
        footer = {"  lateral check north.inv", "  lateral check --strict --format json models/*.inv"})
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models, .inv files.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Mixin
    Output output = new Output();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    int run(Terminal terminal) throws IOException {
        if (output.file
                .filter(file -> file.toString().endsWith("." + ResultFile.EXTENSION))
                .isPresent()) {
            throw Refusal.usage("A check has no result to keep in an .invresult file. Write it to a .json file.");
        }
        output.probe(models, terminal);
        List<Result> results = models.stream()
                .map(model -> Runner.run(options.request(Task.CHECK, model).build(), Progress.NONE))
                .toList();
        List<Diagnostic> diagnostics = results.stream()
                .flatMap(result -> result.diagnostics().stream())
                .distinct()
                .toList();
        Status status = results.stream()
                .map(this::verdict)
                .max(Comparator.comparingInt(ExitCode::of))
                .orElseThrow();
        Findings findings = new Findings(Task.CHECK.command(), status, diagnostics);
        output.deliver(
                findings,
                results.stream()
                        .flatMap(result -> result.inputs().stream())
                        .map(Input::file)
                        .toList(),
                terminal);
        terminal.out().flush();
        if (status == Status.STOPPED) {
            terminal.say("Stopped before everything was checked.");
        } else if (output.format() == Format.TEXT && terminal.watched().getAsBoolean()) {
            terminal.err().println("Found " + findings.tally() + ".");
        }
        return ExitCode.of(status);
    }

    private Status verdict(Result result) {
        boolean warned = Findings.of(result).count(Diagnostic.Severity.WARNING) > 0;
        return strict && warned && result.status() == Status.OK ? Status.INVALID_MODEL : result.status();
    }
}
