package lateral.solver.levels.internal.knapsack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;

/** Takes one basket of each choice, and fills them with the money there is, by branch and bound on the {@link Relaxation}. */
public final class Knapsack {
    /** For so many steps a dive lets the rest of the money open another basket, and for as many more it may only add to the items. */
    private static final int MOST_FILLS = 24;

    /** About the work of one choice in a relaxation, where an edge of a basket is 1. */
    private static final int WORK_PER_CHOICE = 40;

    /** @param label that of the basket */
    public record Filled(int label, double[] quantities, double value) {}

    /** @param bound nothing costs less */
    public record Solution(List<Filled> baskets, double cost, double bound, double surcharge) {}

    private final double money;
    private final double tolerance;
    private final Progress progress;
    private long work;
    private Optional<Relaxation> best = Optional.empty();
    private double least = Double.POSITIVE_INFINITY;

    private Knapsack(double money, double tolerance, Progress progress) {
        this.money = money;
        this.tolerance = tolerance;
        this.progress = progress;
    }

    /**
     * @param tolerance the share of the cost that need not be proven
     * @param effort the work that may be spent on more than a first answer; a million takes about a tenth of a second
     * @return empty if nothing was found that fits
     */
    public static Optional<Solution> solve(
            List<List<Basket>> choices, double money, double tolerance, long effort, Progress progress) {
        return new Knapsack(money, tolerance, progress).search(choices, effort);
    }

    /** The best of some baskets without least values, if money costs so much more than itself and there is enough of it. */
    public static Filled atSurcharge(List<Basket> choice, double surcharge) {
        return filled(Relaxation.best(choice, Double.POSITIVE_INFINITY, surcharge));
    }

    private static Filled filled(Relaxation.Pick pick) {
        return new Filled(pick.basket().label, pick.basket().quantities(pick.value()), pick.value());
    }

    private Optional<Solution> search(List<List<Basket>> choices, long effort) {
        Queue<Relaxation> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
        Relaxation root = relax(choices, true);
        open.add(root);
        dive(root);
        work = 0;
        for (int count = 1;
                !open.isEmpty() && isPromising(open.element()) && work < effort && !progress.isCancelled();
                count++) {
            Relaxation node = open.remove();
            List<Relaxation> children = branch(node);
            if (children.isEmpty()) {
                offer(node);
            } else if (count > 1 && Integer.bitCount(count) == 1) {
                dive(node);
            }
            children.stream().filter(child -> child.bound < least).forEach(open::add);
        }
        double bound = open.isEmpty() ? least : Math.min(least, open.element().bound);
        return best.map(found ->
                new Solution(Arrays.stream(found.picks).map(Knapsack::filled).toList(), least, bound, root.surcharge));
    }

    private boolean isPromising(Relaxation node) {
        return node.isFeasible() && (best.isEmpty() || node.bound < least - tolerance * Math.abs(least));
    }

    private Relaxation relax(List<List<Basket>> choices, boolean partly) {
        work += (long) WORK_PER_CHOICE * choices.size();
        return new Relaxation(choices, money, partly);
    }

    private void offer(Relaxation whole) {
        if (whole.cost() < least) {
            least = whole.cost();
            best = Optional.of(whole);
        }
    }

    /** The cheaper first; none if the node is an answer. */
    private List<Relaxation> branch(Relaxation node) {
        for (int k = Math.max(0, node.torn); k < node.picks.length; k++) {
            List<Basket> choice = node.choices.get(k);
            Basket picked = node.picks[k].basket();
            List<Basket> parts = k == node.torn ? List.of() : split(node.picks[k]);
            if (k == node.torn || !parts.isEmpty()) {
                int place = k;
                Stream<List<Basket>> halves = choice.size() > 1
                        ? Stream.of(List.of(picked), without(choice, picked))
                        : parts.stream().map(List::of);
                return halves.map(half -> {
                            List<List<Basket>> narrowed = new ArrayList<>(node.choices);
                            narrowed.set(place, half);
                            return relax(narrowed, true);
                        })
                        .sorted(Comparator.comparingDouble(child -> child.bound))
                        .toList();
            }
        }
        return List.of();
    }

    private List<Basket> split(Relaxation.Pick pick) {
        List<Basket> parts = pick.basket().split(pick.value());
        parts.forEach(part -> work += part.size());
        return parts;
    }

    private static List<Basket> without(List<Basket> choice, Basket basket) {
        return choice.stream().filter(other -> other != basket).toList();
    }

    /** Rounds all choices at once, since a branch for each would take too long in a large catalogue. */
    private void dive(Relaxation start) {
        Deque<Relaxation> untried = new ArrayDeque<>(List.of(start));
        for (int step = 0; !untried.isEmpty(); step++) {
            Relaxation node = untried.pop();
            if (!node.isFeasible()) {
                continue;
            }
            if (node.torn >= 0 && step < MOST_FILLS) {
                List<Relaxation> children = branch(node);
                untried.push(children.get(1));
                untried.push(children.get(0));
                continue;
            }
            if (node.torn >= 0) {
                untried.push(relax(settled(node), step < 2 * MOST_FILLS));
                continue;
            }
            List<List<Basket>> rounded = IntStream.range(0, node.picks.length)
                    .mapToObj(k -> rounded(node, k))
                    .toList();
            if (rounded.equals(node.choices)) {
                offer(node);
                return;
            }
            untried.push(relax(rounded, step < 2 * MOST_FILLS));
        }
    }

    /** Each choice keeps its basket, and its smallest, to fall back on if rounding takes more money. */
    private static List<List<Basket>> settled(Relaxation node) {
        return IntStream.range(0, node.picks.length)
                .mapToObj(k -> Stream.of(
                                node.picks[k].basket(),
                                Collections.min(node.choices.get(k), Comparator.comparingDouble(Basket::leastValue)))
                        .distinct()
                        .toList())
                .toList();
    }

    /** An item that took the rest of the money is rounded down. One that reached a least value goes the cheaper way. */
    private List<Basket> rounded(Relaxation node, int k) {
        List<Basket> choice = node.choices.get(k);
        Relaxation.Pick pick = node.picks[k];
        for (List<Basket> parts = split(pick); !parts.isEmpty(); parts = split(pick)) {
            boolean down =
                    pick.value() > pick.basket().leastValue() && parts.get(0).fits(money);
            List<Basket> narrowed = new ArrayList<>(without(choice, pick.basket()));
            narrowed.add(
                    down
                            ? parts.get(0)
                            : Relaxation.best(parts, money, node.surcharge).basket());
            choice = narrowed;
            if (down || choice.stream().noneMatch(basket -> basket.fits(money))) {
                break;
            }
            pick = Relaxation.best(choice, money, node.surcharge);
        }
        return choice;
    }
}
