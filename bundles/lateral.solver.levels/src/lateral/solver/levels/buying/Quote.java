package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lateral.solver.levels.internal.knapsack.Item;
import lateral.solver.levels.internal.orders.PurchaseCurve.Outlay;
import lateral.solver.levels.internal.terms.OrderSizes;

/**
 * What each quantity of a purchase costs, if it must last for some periods.
 *
 * @param quantities rising, from nothing or from what was fixed by hand
 * @param lostMargins the part of each cost that is paid for lost sales
 *
 * @param need what a display or a target asks for
 */
record Quote(int periods, double[] quantities, double[] costs, double[] lostMargins, Floor floor, double need)
        implements Serializable {
    /** Straight lines between these points lie below the true costs, where the curve is convex. */
    record Floor(double[] quantities, double[] costs) implements Serializable {}

    /** Between two points whose costs are known, with the most that a convex curve can sag there. */
    private record Span(double from, double middle, double to, double sag) {}

    /**
     * Starts from some quantities, and adds others in turn where the curve sags most and where it is lowest.
     *
     * @param known those that can be had; all but the first must lie on one convex curve
     * @param added how many more may be tried. With none, the curve is taken to be straight between the known ones.
     */
    static Quote sample(
            int periods, DoubleFunction<Outlay> curve, OrderSizes sizes, double[] known, int added, double need) {
        NavigableMap<Double, Outlay> points = new TreeMap<>();
        Arrays.stream(known).forEach(quantity -> points.computeIfAbsent(quantity + 0.0, curve::apply));
        Double[] start = points.keySet().toArray(Double[]::new);
        NavigableSet<Span> spans =
                new TreeSet<>(Comparator.comparingDouble(Span::sag).thenComparingDouble(Span::from));
        NavigableMap<Double, Span> byStart = new TreeMap<>();
        BiConsumer<Double, Double> halve =
                (from, to) -> span(points, curve, sizes, from, to).ifPresent(span -> {
                    spans.add(span);
                    byStart.put(from, span);
                });
        for (int k = 1; k < start.length && added > 0; k++) {
            halve.accept(start[k - 1], start[k]);
        }
        for (int step = 0; points.size() < start.length + added && !spans.isEmpty() && spans.last().sag > 0; step++) {
            Span next = step % 2 == 0 && step < 64 ? atLowest(points, byStart).orElse(spans.last()) : spans.last();
            spans.remove(next);
            byStart.remove(next.from);
            halve.accept(next.from, next.middle);
            halve.accept(next.middle, next.to);
        }
        double[] quantities =
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] costs = points.values().stream().mapToDouble(Outlay::cost).toArray();
        double[] floors = new double[costs.length];
        Arrays.setAll(
                floors,
                k -> costs[k]
                        - around(byStart, quantities[k])
                                .mapToDouble(Span::sag)
                                .max()
                                .orElse(0));
        return new Quote(
                periods,
                quantities,
                costs,
                points.values().stream().mapToDouble(Outlay::lostMargin).toArray(),
                new Floor(quantities, byStart.isEmpty() ? costs : floors),
                need);
    }

    private static Optional<Span> span(
            Map<Double, Outlay> points, DoubleFunction<Outlay> curve, OrderSizes sizes, double from, double to) {
        double middle = sizes.down((from + to) / 2);
        if (!(from > 0 && middle > from && middle < to)) {
            return Optional.empty();
        }
        double share = (middle - from) / (to - from);
        ToDoubleFunction<Double> cost =
                quantity -> points.computeIfAbsent(quantity, curve::apply).cost();
        double sag =
                (1 - share) * cost.applyAsDouble(from) + share * cost.applyAsDouble(to) - cost.applyAsDouble(middle);
        return Optional.of(new Span(from, middle, to, Math.abs(sag) / Math.min(share, 1 - share)));
    }

    private static Optional<Span> atLowest(Map<Double, Outlay> points, NavigableMap<Double, Span> byStart) {
        double lowest = Collections.min(
                        points.entrySet(),
                        Comparator.comparingDouble(point -> point.getValue().cost()))
                .getKey();
        return around(byStart, lowest).max(Comparator.comparingDouble(Span::sag));
    }

    private static Stream<Span> around(NavigableMap<Double, Span> byStart, double quantity) {
        return byStart.headMap(quantity, true).descendingMap().values().stream()
                .limit(2)
                .filter(span -> span.to >= quantity);
    }

    double cost(double quantity) {
        return Item.between(quantities, costs, quantity);
    }

    /** With each cost changed, given its quantity. Its floor proves nothing then. */
    Quote withCosts(DoubleBinaryOperator change) {
        double[] changed = new double[costs.length];
        Arrays.setAll(changed, k -> change.applyAsDouble(quantities[k], costs[k]));
        return new Quote(periods, quantities, changed, lostMargins, new Floor(quantities, changed), need);
    }

    double leastCost() {
        return Arrays.stream(costs).min().orElseThrow();
    }
}
