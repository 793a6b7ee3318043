package lateral.solver.levels.internal.targets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Finds the cheapest way to ship that meets the targets with given levels, as a mixture of price lists. */
final class ShippingSearch {
    // Levels that just miss are raised by a share of the way to safe ones, and further each time that fails.
    private static final double LEAST_RAISE = 1e-9;
    private static final double RAISE_GROWTH = 8;

    private final PriceScale scale;
    private final BiFunction<double[], double[], Trial> oracle;
    private final double gap;
    private final int mostTrials;
    private int trialCount;

    /** @param oracle from levels and prices to what happens */
    ShippingSearch(PriceScale scale, BiFunction<double[], double[], Trial> oracle, double gap, int mostTrials) {
        this.scale = scale;
        this.oracle = oracle;
        this.gap = gap;
        this.mostTrials = mostTrials;
    }

    int trialCount() {
        return trialCount;
    }

    Trial at(double[] levels, double[] prices) {
        trialCount++;
        return oracle.apply(levels, prices);
    }

    /**
     * The cheapest mixture that meets the targets, or else the one that comes closest.
     *
     * @param priceLists to try first; the first is the most promising
     * @param ceiling a cost above which the mixture is of no interest
     */
    Mixture closest(double[] levels, List<double[]> priceLists, double ceiling) {
        return closest(levels, priceLists, Double.NEGATIVE_INFINITY, ceiling);
    }

    /** @param goodEnough a cost at which the given lists will do, if they meet the targets */
    private Mixture closest(double[] levels, List<double[]> priceLists, double goodEnough, double ceiling) {
        Targets targets = scale.targets();
        if (targets.network().routes().openCount() == 0) {
            return Mixture.of(at(levels, priceLists.get(0)));
        }
        PriceSearch search = new PriceSearch(scale, prices -> at(levels, prices));
        priceLists.forEach(search::tryPrices);
        Mixture known = search.mixture(List.of());
        if (targets.areMet(known.excess()) && known.cost() <= goodEnough) {
            return known;
        }
        if (targets.count() == 1) {
            search.moveTogether(scale.lowest() + priceLists.get(0)[0], gap);
        } else {
            search.moveEach(gap, ceiling, mostTrials);
        }
        return search.mixture(List.of());
    }

    /**
     * With the average levels of a mixture if that works, and otherwise with levels a little nearer to those of a safe
     * one. Several targets that are all just met leave a search no room, so for them the levels are always raised.
     */
    Optional<Mixture> from(Mixture relaxed, List<double[]> priceLists, Mixture safe) {
        double[] levels = relaxed.levels();
        double[] goal = safe.levels();
        // The cost is convex, so a raise by this share costs about a gap at most.
        double first = Math.max(LEAST_RAISE, gap / Math.max(gap, safe.cost() - relaxed.cost()) / 2);
        for (double share = scale.targets().count() == 1 ? 0 : first;
                share < 1;
                share = Math.max(first, RAISE_GROWTH * share)) {
            double[] raised = levels.clone();
            for (int i = 0; i < raised.length; i++) {
                raised[i] += share * Math.max(0, goal[i] - levels[i]);
            }
            double goodEnough = relaxed.cost() + share * (safe.cost() - relaxed.cost()) + gap;
            Mixture mixture = closest(raised, priceLists, goodEnough, safe.cost());
            if (scale.targets().areMet(mixture.excess())) {
                return Optional.of(mixture);
            }
        }
        return Optional.empty();
    }
}
