package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.KeptRun;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunLog;
import lateral.run.RunStatus;
import lateral.run.pipeline.RunRecorder;
import lateral.run.pipeline.RunRecorder.LoggedResult;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunArchiveTest {
    private static final String SHOP =
            "param p = 9 warehouse Shop { holding 4  shortage p  demand discrete(0: 0.5, 10: 0.5) }";

    @TempDir
    Path folder;

    @Test
    void aRunIsFoundAgainWithItsLogAndItsModel() throws IOException {
        LoggedResult run = run(SHOP, 2);
        KeptRun kept = archive(9, 1 << 20).keep(run.result(), run.log(), home(), false);

        KeptRun found = archive(9, 1 << 20).runs().get(0);
        assertEquals(
                List.of(home(), "p = 2", RunStatus.OPTIMAL), List.of(found.home(), found.overrides(), found.status()));
        assertEquals(run.log().started().toEpochMilli(), found.log().started().toEpochMilli());
        assertEquals(run.log().seconds(), found.log().seconds());
        assertEquals(10, found.log().outcome().orElseThrow().cost(), 1e-9);
        assertEquals(List.of(), ResultFile.read(kept.file()).model().changedFiles());
    }

    @Test
    void aCataloguesCourseAddsUpItsFinishedProducts() throws IOException {
        RunLog log = run("product A {} product B {} " + SHOP, 9).log();
        assertEquals(
                List.of(20.0, 40.0),
                log.course().stream().map(RunLog.Standing::cost).toList());
        assertEquals(40, log.outcome().orElseThrow().bound(), 1e-6);
    }

    @Test
    void theOldestGoWhenThereAreTooManyOrTheyAreTooLarge() throws IOException {
        for (int p = 1; p <= 3; p++) {
            keep(archive(2, 1 << 20), p, false);
        }
        assertEquals(
                List.of("p = 3", "p = 2"),
                archive(2, 1).runs().stream().map(KeptRun::overrides).toList());
        KeptRun latest = keep(archive(2, 1), 4, false);
        try (Stream<Path> files = Files.list(latest.file().getParent())) {
            assertEquals(2, files.count());
        }
        assertTrue(Files.exists(latest.file()));
    }

    @Test
    void theRunBeforeIsCountedFromTheOneInTheFile() throws IOException {
        RunArchive archive = archive(9, 1 << 20);
        KeptRun first = keep(archive, 1, true);
        KeptRun second = keep(archive, 2, true);
        KeptRun apart = keep(archive, 3, false);
        assertEquals(Optional.of(first), archive.before(home()));
        assertEquals(Optional.of(second), archive.before(apart.file()));
        assertEquals(Optional.empty(), archive.before(first.file()));
    }

    @Test
    void aFileCountsAsFinishedUnlessAStoppedRunWroteIt() throws IOException {
        RunArchive archive = archive(9, 1 << 20);
        assertFalse(archive.holdsFinished(home()));
        LoggedResult run = run(SHOP, 1);
        Result whole = run.result();
        Result stopped = new Result(whole.request(), RunStatus.STOPPED, whole.model(), List.of(), whole.answer());
        ResultFile.write(stopped, home());
        archive.keep(stopped, run.log(), home(), true);
        assertFalse(archive.holdsFinished(home()));
        Files.setLastModifiedTime(home(), FileTime.fromMillis(0));
        assertTrue(archive.holdsFinished(home()));
    }

    @Test
    void aDamagedRecordCostsOnlyItsOwnRun() throws IOException {
        RunArchive archive = archive(9, 1 << 20);
        KeptRun sound = keep(archive, 1, false);
        Files.writeString(Path.of(keep(archive, 2, false).file() + ".run"), "{\"file\": 3");
        assertEquals(List.of(sound), archive.runs());
    }

    private RunArchive archive(int runs, long bytes) {
        return new RunArchive(folder.resolve("kept/runs"), runs, bytes);
    }

    private Path home() {
        return folder.resolve("shop.invresult");
    }

    /** As if it had started so many minutes into 1970. */
    private KeptRun keep(RunArchive archive, int shortage, boolean atHome) throws IOException {
        LoggedResult run = run(SHOP, shortage);
        if (atHome) {
            ResultFile.write(run.result(), home());
            Files.setLastModifiedTime(home(), FileTime.from(Instant.ofEpochSecond(60L * shortage)));
        }
        return archive.keep(
                run.result(),
                new RunLog(
                        Instant.ofEpochSecond(60L * shortage),
                        1,
                        List.of(),
                        run.log().outcome()),
                home(),
                atHome);
    }

    private LoggedResult run(String model, double shortage) throws IOException {
        return RunRecorder.run(
                Request.of(new OptimizeTask(), Files.writeString(folder.resolve("shop.inv"), model))
                        .overriding("p", shortage),
                Progress.NONE);
    }
}
