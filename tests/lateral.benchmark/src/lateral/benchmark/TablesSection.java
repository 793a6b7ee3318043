package lateral.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lateral.benchmark.Instance.Family;
import lateral.core.Progress;
import lateral.run.TablePreview;

/** Whether reading grows in step with the file: a history of the bakery's size, and ten and a hundred times that. */
final class TablesSection {
    private static final int STORES = 35;
    private static final int DAYS = 1215;

    private TablesSection() {}

    static void run() throws IOException, InterruptedException {
        for (int factor = 1; factor <= 100; factor *= 10) {
            Instance instance = Instance.generate(Family.HOLD, STORES, factor * DAYS);
            Report.row(
                    String.format("Reading a history of %d × %,d", STORES, factor * DAYS),
                    Report.time(Timing.of(instance::load).seconds()),
                    "",
                    "`check`: " + Command.median(3, "check", instance.file()).figures());
        }
        preview();
    }

    /** What the table viewer does in the background. Drawing takes the same time for any size. */
    private static void preview() throws IOException {
        Path file =
                Files.createDirectories(Benchmark.TARGET.resolve("instances")).resolve("million-sales.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (PrintWriter out = Instance.open(file)) {
            out.println("date,store,units");
            for (int row = 0; row < 1_000_000; row++) {
                out.println(
                        LocalDate.of(2020, 1, 1).plusDays(row / 1000) + ",S" + row % 1000 + "," + random.nextInt(40));
            }
        }
        List<Double> untilCells = new ArrayList<>();
        Timing<TablePreview> whole = Timing.of(() -> {
            long start = System.nanoTime();
            return TablePreview.of(
                    file, List.of(), Progress.NONE, cells -> untilCells.add((System.nanoTime() - start) / 1e9));
        });
        Report.row(
                "Viewing a sales file of 1,000,000 rows",
                Report.time(Timing.median(untilCells)),
                "",
                "Columns guessed and cells checked after " + Report.time(whole.seconds()));
    }
}
