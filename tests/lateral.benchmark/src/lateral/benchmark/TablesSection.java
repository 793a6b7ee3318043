package lateral.benchmark;

import java.io.IOException;
import lateral.benchmark.Instance.Family;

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
    }
}
