package lateral.run.review;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.levels.review.PlanAhead;

/** Watches for the shortages that come before a warehouse's next order can help. A depot's are those of its chain. */
final class EarlyShortages {

    /**
     * @param chance that there is any
     * @param period the first by which one is more likely than not
     * @param units the mean demand that is not met in its period
     * @param cost with the customers who wait counted in each period
     */
    record Shortage(double chance, int period, double units, double cost) {}

    private final Network network;
    private final int[] arrivals;
    private final int paths;
    private final List<Echelon> echelons;

    /** @param arrivals for each warehouse, the first period that its next order can reach */
    EarlyShortages(Network network, int[] arrivals, int paths) {
        this.network = network;
        this.arrivals = arrivals;
        this.paths = paths;
        SupplyTree tree = SupplyTree.of(network);
        echelons = IntStream.range(0, network.size())
                .mapToObj(i -> new Echelon(tree, i))
                .toList();
    }

    static IntStream chain(SupplyTree tree, int i) {
        return IntStream.concat(IntStream.of(i), Arrays.stream(tree.supplied(i)).flatMap(below -> chain(tree, below)));
    }

    void see(int path, int period, PeriodOutcome outcome) {
        echelons.forEach(echelon -> echelon.see(path, period, outcome));
    }

    /** Without what those below a depot miss before their own orders come, which is theirs to report. */
    Shortage of(int i) {
        Echelon echelon = echelons.get(i);
        int[] firsts = Arrays.stream(echelon.firstShort)
                .filter(period -> period >= 0)
                .sorted()
                .toArray();
        return firsts.length == 0
                ? new Shortage(0, 0, 0, 0)
                : new Shortage(
                        (double) firsts.length / paths,
                        firsts[Math.min(paths / 2, firsts.length - 1)],
                        echelon.units / paths,
                        echelon.cost / paths);
    }

    /** The mean demand that all its chain leaves unmet by then. */
    double unmet(int i) {
        return echelons.get(i).unmet / Math.max(1, paths);
    }

    /** A warehouse and all below it. */
    private final class Echelon {
        private final int top;
        private final int[] members;

        /** For each member, the first period in which the top's order can be there. */
        private final int[] reached;

        /** By path; below zero if there is none. */
        private final int[] firstShort = new int[paths];

        // Summed over the paths.
        private double units;
        private double cost;
        private double unmet;

        Echelon(SupplyTree tree, int top) {
            this.top = top;
            members = chain(tree, top).toArray();
            reached = Arrays.stream(members)
                    .map(i -> PlanAhead.passedDown(network, tree, top, i, arrivals[top]))
                    .toArray();
            Arrays.fill(firstShort, -1);
        }

        /** One store's bad luck is no fault of its depot, so a chain is short only if it misses more than it has left elsewhere. */
        void see(int path, int period, PeriodOutcome outcome) {
            double lack = 0;
            for (int k = 0; k < members.length; k++) {
                int i = members[k];
                if (period < reached[k]) {
                    unmet += outcome.shortfall(i);
                    lack -= outcome.leftover(i);
                    if (i == top || period >= arrivals[i]) {
                        lack += outcome.shortfall(i);
                        units += outcome.shortfall(i);
                        cost += network.warehouse(i).shortageCost() * outcome.missing(i);
                    }
                }
            }
            if (lack > 0 && firstShort[path] < 0) {
                firstShort[path] = period;
            }
        }
    }
}
