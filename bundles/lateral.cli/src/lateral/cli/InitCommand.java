package lateral.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.report.Findings;
import lateral.report.Reports;
import lateral.run.Rejection;
import lateral.run.RunStatus;
import lateral.run.StarterModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Write a first model for a sales file.",
        description =
                "Finds the file's layout and columns, and says what it guessed. The model solves as it stands, but its costs are placeholders. No file is ever overwritten.",
        footer = {"  lateral init sales.csv", "  lateral init export.xlsx --output stores.inv"})
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "SALES-FILE", description = "Past sales, as CSV or a workbook.")
    Path sales = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The model to write. Default: the sales file's name with .inv, in the current folder.")
    Optional<Path> output = Optional.empty();

    @Override
    int run(Terminal terminal) throws IOException {
        Path file = output.orElseGet(() -> Path.of(StarterModel.nameFor(sales)));
        // Asked before a large file is read. Saving makes sure of it.
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Rejection.usage(file + " exists already, and is left as it is. Name another file with --output.");
        }
        if (!Files.isRegularFile(sales)) {
            throw new Rejection(RunStatus.INVALID_MODEL, "table-file", "There is no file " + sales + ".");
        }
        StarterModel starter = StarterModel.of(sales, file, Progress.NONE);
        RunStatus status = starter.text().isPresent() ? RunStatus.OK : RunStatus.INVALID_MODEL;
        terminal.err().print(new Findings("init", status, starter.diagnostics()).text());
        if (status != RunStatus.OK) {
            terminal.say("No model was written, as " + sales + " cannot be read as past sales.");
            return ExitCode.of(status);
        }
        try {
            starter.save();
        } catch (IOException e) {
            throw new Rejection(RunStatus.INVALID_REQUEST, "cannot-write", e.getMessage());
        }
        terminal.err().flush();
        String name = file.toString().matches("[\\p{L}\\p{N}_./:\\\\-]+") ? file.toString() : "\"" + file + "\"";
        List<String> lines = new ArrayList<>(starter.guesses());
        lines.add("");
        lines.add("Wrote " + file + ". Its costs are placeholders: replace them with your own, then run");
        lines.add("  lateral optimize " + name);
        terminal.out().write(Reports.lines(lines).getBytes(StandardCharsets.UTF_8));
        return ExitCode.DONE;
    }
}
