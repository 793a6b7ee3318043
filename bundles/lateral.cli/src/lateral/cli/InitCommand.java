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
import lateral.run.StarterModel.OtherFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Write a first model for a sales file.",
        description =
                "Finds the layout and the columns of each file, and says what it guessed. The model solves as it stands, but its costs are placeholders. No file is ever overwritten.",
        footer = {
            "  lateral init sales.csv",
            "  lateral init export.xlsx --stock on-hand.csv --orders open.csv --output stores.inv"
        })
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "SALES-FILE", description = "Past sales, as CSV or a workbook.")
    Path sales = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The model to write. Default: the sales file's name with .inv, in the current folder.")
    Optional<Path> output = Optional.empty();

    @Option(names = "--stock", paramLabel = "FILE", description = "The stock on hand.")
    Optional<Path> stock = Optional.empty();

    @Option(names = "--orders", paramLabel = "FILE", description = "The open purchase orders.")
    Optional<Path> orders = Optional.empty();

    @Option(names = "--products", paramLabel = "FILE", description = "A list of products, with prices or lead times.")
    Optional<Path> products = Optional.empty();

    @Override
    int run(Terminal terminal) throws IOException {
        Path file = output.orElseGet(() -> Path.of(StarterModel.nameFor(sales)));
        // Asked before a large file is read. Saving makes sure of it.
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Rejection.usage(file + " exists already, and is left as it is. Name another file with --output.");
        }
        for (Optional<Path> table : List.of(Optional.of(sales), products, stock, orders)) {
            if (table.isPresent() && !Files.isRegularFile(table.get())) {
                throw new Rejection(RunStatus.INVALID_MODEL, "table-file", "There is no file " + table.get() + ".");
            }
        }
        OtherFiles others = new OtherFiles(products, stock, orders);
        StarterModel starter = StarterModel.of(sales, others, file, Progress.NONE);
        RunStatus status = starter.text().isPresent() ? RunStatus.OK : RunStatus.INVALID_MODEL;
        terminal.err().print(new Findings("init", status, starter.diagnostics()).text());
        if (status != RunStatus.OK) {
            terminal.say("No model was written, as "
                    + (others.equals(OtherFiles.NONE)
                            ? sales + " cannot be read as past sales."
                            : "a file cannot be read."));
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
