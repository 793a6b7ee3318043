package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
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
        for (Family family : Family.values()) {
            optimize(Instance.generate(family, 100, 0), 3, 10, ANY_MEMORY);
        }
        for (Family family : Family.values()) {
            optimize(Instance.generate(family, 1000, 0), 3, family == Family.HOLD ? 10 : 30, 2048);
        }
    }

    /** The most warehouses that a model may have. */
    static void runAtTheLimit() throws IOException, InterruptedException {
        optimize(Instance.generate(Family.HOLD, 5000, 0), 1, 300, 4096);
    }

    static void run(List<Instance> models) throws IOException, InterruptedException {
        for (Instance model : models) {
            Report.row(
                    "`check`, " + model.name(),
                    Command.median(5, "check", model.file()).figures(),
                    "",
                    "");
            Command run = Command.median(5, "optimize", model.file());
            Report.row(
                    "`optimize`, " + model.name(),
                    run.figures(),
                    "",
                    Accuracy.of(run).text());
        }
    }

    private static void check(Instance instance, int target) throws IOException, InterruptedException {
        Command run = Command.median(5, "check", instance.file());
        Report.row("`check`, " + instance.name(), run.figures(), "", "", target + " s", run.seconds() <= target);
    }

    private static void optimize(Instance instance, int runs, int seconds, long megabytes)
            throws IOException, InterruptedException {
        Command run = Command.median(runs, "optimize", instance.file());
        Accuracy accuracy = Accuracy.of(run);
        Report.row(
                "`optimize`, " + instance.name(),
                run.figures(),
                "",
                accuracy.text(),
                seconds + " s" + (megabytes == ANY_MEMORY ? "" : ", " + megabytes / 1024 + " GB") + ", gap 0.1%",
                run.seconds() <= seconds && run.megabytes() <= megabytes && accuracy.gap() <= 1e-3);
    }

    /** The half-width and the gap are shares of the total. The gap includes the half-width. */
    private record Accuracy(double total, double halfWidth, double gap) {
        static Accuracy of(Command run) {
            JsonObject cost = run.result().getAsJsonObject("cost");
            double total = cost.get("total").getAsDouble();
            double gap = 1 - run.result().get("lowerBound").getAsDouble() / total;
            return new Accuracy(total, cost.get("halfWidth").getAsDouble() / total, gap);
        }

        String text() {
            return halfWidth == 0
                    ? String.format("%.4f, gap %.0e", total, gap)
                    : String.format("±%.3f%%, gap %.3f%%", 100 * halfWidth, 100 * gap);
        }
    }
}
