package lateral.run;

import static lateral.run.Purchases.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.run.answer.OrderLine;
import lateral.run.option.CommonOptions;
import lateral.run.task.BacktestTask;
import lateral.run.task.BacktestTask.TestedPlans;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.SimulateTask;
import lateral.run.task.SimulateTask.SimulatedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shared purchases period after period, replayed by a plain simulation that knows nothing of the engine. Orders take one period. */
class BuyingPlayTest {
    private static final int PERIODS = 100;
    private static final double PRICE = 10;
    private static final double HOLDING = 0.1;
    private static final double[] MEANS = {3, 8, 15, 24};
    private static final double[] MARGINS = {9, 2, 8, 2};

    @TempDir
    Path folder;

    private final double[][] demand = new double[PERIODS][MEANS.length];

    private record Terms(double setup, double minValue, double budget) {}

    private interface Rule {
        double order(int period, int product, double position);
    }

    private Request request(Task<?> task, Terms terms, String more) throws IOException {
        Random random = new Random(3);
        StringBuilder sales = new StringBuilder("period,warehouse,product,demand\n");
        StringBuilder model = new StringBuilder("""
                horizon repeating  units whole  param margin = 1  param kept = 0  history from "sales.csv"
                warehouse A { ordering 10  holding 0.1  shortage 10 + margin  leadtime 1  stock kept }
                supplier V { setup %s  minvalue %s }  budget %s  %s
                """.formatted(terms.setup, terms.minValue, terms.budget, more));
        for (int k = 0; k < MEANS.length; k++) {
            model.append("product P%d { margin = %s  kept = %s }%n".formatted(k, MARGINS[k], 2 * MEANS[k]));
            for (int period = 0; period < PERIODS; period++) {
                demand[period][k] = Math.rint(MEANS[k] * 2 * random.nextDouble());
                sales.append("%d,A,P%d,%s%n".formatted(period + 1, k, demand[period][k]));
            }
        }
        Files.writeString(folder.resolve("sales.csv"), sales);
        return Purchases.request(task, folder, model.toString());
    }

    private List<SimulatedRun> simulate(Terms terms, String more) throws IOException {
        return Purchases.answers(
                run(request(new SimulateTask(), terms, more).with(SimulateTask.PERIODS, PERIODS)), SimulatedRun.class);
    }

    /** Gives the mean cost without the price of what is sold, and then with all that is bought. */
    private double[] play(Terms terms, Rule rule, boolean scaled) {
        double[] stock = Arrays.stream(MEANS).map(mean -> 2 * mean).toArray();
        double cost = 0;
        double goods = 0;
        for (int period = 0; period < PERIODS; period++) {
            double[] orders = new double[stock.length];
            for (int k = 0; k < stock.length; k++) {
                orders[k] = Math.max(0, rule.order(period, k, stock[k]));
            }
            double wanted = PRICE * Arrays.stream(orders).sum();
            double factor =
                    !scaled || wanted == 0 ? 1 : wanted < terms.minValue ? 0 : Math.min(1, terms.budget / wanted);
            double value = factor * wanted;
            assertTrue(value == 0 || value >= terms.minValue - 1e-6 && value <= terms.budget + 1e-6);
            cost += value > 0 ? terms.setup : 0;
            goods += value;
            for (int k = 0; k < stock.length; k++) {
                double lost = Math.max(0, demand[period][k] - stock[k]);
                stock[k] += lost - demand[period][k];
                cost += HOLDING * stock[k] + MARGINS[k] * lost;
                goods += PRICE * lost;
                stock[k] += factor * orders[k];
            }
        }
        return new double[] {cost / PERIODS, (cost + goods) / PERIODS};
    }

    private double replayed(Terms terms, List<SimulatedRun> products) {
        double[] costs = play(
                terms,
                (period, k, position) ->
                        products.get(k).periods().trace().get(period).ordered(),
                false);
        assertEquals(
                costs[1],
                products.stream().mapToDouble(own -> own.cost().total()).sum(),
                1e-6);
        return costs[0];
    }

    /** Each product orders up to a level of its own, with the safety factor that is best in hindsight. */
    private double bestOfLevels(Terms terms, int review) {
        return DoubleStream.iterate(0, factor -> factor < 3, factor -> factor + 0.25)
                .map(factor -> play(
                        terms,
                        (period, k, position) -> period % review > 0
                                ? 0
                                : MEANS[k] * (review + 1 + 0.58 * factor * Math.sqrt(review + 1)) - position,
                        true)[0])
                .min()
                .orElseThrow();
    }

    @Test
    void aSharedSetupBeatsOrderingEachProductAloneAndAnyFixedCycle() throws IOException {
        Terms terms = new Terms(40, 900, 1e6);
        double cost = replayed(terms, simulate(terms, ""));

        assertTrue(cost < 0.9 * bestOfLevels(terms, 1), () -> cost + " against " + bestOfLevels(terms, 1));
        assertTrue(IntStream.rangeClosed(2, 8).allMatch(review -> cost < bestOfLevels(terms, review)));
    }

    @Test
    void aShortBudgetBeatsScalingEveryOrderDownAlike() throws IOException {
        Terms terms = new Terms(0, 0, 400);
        double cost = replayed(terms, simulate(terms, ""));

        assertTrue(cost < 0.8 * bestOfLevels(terms, 1), () -> cost + " against " + bestOfLevels(terms, 1));
    }

    @Test
    void aSimulationBeginsWithTheOrdersOfOptimize() throws IOException {
        Terms terms = new Terms(10, 300, 700);
        List<BestLevels> today = Purchases.answers(run(request(new OptimizeTask(), terms, "")), BestLevels.class);
        List<SimulatedRun> played = Purchases.answers(
                run(request(new SimulateTask(), terms, "").with(SimulateTask.PERIODS, 1)), SimulatedRun.class);

        for (int k = 0; k < MEANS.length; k++) {
            assertEquals(
                    today.get(k).orders().orElseThrow().stream()
                            .mapToDouble(OrderLine::quantity)
                            .sum(),
                    played.get(k).periods().trace().get(0).ordered(),
                    1);
        }
        assertTrue(played.stream().anyMatch(own -> own.periods().trace().get(0).ordered() > 0));
    }

    @Test
    void aGivenPolicyPaysEachSetupAndIsOtherwiseLeftAlone() throws IOException {
        Terms terms = new Terms(40, 0, 1e6);

        double cost = replayed(terms, simulate(terms, "policy Now { A: 60 }"));

        assertEquals(play(terms, (period, k, position) -> 60 - position, false)[0], cost, 1e-6);
    }

    @Test
    void aBacktestKeepsTheTermsInEveryPeriodOnAnyNumberOfThreads() throws IOException {
        Request request = request(new BacktestTask(), new Terms(10, 600, 900), "forecast auto")
                .with(BacktestTask.LAST, 6);
        List<TestedPlans> products = Purchases.answers(run(request), TestedPlans.class);

        double[] spend = IntStream.range(0, 6)
                .mapToDouble(period -> PRICE
                        * products.stream()
                                .mapToDouble(own ->
                                        own.scorecard().trace().get(period).ordered())
                                .sum())
                .filter(value -> value > 0)
                .toArray();
        assertTrue(
                spend.length >= 2 && Arrays.stream(spend).allMatch(value -> value >= 600 && value <= 900),
                Arrays.toString(spend));
        assertEquals(products, Purchases.answers(run(request.with(CommonOptions.THREADS, 1)), TestedPlans.class));
    }
}
