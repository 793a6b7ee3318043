package lateral.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A whole catalogue on the command line, from a row per sale to the text report. */
final class CatalogueSection {
    private static final int PRODUCTS = 2000;
    private static final int WAREHOUSES = 50;
    private static final int WEEKS = 104;
    private static final int MORE = 10;

    private CatalogueSection() {}

    static void run() throws IOException, InterruptedException {
        Path model = generate(PRODUCTS);
        Command plain = optimize(model, PRODUCTS, "", 60);
        optimize(
                Files.writeString(model.resolveSibling("forecast.inv"), Files.readString(model) + "forecast auto\n"),
                PRODUCTS,
                ", `forecast auto`",
                120);

        Path larger = generate(MORE * PRODUCTS);
        Command run = Command.once("optimize", larger, "text");
        double factor = run.seconds() / plain.seconds();
        Report.row(
                label(MORE * PRODUCTS),
                run.figures(),
                String.format("the history: %,d MB", Files.size(larger.resolveSibling("sales.csv")) >> 20),
                Report.times(factor) + " the time, " + proof(run),
                "at most 11×",
                factor <= MORE + 1 && isProven(run));
    }

    private static Command optimize(Path model, int products, String variant, int seconds)
            throws IOException, InterruptedException {
        Command run = Command.once("optimize", model, "text");
        Report.row(
                label(products) + variant,
                run.figures(),
                "",
                proof(run),
                seconds + " s, 1 GB",
                run.seconds() <= seconds && run.megabytes() <= 1024 && isProven(run));
        return run;
    }

    static String label(int products) {
        return String.format("`optimize`, %,d products × %d × %d", products, WAREHOUSES, WEEKS);
    }

    private static boolean isProven(Command run) {
        return run.output().contains("each product is proven optimal");
    }

    private static String proof(Command run) {
        return isProven(run) ? "all proven" : "not all proven";
    }

    /** Prices and volumes spread widely, as they do in a shop, and each week moves all of a product's stores together. */
    static Path generate(int products) throws IOException {
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("instances/catalogue-" + products));
        SplittableRandom random = new SplittableRandom(1);
        double[] sizes = random.doubles(WAREHOUSES, 0.5, 2).toArray();
        List<String> weeks = IntStream.range(0, WEEKS)
                .mapToObj(week -> LocalDate.of(2024, 1, 1).plusWeeks(week).toString())
                .toList();
        try (PrintWriter stores = Instance.open(folder.resolve("stores.csv"));
                PrintWriter prices = Instance.open(folder.resolve("products.csv"));
                PrintWriter sales = Instance.open(folder.resolve("sales.csv"))) {
            stores.println("name,latitude,longitude");
            for (int store = 0; store < WAREHOUSES; store++) {
                stores.printf("W%d,%.5f,%.5f%n", store, random.nextDouble(48, 53), random.nextDouble(6, 14));
            }
            prices.println("name,price");
            sales.println("product,week,warehouse,units");
            for (int product = 0; product < products; product++) {
                prices.printf("P%d,%.2f%n", product, 5 * Math.pow(20, random.nextDouble()));
                double volume = 2 * Math.pow(50, random.nextDouble());
                for (String week : weeks) {
                    double common = 0.2 * random.nextGaussian();
                    for (int store = 0; store < WAREHOUSES; store++) {
                        long units = Math.round(volume * sizes[store] * Math.exp(common + 0.4 * random.nextGaussian()));
                        sales.println("P" + product + "," + week + ",W" + store + "," + units);
                    }
                }
            }
        }
        return Files.writeString(folder.resolve("catalogue.inv"), """
                param price = 1
                products from "products.csv"
                warehouses from "stores.csv"
                history from "sales.csv" (period: "week", warehouse: "warehouse", demand: "units")
                defaults { ordering 0.1 * price  holding 0.05 * price  shortage 0.45 * price }
                routes all cost 0.3 + 0.003 * distance
                """);
    }
}
