package lateral.solver.levels.internal.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.Shortages;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.StoppingRule;

/**
 * Looks for the prices at which the targets are just met, which maximise the Lagrangian dual, and keeps every trial on
 * the way for a {@link Mixture}.
 */
final class PriceSearch {
    /** A step stays this share of its bracket away from both ends, so the bracket shrinks even if trials are noisy. */
    private static final double LEAST_SHRINKING = 0.1;
    /** Enough to shrink a bracket to rounding error. */
    private static final int MOST_STEPS = 60;
    /** A mixture needs one trial per target. Choosing among this many times as many loses next to nothing. */
    private static final int CANDIDATES_PER_TARGET = 12;

    /** How many backorders go with the targets is known only near the answer, so the search is repeated from there. */
    private static final int BACKORDER_ROUNDS = 3;

    /** A point on the line of equal shortage costs. */
    private record End(double shortageCost, double cost, double excess) {}

    private final PriceScale scale;
    private final Function<double[], Trial> oracle;
    private final List<Trial> trials = new ArrayList<>();
    private double[] prices;

    /** @param oracle the best that can be done at given prices */
    PriceSearch(PriceScale scale, Function<double[], Trial> oracle) {
        this.scale = scale;
        this.oracle = oracle;
        prices = scale.pricesFor(scale.start());
    }

    /** The best prices so far. */
    double[] prices() {
        return prices;
    }

    int trialCount() {
        return trials.size();
    }

    Trial tryPrices(double[] other) {
        Trial trial = oracle.apply(other);
        trials.add(trial);
        return trial;
    }

    /**
     * Moves all prices together until the leading targets are met in sum. For one target that is the whole search.
     *
     * @param gap how much cost a mixture of the last two trials may waste
     */
    void moveTogether(double from, double gap) {
        End low = endAt(Math.max(scale.lowest(), from));
        End high = low;
        for (double step = scale.margin() / 4; isShort(high) && high.shortageCost < scale.highest(); step *= 3) {
            low = high;
            high = endAt(Math.min(scale.highest(), high.shortageCost + step));
        }
        for (double step = scale.margin() / 4; !isShort(low) && low.shortageCost > scale.lowest(); step *= 2) {
            high = low;
            low = endAt(Math.max(scale.lowest(), low.shortageCost - step));
        }
        for (int step = 0; isShort(low) && !isShort(high); step++) {
            double width = high.shortageCost - low.shortageCost;
            // The price at which both ends are equally good, as in Kelley's method.
            double even = low.shortageCost
                    + Math.max(
                            0,
                            Math.min(
                                    width,
                                    (high.cost - low.cost) / (low.excess - high.excess)
                                            + scale.lowest()
                                            - low.shortageCost));
            prices = scale.pricesFor(even);
            if (width * Math.min(low.excess, -high.excess) <= gap || step == MOST_STEPS) {
                return;
            }
            double inset = LEAST_SHRINKING * width;
            End middle = endAt(Math.max(low.shortageCost + inset, Math.min(high.shortageCost - inset, even)));
            low = isShort(middle) ? middle : low;
            high = isShort(middle) ? high : middle;
        }
    }

    private End endAt(double shortageCost) {
        prices = scale.pricesFor(shortageCost);
        Trial trial = tryPrices(prices);
        return new End(
                shortageCost,
                trial.cost(),
                scale.leading().mapToDouble(target -> trial.excess()[target]).sum());
    }

    private boolean isShort(End end) {
        return !scale.targets().isMet(0, end.excess);
    }

    /**
     * Moves each price by itself, starting from the best trial so far.
     *
     * @param gap how much cost a mixture may waste
     * @param ceiling the search gives up once no mixture can cost less than this
     */
    void moveEach(double gap, double ceiling, int mostTrials) {
        if (scale.targets().network().shortages() == Shortages.LOST) {
            moveEach(gap, ceiling, mostTrials, new double[prices.length]);
            return;
        }
        for (int round = 0; round < BACKORDER_ROUNDS; round++) {
            moveEach(gap, ceiling, mostTrials, mixture(List.of()).stillWaiting());
        }
    }

    private void moveEach(double gap, double ceiling, int mostTrials, double[] usualWaiting) {
        List<Cut> known =
                trials.stream().map(trial -> trial.asCut(usualWaiting)).toList();
        Cut start = known.stream().min(Comparator.comparingDouble(Cut::value)).orElseThrow();
        prices = start.point();
        ConvexFunction dual = new ConvexFunction() {
            @Override
            public Cut at(double[] point) {
                return tryPrices(point).asCut(usualWaiting);
            }

            @Override
            public double effort() {
                return 0;
            }
        };
        StoppingRule rule = StoppingRule.proven(value -> -value > ceiling ? Double.POSITIVE_INFINITY : gap, mostTrials);
        Minimiser minimiser = new Minimiser(
                dual, scale.region(), scale.hessian(), rule, start, (best, bound) -> prices = best.point());
        minimiser.takeNewtonSteps();
        minimiser.refine(known.stream().filter(cut -> cut != start).toList());
    }

    /** The cheapest mixture of the trials and the given ones that meets the targets, or else comes closest. */
    Mixture mixture(List<Trial> others) {
        Stream<Trial> nearest = trials.stream()
                .sorted(Comparator.comparingDouble(trial -> trial.valueAt(prices)))
                .limit((long) CANDIDATES_PER_TARGET * prices.length + MOST_STEPS);
        return Mixture.cheapest(Stream.concat(nearest, others.stream()).toList(), prices, scale.highest());
    }
}
