package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;

/** The cheapest levels for fill-rate targets, on the forecast section's history, as whole processes. */
final class TargetsSection {
    private TargetsSection() {}

    static void run() throws IOException, InterruptedException {
        row("for the network", ForecastSection.generate("network-target", "", "target fillrate 0.98"));
        row("for each store", ForecastSection.generate("store-targets", "fillrate 0.95", ""));
    }

    private static void row(String owedBy, Path model) throws IOException, InterruptedException {
        Command plan = Command.median(1, "optimize", model);
        JsonObject result = plan.result();
        double cost = result.getAsJsonObject("cost").get("total").getAsDouble();
        double gap = 1 - result.get("lowerBound").getAsDouble() / cost;
        Report.row(
                "`optimize` with a fill rate " + owedBy + ", 35 × 1,216 days",
                plan.figures(),
                "",
                String.format("gap %.0e", gap),
                "15 s, gap 0.1%",
                plan.seconds() <= 15 && gap <= 1e-3);
    }
}
