package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.List;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.internal.terms.RuleLimits;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Moves all rules of a network up or down at once, and their hold-back, to allow for the routes. Under terms the slopes of a
 * simulation are only right on average, so each step follows their signs alone (Riedmiller and Braun 1993).
 */
final class RuleShifts {

    static final int PASSES = 12;

    /** As shares of the spread of demand. */
    private static final double FIRST_STEP = 0.25;

    private static final double LONGER = 1.2;
    private static final double SHORTER = 0.5;

    private final Job job;
    private final PathCost cost;
    private final List<RuleLimits> limits;
    private final double[] spread;

    RuleShifts(Job job, PathCost cost) {
        this.job = job;
        this.cost = cost;
        limits = RuleLimits.of(job.network());
        // A warehouse without customers of its own stocks for those of the others.
        double pooled = Math.sqrt(
                limits.stream().mapToDouble(own -> own.spread() * own.spread()).sum());
        spread = new double[job.size()];
        Arrays.setAll(
                spread,
                i -> job.network().demand().distribution(i).mean() > 0
                        ? limits.get(i).spread()
                        : pooled);
    }

    /** The best rules that were met. If cancelled, those so far. */
    OrderUpTo fit(OrderUpTo start, boolean levelsToo) {
        Steps levels = new Steps(start.levels(), levelsToo ? FIRST_STEP : 0);
        Steps holdBack = new Steps(start.holdBack(), FIRST_STEP / 2);
        OrderUpTo best = start;
        double least = Double.POSITIVE_INFINITY;
        OrderUpTo rule = start;
        try {
            for (int round = 0; round < PASSES; round++) {
                PathCost.Pass pass = cost.pass(rule);
                if (pass.cost() < least) {
                    best = rule;
                    least = pass.cost();
                    job.progress().report("Optimising", least, Double.NaN);
                }
                levels.follow(pass.byLevel());
                holdBack.follow(pass.byHoldBack());
                rule = admitted(start, levelsToo ? levels.point : start.levels(), holdBack.point);
            }
        } catch (Cancelled stopped) {
            // The best rules stand.
        }
        return best;
    }

    /** A slope knows nothing of lots, so it cannot tell whether a warehouse that never orders should begin to. */
    private OrderUpTo admitted(OrderUpTo start, double[] levels, double[] holdBack) {
        double[] kept = new double[levels.length];
        OrderUpTo rule = start;
        for (int i = 0; i < levels.length; i++) {
            boolean idle =
                    start.levels()[i] == 0 && job.network().warehouse(i).terms().makeLots();
            if (!idle && levels[i] != start.levels()[i]) {
                rule = limits.get(i).admit(rule, i, levels[i], levels[i] - start.spans()[i], start.largest()[i]);
            }
            kept[i] = limits.get(i).rounded(holdBack[i]);
        }
        return rule.withHoldBack(kept);
    }

    /** A point of zero or more, with a step of its own for each warehouse. */
    private final class Steps {

        final double[] point;
        private final double[] lengths;
        private final double[] signs;

        Steps(double[] start, double share) {
            point = start.clone();
            lengths = Arrays.stream(spread).map(wide -> share * wide).toArray();
            signs = new double[start.length];
        }

        void follow(double[] slopes) {
            for (int i = 0; i < point.length; i++) {
                double sign = point[i] == 0 && slopes[i] > 0 ? 0 : Math.signum(slopes[i]);
                lengths[i] *= sign * signs[i] > 0 ? LONGER : sign * signs[i] < 0 ? SHORTER : 1;
                point[i] = Math.max(0, point[i] - sign * lengths[i]);
                signs[i] = sign;
            }
        }
    }
}
