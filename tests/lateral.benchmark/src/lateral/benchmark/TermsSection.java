package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rules under the terms of an order, as whole processes. */
final class TermsSection {
    /** Mean demands and the best costs in Zheng and Federgruen, "Finding optimal (s, S) policies …" (1991). */
    private static final double[][] PUBLISHED = {{10, 35.022}, {21, 50.406}, {40, 64.512}, {59, 76.679}, {64, 78.402}};

    private static final String ALL_TERMS = """
        horizon repeating
        defaults { leadtime discrete(2: 3/4, 3: 1/4)  review 2  setup 60  minimum 96  multiple 12  display 5 }
        """;

    private TermsSection() {}

    static void run() throws IOException, InterruptedException {
        Path network = Instance.generate(Instance.Family.HOLD, 35, 0).file();
        setups(network.resolveSibling("setup.inv"));
        cases(network.resolveSibling("cases.inv"));
        network(network, "lost");
        network(network, "backordered");
    }

    private static void setups(Path model) throws IOException, InterruptedException {
        double furthest = 0;
        double slowest = 0;
        for (double[] published : PUBLISHED) {
            Command plan = alone(model, "setup 64  demand poisson(" + published[0] + ")");
            furthest = Math.max(furthest, Math.abs(total(plan) / published[1] - 1));
            slowest = Math.max(slowest, plan.seconds());
        }
        Report.row(
                "`optimize`, one warehouse with a set-up cost, five demands",
                "at most " + Report.time(slowest),
                "Zheng and Federgruen's published costs",
                String.format("within %.3f%%", 100 * furthest),
                "0.5%, 2 s",
                furthest <= 0.005 && slowest <= 2);
    }

    private static void cases(Path model) throws IOException, InterruptedException {
        double furthest = 0;
        double slowest = 0;
        for (int review = 2; review <= 4; review++) {
            for (int multiple = 4; multiple <= 12; multiple += 4) {
                Command plan = alone(
                        model,
                        "demand poisson(8)  leadtime 2  minimum 30  review " + review + "  multiple " + multiple);
                furthest = Math.max(furthest, gap(plan));
                slowest = Math.max(slowest, plan.seconds());
            }
        }
        Report.row(
                "`optimize`, one warehouse with order days, cases and a minimum, nine mixes",
                "at most " + Report.time(slowest),
                "the bound on all policies",
                String.format("within %.2f%%", 100 * furthest),
                "1.5%",
                furthest <= 0.015);
    }

    private static Command alone(Path model, String fields) throws IOException, InterruptedException {
        Files.writeString(
                model,
                "horizon repeating\nshortages backordered\nwarehouse Shop { holding 1  shortage 9  " + fields + " }\n");
        return Command.once("optimize", model, "json");
    }

    private static void network(Path plain, String shortages) throws IOException, InterruptedException {
        Path model = Files.writeString(
                plain.resolveSibling("terms-" + shortages + ".inv"),
                Files.readString(plain) + ALL_TERMS + "shortages " + shortages + "\n");
        Command plan = Command.once("optimize", model, "json");
        JsonObject cost = plan.result().getAsJsonObject("cost");
        Report.row(
                "`optimize`, 35 warehouses, all terms of an order, shortages " + shortages,
                plan.figures(),
                "",
                String.format(
                        "± %.2f%%, bound %.1f%% below",
                        100 * cost.get("halfWidth").getAsDouble() / total(plan), 100 * gap(plan)),
                "15 s",
                plan.seconds() <= 15);
    }

    private static double total(Command plan) {
        return plan.result().getAsJsonObject("cost").get("total").getAsDouble();
    }

    private static double gap(Command plan) {
        return 1 - plan.result().get("lowerBound").getAsDouble() / total(plan);
    }
}
