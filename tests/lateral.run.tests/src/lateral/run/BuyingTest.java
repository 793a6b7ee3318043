package lateral.run;

import static lateral.run.Purchases.cost;
import static lateral.run.Purchases.lines;
import static lateral.run.Purchases.run;
import static lateral.run.Purchases.spend;
import static lateral.run.Purchases.warning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.answer.OrderLine;
import lateral.run.option.CommonOptions;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.review.Measure;
import lateral.run.review.OrderReason;
import lateral.run.review.Projection;
import lateral.run.review.StockReview;
import lateral.run.task.EvaluateTask;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.ProjectTask;
import lateral.run.task.ProjectTask.ProjectedPlan;
import lateral.run.task.SweepTask;
import lateral.run.task.SweepTask.Sensitivity;
import lateral.solver.levels.buying.Buying;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's purchases under a budget and the suppliers' terms. */
class BuyingTest {
    /** Alone, Fast orders 20 for 200 and Slow, which has stock, nothing. */
    private static final String TWO = """
            param usual = 1  param kept = 0  param margin = 10
            product Fast { usual = 20  margin = 30 }
            product Slow { usual = 4  kept = 4 }
            warehouse A { ordering 10  holding 1  shortage 10 + margin  demand usual  stock kept }
            """;

    private static final String ROUTES = """
            defaults { holding 1  shortage 9 }
            warehouse A { ordering 2  demand discrete(10: 1/2, 30: 1/2) }
            warehouse B { ordering 2.2  demand discrete(5: 1/4, 20: 1/2, 40: 1/4) }
            route A <-> B cost 1
            """;

    @TempDir
    Path folder;

    private Request request(Task<?> task, String model) throws IOException {
        return Purchases.request(task, folder, model);
    }

    private Result optimize(String model) throws IOException {
        return run(request(new OptimizeTask(), model));
    }

    private static Buying buying(Result result) {
        return result.answer().orElseThrow().buying().orElseThrow();
    }

