package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import lateral.solver.flow.internal.DualPrices;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Turns the dual prices of one pass into a lower bound, by multiplier adjustment (Fisher, Jaikumar and Van Wassenhove
 * 1986). Near the optimum their average is almost level. Each warehouse's remaining slope is removed by moving its
 * price in a few scenarios, within dual feasibility, so the cut stays valid. That lowers it by the move times |level −
 * demand|, so it is done where demand is closest to the level.
 *
 * <p>A bound from cuts alone needs more passes than there are warehouses; this one needs one.
 */
final class MultiplierAdjustment {
    /** Moving one warehouse's price makes room for its neighbours, which the next sweep uses. */
    private static final int SWEEPS = 3;
    /** A forced rise is spread over at least one scenario in so many, as a large one would lift many more receivers. */
    private static final int FORCING_SPREAD = 4;

    private final Job job;
    private final Scenarios scenarios;
    /** For each warehouse, the scenarios by rising demand. */
    private final int[][] byDemand;

    MultiplierAdjustment(Job job, Scenarios scenarios) {
        this.job = job;
        this.scenarios = scenarios;
        byDemand = new int[job.size()][];
        job.workers().split(job.size(), (worker, slice, from, to) -> {
            for (int warehouse = from; warehouse < to; warehouse++) {
                Cancelled.check(job.progress());
                byDemand[warehouse] = sortByDemand(warehouse);
            }
        });
    }

    /** The bits of a positive float sort as its value does. The order only steers the search, so floats suffice. */
    private int[] sortByDemand(int warehouse) {
        long[] keys = new long[scenarios.count()];
        for (int scenario = 0; scenario < keys.length; scenario++) {
            float demand = (float) scenarios.demands()[scenario][warehouse];
            keys[scenario] = (long) Float.floatToRawIntBits(demand) << 32 | scenario;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, rank -> (int) keys[rank]);
        return order;
    }

    /** A cut that is as level as the prices allow, and valid everywhere. The prices are used up. */
    Cut flatten(Cut cut, DualPrices[] prices, Region region) {
        double[] spread = new double[job.size()];
        Arrays.setAll(spread, i -> range(i) + Double.MIN_NORMAL);
        double target = region.commonSlope(cut, spread);
        double[] slope = cut.slope().clone();
        double value = cut.value();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int warehouse = 0; warehouse < slope.length; warehouse++) {
                Cancelled.check(job.progress());
                value -= level(warehouse, cut.point()[warehouse], slope, target, prices, region);
            }
        }
        for (int warehouse = 0; warehouse < slope.length; warehouse++) {
            Cancelled.check(job.progress());
            double level = cut.point()[warehouse];
            // Near its highest level, what slope remains costs less than forcing it away.
            boolean farFromTop = region.upper()[warehouse] > 2 * level;
            value -= farFromTop ? force(warehouse, level, slope, target, prices) : 0;
        }
        return new Cut(cut.point(), value, slope);
    }

    /**
     * A warehouse that always ships has no room of its own to raise its price, so its receivers must give way. That is
     * dearer, but far cheaper than paying for its slope up to the highest level.
     */
    private double force(int i, double level, double[] slope, double target, DualPrices[] prices) {
        double loss = 0;
        double share = FORCING_SPREAD * (target - slope[i]);
        for (int rank = scenarios.count() - 1; rank >= 0 && slope[i] < target; rank--) {
            int scenario = byDemand[i][rank];
            double weight = scenarios.weights()[scenario];
            double wanted = weight > 0 ? (target - slope[i]) / weight : 0;
            double step = Math.min(Math.min(wanted, share), prices[scenario].roomToForce(i));
            if (step > 0) {
                double paid = prices[scenario].force(i, step, scenarios.demands()[scenario]) - step * level;
                slope[i] = step == wanted ? target : slope[i] + weight * step;
                loss += weight * paid;
            }
        }
        return loss;
    }

    private double range(int warehouse) {
        return demandAt(warehouse, scenarios.count() - 1) - demandAt(warehouse, 0);
    }

    private double demandAt(int warehouse, int rank) {
        return scenarios.demands()[byDemand[warehouse][rank]][warehouse];
    }

    /** Moves one warehouse's slope towards the target, and returns by how much that lowers the cut. */
    private double level(int i, double level, double[] slope, double target, DualPrices[] prices, Region region) {
        boolean rising = slope[i] < target;
        int direction = rising ? 1 : -1;
        // Slope that remains is paid for all the way to the bound, so no dearer scenario is worth using.
        double toBound = rising ? region.upper()[i] - level : level - region.lower()[i];
        double loss = 0;
        int rank =
                rising ? firstRankFrom(i, level * (1 - 1e-6)) : firstRankFrom(i, Math.nextUp(level * (1 + 1e-6))) - 1;
        for (; rank >= 0 && rank < scenarios.count() && slope[i] != target; rank += direction) {
            int scenario = byDemand[i][rank];
            double distance = direction * (scenarios.demands()[scenario][i] - level);
            double weight = scenarios.weights()[scenario];
            if (distance >= toBound) {
                break;
            }
            if (weight > 0) {
                double wanted = Math.abs(target - slope[i]) / weight;
                double moved = rising ? prices[scenario].raise(i, wanted) : prices[scenario].lower(i, wanted);
                slope[i] = moved == wanted ? target : slope[i] + direction * weight * moved;
                loss += weight * moved * distance;
            }
        }
        return loss;
    }

    private int firstRankFrom(int warehouse, double demand) {
        int low = 0;
        int high = scenarios.count();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (demandAt(warehouse, middle) < demand) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
