package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Vectors;

/** Rounds levels so that the targets stay met, and then adds, removes and moves single units while that pays. */
final class WholeLevels {
    /** The work of moving single units, in the units of {@code ConvexFunction.effort}: a second or two. */
    private static final double BUDGET = 2e7;
    /** What a trial costs however small the network is. */
    private static final double LEAST_EFFORT = 2000;
    /** A level this near a whole number is that number, apart from the solver's error. */
    private static final double ROUNDING = 1e-6;

    private final Targets targets;
    private final ShippingSearch shipping;
    private final double[] prices;
    private final double trialEffort;
    private final Consumer<Mixture> listener;
    private List<double[]> priceLists;
    private Optional<Mixture> best = Optional.empty();

    /** @param listener hears of every better mixture that meets the targets */
    WholeLevels(
            Targets targets,
            ShippingSearch shipping,
            double[] prices,
            List<double[]> priceLists,
            double trialEffort,
            Consumer<Mixture> listener) {
        this.targets = targets;
        this.shipping = shipping;
        this.prices = prices;
        this.priceLists = priceLists;
        this.trialEffort = trialEffort + LEAST_EFFORT;
        this.listener = listener;
    }

    /** @param safe meets the targets with whole levels */
    void round(double[] relaxed, Mixture safe, double[] highest) {
        best = Optional.of(safe);
        double[] down = Arrays.stream(relaxed)
                .map(level -> Math.floor(level + ROUNDING))
                .toArray();
        int[] order = Vectors.risingOrder(Vectors.difference(down, relaxed));
        // Bisects for the fewest levels that must be rounded up, those with the largest fractions first.
        int tooFew = -1;
        for (int enough = order.length + 1; enough - tooFew > 1; ) {
            int count = (tooFew + enough) / 2;
            double[] levels = down.clone();
            Arrays.stream(order, 0, count).forEach(i -> levels[i] = Math.min(highest[i], levels[i] + 1));
            if (meetsTargets(levels, safe.cost())) {
                enough = count;
            } else {
                tooFew = count;
            }
        }
        double lastTrial = shipping.trialCount() + BUDGET / trialEffort;
        for (boolean improved = true; improved; ) {
            improved = moveUnits(highest, lastTrial);
        }
    }

    /** Goes through all pairs once. The index −1 stands for the supplier, who can take or give a unit. */
    private boolean moveUnits(double[] highest, double lastTrial) {
        double before = cost();
        for (int to = -1; to < highest.length; to++) {
            for (int from = -1; from < highest.length && shipping.trialCount() < lastTrial; from++) {
                double[] levels = best.orElseThrow().levels();
                boolean allowed = from != to
                        && (from < 0 || --levels[from] >= Regions.leastLevel(targets.network(), from))
                        && (to < 0 || ++levels[to] <= highest[to]);
                // The Lagrangian is a lower bound on the cost of these levels, and takes only one trial.
                if (allowed && shipping.at(levels, prices).valueAt(prices) < cost()) {
                    meetsTargets(levels, cost());
                }
            }
        }
        return cost() < before;
    }

    private boolean meetsTargets(double[] levels, double ceiling) {
        Mixture mixture = shipping.closest(levels, priceLists, ceiling);
        boolean met = targets.areMet(mixture.excess());
        if (met && mixture.cost() < cost()) {
            best = Optional.of(mixture);
            listener.accept(mixture);
        }
        return met;
    }

    private double cost() {
        return best.orElseThrow().cost();
    }
}
