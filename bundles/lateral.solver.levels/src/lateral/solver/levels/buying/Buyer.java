package lateral.solver.levels.buying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.knapsack.Basket;
import lateral.solver.levels.internal.knapsack.Knapsack;
import lateral.solver.levels.internal.knapsack.Knapsack.Filled;
import lateral.solver.levels.internal.knapsack.Knapsack.Solution;
import lateral.solver.levels.internal.work.Tolerances;

/** Decides one period's purchases of all products: which orders go out, what tops them up, and where money that is short goes. */
public final class Buyer {
    /** The sum whose worth a report states. */
    public static final double MORE_MONEY = 1000;

    // Of the knapsack's search: about a second, and for one of many periods a few milliseconds.
    private static final long EFFORT = 6_000_000;
    private static final long EFFORT_IN_PLAY = 30_000;

    private static final double ROUNDING = 1e-9;

    /** Which product a line is of. */
    private final Map<Line, Integer> products = new IdentityHashMap<>();

    private final List<Bid> bids;
    private final List<JointOrder> orders;
    private final double budget;
    private final double tolerance;
    private final long effort;
    private final Progress progress;

    /** Each order at its best, if there were no budget. */
    private final Solution free;

    private final double[] credits;
    private final double scarcity;
    private final Solution best;

    private Buyer(List<Bid> bids, double tolerance, long effort, Progress progress) {
        this.bids = bids;
        this.tolerance = tolerance;
        this.effort = effort;
        this.progress = progress;
        Map<Object, List<Line>> grouped = new LinkedHashMap<>();
        for (int product = 0; product < bids.size(); product++) {
            for (Line line : bids.get(product).lines) {
                products.put(line, product);
                Line.Terms terms = line.terms();
                Object order =
                        terms.setup() + terms.minValue() > 0 ? List.of(terms.supplier(), terms.buyer()) : new Object();
                grouped.computeIfAbsent(order, first -> new ArrayList<>()).add(line);
            }
        }
        orders = grouped.values().stream()
                .map(lines -> new JointOrder(lines, bids.get(0).repeating))
                .toList();
        budget = bids.stream().mapToDouble(bid -> bid.budget).min().orElseThrow();
        credits = orders.stream()
                .mapToDouble(order -> order.credit(Double.POSITIVE_INFINITY, 0))
                .toArray();
        free = apart(IntStream.range(0, orders.size())
                .mapToObj(k -> orders.get(k).baskets(credits[k], 0))
                .toList());
        scarcity = binds(budget) && bids.get(0).repeating ? new UsualSpend(orders).scarcity(budget) : 0;
        best = within(budget);
    }

    /** For today, with a proof where one can be had. If the progress cancels, it is the best so far. */
    public static Buyer closely(List<Bid> bids, Settings settings, Progress progress) {
        return new Buyer(bids, settings.tolerance().orElse(Tolerances.EXACT) / 2, EFFORT, progress);
    }

    /** For one of many periods that are played. */
    public static Buyer quickly(List<Bid> bids) {
        return new Buyer(bids, Tolerances.SAMPLED, EFFORT_IN_PLAY, Progress.NONE);
    }

    private static double spend(Solution solution) {
        return solution.baskets().stream().mapToDouble(Filled::value).sum();
    }

    private boolean binds(double money) {
        return spend(free) > money * (1 + 1e-12);
    }

    /** Without a budget no order depends on another, and each is proven by itself. */
    private Solution apart(List<List<Basket>> choices) {
        List<Solution> each = choices.stream()
                .map(choice -> Knapsack.solve(
                                List.of(choice), Double.POSITIVE_INFINITY, tolerance, effort / choices.size(), progress)
                        .orElseThrow())
                .toList();
        return new Solution(
                each.stream().map(one -> one.baskets().get(0)).toList(),
                each.stream().mapToDouble(Solution::cost).sum(),
                each.stream().mapToDouble(Solution::bound).sum(),
                0);
    }

