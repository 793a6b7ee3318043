package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Levels with lead times, as whole processes. */
final class LeadTimeSection {
    private static final int[] SHORTAGE_COSTS = {4, 9};
    private static final int[] LEAD_TIMES = {1, 2, 4};
    /** The best levels' costs in Zipkin, "Old and new methods for lost-sales inventory systems" (2008). */
    private static final double[][] PUBLISHED = {{4.16, 4.64, 5.20}, {5.55, 6.32, 7.27}};

    private static final int PRODUCTS = 50;

    private LeadTimeSection() {}

    static void run() throws IOException, InterruptedException {
        Path network = Instance.generate(Instance.Family.HOLD, 35, 0).file();
        oneWarehouse(network.resolveSibling("lost-sales.inv"));
        network(network, "lost");
        network(network, "backordered");
        catalogue();
    }

    private static void oneWarehouse(Path model) throws IOException, InterruptedException {
        double furthest = 0;
        double slowest = 0;
        for (int row = 0; row < SHORTAGE_COSTS.length; row++) {
            for (int column = 0; column < LEAD_TIMES.length; column++) {
                Files.writeString(model, """
                        horizon repeating
                        units whole
                        warehouse Shop { holding 1  shortage %d  leadtime %d  demand poisson(5) }
                        """.formatted(SHORTAGE_COSTS[row], LEAD_TIMES[column]));
                Command plan = Command.once("optimize", model, "json");
                furthest = Math.max(furthest, Math.abs(cost(plan.result(), "total") / PUBLISHED[row][column] - 1));
                slowest = Math.max(slowest, plan.seconds());
            }
        }
        Report.row(
                "`optimize`, one warehouse with lost sales, six lead times and costs",
                "at most " + Report.time(slowest),
                "Zipkin's published costs",
                String.format("within %.2f%%", 100 * furthest),
                "0.5%",
                furthest <= 0.005);
    }

    private static void network(Path plain, String shortages) throws IOException, InterruptedException {
        Path model = Files.writeString(
                plain.resolveSibling("lead-time-" + shortages + ".inv"),
                Files.readString(plain) + "horizon repeating\ndefaults { leadtime 2 }\nshortages " + shortages + "\n");
        Command plan = Command.once("optimize", model, "json");
        JsonObject result = plan.result();
        double total = cost(result, "total");
        double margin = cost(result, "halfWidth") / total;
        Report.row(
                "`optimize`, 35 warehouses, lead time 2, shortages " + shortages,
                plan.figures(),
                "",
                String.format(
                        "± %.2f%%, bound %.1f%% below",
                        100 * margin, 100 * (1 - result.get("lowerBound").getAsDouble() / total)),
                "15 s, ± 0.2%",
                plan.seconds() <= 15 && margin <= 0.002);
    }

    private static void catalogue() throws IOException, InterruptedException {
        Path model = CatalogueSection.generate(PRODUCTS);
        Files.writeString(
                model, Files.readString(model).replace("defaults {", "horizon repeating\ndefaults { leadtime 2 "));
        Command plan = Command.once("optimize", model, "json");
        JsonObject result = plan.result();
        Report.row(
                CatalogueSection.label(PRODUCTS) + ", lead time 2",
                plan.figures(),
                "",
                String.format("± %.2f%%", 100 * cost(result, "halfWidth") / cost(result, "total")));
    }

    private static double cost(JsonObject result, String field) {
        return result.getAsJsonObject("cost").get(field).getAsDouble();
    }
}
