package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A projection's ranges against futures that are played by hand, without the engine. */
class ProjectionRangesTest {
    private static final int PERIODS = 10;
    private static final int FUTURES = 4000;
    private static final int OPENING = 330;
    private static final double PRICE = 3;
    private static final double[] PROMISED = {0.9, 0.9};
    private static final String TERMS =
            "horizon repeating\ndefaults { ordering 3  holding 0.1  shortage 1  leadtime 2  stock 330 }\nshortages backordered\n";

    @TempDir
    Path folder;

    private static double draw(SplittableRandom random) {
        return Math.rint(50 + 100 * random.nextDouble());
    }

    /** Each period's spend and closing stock, ordering up to a max at or below a min. */
    private static double[][] play(double min, double max, DoubleSupplier demand) {
        double[][] figures = new double[2][PERIODS];
        double[] due = new double[PERIODS + 2];
        double net = OPENING;
        double position = OPENING;
        for (int period = 0; period < PERIODS; period++) {
            due[period + 2] = position <= min ? max - position : 0;
            double sold = demand.getAsDouble();
            net += due[period] - sold;
            position += due[period + 2] - sold;
            figures[0][period] = PRICE * due[period + 2];
            figures[1][period] = Math.max(0, net);
        }
        return figures;
    }

    private JsonObject run(String command, String model, Object... more) throws IOException {
        List<Object> words = new ArrayList<>(
                List.of(command, Files.writeString(folder.resolve("m.inv"), model), "--format", "json"));
        words.addAll(List.of(more));
        return Invocation.of(words.toArray()).expect(0).json();
    }

    /** How often the ranges of spend and stock hold, once the opening stock is gone. Their means must agree too. */
    private static double[] held(JsonObject projection, Supplier<double[][]> future, double error) {
        double[] shares = new double[2];
        JsonArray periods = projection.getAsJsonObject("projection").getAsJsonArray("periods");
        List<double[][]> futures = Stream.generate(future).limit(FUTURES).toList();
        for (int figure = 0; figure < 2; figure++) {
            String key = figure == 0 ? "spend" : "stock";
            double held = 0;
            double expected = 0;
            double real = 0;
            for (int period = 3; period < PERIODS; period++) {
                JsonObject line = periods.get(period).getAsJsonObject();
                expected += line.get(key).getAsDouble();
                for (double[][] played : futures) {
                    double value = played[figure][period];
                    real += value / FUTURES;
                    held += line.get(key + "Low").getAsDouble() <= value
                                    && value <= line.get(key + "High").getAsDouble()
                            ? 1
                            : 0;
                }
            }
            shares[figure] = held / FUTURES / (PERIODS - 3);
            assertEquals(real, expected, error * real, key);
        }
        return shares;
    }

    private double[] heldForOne(String model, DoubleSupplier demand, double error) throws IOException {
        JsonObject rule =
                run("optimize", model).getAsJsonArray("warehouses").get(0).getAsJsonObject();
        return held(
                run("project", model, "--periods", PERIODS),
                () -> play(
                        rule.get("reorderPoint").getAsDouble(),
                        rule.get("maximum").getAsDouble(),
                        demand),
                error);
    }

    @Test
    void theyHoldUnderSteadyDemand() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        assertArrayEquals(
                PROMISED,
                heldForOne(
                        TERMS + "warehouse A { demand uniform(50, 150) }", () -> 50 + 100 * random.nextDouble(), 0.04),
                0.02);
    }

    /** One history tells a range only to about five points, so this takes the mean of several. */
    @Test
    void theyHoldUnderAForecast() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        int histories = 10;
        double[] mean = new double[2];
        for (int history = 0; history < histories; history++) {
            StringBuilder rows = new StringBuilder("date,A\n");
            for (int week = 0; week < 208; week++) {
                rows.append(LocalDate.of(2020, 1, 6).plusWeeks(week) + "," + draw(random) + "\n");
            }
            Files.writeString(folder.resolve("sales.csv"), rows);
            double[] held = heldForOne(
                    TERMS + "warehouses from history\nhistory from \"sales.csv\"\nforecast auto",
                    () -> draw(random),
                    0.35);
            Arrays.setAll(mean, k -> mean[k] + held[k] / histories);
        }
        // A forecast also allows for a level that drifts, which this demand does not have.
        for (double held : mean) {
            assertTrue(held > 0.87 && held < 0.97, "held " + held);
        }
    }

    /** Ranges that were added up would always hold, and those of independent products too seldom. */
    @Test
    void theyHoldForProductsThatShareTheirGoodWeeks() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        int products = 8;
        double[][] sales = new double[200][products];
        StringBuilder rows = new StringBuilder("week,product,warehouse,units\n");
        for (int week = 0; week < sales.length; week++) {
            double shared = draw(random);
            for (int product = 0; product < products; product++) {
                sales[week][product] = Math.rint(0.4 * shared + 0.6 * draw(random));
                rows.append(LocalDate.of(2020, 1, 6).plusWeeks(week) + ",P" + product + ",A," + sales[week][product]
                        + "\n");
            }
        }
        Files.writeString(folder.resolve("sales.csv"), rows);
        String model = TERMS + "products from history\nwarehouses from history\nhistory from \"sales.csv\"";
        JsonArray plans = run("optimize", model).getAsJsonArray("products");
        Supplier<double[][]> future = () -> {
            int[] weeks = random.ints(PERIODS, 0, sales.length).toArray();
            double[][] sums = new double[2][PERIODS];
            for (int product = 0; product < products; product++) {
                JsonObject plan = plans.get(product).getAsJsonObject();
                int column = Integer.parseInt(plan.get("name").getAsString().substring(1));
                double level = plan.getAsJsonArray("warehouses")
                        .get(0)
                        .getAsJsonObject()
                        .get("maximum")
                        .getAsDouble();
                PrimitiveIterator.OfInt week = Arrays.stream(weeks).iterator();
                double[][] own = play(level, level, () -> sales[week.nextInt()][column]);
                IntStream.range(0, 2).forEach(k -> Arrays.setAll(sums[k], period -> sums[k][period] + own[k][period]));
            }
            return sums;
        };
        assertArrayEquals(PROMISED, held(run("project", model, "--periods", PERIODS), future, 0.05), 0.05);
    }
}
