package lateral.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Chains with depots, as whole processes. */
final class DepotSection {

    /** Shortage costs and the best costs in Shang and Song (2003), less their holding cost in transit. */
    private static final double[][] PUBLISHED = {{9, 6.688}, {99, 10.206}};

    private DepotSection() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Instance.generate(Instance.Family.HOLD, 5, 0).file().getParent();
        series(folder.resolve("series.inv"));
        stores(folder.resolve("stores.inv"));
    }

    private static void series(Path model) throws IOException, InterruptedException {
        double furthest = 0;
        double slowest = 0;
        for (double[] published : PUBLISHED) {
            Files.writeString(model, """
       horizon repeating
       units whole
       shortages backordered
       warehouse Shop { holding 1  shortage %s  demand poisson(4)  source Town }
       warehouse Town { holding 0.75  leadtime 1  source Region }
       warehouse Region { holding 0.5  leadtime 1  source Port }
       warehouse Port { holding 0.25  leadtime 1 }
       """.formatted(published[0]));
            Command plan = Command.once("optimize", model, "json");
            furthest = Math.max(
                    furthest,
                    Math.abs(plan.result().getAsJsonObject("cost").get("total").getAsDouble() / published[1] - 1));
            slowest = Math.max(slowest, plan.seconds());
        }
        Report.row(
                "`optimize`, four stages in series, two shortage costs",
                "at most " + Report.time(slowest),
                "Shang and Song's published costs",
                String.format("within %.2f%%", 100 * furthest),
                "0.5%",
                furthest <= 0.005);
    }

    private static void stores(Path model) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder(
                "horizon repeating\ncorrelation all = 0.5\ndefaults { source Depot  holding 1  shortage 9 }\nwarehouse Depot { holding 0.3  leadtime 3 }\n");
        for (int store = 0; store < 20; store++) {
            text.append("warehouse S%d { leadtime %d  demand gamma(%d, 2) }%n"
                    .formatted(store, 2 + store % 2, 3 + store % 5));
        }
        Command plan = Command.once("optimize", Files.writeString(model, text), "json");
        Report.row(
                "`optimize`, a depot and 20 stores, lost sales",
                plan.figures(),
                "",
                "estimated",
                "15 s",
                plan.seconds() <= 15);
    }
}