    /** What was fixed by hand stands, whatever the budget. */
    private double money(double limit) {
        return Math.max(
                limit, orders.stream().mapToDouble(JointOrder::fixedValue).sum() * (1 + 1e-13));
    }

    private Solution within(double limit) {
        double money = money(limit);
        return !binds(limit)
                ? free
                : Knapsack.solve(
                                orders.stream()
                                        .map(order -> order.baskets(order.credit(money, scarcity), scarcity))
                                        .toList(),
                                money,
                                tolerance,
                                effort,
                                progress)
                        .orElseThrow();
    }

    /** Whether every product gets just what it would buy alone, and shares no cost. */
    public boolean changesNothing() {
        return best == free && orders.stream().noneMatch(JointOrder::hasTerms) && wanted() <= budget;
    }

    /** The value of what the products would buy alone. Where plans tie, it need not be that of the choice made here. */
    private double wanted() {
        return orders.stream().mapToDouble(JointOrder::wantedValue).sum();
    }

    /** In the order of the bids. */
    public List<Purchase> purchases() {
        List<Purchase> all =
                bids.stream().map(bid -> Purchase.of(bid.orders)).collect(Collectors.toCollection(ArrayList::new));
        for (int k = 0; k < orders.size(); k++) {
            JointOrder order = orders.get(k);
            Filled filled = best.baskets().get(k);
            double[] quantities = filled.quantities();
            double[] needed = effort == EFFORT ? withoutTopUps(order, filled) : quantities;
            boolean blocked = filled.label() == JointOrder.WAITS && isOutOfReach(order);
            double units = Arrays.stream(quantities).sum();
            for (int place = 0; place < quantities.length; place++) {
                Line line = order.lines.get(place);
                int product = Objects.requireNonNull(products.get(line));
                Purchase own = all.get(product);
                bids.get(product).enter(line, quantities[place], own.orders());
                if (line.warehouse() != Line.ALL) {
                    double share = filled.value() > 0
                            ? line.price() * quantities[place] / filled.value()
                            : quantities[place] / units;
                    Quote quote = line.quote(Math.max(0, filled.label()));
                    own.periods()[line.warehouse()] = line.hasChoice() ? quote.periods() : 0;
                    own.choices()[line.warehouse()] =
                            new Purchase.Choice(line.least(), line.step(), quote.quantities(), quote.costs());
                    own.setups()[line.warehouse()] = units > 0 ? order.setup * share : 0;
                    own.topUps()[line.warehouse()] = Math.max(0, quantities[place] - needed[place]);
                }
                if (quantities[place]
                        < (1 - ROUNDING)
                                * (blocked
                                        ? line.wanted()
                                        : free.baskets().get(k).quantities()[place])) {
                    all.set(product, own.asCut());
                }
            }
        }
        return all;
    }

    /** An order that could drop a case and still reach its least value has not been topped up. */
    private double[] withoutTopUps(JointOrder order, Filled filled) {
        double[] quantities = filled.quantities();
        if (order.minValue == 0 || filled.label() == JointOrder.WAITS) {
            return quantities;
        }
        double[] needed = order.withoutMinimum(money(budget), scarcity, best.surcharge());
        double spare = filled.value() - order.minValue * (1 + ROUNDING);
        boolean binds = IntStream.range(0, needed.length)
                .filter(k -> quantities[k] > needed[k])
                .allMatch(k -> {
                    Line line = order.lines.get(k);
                    return spare < line.price() * (quantities[k] <= line.least() ? quantities[k] : line.step());
                });
        double value = IntStream.range(0, needed.length)
                .mapToDouble(k -> order.lines.get(k).price() * needed[k])
                .sum();
        return binds && value < order.minValue * (1 - ROUNDING) ? needed : quantities;
    }

    private boolean isOutOfReach(JointOrder order) {
        return order.minValue > 0
                && order.rate(money(budget), 0, order.minValue).isEmpty();
    }

