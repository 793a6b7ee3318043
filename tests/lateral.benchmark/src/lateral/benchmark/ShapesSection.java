package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.benchmark.Instance.Family;

/** Models that are small, and hard for other reasons: rare demand, a short history, or whole units among free routes. */
final class ShapesSection {
    /** The time of a proof by branching varies so much that the slowest of several networks is shown. */
    private static final int FREE_ROUTE_NETWORKS = 8;

    private ShapesSection() {}

    static void run() throws IOException, InterruptedException {
        estimate("`optimize`, slow movers at 30 bases, routes to neighbours", 10, "optimize", spares(30, "within 170"));
        estimate("`optimize`, slow movers at 30 bases, all routes", 10, "optimize", spares(30, "all"));
        estimate(
                "`allocate` 4 slow movers to 8 bases, uneven routes", 2, "allocate", spares(8, "all"), "--supply", "4");
        Path equal = write("spares-equal", out -> {
            out.println("units whole\ndefaults { holding 1  shortage 800 }\nroutes all cost 4");
            IntStream.range(0, 8)
                    .forEach(i -> out.printf("warehouse W%d { demand poisson(%.2f) }%n", i, 0.1 + 0.03 * i));
        });
        estimate("`allocate` 4 slow movers to 8 bases, equal routes", 2, "allocate", equal, "--supply", "4");
        Command[] proofs = new Command[FREE_ROUTE_NETWORKS];
        for (int seed = 0; seed < proofs.length; seed++) {
            proofs[seed] = Command.once("optimize", freeRoutes(seed), "json");
        }
        prove("whole units, 10 × 8, many free routes, slowest of " + proofs.length, proofs);
        for (Family family : Family.values()) {
            Instance instance = Instance.generate(family, 200, 12);
            prove(instance.name(), Command.median(3, "optimize", instance.file()));
        }
    }

    private static void estimate(String work, int seconds, String command, Path model, String... options)
            throws IOException, InterruptedException {
        Command run = Command.once(command, model, "json", options);
        JsonObject cost = run.result().getAsJsonObject("cost");
        double total = cost.get("total").getAsDouble();
        double halfWidth = cost.get("halfWidth").getAsDouble() / total;
        double gap = 1 - run.result().get("lowerBound").getAsDouble() / total;
        Report.row(
                work,
                run.figures(),
                "",
                String.format("±%.3f%%, gap %.3f%%", 100 * halfWidth, 100 * gap),
                seconds + " s, gap 1%",
                run.seconds() <= seconds && halfWidth <= 1e-3 && gap <= 0.01);
    }

    private static void prove(String shape, Command... runs) {
        Command slowest = Stream.of(runs)
                .max(Comparator.comparingDouble(Command::seconds))
                .orElseThrow();
        boolean proven = Stream.of(runs)
                .allMatch(run -> run.result().get("status").getAsString().equals("optimal"));
        Report.row(
                "`optimize`, " + shape,
                slowest.figures(),
                "",
                proven ? "proven" : "not proven",
                "2 s",
                proven && slowest.seconds() <= 2);
    }

    static Path spares(int size, String reach) throws IOException {
        SplittableRandom random = new SplittableRandom(size);
        return write("spares-" + size + "-" + reach.replace(' ', '-'), out -> {
            out.println("units whole\ndefaults { holding 1  shortage 500 }");
            out.println("routes " + reach + " cost 2 + 0.006 * distance");
            for (int i = 0; i < size; i++) {
                out.printf(
                        "warehouse W%d { at %.4f, %.4f  demand poisson(%.3f) }%n",
                        i, random.nextDouble(48, 53), random.nextDouble(6, 14), random.nextDouble(0.05, 0.3));
            }
        });
    }

    /** One warehouse stores for nothing and a fifth of the routes are free, so that many levels cost the same. */
    private static Path freeRoutes(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 10;
        Path model = write("free-routes-" + seed, out -> {
            out.println("units whole\nhistory from \"free-routes-" + seed + ".csv\"");
            for (int from = 0; from < size; from++) {
                int holding = from == 0 ? 0 : random.nextInt(1, 3);
                out.printf("warehouse W%d { holding %d  shortage %d }%n", from, holding, random.nextInt(6, 18));
                for (int to = 0; to < size; to++) {
                    if (to != from) {
                        out.printf("route W%d -> W%d cost %.1f%n", from, to, Math.max(0, random.nextDouble(-1.5, 6)));
                    }
                }
            }
        });
        try (PrintWriter out = Instance.open(model.resolveSibling("free-routes-" + seed + ".csv"))) {
            out.print("period");
            IntStream.range(0, size).forEach(i -> out.print(",W" + i));
            for (int period = 1; period <= 8; period++) {
                out.printf("%n%d", period);
                random.doubles(size, 0, 8).forEach(demand -> out.printf(",%.2f", demand));
            }
        }
        return model;
    }

    private static Path write(String stem, Consumer<PrintWriter> text) throws IOException {
        Path file =
                Files.createDirectories(Benchmark.TARGET.resolve("instances")).resolve(stem + ".inv");
        try (PrintWriter out = Instance.open(file)) {
            text.accept(out);
        }
        return file;
    }
}
