package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.Reports;
import lateral.report.ResumeFile;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.pipeline.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** A command that asks one question of one model. */
final class TaskCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The model, an .inv file.")
    Path model = Path.of("");

    private final OptionSpec resume = OptionSpec.builder("--resume")
            .description("In a catalogue, do only the products that a stopped or killed run has left.")
            .initialValue(false)
            .order(Output.ORDER + 4)
            .build();

    private final boolean resumable;

    TaskCommand(Task<?> task) {
        super(task);
        resumable = task.suitsCatalogue();
    }

    @Override
    CommandSpec describe() {
        return resumable ? super.describe().addOption(resume) : super.describe();
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Request request = request(model);
        request.problem().ifPresent(problem -> {
            throw Rejection.usage(problem);
        });
        request.outputs().forEach(output::keepApartFrom);
        output.table.ifPresent(name -> Reports.requireTable(request.task(), name));
        output.probe(List.of(model), terminal);
        try (ResumeFile journal =
                new ResumeFile(terminal.cache().resolve("unfinished"), Boolean.TRUE.equals(resume.getValue()))) {
            Result result;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                result = Runner.run(request, Resources.all(progress), journal);
            }
            terminal.err().print(Findings.of(result).text());
            journal.remarks().forEach(terminal::say);
            int code = deliver(result, terminal);
            if (code == ExitCode.STOPPED && journal.isKeeping() && hasProductsLeft(result)) {
                terminal.say("To do the other products, repeat the command with --resume.");
            } else if (code == ExitCode.of(result.status()) && result.status() != RunStatus.FAULT) {
                terminal.out().flush();
                journal.discard();
            }
            return code;
        }
    }

    /** Products that are planned together all have an answer after a stop, and there is nothing to resume. */
    private static boolean hasProductsLeft(Result result) {
        return result.answer(CatalogueAnswer.class)
                .map(all -> all.finished().size() + all.failed().size()
                        < all.products().size())
                .orElse(true);
    }

    private int deliver(Result result, Terminal terminal) throws IOException {
        boolean readsItThere = result.hasAnswer() && output.format() == Format.TEXT && output.file.isEmpty();
        if (result.status() == RunStatus.STOPPED && !readsItThere) {
            terminal.say(Reports.exactness(result).text());
        }
        terminal.err().flush();
        if (result.hasAnswer()) {
            return output.deliver(result, terminal).orElse(ExitCode.of(result.status()));
        }
        // Never into the output file, where it would replace an earlier answer.
        if (output.format.equals(Optional.of(Format.JSON))) {
            Format.JSON.write(result, terminal.out());
        }
        return ExitCode.of(result.status());
    }
}
