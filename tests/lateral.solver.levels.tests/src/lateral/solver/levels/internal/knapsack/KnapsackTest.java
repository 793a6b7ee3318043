package lateral.solver.levels.internal.knapsack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import org.junit.jupiter.api.Test;

/** Against a list of all that can be bought. The items need not be convex. */
class KnapsackTest {
    private record Offer(double fixedCost, double leastValue, List<Item> items) {}

    private static Item item(Random random) {
        double step = 1 + random.nextInt(3);
        double least = step * (1 + random.nextInt(2));
        double[] quantities = {0, least, least + step * (1 + random.nextInt(2)), least + 4 * step};
        double[] costs = random.doubles(4, -20, 20).toArray();
        return new Item(random.nextInt(6) * 0.7, least, step, quantities, costs);
    }

    /** The value and the cost of each way to fill it. */
    private static List<double[]> all(Offer offer) {
        List<double[]> ways = List.of(new double[] {0, offer.fixedCost});
        for (Item item : offer.items) {
            List<double[]> own = DoubleStream.iterate(
                            0,
                            quantity -> quantity <= item.quantities()[3],
                            quantity -> Math.max(item.least(), quantity + item.step()))
                    .mapToObj(quantity -> new double[] {item.price() * quantity, item.cost(quantity)})
                    .toList();
            ways = sums(ways, own);
        }
        return ways.stream().filter(way -> way[0] >= offer.leastValue).toList();
    }

    private static List<double[]> sums(List<double[]> first, List<double[]> second) {
        return first.stream()
                .flatMap(one -> second.stream().map(other -> new double[] {one[0] + other[0], one[1] + other[1]}))
                .toList();
    }

    @Test
    void itFindsTheBestAndNeverClaimsMore() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double money = 60 * random.nextDouble();
            List<List<Offer>> choices = Stream.generate(() -> List.of(
                            new Offer(random.nextDouble(), 0, List.of()),
                            new Offer(
                                    8 * random.nextDouble(),
                                    25 * random.nextDouble(),
                                    List.of(item(random), item(random))),
                            new Offer(8 * random.nextDouble(), 0, List.of(item(random)))))
                    .limit(3)
                    .toList();
            double best = choices.stream()
                    .map(choice -> choice.stream()
                            .flatMap(offer -> all(offer).stream())
                            .toList())
                    .reduce(KnapsackTest::sums)
                    .orElseThrow()
                    .stream()
                    .filter(way -> way[0] <= money)
                    .mapToDouble(way -> way[1])
                    .min()
                    .orElseThrow();

            Knapsack.Solution proven = solve(choices, money, 1_000_000);
            Knapsack.Solution first = solve(choices, money, 0);

            assertEquals(best, proven.cost(), 1e-7, "trial " + trial);
            assertEquals(best, proven.bound(), 1e-7, "trial " + trial);
            assertTrue(first.bound() <= best + 1e-7 && first.cost() >= best - 1e-7, "trial " + trial);
        }
    }

    /** Checks that the answer can be bought, and costs what it says. */
    private static Knapsack.Solution solve(List<List<Offer>> choices, double money, long effort) {
        Knapsack.Solution found = Knapsack.solve(
                        choices.stream()
                                .map(choice -> IntStream.range(0, choice.size())
                                        .mapToObj(k -> new Basket(
                                                k,
                                                choice.get(k).fixedCost,
                                                choice.get(k).leastValue,
                                                choice.get(k).items))
                                        .toList())
                                .toList(),
                        money,
                        0,
                        effort,
                        Progress.NONE)
                .orElseThrow();
        double cost = 0;
        double spend = 0;
        for (int k = 0; k < choices.size(); k++) {
            Offer offer = choices.get(k).get(found.baskets().get(k).label());
            double value = 0;
            for (int place = 0; place < offer.items.size(); place++) {
                Item item = offer.items.get(place);
                double quantity = found.baskets().get(k).quantities()[place];
                assertTrue(quantity == 0 || quantity >= item.least() && quantity % item.step() == 0);
                value += item.price() * quantity;
                cost += item.cost(quantity);
            }
            assertTrue(value >= offer.leastValue - 1e-9);
            cost += offer.fixedCost;
            spend += value;
        }
        assertTrue(spend <= money + 1e-9);
        assertEquals(cost, found.cost(), 1e-7);
        return found;
    }
}
