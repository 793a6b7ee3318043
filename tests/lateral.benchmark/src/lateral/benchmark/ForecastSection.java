package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;

/** One forecast with its plan, and a backtest of the history's last quarter, as whole processes. */
final class ForecastSection {
    private static final int STORES = 35;
    private static final int DAYS = 1216;
    private static final double[] WEEK = {0.9, 0.85, 0.9, 0.95, 1.1, 1.6, 0.7};

    private ForecastSection() {}

    static void run() throws IOException, InterruptedException {
        Instance model = new Instance(
                String.format("%d × %,d days", STORES, DAYS), generate("seasonal", "shortage 0.45", "forecast auto"));
        Command plan = Command.median(5, "optimize", model.file());
        Report.row(
                "`optimize` with a forecast, " + model.name(),
                plan.figures(),
                "",
                plan.result().get("status").getAsString(),
                "3 s",
                plan.seconds() <= 3);
        Command backtest = Command.median(1, "backtest", model.file());
        JsonObject scores = backtest.result().getAsJsonObject("backtest");
        Report.row(
                "`backtest` of " + scores.getAsJsonArray("trace").size() + " periods, " + model.name(),
                backtest.figures(),
                "",
                String.format(
                        "%.1f against %.1f with fixed levels",
                        backtest.result().getAsJsonObject("cost").get("total").getAsDouble(),
                        scores.getAsJsonObject("baselines")
                                .getAsJsonObject("fixed")
                                .get("total")
                                .getAsDouble()),
                "20 s",
                backtest.seconds() <= 20);
        Command orders = Command.median(
                3, "optimize", generate("orders", "shortage 0.45  leadtime 2", "horizon repeating  forecast auto"));
        Report.row(
                "`optimize` with a forecast and a lead time of 2, " + model.name(),
                orders.figures(),
                "",
                orders.result().get("status").getAsString(),
                "10 s",
                orders.seconds() <= 10);
    }

    /** Stores with a weekly and a yearly pattern, and errors that are partly shared. */
    static Path generate(String name, String service, String statement) throws IOException {
        SplittableRandom random = new SplittableRandom(STORES);
        double[] sizes = random.doubles(STORES, 50, 500).toArray();
        StringBuilder model = new StringBuilder("""
                defaults { ordering 0.12  holding 0.02  %s }
                routes all cost 0.03 + 0.004 * distance
                history from "seasonal.csv"
                %s
                """.formatted(service, statement));
        StringBuilder sales = new StringBuilder("date");
        for (int store = 0; store < STORES; store++) {
            model.append(String.format(
                    "warehouse W%d { at %.4f, %.4f }%n",
                    store, random.nextDouble(50, 50.2), random.nextDouble(10, 10.3)));
            sales.append(",W").append(store);
        }
        for (int day = 0; day < DAYS; day++) {
            double shared =
                    WEEK[day % 7] * Math.exp(0.2 * Math.sin(2 * Math.PI * day / 365) + 0.08 * random.nextGaussian());
            sales.append('\n').append(LocalDate.of(2022, 1, 3).plusDays(day));
            for (double size : sizes) {
                sales.append(',').append(Math.round(size * shared * Math.exp(0.18 * random.nextGaussian())));
            }
        }
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("instances"));
        Files.writeString(folder.resolve("seasonal.csv"), sales);
        return Files.writeString(folder.resolve(name + ".inv"), model);
    }
}