    @Test
    void aSinglePeriodIsTheBestOfAllOrdersThatCanBePlaced() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 12; trial++) {
            int[][] products = Stream.generate(() -> new int[] {
                        2 + random.nextInt(5), 8 + random.nextInt(9), 1 + random.nextInt(3), 3 + random.nextInt(9)
                    })
                    .limit(4)
                    .toArray(int[][]::new);
            int setup = random.nextInt(25);
            int least = random.nextInt(110);
            int budget = 30 + random.nextInt(150);
            StringBuilder model = new StringBuilder("""
                    param price = 1  param lost = 1  param box = 1  param most = 1
                    warehouse A { ordering price  holding 1  shortage lost  multiple box  demand discrete(2: 1/4, most: 3/4) }
                    supplier V0 { setup %d }  supplier V1 { setup 3  minvalue %d }  budget %d
                    """.formatted(setup, least, budget));
            for (int k = 0; k < 4; k++) {
                model.append("product P%d { supplier V%d  price = %d  lost = %d  box = %d  most = %d }%n"
                        .formatted(k, k % 2, products[k][0], products[k][1], products[k][2], products[k][3]));
            }

            Result result = optimize(model.toString());

            double best = cheapest(products, new int[4], 0, setup, least, budget);
            assertEquals(best, cost(result), 1e-6, model::toString);
            assertEquals(RunStatus.OPTIMAL, result.status());
            assertEquals(
                    best, result.answer().orElseThrow().accuracy().lowerBound().orElseThrow(), 1e-3);
        }
    }

    private static double cheapest(int[][] products, int[] orders, int next, int setup, int least, int budget) {
        if (next < orders.length) {
            double best = Double.POSITIVE_INFINITY;
            for (orders[next] = 0; orders[next] <= (next % 2 == 0 ? 14 : 58); orders[next] += products[next][2]) {
                best = Math.min(best, cheapest(products, orders, next + 1, setup, least, budget));
            }
            return best;
        }
        double[] values = new double[2];
        double cost = 0;
        for (int k = 0; k < orders.length; k++) {
            values[k % 2] += products[k][0] * orders[k];
            for (int demand : new int[] {2, products[k][3], products[k][3], products[k][3]}) {
                cost += (Math.max(0, orders[k] - demand) + products[k][1] * Math.max(0, demand - orders[k])) / 4.0;
            }
        }
        return values[0] + values[1] > budget || values[1] > 0 && values[1] < least
                ? Double.POSITIVE_INFINITY
                : cost + values[0] + values[1] + (values[0] > 0 ? setup : 0) + (values[1] > 0 ? 3 : 0);
    }

    @Test
    void aSmoothLawGetsATrueBoundAndTheWholeBudget() throws IOException {
        Result result =
                optimize("warehouse A { ordering 2  holding 1  shortage 9  demand normal(100, 20) }  budget 150");
        Result limited =
                optimize("warehouse A { ordering 2  holding 1  shortage 9  demand normal(100, 20)  capacity 75 }");

        assertEquals(150, spend(result), 1e-9);
        assertEquals(cost(limited), cost(result), 1e-9);
        double bound = result.answer().orElseThrow().accuracy().lowerBound().orElseThrow();
        assertTrue(bound <= cost(result) && bound > 0.99999 * cost(result));
    }

    @Test
    void withRoutesNoOtherSplitOfTheBudgetCostsLess() throws IOException {
        Result result = optimize(ROUTES + "budget 70");

        assertEquals(70, spend(result), 1e-6);
        assertEquals(RunStatus.OPTIMAL, result.status());
        for (int first = 0; first <= 35; first += 5) {
            Result other = run(request(
                    new EvaluateTask(), ROUTES + "policy P { A: %d  B: %s }".formatted(first, (70 - 2 * first) / 2.2)));
            assertTrue(cost(result) <= cost(other) + 1e-4);
        }
    }

    @Test
    void aWarehouseThatOnlyServesOthersStillPaysItsSetup() throws IOException {
        String hub = """
                warehouse Hub { ordering 1  holding 0.1  shortage 0  demand 0 }
                warehouse A { ordering 6  holding 1  shortage 9  demand discrete(10: 1/2, 30: 1/2) }
                route Hub -> A cost 1
                """;
        Result result = optimize(hub + "supplier V { setup 20 }");

        assertEquals(List.of("Hub"), lines(result).stream().map(OrderLine::to).toList());
        assertEquals(cost(optimize(hub)) + 20, cost(result), 1e-6);
        assertEquals(RunStatus.BOUNDED, result.status());
    }

    @Test
    void aBudgetThatIsNotReachedChangesNothing() throws IOException {
        String model = ROUTES + "horizon repeating  product P {}  product Q {}\n";
        Result free = optimize(model);
        Result result = optimize(model + "budget 9000");

        assertEquals(lines(free), lines(result));
        assertEquals(
                Purchases.answers(free, BestLevels.class).get(0).performance(),
                Purchases.answers(result, BestLevels.class).get(0).performance());
        assertEquals(RunStatus.OPTIMAL, result.status());
        assertEquals(0, buying(result).budget().orElseThrow().cost());
    }

    @Test
    void anOrderIsToppedUpWithWhatIsNeededSoonest() throws IOException {
        Result result = optimize("""
                horizon repeating  units whole  param usual = 10  param kept = 0
                product Out { }  product Soon { kept = 10 }  product Late { kept = 500 }
                warehouse A { ordering 10  holding 1  shortage 40  demand usual  stock kept }
                supplier V { minvalue 150 }
                """);

        List<BestLevels> products = Purchases.answers(result, BestLevels.class);
        assertEquals(150, spend(result), 1e-9);
        assertEquals(List.of(), products.get(2).orders().orElseThrow());
        assertEquals(
                5,
                lines(result).stream()
                        .mapToDouble(line -> line.topUp().orElse(0))
                        .sum(),
                1e-9);
    }

    @Test
    void whatNeverSellsTopsNoOrderUp() throws IOException {
        Result result = optimize("""
                horizon repeating  param usual = 10
                product Live { }  product Dead { usual = 0 }
                defaults { ordering 10  holding 1  shortage 40  demand usual  multiple 1 }
                warehouse A { }  warehouse B { stock 900 }
                route A -> B cost 5
                supplier V { minvalue 250 }
                """);

        assertTrue(spend(result) >= 250);
        assertEquals(
                List.of(),
                Purchases.answers(result, BestLevels.class).get(1).orders().orElseThrow());
    }

    @Test
    void anOrderWaitsWhileThatCostsLessThanItsSetup() throws IOException {
        String model = """
                horizon repeating  product P {}  product Q {}
                warehouse A { ordering 1  holding 0.1  shortage 9  demand 10  stock %d }
                supplier V { setup 16 }
                """;
        Result waiting = optimize(model.formatted(12));
        Result placed = optimize(model.formatted(0));

        assertEquals(List.of(), lines(waiting));
        assertEquals(Buying.Outcome.WAITS, buying(waiting).orders().get(0).outcome());
        // Harris's cycle is the root of 2 * 16 / (0.1 * 20).
        assertEquals(Optional.of(4), buying(placed).orders().get(0).periods());
        assertEquals(80, spend(placed), 0.5);
        assertEquals(20 + 16 / 4.0 + 0.1 * 30, cost(placed), 0.1);
        assertEquals(RunStatus.ESTIMATED, placed.status());
        StockReview idle = Purchases.answers(waiting, BestLevels.class)
                .get(0)
                .review()
                .orElseThrow()
                .warehouses()
                .get(0);
        assertTrue(idle.scope().orElseThrow().orderDay());
        // Each further unit is held for the one period until the next order day.
        OrderReason.Alternative more = idle.why().more().orElseThrow();
        assertEquals(0.1 * more.quantity(), more.extraCost(), 0.02);
    }

    @Test
    void theBudgetsCostIsWhatARunWithoutItSaves() throws IOException {
        String model = TWO.replace("usual = 20", "usual = 200");
        Result result = optimize(model + "budget 500");

        Buying.Budget budget = buying(result).budget().orElseThrow();
        assertEquals(cost(result) - cost(optimize(model)), budget.cost(), 1e-6);
        assertEquals(cost(result) - cost(optimize(model + "budget 1500")), budget.savingOfMore(), 1e-6);
        assertEquals(2000, budget.wanted(), 1e-6);
    }

    @Test
    void aSweepOfTheBudgetHasTheCostOfEachRun() throws IOException {
        String model = TWO + "supplier V { setup 5  minvalue 90 }  param money = 1  budget money";
        Result sweep =
                run(request(new SweepTask(), model).with(SweepTask.RANGE, new SweepRange("money", 50, 250, 100)));

        for (int k = 0; k < 3; k++) {
            int point = k;
            assertEquals(
                    cost(optimize(model.replace("money = 1", "money = " + (50 + 100 * k)))),
                    Purchases.answers(sweep, Sensitivity.class).stream()
                            .mapToDouble(own -> own.points().get(point).cost().total())
                            .sum(),
                    1e-6);
        }
    }

    @Test
    void oneProductAskedForAloneGetsItsShare() throws IOException {
        Request request = request(
                new OptimizeTask(),
                TWO.replace("kept = 4", "kept = 0") + "horizon repeating  supplier V { setup 30 }  budget 230");

        assertEquals(
                Purchases.answers(run(request), BestLevels.class)
                        .get(1)
                        .orders()
                        .orElseThrow(),
                lines(run(request.with(CommonOptions.PRODUCT, "Slow"))));
        assertEquals(
                Purchases.answers(run(request), BestLevels.class)
                        .get(0)
                        .orders()
                        .orElseThrow(),
                lines(run(request.with(CommonOptions.PRODUCT, "Fast"))));
    }

    @Test
    void aTargetComesFirstAndSaysByHowMuchItIsMissed() throws IOException {
        String model = """
                warehouse Owed { ordering 1  holding 1  fillrate 0.9  demand 100 }
                warehouse Rich { ordering 1  holding 1  shortage 50  demand 100 }
                """;
        Result enough = optimize(model + "budget 120");
        Result tooLittle = optimize(model + "budget 60");

        assertEquals(90, lines(enough).get(0).quantity(), 1e-3);
        assertEquals("", warning(enough, "target-missed"));
        assertTrue(warning(tooLittle, "target-missed").contains("Owed reaches 60.00% of the 90.00%"));
        assertTrue(warning(tooLittle, "budget-short").contains("would take 190.00"), tooLittle.diagnostics()::toString);
        assertEquals(RunStatus.ESTIMATED, tooLittle.status());
    }

    @Test
    void whatCannotBeKeptIsSaid() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "period,A\n1,10\n2,12\n3,9\n4,11\n5,10\n6,10\n");
        Files.writeString(folder.resolve("hand.csv"), "period,warehouse,order\n7,A,30\n");
        String model =
                "warehouse A { ordering 2  holding 1  shortage 9 }  history from \"sales.csv\"  horizon repeating\n";
        Result fixed =
                optimize(model + "forecast auto  adjustments from \"hand.csv\"  supplier V { minvalue 80 }  budget 50");

        assertEquals(60, spend(fixed));
        assertTrue(warning(fixed, "budget-short").contains("fixed by hand are worth 60.00"));
        assertTrue(warning(fixed, "least-value").contains("fixed by hand at 60.00"));
        assertTrue(warning(optimize(model + "supplier V { minvalue 80 }  budget 50"), "least-value")
                .contains("cannot reach"));
        assertTrue(warning(optimize(model + "budget 15"), "budget-short").contains("mean demand is worth 20.67"));
    }

    @Test
    void aProjectionStartsWithTodaysPurchasesAndSaysWhatItLeavesOut() throws IOException {
        String model = TWO + "horizon repeating  supplier V { setup 30 }  budget 230";
        Result result = run(request(new ProjectTask(), model));

        Projection all = ProjectedPlan.sum(Purchases.answers(result, ProjectedPlan.class))
                .orElseThrow();
        assertEquals(
                spend(optimize(model)), all.periods().get(0).get(Measure.SPEND).mean(), 1e-6);
        assertTrue(warning(result, "left-out").contains("not the budget"));
    }

    @Test
    void levelsAloneAreNotJudged() throws IOException {
        Result result =
                Runner.run(request(new EvaluateTask(), ROUTES + "budget 70  policy P { A: 90  B: 90 }"), Progress.NONE);

        assertFalse(result.hasAnswer());
        assertTrue(warning(result, "not-supported").contains("simulate"));
    }
}
