package lateral.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.report.json.Json;
import lateral.report.json.KeptRunFormat;
import lateral.run.KeptRun;
import lateral.run.OutputFile;
import lateral.run.Result;
import lateral.run.RunLog;
import lateral.run.RunStatus;

/**
 * A folder of earlier runs, each a result with a small record beside it. The oldest go when there are too many or they
 * take too much room. The message of every exception is a sentence for the user.
 */
public record RunArchive(Path folder, int mostRuns, long mostBytes) {
    private static final String RECORD = ".run";
    private static final DateTimeFormatter IN_NAMES =
            DateTimeFormatter.ofPattern(" yyyy-MM-dd HH.mm.ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    public RunArchive(Path folder) {
        this(folder, 200, 2L << 30);
    }

    /** The latest first. A run whose files are damaged or gone is left out. */
    public List<KeptRun> runs() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(RECORD))
                    .flatMap(file -> read(file).stream())
                    .sorted(Comparator.<KeptRun, Instant>comparing(
                                    run -> run.log().started())
                            .reversed())
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }

    /** The run whose result that file holds, be it the run's own copy or its home. */
    public Optional<KeptRun> in(Path result) {
        return runs().stream().filter(run -> run.isIn(result)).findFirst();
    }

    /** The latest with an answer that was made for the same home before the one in that file. */
    public Optional<KeptRun> before(Path result) {
        Optional<KeptRun> shown = in(result);
        Path home = shown.map(KeptRun::home).orElse(result);
        Instant started = shown.map(run -> run.log().started()).orElse(Instant.MAX);
        return runs().stream()
                .filter(run -> run.home().equals(home)
                        && !run.status().isFailure()
                        && run.log().started().isBefore(started))
                .findFirst();
    }

    /** Whether writing a stopped run to that file would put it in the place of a result that may be finished. */
    public boolean holdsFinished(Path result) {
        return Files.exists(result)
                && in(result).filter(run -> run.status() == RunStatus.STOPPED).isEmpty();
    }

    /** @param atHome whether the result has just been written to its home */
    public KeptRun keep(Result result, RunLog log, Path home, boolean atHome) throws IOException {
        KeptRun run = new KeptRun(
                newFile(home.getFileName().toString().replaceFirst("\\.[^.]*$", "") + IN_NAMES.format(log.started())),
                home,
                atHome ? Optional.of(home.toFile().lastModified()) : Optional.empty(),
                result.status(),
                result.request().overrides().entrySet().stream()
                        .map(set -> set.getKey() + " = " + Numbers.exact(set.getValue()))
                        .collect(Collectors.joining(", ")),
                log);
        ResultFile.write(result, run.file());
        OutputFile.writeText(recordOf(run), out -> out.write(Json.line(KeptRunFormat.RUN, run, run.file())));
        makeRoomBeside(run);
        return run;
    }

    public void delete(KeptRun run) throws IOException {
        try {
            Files.deleteIfExists(run.file());
            Files.deleteIfExists(recordOf(run));
        } catch (IOException e) {
            throw new IOException("Cannot delete " + run.file() + ".", e);
        }
    }

    private void makeRoomBeside(KeptRun latest) throws IOException {
        int count = 0;
        long bytes = 0;
        for (KeptRun run : runs()) {
            bytes += run.file().toFile().length();
            if ((++count > mostRuns || bytes > mostBytes) && !run.file().equals(latest.file())) {
                delete(run);
            }
        }
    }

    private Path newFile(String stem) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException("Cannot make the folder " + folder + ".", e);
        }
        Path file = folder.resolve(stem + "." + ResultFile.EXTENSION);
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + " (" + number + ")." + ResultFile.EXTENSION);
        }
        return file;
    }

    private static Path recordOf(KeptRun run) {
        return run.file().resolveSibling(run.file().getFileName() + RECORD);
    }

    private static Optional<KeptRun> read(Path record) {
        try {
            return Json.parseLine(KeptRunFormat.RUN, Files.readString(record), record)
                    .filter(run -> Files.isRegularFile(run.file()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
