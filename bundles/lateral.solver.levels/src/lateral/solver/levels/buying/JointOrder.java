package lateral.solver.levels.buying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.solver.levels.internal.knapsack.Basket;
import lateral.solver.levels.internal.knapsack.Item;
import lateral.solver.levels.internal.knapsack.Knapsack;

/**
 * The lines that one warehouse buys from one supplier. The order waits, or is placed to last for one of some cycles. Where periods
 * repeat, these cover different times, so each is credited with the least cost per period that any cycle has. An order then goes out once
 * waiting until the next order day costs more than that, which for one product is Zheng and Federgruen's (1991) condition.
 */
final class JointOrder {
    /** The label of the basket with nothing but what was fixed by hand. The others are the numbers of their cycles. */
    static final int WAITS = -1;

    final List<Line> lines;
    final double setup;
    final double minValue;
    private final double heededSetup;
    private final boolean repeating;
    private final int[] cycles;

    JointOrder(List<Line> lines, boolean repeating) {
        this.lines = lines;
        this.repeating = repeating;
        setup = lines.stream().mapToDouble(line -> line.terms().setup()).max().orElseThrow();
        // An order that is worth nothing is always allowed.
        minValue = lines.stream().anyMatch(line -> line.price() > 0)
                ? lines.get(0).terms().minValue()
                : 0;
        heededSetup = lines.get(0).terms().heedsSetup() ? setup : 0;
        int count = lines.stream().mapToInt(line -> line.quotes().size()).max().orElseThrow();
        cycles = IntStream.range(0, count)
                .filter(cycle -> cycle == 0 || periods(cycle) > periods(cycle - 1))
                .toArray();
    }

    /** Until the next order. */
    int periods(int label) {
        return lines.stream()
                .filter(Line::hasChoice)
                .mapToInt(line -> line.quote(Math.max(0, label)).periods())
                .max()
                .orElse(1);
    }

    double fixedValue() {
        return lines.stream().mapToDouble(line -> line.price() * line.fixed()).sum();
    }

    double wantedValue() {
        return lines.stream().mapToDouble(line -> line.price() * line.wanted()).sum();
    }

    boolean hasTerms() {
        return setup + minValue > 0;
    }

    private List<Item> items(Function<Line, Item> item) {
        return lines.stream().map(item).toList();
    }

    /** The least cost per period of any cycle that the money allows; empty if there is none. */
    OptionalDouble rate(double money, double scarcity, double leastValue) {
        return Arrays.stream(cycles)
                .mapToObj(cycle -> Knapsack.solve(
                                List.of(List.of(new Basket(
                                        cycle, heededSetup, leastValue, items(line -> item(line, cycle, scarcity))))),
                                money,
                                0,
                                0,
                                Progress.NONE)
                        .map(found -> found.cost() / periods(cycle)))
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .min();
    }

    /** A line without a choice costs the same whatever the others do, and must not make one cycle look better than another. */
    private static Item item(Line line, int cycle, double scarcity) {
        return line.hasChoice() ? line.item(cycle, scarcity) : line.item(0, 0);
    }

    /** What each period that a basket covers is credited with. */
    double credit(double money, double scarcity) {
        return repeating && hasTerms() && lines.get(0).terms().heedsSetup()
                ? rate(money, scarcity, minValue).orElse(0)
                : 0;
    }

    /** @param scarcity what money will cost in later periods, beyond itself */
    List<Basket> baskets(double credit, double scarcity) {
        List<Basket> baskets = placed(credit, scarcity, minValue);
        if (hasTerms()) {
            boolean fixed = lines.stream().anyMatch(line -> line.fixed() > 0);
            boolean owed = fixed && fixedValue() < minValue
                    || lines.stream().anyMatch(line -> line.quote(0).need() > 0);
            double cost = (fixed ? heededSetup : 0)
                    + (owed ? Line.PRIORITY * (setup + minValue) : 0)
                    - credit * periods(WAITS);
            baskets.add(
                    0,
                    new Basket(
                            WAITS,
                            cost,
                            0,
                            items(line -> weighed(line, 0, scarcity).atFirst())));
        }
        return baskets;
    }

    private static Item weighed(Line line, int cycle, double scarcity) {
        return line.hasChoice() ? line.weighed(cycle, scarcity) : line.item(0, 0);
    }

    private List<Basket> placed(double credit, double scarcity, double leastValue) {
        return Arrays.stream(cycles)
                .mapToObj(cycle -> new Basket(
                        cycle,
                        heededSetup - credit * periods(cycle),
                        leastValue,
                        items(line -> weighed(line, cycle, scarcity))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** No true cost of a single period lies below theirs. */
    List<Basket> floors() {
        List<Basket> baskets = new ArrayList<>(List.of(new Basket(0, setup, minValue, items(Line::floor))));
        if (hasTerms()) {
            baskets.add(
                    0,
                    new Basket(
                            WAITS,
                            lines.stream().anyMatch(line -> line.fixed() > 0) ? setup : 0,
                            0,
                            items(line -> line.floor().atFirst())));
        }
        return baskets;
    }

    /** What it would hold if it had no least value, at the same price of money. */
    double[] withoutMinimum(double money, double scarcity, double surcharge) {
        double credit = repeating ? rate(money, scarcity, 0).orElse(0) : 0;
        return Knapsack.atSurcharge(placed(credit, scarcity, 0), surcharge).quantities();
    }

    /** By the quotes alone. */
    double cost(Knapsack.Filled filled, double credit) {
        double[] quantities = filled.quantities();
        double cost = Arrays.stream(quantities).anyMatch(quantity -> quantity > 0) ? setup : 0;
        for (int k = 0; k < quantities.length; k++) {
            cost += item(lines.get(k), Math.max(0, filled.label()), 0).cost(quantities[k]);
        }
        return cost - credit * periods(filled.label());
    }
}
