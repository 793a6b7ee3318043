package lateral.run;

import static lateral.run.Purchases.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.run.answer.OrderLine;
import lateral.run.option.CommonOptions;
import lateral.run.task.BacktestTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.ProjectTask;
import lateral.run.task.SimulateTask;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A budget and a supplier's terms, together with all other features. {@code -Dlateral.mixes} asks for more. */
class MixedPurchasesTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("lateral.mixes", 8));
    }

    private static String some(Random random, double chance, String text) {
        return random.nextDouble() < chance ? text + "  " : "";
    }

    private String model(Random random, int multiple, int minValue, int budget) throws IOException {
        StringBuilder sales = new StringBuilder("period,warehouse,product,demand\n");
        for (int row = 0; row < 30 * 4; row++) {
            sales.append("%d,%s,P%d,%d%n"
                    .formatted(1 + row / 4, row % 2 == 0 ? "A" : "B", row / 2 % 2, random.nextInt(6 + 5 * (row % 4))));
        }
        Files.writeString(folder.resolve("sales.csv"), sales);
        boolean repeating = random.nextDouble() < 0.75;
        boolean depot = repeating && random.nextDouble() < 0.4;
        String later = some(
                        random,
                        0.6,
                        "leadtime " + (random.nextInt(4) == 0 ? "discrete(1: 3/4, 2: 1/4)" : 1 + random.nextInt(2)))
                + some(random, 0.3, "review 2  nextorder " + (1 + random.nextInt(2)));
        return "param price = 2  product P0 {}  product P1 { price = 5 }  history from \"sales.csv\"\n"
                + (repeating ? "horizon repeating  " + some(random, 0.25, "shortages backordered") : "")
                + some(random, 0.5, "units whole")
                + some(random, 0.5, "forecast auto")
                + "defaults { holding 0.05 * price  shortage 2 * price  ordering "
                + (depot ? "0.1  source D  " : "price  ") + "multiple " + multiple + "  "
                + (repeating ? later : "") + "}\n"
                + (depot
                        ? "warehouse D { ordering price  holding 0.02 * price  stock " + random.nextInt(40) + " }\n"
                        : "")
                + "warehouse A { stock " + random.nextInt(15) + "  " + some(random, 0.2, "fillrate 0.9")
                + some(random, 0.2, "setup 2") + some(random, 0.2, "minimum 12") + "}\n"
                + "warehouse B { stock " + random.nextInt(15) + "  " + some(random, 0.2, "display 3")
                + some(random, 0.2, "capacity 70") + "}\n"
                + some(
                        random,
                        0.4,
                        "route A <-> B cost 0.6  " + some(random, 0.3, "charge 1")
                                + (repeating ? some(random, 0.4, "transit 1") : ""))
                + "supplier V { " + some(random, 0.6, "setup 8") + "minvalue " + minValue + " }  budget " + budget;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOrderCanBePlaced(int seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        int multiple = 3 * random.nextInt(2);
        int minValue = 70 * random.nextInt(3);
        int budget = 60 + random.nextInt(400);
        String model = model(random, multiple, minValue, budget);
        Function<Task<?>, Request> request =
                task -> Request.of(task, folder.resolve("m.inv")).with(CommonOptions.TOLERANCE, 0.05);
        Files.writeString(folder.resolve("m.inv"), model);

        Result today = run(request.apply(new OptimizeTask()));

        List<OrderLine> lines = Purchases.lines(today);
        assertTrue(Purchases.spend(today) <= budget + 1e-6, model);
        assertEquals(
                Purchases.spend(today),
                today.answer().orElseThrow().buying().orElseThrow().spend(),
                1e-6,
                model);
        lines.stream()
                .collect(Collectors.groupingBy(OrderLine::to, Collectors.summingDouble(OrderLine::value)))
                .forEach((warehouse, value) -> assertTrue(value >= minValue - 1e-6, model));
        assertTrue(
                multiple == 0
                        || lines.stream()
                                .allMatch(line -> Math.abs(Math.IEEEremainder(line.quantity(), multiple)) < 1e-9),
                model);
        assertTrue(
                today.answer().orElseThrow().accuracy().lowerBound().orElse(0) <= 1.05 * Purchases.cost(today), model);
        Request other =
                switch (seed % 3) {
                    case 0 -> request.apply(new SimulateTask()).with(SimulateTask.PERIODS, 8);
                    case 1 -> request.apply(new BacktestTask()).with(BacktestTask.LAST, 2);
                    default -> request.apply(new ProjectTask()).with(ProjectTask.PERIODS, 3);
                };
        assertTrue(Purchases.cost(run(other)) > 0, model);
    }
}
