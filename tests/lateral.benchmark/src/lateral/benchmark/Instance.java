package lateral.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;

/** A model file, so that this process, a peer's process and the command line all read the very same problem. */
record Instance(String name, Path file) {
    /** Both have uneven costs, routes priced by distance and gamma demand. */
    enum Family {
        HOLD("conditions hold"),
        /** Costs vary far more, each route's cost is scaled by 0.5 to 2, and three in ten are closed. */
        BROKEN("conditions broken");

        final String label;

        Family(String label) {
            this.label = label;
        }
    }

    private static final double BASE_COST = 0.5;
    private static final double COST_PER_KM = 0.005;

    static Instance given(Path file) {
        return new Instance(String.valueOf(file.getFileName()), file);
    }

    /** @param periods of a history drawn from the demand laws; 0 leaves the laws themselves in the model */
    static Instance generate(Family family, int size, int periods) throws IOException {
        String stem = family + "-" + size + "-" + periods;
        Path file =
                Files.createDirectories(Benchmark.TARGET.resolve("instances")).resolve(stem + ".inv");
        SplittableRandom random = new SplittableRandom(size);
        List<Location> places = new ArrayList<>();
        List<Distribution> laws = new ArrayList<>();
        try (PrintWriter out = open(file)) {
            for (int i = 0; i < size; i++) {
                Location place = new Location(random.nextDouble(48, 53), random.nextDouble(6, 14));
                double mean = random.nextDouble(50, 300);
                double sd = mean * random.nextDouble(0.2, 0.6);
                places.add(place);
                laws.add(Distributions.gamma(mean, sd));
                double uneven = family == Family.HOLD ? 0.2 : 0.8;
                out.printf(
                        "warehouse W%d { ordering %.3f holding %.3f shortage %.3f at %.5f, %.5f %s}%n",
                        i,
                        2 + random.nextDouble(-uneven, uneven),
                        1 + random.nextDouble(-uneven, uneven),
                        9 + random.nextDouble(-uneven, uneven) * (family == Family.HOLD ? 1 : 4),
                        place.latitude(),
                        place.longitude(),
                        periods == 0 ? String.format("demand gamma(%.3f, %.3f) ", mean, sd) : "");
            }
            if (family == Family.HOLD) {
                out.println("routes all cost " + BASE_COST + " + " + COST_PER_KM + " * distance");
            } else {
                writeRoutes(file.resolveSibling(stem + "-routes.csv"), places, random);
                out.println("routes from \"" + stem + "-routes.csv\"");
            }
            if (periods > 0) {
                writeHistory(file.resolveSibling(stem + "-history.csv"), laws, periods, random);
                out.println("history from \"" + stem + "-history.csv\"");
            }
        }
        String shape = periods == 0 ? String.format("%,d warehouses", size) : String.format("%d × %,d", size, periods);
        return new Instance(shape + ", " + family.label, file);
    }

    private static void writeRoutes(Path file, List<Location> places, SplittableRandom random) throws IOException {
        try (PrintWriter out = open(file)) {
            out.println(header("from", places.size()));
            for (int from = 0; from < places.size(); from++) {
                out.print("W" + from);
                for (int to = 0; to < places.size(); to++) {
                    double cost = BASE_COST + COST_PER_KM * places.get(from).distanceTo(places.get(to));
                    boolean closed = from == to || random.nextInt(10) < 3;
                    out.print(closed ? "," : String.format(",%.4f", cost * random.nextDouble(0.5, 2)));
                }
                out.println();
            }
        }
    }

    private static void writeHistory(Path file, List<Distribution> laws, int periods, SplittableRandom random)
            throws IOException {
        try (PrintWriter out = open(file)) {
            out.println(header("period", laws.size()));
            for (int period = 1; period <= periods; period++) {
                out.print(period);
                laws.forEach(law -> out.printf(",%.2f", law.atNormalScore(random.nextGaussian())));
                out.println();
            }
        }
    }

    private static String header(String corner, int size) {
        return corner
                + String.join(
                        "", IntStream.range(0, size).mapToObj(i -> ",W" + i).toList());
    }

    static PrintWriter open(Path file) throws IOException {
        return new PrintWriter(file.toFile(), StandardCharsets.UTF_8);
    }

    Network load() {
        Loading loading = new ModelLoader().load(file);
        return loading.model()
                .orElseThrow(() -> new IllegalArgumentException(file + " cannot be loaded: "
                        + loading.diagnostics().stream()
                                .map(Diagnostic::message)
                                .collect(Collectors.joining(" "))))
                .network();
    }

    static double[][] scenarios(Network network) {
        History history = network.demand().history().orElseThrow();
        double[][] demands = new double[history.periods().size()][network.size()];
        for (int period = 0; period < demands.length; period++) {
            for (int column = 0; column < history.columnCount(); column++) {
                demands[period][history.warehouse(column)] = history.demand(period, column);
            }
        }
        return demands;
    }

    static Planner planner(Network network, int threads) {
        return new Planner(network, Settings.defaults().withThreads(threads), Progress.NONE);
    }
}
