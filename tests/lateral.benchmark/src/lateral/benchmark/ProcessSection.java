package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import lateral.benchmark.Instance.Family;

/** The command line as a user meets it, from the start script to the last byte of output. */
final class ProcessSection {
    private static final long ANY_MEMORY = Long.MAX_VALUE;

    private ProcessSection() {}

    static void run() throws IOException, InterruptedException {
        check(Instance.generate(Family.HOLD, 5, 0), 1);
        for (Family family : Family.values()) {
            check(Instance.generate(family, 1000, 0), 3);
        }
        if (Instance.bakery().isPresent()) {
            optimize(Instance.bakery().get(), 5, 3, 1024);
        }
        for (Family family : Family.values()) {
            optimize(Instance.generate(family, 100, 0), 3, 10, ANY_MEMORY);
        }
        for (Family family : Family.values()) {
            optimize(Instance.generate(family, 1000, 0), 1, 120, 2048);
        }
    }

    private static void check(Instance instance, int target) throws IOException, InterruptedException {
        Command run = Command.median(5, "check", instance.file());
        Report.row("`check`, " + instance.name(), run.figures(), "", "", target + " s", run.seconds() <= target);
    }

    private static void optimize(Instance instance, int runs, int seconds, long megabytes)
            throws IOException, InterruptedException {
        Command run = Command.median(runs, "optimize", instance.file());
        JsonObject cost = run.result().getAsJsonObject("cost");
        double total = cost.get("total").getAsDouble();
        double halfWidth = cost.get("halfWidth").getAsDouble() / total;
        double gap = 1 - run.result().get("lowerBound").getAsDouble() / total;
        Report.row(
                "`optimize`, " + instance.name(),
                run.figures(),
                "",
                halfWidth == 0
                        ? String.format("%.4f, gap %.0e", total, gap)
                        : String.format("±%.3f%%, gap %.3f%%", 100 * halfWidth, 100 * gap),
                seconds + " s" + (megabytes == ANY_MEMORY ? "" : ", " + megabytes / 1024 + " GB"),
                run.seconds() <= seconds && run.megabytes() <= megabytes && halfWidth <= 1e-3);
    }
}
