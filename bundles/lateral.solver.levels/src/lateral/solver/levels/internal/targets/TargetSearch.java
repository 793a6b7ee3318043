package lateral.solver.levels.internal.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Units;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Tolerances;
import lateral.solver.levels.internal.work.UnavoidableCost;

/**
 * Fits levels to targets in two stages. First prices are sought at which the best levels just meet the targets, and the
 * trials around them are averaged. Then those levels are held fixed, and a way to ship is sought that meets the targets
 * with them, since a planner can keep only one set of levels.
 */
final class TargetSearch {
    /** The relative gap that is aimed at for one target, as for any exact optimum. */
    private static final double ONE_TARGET_TOLERANCE = 1e-6;
    /** With several, each further digit takes several times as long, and moves no level by a unit that one could see. */
    private static final double SEVERAL_TARGETS_TOLERANCE = 1e-4;
    /** The levels at given prices, the prices, and the way to ship each get this share of the gap. */
    private static final double STAGE_SHARE = 0.25;
    /** Of the cost that a plan can influence, the tolerance is this many times as large. */
    private static final double AVOIDABLE_FACTOR = 30;
    /** Moving all prices together only gives a start for moving each, so this many gaps are near enough. */
    private static final double ROUGHLY = 100;

    // Safe levels are sought this share of the way to the highest, and then so many times further.
    private static final double FIRST_SAFE_SHARE = 1.0 / 256;
    private static final double SAFE_GROWTH = 4;

    // The budget of a search for several prices, in trials.
    private static final int LEAST_TRIALS = 100;
    private static final int TRIALS_PER_TARGET = 4;

    /**
     * @param mixture of trials that all have the fitted levels, unless it was stopped
     * @param isOptimal whether the warehouses could be solved one by one, which needs no further proof
     */
    record Fitted(Mixture mixture, double[] prices, boolean isOptimal, boolean stopped) {}

    private final Targets targets;
    private final Network network;
    private final Trials trials;
    private final OptionalDouble askedTolerance;
    private final Progress progress;
    private final Optional<Fitted> earlier;
    private double[] latestLevels;
    private double[] prices;
    private Optional<Mixture> best = Optional.empty();

    /** @param earlier a fit to nearly the same targets, whose prices and levels the search starts from */
    TargetSearch(
            Targets targets, Trials trials, OptionalDouble tolerance, Optional<Fitted> earlier, Progress progress) {
        this.earlier = earlier;
        this.targets = targets;
        this.trials = trials;
        askedTolerance = tolerance;
        this.progress = progress;
        network = targets.network();
        latestLevels = IntStream.range(0, network.size())
                .mapToDouble(i -> Regions.leastLevel(network, i))
                .toArray();
        prices = new double[targets.count()];
    }

    Fitted fit() {
        Unreachable.requireFiniteDemand(targets);
        try {
            progress.report("Meeting the targets", Double.NaN, Double.NaN);
            double[] highest = highestLevels();
            Newsvendors alone = Newsvendors.of(targets, trials, highest);
            latestLevels = alone.levels();
            return network.size() == 1 || network.routes().openCount() == 0 && network.fillRate() == 0
                    ? oneByOne(alone)
                    : together(PriceScale.of(targets, alone.prices()), highest);
        } catch (Cancelled stopped) {
            Trial untried =
                    new Trial(latestLevels, prices, Double.NaN, new double[prices.length], new double[prices.length]);
            return new Fitted(best.orElse(Mixture.of(untried)), prices, false, true);
        }
    }

    /** Enough for all the demand that could come before an order does, if the capacity allows. */
    private double[] highestLevels() {
        double most = IntStream.range(0, network.size())
                .mapToDouble(i -> network.demand().distribution(i).quantile(Math.nextDown(1.0)))
                .sum();
        double forecast = network.demand().paths().stream()
                .mapToDouble(period -> Arrays.stream(period.totals()).max().orElseThrow())
                .sum();
        double[] highest = new double[network.size()];
        for (int i = 0; i < highest.length; i++) {
            double useful = Math.max(Regions.leastLevel(network, i), most * (network.longestLeadTime() + 1));
            // Today's level also counts what is there already.
            useful += forecast > 0 ? forecast + Math.max(0, network.warehouse(i).position()) : 0;
            double capacity = Regions.mostLevel(network, i);
            highest[i] = network.units() == Units.WHOLE
                    ? Math.min(Math.ceil(useful), Math.floor(capacity))
                    : Math.min(useful, capacity);
        }
        return highest;
    }

