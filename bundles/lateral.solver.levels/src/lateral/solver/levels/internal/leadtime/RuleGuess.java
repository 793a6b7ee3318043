package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.RandomDemand;

/**
 * Where the search for a rule starts and how it measures distance. Each warehouse is pictured as a newsvendor over its lead
 * time, for whom a shortage costs little more than the nearest route. A poor guess costs passes.
 */
final class RuleGuess {
    /** The standard normal density at its peak. */
    private static final double PEAK = 0.4;
    /** No cost counts as less than this share of the other, which keeps levels and steps finite. */
    private static final double LEAST_SHARE = 0.01;
    /** Hold-back matters only in the periods in which a warehouse sends, which is about this share of them. */
    private static final double SENDING_SHARE = 0.1;

    private final double[] levels;
    private final double[] spread;
    private final double[] inverseCurvature;
    private final double[] inverseHoldBackCurvature;
    private final double totalCurvature;

    RuleGuess(Network network, boolean mayShip) {
        int size = network.size();
        double[] own = new double[size];
        Arrays.setAll(
                own,
                i -> network.demand().distribution(i).standardDeviation()
                        * Math.sqrt(network.warehouse(i).leadTime() + 1));
        double total = Math.sqrt(Vectors.dot(own, own));
        double typical = total > 0 ? Vectors.sum(own) / size : 1;
        spread = Arrays.stream(own).map(value -> value > 0 ? value : typical).toArray();
        levels = new double[size];
        inverseCurvature = new double[size];
        inverseHoldBackCurvature = new double[size];
        double meanSlopeChange = 0;
        for (int i = 0; i < size; i++) {
            Warehouse warehouse = network.warehouse(i);
            int periods = warehouse.leadTime() + 1;
            // A lost sale is paid once, but the unit that prevents it is held for about half a cycle.
            double shortage = network.shortages() == Shortages.BACKORDERED
                    ? warehouse.shortageCost()
                    : Math.max(0, warehouse.shortageCost() - warehouse.orderingCost()) * 2 / (periods + 1);
            double least = LEAST_SHARE * LEAST_SHARE * (shortage + warehouse.holdingCost());
            double over = least > 0 ? Math.max(warehouse.holdingCost(), least) : 1;
            double under = Math.max(shortage, LEAST_SHARE * over);
            double helped = mayShip ? Math.max(LEAST_SHARE * over, Math.min(under, nearestRoute(network, i))) : under;
            double pooled = total > 0 && mayShip ? total / Vectors.sum(own) : 1;
            double score = Math.max(pooled * score(under, over), score(helped, over));
            levels[i] = periods * network.demand().distribution(i).mean() + score * own[i];
            inverseCurvature[i] = spread[i] / (PEAK * slopeChange(helped, over));
            inverseHoldBackCurvature[i] = spread[i] / periods / (PEAK * SENDING_SHARE * under);
            meanSlopeChange += slopeChange(under, over) / size;
        }
        totalCurvature = mayShip ? PEAK * meanSlopeChange / Math.max(total, typical) / 2 : 0;
    }

    private static double score(double under, double over) {
        return RandomDemand.normalScore(under / (under + over));
    }

    /** Across a newsvendor's optimum. Unlike h + p, it stays sane when p is huge. */
    private static double slopeChange(double under, double over) {
        return 4 * under * over / (under + over);
    }

    private static double nearestRoute(Network network, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < network.size(); from++) {
            least = from == to ? least : Math.min(least, network.routes().cost(from, to));
        }
        return least;
    }

    double[] levels() {
        return levels;
    }

    /** Of demand over the lead time and a period, or a typical one where that is certain. */
    double[] spread() {
        return spread;
    }

    InverseHessian ofLevels() {
        return new InverseHessian(spread, inverseCurvature, totalCurvature);
    }

    InverseHessian ofHoldBack() {
        return new InverseHessian(spread, inverseHoldBackCurvature, 0);
    }
}
