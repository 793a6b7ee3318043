package lateral.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import lateral.benchmark.Instance.Family;

/**
 * The runs that a planner waits for. Machines drift, so another version can take turns with this one, and the targets are then
 * the factors by which this one should be faster than the last release.
 */
final class WeeklySection {
    private static final int PRODUCTS = 288;
    private static final int MORE = 10;

    /** A run that is shorter than this is repeated, and the median taken. */
    private static final double SHORT_SECONDS = 12;

    private static final int REPEATS = 3;
    private static final String[] ONE_THREAD = {"--threads", "1"};

    /** The medians of this version and of the one beside it. */
    private record Pair(Command ours, Optional<Command> theirs) {}

    private WeeklySection() {}

    static void run() throws IOException, InterruptedException {
        Version.THIS.prepare();
        if (Version.beside().isPresent()) {
            Version.beside().get().prepare();
        }
        orders();
        targets();
        faster(CatalogueSection.label(2000), 2, measure("optimize", CatalogueSection.generate(2000), "text"));
        for (Family family : Family.values()) {
            Instance network = Instance.generate(family, 1000, 0);
            faster("`optimize`, " + network.name(), 2, measure("optimize", network.file(), "json"));
        }
        faster(
                "`optimize`, slow movers at 30 bases",
                2,
                measure("optimize", ShapesSection.spares(30, "within 170"), "json"));
        Instance history = Instance.generate(Family.HOLD, 35, 121_500);
        warm("Reading a history of 35 × 121,500", "load", history, 4);
        for (Family family : Family.values()) {
            Instance network = Instance.generate(family, 20, 1000);
            warm("Proven optimum, " + network.name(), "optimize", network, 1);
        }
    }

    private static void orders() throws IOException, InterruptedException {
        Chain chain = Chain.generate(PRODUCTS);
        Pair direct = measure("optimize", chain.direct(), "csv");
        faster("Today's orders, " + chain.shape(), 3.5, direct);
        if (!Command.once("optimize", chain.direct(), "csv", ONE_THREAD)
                .output()
                .equals(direct.ours.output())) {
            throw new IllegalStateException("One thread gives other orders than several.");
        }
        Command supplied = Command.once("optimize", chain.supplied(), "csv");
        double longer = supplied.seconds() / direct.ours.seconds();
        Report.row(
                "The same with a depot, terms and a budget",
                supplied.figures(),
                "",
                Report.times(longer) + " the time",
                "at most 2×",
                longer <= 2);
        Chain larger = Chain.generate(MORE * PRODUCTS);
        Command many = Command.once("optimize", larger.direct(), "csv");
        double memory = (double) many.megabytes() / direct.ours.megabytes();
        Report.row(
                "Today's orders, " + larger.shape(),
                many.figures(),
                "",
                Report.times(memory) + " the memory",
                "at most 10×",
                memory <= MORE);
        within(
                "`backtest` of 52 weeks, " + chain.shape(),
                90,
                measure("backtest", chain.direct(), "csv", "--last", "52"));
    }

    private static void targets() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("instances"));
        Path pair = Files.writeString(folder.resolve("slow-pair.inv"), """
                horizon repeating
                shortages backordered
                units whole
                defaults { ordering 2  holding 1  shortage 8  leadtime 2 }
                warehouse Rare { demand negbinomial(0.4, 1.1)  fillrate 0.98 }
                warehouse Busy { demand poisson(2.5) }
                route Rare -> Busy cost 2
                """);
        faster(
                "A fill rate with lead times, 2 warehouses, one thread",
                5,
                measure("optimize", pair, "json", ONE_THREAD));
        faster(
                "Fill rates with lead times, 10 warehouses, one thread",
                5,
                measure("optimize", tenStores(folder), "json", ONE_THREAD));
        within(
                "`backtest` of 20 weeks, a forecast and fill rates at 21 stores, one thread",
                2,
                measure("backtest", Chain.generate(1).withTargets(), "json", "--last", "20", "--threads", "1"));
    }

    private static Path tenStores(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] means = random.doubles(10, 3, 12).toArray();
        StringBuilder sales = new StringBuilder("week");
        for (int store = 0; store < means.length; store++) {
            sales.append(",S").append(store);
        }
        for (int week = 1; week <= 104; week++) {
            sales.append('\n').append(week);
            for (double mean : means) {
                sales.append(',').append(Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())));
            }
        }
        Files.writeString(folder.resolve("ten-stores.csv"), sales);
        return Files.writeString(folder.resolve("ten-stores.inv"), """
                horizon repeating
                units whole
                warehouses from history
                history from "ten-stores.csv"
                defaults { holding 1  fillrate 0.95  leadtime 2 }
                routes all cost 1
                """);
    }

    private static Pair measure(String command, Path model, String format, String... options)
            throws IOException, InterruptedException {
        List<Command> ours = new ArrayList<>();
        List<Command> theirs = new ArrayList<>();
        do {
            ours.add(Command.once(command, model, format, options));
            if (Version.beside().isPresent()) {
                theirs.add(Command.once(Version.beside().get(), command, model, format, options));
            }
        } while (ours.size() < REPEATS && ours.get(0).seconds() < SHORT_SECONDS);
        return new Pair(Command.median(ours), Version.beside().map(any -> Command.median(theirs)));
    }

    private static void faster(String work, double target, Pair runs) {
        faster(work, target, runs.ours.figures(), runs.ours.seconds(), runs.theirs.map(Command::seconds));
    }

    private static void warm(String work, String kind, Instance instance, double target)
            throws IOException, InterruptedException {
        double ours = Version.THIS.warmSeconds(kind, instance.file());
        Optional<Double> theirs = Version.beside().isPresent()
                ? Optional.of(Version.beside().get().warmSeconds(kind, instance.file()))
                : Optional.empty();
        faster(work, target, Report.time(ours), ours, theirs);
    }

    private static void faster(String work, double target, String figures, double ours, Optional<Double> theirs) {
        theirs.ifPresentOrElse(
                seconds -> Report.row(
                        work,
                        figures,
                        Report.time(seconds),
                        Report.times(seconds / ours),
                        Report.times(target),
                        seconds / ours >= target),
                () -> Report.row(work, figures, "", ""));
    }

    private static void within(String work, int seconds, Pair runs) {
        Report.row(
                work,
                runs.ours.figures(),
                runs.theirs.map(other -> Report.time(other.seconds())).orElse(""),
                runs.theirs
                        .map(other -> Report.times(other.seconds() / runs.ours.seconds()))
                        .orElse(""),
                seconds + " s",
                runs.ours.seconds() <= seconds);
    }
}
