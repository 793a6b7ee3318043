package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.ResultFile;
import lateral.report.picture.Pictures;
import lateral.run.OutputFile;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.RunStatus;
import picocli.CommandLine.Option;

/** Where a command's result goes, and in what form. */
final class Output {
    @Option(
            names = {"-f", "--format"},
            order = 20,
            paramLabel = "FORMAT",
            description = "text, json, csv, html or xlsx. Default: by the extension of --output, or else text.")
    Optional<Format> format = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            order = 21,
            paramLabel = "FILE",
            description = "Write to this file. Name it NAME.invresult to open it in the workbench.")
    Optional<Path> file = Optional.empty();

    Format format() {
        return format.or(() -> file.flatMap(Format::ofFile)).orElse(Format.TEXT);
    }

    /** Refuses now what would otherwise fail after the run. */
    void probe(List<Path> inputs, Terminal terminal) {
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

    /** A result that cannot be written where it belongs is kept elsewhere, and false is returned. */
    boolean deliver(Result result, Terminal terminal) throws IOException {
        if (format() == Format.HTML) {
            Pictures.obstacle().ifPresent(terminal::say);
        }
        if (file.isEmpty()) {
            format().write(result, terminal.out());
            return true;
        }
        try {
            format().save(result, spare(file.get(), result.model().files()));
            return true;
        } catch (IOException e) {
            terminal.say(String.valueOf(e.getMessage()));
            rescue(result, terminal);
            return false;
        }
    }

    void deliver(Findings findings, List<Path> inputs, Terminal terminal) throws IOException {
        if (file.isEmpty()) {
            format().write(findings, terminal.out());
            return;
        }
        try {
            OutputFile.write(spare(file.get(), inputs), out -> format().write(findings, out));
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