    /** What no purchases can beat, in a single period without targets. */
    public OptionalDouble lowerBound() {
        if (bids.stream().anyMatch(bid -> bid.proof == Bid.Proof.NOTHING) || !keepsAllTerms()) {
            return OptionalDouble.empty();
        }
        if (bids.stream().anyMatch(bid -> bid.proof == Bid.Proof.OWN_BOUND)) {
            return OptionalDouble.of(
                    bids.stream().mapToDouble(bid -> bid.ownBound).sum());
        }
        if (products.keySet().stream().allMatch(Line::isExact)) {
            return OptionalDouble.of(best.bound());
        }
        List<List<Basket>> floors = orders.stream().map(JointOrder::floors).toList();
        return OptionalDouble.of((binds(budget)
                        ? Knapsack.solve(floors, money(budget), tolerance, effort, progress)
                                .orElseThrow()
                        : apart(floors))
                .bound());
    }

    /** That of a single period, if the bids tell it. The true one is no higher. */
    public OptionalDouble exactCost() {
        return bids.stream().allMatch(bid -> bid.proof == Bid.Proof.FLOORS)
                ? OptionalDouble.of(cost(best))
                : OptionalDouble.empty();
    }

    private double cost(Solution solution) {
        return IntStream.range(0, orders.size())
                .mapToDouble(k -> orders.get(k).cost(solution.baskets().get(k), credits[k]))
                .sum();
    }

    private boolean keepsAllTerms() {
        return IntStream.range(0, orders.size()).allMatch(k -> {
            JointOrder order = orders.get(k);
            Filled filled = best.baskets().get(k);
            return (filled.value() == 0 || filled.value() >= order.minValue * (1 - ROUNDING))
                    && lacking(order, filled) == 0;
        });
    }

    /** How many of its lines get less than a display or a target needs. */
    private static int lacking(JointOrder order, Filled filled) {
        return (int) IntStream.range(0, order.lines.size())
                .filter(k ->
                        filled.quantities()[k] < order.lines.get(k).quote(0).need() * (1 - ROUNDING))
                .count();
    }

    /**
     * It solves again for a larger budget.
     *
     * @param alone whether each product is planned by itself after all
     */
    public Buying summary(boolean alone) {
        List<Buying.Order> listed = new ArrayList<>();
        int lacking = 0;
        for (int k = 0; k < orders.size(); k++) {
            JointOrder order = orders.get(k);
            Filled filled = best.baskets().get(k);
            lacking += lacking(order, filled);
            Line.Terms terms = order.lines.get(0).terms();
            double wanted = order.wantedValue();
            if (order.hasTerms() && filled.value() + wanted > 0) {
                boolean placed = Arrays.stream(filled.quantities()).anyMatch(quantity -> quantity > 0);
                Buying.Outcome outcome = placed
                        ? Buying.Outcome.PLACED
                        : isOutOfReach(order)
                                ? Buying.Outcome.OUT_OF_REACH
                                : free.baskets().get(k).value() > 0 ? Buying.Outcome.OVER_BUDGET : Buying.Outcome.WAITS;
                listed.add(new Buying.Order(
                        terms.supplier(),
                        terms.buyer(),
                        outcome,
                        filled.value(),
                        wanted,
                        order.setup,
                        order.minValue,
                        Optional.of(order.periods(filled.label())).filter(any -> bids.get(0).repeating)));
            }
        }
        Optional<Buying.Budget> limit = Optional.empty();
        if (Double.isFinite(budget)) {
            double cost = Math.max(0, cost(best) - cost(free));
            double saving = best == free ? 0 : cost(best) - cost(within(budget + MORE_MONEY));
            limit = Optional.of(new Buying.Budget(
                    budget,
                    alone ? wanted() : spend(free),
                    cost,
                    Math.max(0, Math.min(cost, saving)),
                    bids.get(0).repeating
                            ? OptionalDouble.of(new UsualSpend(orders).perOrderDay())
                            : OptionalDouble.empty()));
        }
        return new Buying(alone ? wanted() : spend(best), listed, limit, lacking);
    }
}
