package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lateral.report.ColumnChoice;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.page.CsvTable;
import lateral.report.page.DataTable;
import lateral.report.picture.Pictures;
import lateral.run.OutputFile;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.RunStatus;
import picocli.CommandLine.Option;

/** Where a command's result goes, and in what form. */
final class Output {
    /** Where its options stand in the help. */
    static final int ORDER = 20;

    @Option(
            names = {"-f", "--format"},
            order = ORDER,
            paramLabel = "FORMAT",
            description = "text, json, csv, html or xlsx. Default: by the extension of --output, or else text.")
    Optional<Format> format = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            order = ORDER + 1,
            paramLabel = "FILE",
            description = "Write to this file. Name it NAME.invresult to open it in the workbench.")
    Optional<Path> file = Optional.empty();

    @Option(
            names = "--columns",
            order = ORDER + 2,
            paramLabel = "LIST",
            description = "Pick and rename the columns of csv or xlsx, as in \"name=Warehouse,order=Qty\".")
    Optional<ColumnChoice> columns = Optional.empty();

    @Option(
            names = "--table",
            order = ORDER + 3,
            paramLabel = "NAME",
            description = "Write another table as csv or xlsx. optimize has orders, exceptions and stock.")
    Optional<String> table = Optional.empty();

    private boolean isOneTable() {
        return columns.isPresent() || table.isPresent();
    }

    Format format() {
        return format.or(() -> file.flatMap(Format::ofFile)).orElse(isOneTable() ? Format.CSV : Format.TEXT);
    }

    /** Refuses now what would otherwise fail after the run. */
    void probe(List<Path> inputs, Terminal terminal) {
        if (isOneTable() && !format().isTabular()) {
            throw Rejection.usage(
                    (columns.isPresent() ? "--columns" : "--table") + " is for the formats csv and xlsx.");
        }
        if (format() == Format.XLSX
                && file.isEmpty()
                && terminal.outputWatched().getAsBoolean()) {
            throw Rejection.usage("A terminal cannot show a workbook. Name a file for it, as with --output plan.xlsx.");
        }
        try {
            if (file.isPresent()) {
                OutputFile.probe(spare(file.get(), inputs));
            }
        } catch (IOException e) {
            throw new Rejection(RunStatus.INVALID_REQUEST, "cannot-write", e.getMessage());
        }
    }

    /** @param written a file that the task itself writes */
    void keepApartFrom(Path written) {
        if (file.filter(own -> own.toAbsolutePath()
                        .normalize()
                        .equals(written.toAbsolutePath().normalize()))
                .isPresent()) {
            throw Rejection.usage(
                    "The task writes " + written + " itself. --output is only for the summary, and can be left out.");
        }
    }

    /** A result that cannot be written as it was asked for is kept elsewhere, and then an exit code is returned. */
    OptionalInt deliver(Result result, Terminal terminal) throws IOException {
        if (format() == Format.HTML) {
            Pictures.obstacle().ifPresent(terminal::say);
        }
        Optional<OutputFile.ByteContent> chosen;
        try {
            chosen = isOneTable() ? Optional.of(format().table(result, table, columns)) : Optional.empty();
        } catch (Rejection e) {
            terminal.say(String.valueOf(e.getMessage()));
            rescue(result, terminal);
            return OptionalInt.of(ExitCode.of(e.status()));
        }
        OutputFile.ByteContent content = chosen.orElse(out -> format().write(result, out));
        if (file.isEmpty()) {
            content.writeTo(terminal.out());
            return OptionalInt.empty();
        }
        try {
            Path target = spare(file.get(), result.model().files());
            if (chosen.isPresent()) {
                OutputFile.write(target, content);
            } else {
                format().save(result, target);
            }
            return OptionalInt.empty();
        } catch (IOException e) {
            terminal.say(String.valueOf(e.getMessage()));
            rescue(result, terminal);
            return OptionalInt.of(ExitCode.FAULT);
        }
    }

    void deliver(Findings findings, List<Path> inputs, Terminal terminal) throws IOException {
        if (table.isPresent()) {
            throw Rejection.usage("A check has only one table, which needs no --table.");
        }
        Optional<DataTable> chosen = columns.map(
                choice -> choice.of(CsvTable.of(findings.diagnostics()).data()));
        OutputFile.ByteContent content =
                chosen.isPresent() ? out -> format().write(chosen.get(), out) : out -> format().write(findings, out);
        write(content, inputs, terminal);
    }

    /** @param usualTable the page whose table CSV has, unless another is named */
    void deliver(String command, Document document, String usualTable, List<Path> inputs, Terminal terminal)
            throws IOException {
        if (format() == Format.HTML) {
            Pictures.obstacle().ifPresent(terminal::say);
        }
        if (!isOneTable() && format() != Format.CSV) {
            write(out -> format().write(command, document, out), inputs, terminal);
            return;
        }
        DataTable data = Reports.data(document, table.orElse(usualTable));
        DataTable chosen = columns.map(choice -> choice.of(data)).orElse(data);
        write(out -> format().write(chosen, out), inputs, terminal);
    }

    private void write(OutputFile.ByteContent content, List<Path> inputs, Terminal terminal) throws IOException {
        if (file.isEmpty()) {
            content.writeTo(terminal.out());
            return;
        }
        try {
            OutputFile.write(spare(file.get(), inputs), content);
        } catch (IOException e) {
            throw new Rejection(RunStatus.FAULT, "cannot-write", e.getMessage());
        }
    }

    private static void rescue(Result result, Terminal terminal) throws IOException {
        try {
            terminal.say("The result is not lost: see it with `lateral show " + ResultFile.rescue(result) + "`.");
        } catch (IOException e) {
            terminal.say("So that the result is not lost, it goes to standard output as JSON.");
            Format.JSON.write(result, terminal.out());
        }
    }

    private static Path spare(Path target, List<Path> inputs) throws IOException {
        if (OutputFile.isAmong(target, inputs)) {
            throw new IOException("Will not write " + target + ", because this run reads it.");
        }
        return target;
    }
}
