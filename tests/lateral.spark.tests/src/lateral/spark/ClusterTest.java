package lateral.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar on a standalone master and two workers, through the command that users have. */
@DisabledOnOs(OS.WINDOWS)
class ClusterTest {
    private static final int PATIENCE_MINUTES = 10;

    @Test
    void everyProductIsPlannedAsOnOneMachineThoughAWorkerIsKilled(@TempDir Path folder) throws Exception {
        String model = JobFiles.writeCatalogue(folder, 100, 20, 52).toString();
        Path output = folder.resolve("out");
        ProcessBuilder command = new ProcessBuilder(
                JobFiles.ROOT.resolve("releng/spark/cluster").toString(),
                "optimize",
                model,
                "--output",
                output.toString(),
                "--format",
                "csv");
        command.environment()
                .putIfAbsent(
                        "LATERAL_SPARK_BUILT",
                        JobFiles.ROOT.resolve("bundles/lateral.spark/target").toString());
        command.environment().remove("LATERAL_SPARK_WORKERS");
        Process cluster = command.redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(cluster::destroy);

        StringBuilder said = new StringBuilder();
        List<ProcessHandle> started = List.of();
        try (BufferedReader lines = cluster.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                said.append(line).append('\n');
                if (started.isEmpty() && line.matches("lateral: [1-7]\\d of 100 products.*")) {
                    started = cluster.descendants().toList();
                    killAWorker(cluster);
                }
            }
        } finally {
            cluster.waitFor(1, TimeUnit.MINUTES);
            cluster.destroy();
        }

        assertTrue(said.toString().contains("Lost executor"), said.toString());
        assertEquals(JobFailure.WRONG_MODEL, cluster.waitFor(), said.toString());
        Result local = JobFiles.localRun("optimize", model);
        assertEquals(JobFiles.csvOf(local), JobFiles.csvIn(output.resolve("plan")));
        CatalogueAnswer answer = local.answer(CatalogueAnswer.class).orElseThrow();
        assertEquals(10, answer.failed().size());
        assertEquals(
                answer.failed().stream().map(ProductResult::name).toList(),
                JobFiles.csvIn(output.resolve("failed")).stream()
                        .skip(1)
                        .map(line -> line.split(",")[0])
                        .toList());
        JsonObject summary = JobFiles.summaryIn(output);
        assertEquals("partial", summary.get("status").getAsString());
        assertEquals(
                answer.cost().total(),
                summary.getAsJsonObject("cost").get("total").getAsDouble());
        for (ProcessHandle process : started) {
            process.onExit().get(1, TimeUnit.MINUTES);
        }
    }

    /** With its executor, as when a machine goes down. */
    private static void killAWorker(Process cluster) {
        ProcessHandle worker = cluster.children()
                .filter(child -> child.info().commandLine().orElse("").contains("deploy.worker.Worker"))
                .findFirst()
                .orElseThrow();
        List<ProcessHandle> executors = worker.descendants().toList();
        worker.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
    }
}
