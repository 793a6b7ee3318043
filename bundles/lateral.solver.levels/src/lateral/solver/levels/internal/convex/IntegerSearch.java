package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds good whole points by rounding and by local search over moves of one unit. The region's bounds and total must be
 * whole. It proves nothing.
 */
public final class IntegerSearch {
    private static final int NONE = -1;
    /** Units are only exchanged among this many of the most promising coordinates. */
    private static final int MOST_EXCHANGED = 12;
    /** Checking a point against this many old cuts still costs far less than evaluating it. */
    private static final int MOST_CUTS = 200;

    private final ConvexFunction function;
    private final Region region;
    private final List<Cut> cuts = new ArrayList<>();
    private Cut best;
    private int passes = 1;

    public IntegerSearch(ConvexFunction function, Region region, double[] near) {
        this.function = function;
        this.region = region;
        best = function.at(round(near, region));
    }

    /** Rounds by largest remainders, because the total matters more than any one coordinate. */
    public static double[] round(double[] point, Region region) {
        double[] rounded = new double[point.length];
        Arrays.setAll(rounded, i -> region.clamp(i, Math.floor(point[i])));
        double missing = Math.rint(region.total().orElse(Vectors.sum(point))) - Vectors.sum(rounded);
        for (int i : Vectors.risingOrder(Vectors.difference(rounded, point))) {
            if (missing > 0 && rounded[i] < region.upper()[i]) {
                rounded[i]++;
                missing--;
            }
        }
        return rounded;
    }

    public Cut best() {
        return best;
    }

    public int passes() {
        return passes;
    }

    /** Keeps a whole point if it is better. Points that a known cut rules out cost no evaluation. */
    boolean offer(double[] point) {
        double toBeat = best.value() - 1e-13 * Math.abs(best.value());
        if (best.heightAt(point) >= toBeat || cuts.stream().anyMatch(cut -> cut.heightAt(point) >= toBeat)) {
            return false;
        }
        Cut cut = function.at(point);
        passes++;
        boolean better = cut.value() < toBeat;
        if (cuts.size() == MOST_CUTS) {
            cuts.remove(0);
        }
        cuts.add(better ? best : cut);
        best = better ? cut : best;
        return better;
    }

    /** Adds, removes and moves single units for as long as that helps. */
    public void searchLocally(int mostPasses) {
        boolean improved = true;
        while (improved && passes < mostPasses) {
            improved = false;
            int[] order = Vectors.risingOrder(best.slope());
            int last = order.length - 1;
            for (int rank = 0; rank <= last && passes < mostPasses; rank++) {
                if (region.total().isEmpty()) {
                    improved |= tryMove(NONE, order[rank]) | tryMove(order[last - rank], NONE);
                }
                improved |= tryMove(order[last - rank], order[rank]);
                for (int other = 0; other < rank && rank < MOST_EXCHANGED && passes < mostPasses; other++) {
                    improved |= tryMove(order[last - rank], order[other]) | tryMove(order[last - other], order[rank]);
                }
            }
        }
    }

    private boolean tryMove(int from, int to) {
        double[] point = best.point().clone();
        boolean allowed = (from == NONE || --point[from] >= region.lower()[from])
                && (to == NONE || ++point[to] <= region.upper()[to]);
        return allowed && offer(point);
    }
}