    private Fitted oneByOne(Newsvendors alone) {
        for (int target = 0; target < prices.length; target++) {
            int only = targets.members(target).findFirst().orElseThrow();
            boolean strictest = target == 0 && network.fillRate() > 0
                    ? network.fillRate() >= network.warehouse(only).fillRate()
                    : network.fillRate() < targets.fillRate(target);
            prices[target] = strictest ? alone.prices()[only] : 0;
        }
        Mixture only = Mixture.of(at(alone.levels(), prices));
        Unreachable.requireMet(targets, only);
        return new Fitted(only, prices, true, false);
    }

    private Fitted together(PriceScale scale, double[] highest) {
        prices = scale.pricesFor(scale.start());
        Trial first = at(latestLevels, prices);
        double gap = STAGE_SHARE
                * tolerance()
                * UnavoidableCost.scale(
                        first.cost(),
                        new UnavoidableCost(targets.priced(prices)).expected() - targets.allowance(prices),
                        AVOIDABLE_FACTOR);
        ShippingSearch shipping = new ShippingSearch(scale, this::at, gap, budget());
        Mixture safe = nearestSafe(first, highest)
                .map(Mixture::of)
                .orElseGet(() -> shipping.closest(highest, List.of(prices), Double.POSITIVE_INFINITY));
        Unreachable.requireMet(targets, safe);
        keep(safe);

        Mixture relaxed = findPrices(scale, gap, first.cost(), safe);
        List<double[]> priceLists = new ArrayList<>(List.of(prices));
        relaxed.trials().forEach(trial -> priceLists.add(trial.prices()));
        if (network.units() == Units.WHOLE) {
            new WholeLevels(targets, shipping, prices, priceLists, trials.effort(), this::keep)
                    .round(relaxed.levels(), safe, highest);
        } else {
            shipping.from(relaxed, priceLists, safe).ifPresent(this::keep);
        }
        return new Fitted(best.orElseThrow(), prices, false, false);
    }

    /**
     * Levels above the first trial's that meet the targets. Where a rough search for prices falls short, it makes up the rest
     * with a share of these, so they must not be much dearer than need be.
     */
    private Optional<Trial> nearestSafe(Trial first, double[] highest) {
        Trial trial = first;
        for (double share = FIRST_SAFE_SHARE; !targets.areMet(trial.excess()); share *= SAFE_GROWTH) {
            if (share >= 1) {
                return Optional.empty();
            }
            double[] levels = first.levels().clone();
            for (int i = 0; i < levels.length; i++) {
                double step = share * Math.max(0, highest[i] - levels[i]);
                levels[i] += Regions.isWhole(network) ? Math.ceil(step) : step;
            }
            trial = at(levels, prices);
        }
        return Optional.of(trial);
    }

    private Mixture findPrices(PriceScale scale, double gap, double size, Mixture safe) {
        PriceSearch search = new PriceSearch(scale, tried -> {
            Trial trial = targets.trial(
                    tried, trials.best(targets.priced(tried), latestLevels, size > 0 ? gap / size : tolerance()));
            latestLevels = trial.levels();
            if (network.units() == Units.DIVISIBLE && targets.areMet(trial.excess())) {
                keep(Mixture.of(trial));
            }
            return trial;
        });
        earlier.ifPresent(fit -> latestLevels = fit.mixture().levels());
        if (targets.count() == 1) {
            search.moveTogether(
                    earlier.map(fit -> scale.lowest() + fit.prices()[0]).orElse(scale.start()), gap);
        } else {
            earlier.ifPresentOrElse(
                    fit -> search.tryPrices(fit.prices()), () -> search.moveTogether(scale.start(), ROUGHLY * gap));
            search.moveEach(gap, Double.POSITIVE_INFINITY, budget());
        }
        prices = search.prices();
        return search.mixture(safe.trials());
    }

    private double tolerance() {
        double exact = targets.count() == 1 ? ONE_TARGET_TOLERANCE : SEVERAL_TARGETS_TOLERANCE;
        return askedTolerance.orElse(trials.isSampled() ? Tolerances.SAMPLED : exact);
    }

    private int budget() {
        return LEAST_TRIALS + TRIALS_PER_TARGET * targets.count();
    }

    private Trial at(double[] levels, double[] tried) {
        return targets.trial(tried, trials.at(targets.priced(tried), levels));
    }

    /** Keeps the cheapest plan that meets the targets, which is also the answer after a stop. */
    private void keep(Mixture feasible) {
        if (best.isEmpty() || feasible.cost() < best.get().cost()) {
            best = Optional.of(feasible);
            progress.report("Meeting the targets", feasible.cost(), Double.NaN);
        }
    }
}
