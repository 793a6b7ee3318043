package lateral.solver.levels.internal.scenario;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.solver.flow.internal.CostTable;

/**
 * Finds where shortages are likely to come from. By Hall's theorem, demand goes unmet exactly when some group of warehouses
 * wants more than all the stock that can reach it. Groups are grown greedily from each warehouse, and judged by Chernoff's
 * bound on that chance. A group that is missed costs accuracy, and never biases an estimate.
 */
final class Bottlenecks {
    /** A group takes in this many more suppliers' customers at most. Larger ones are much like the whole network. */
    private static final int MOST_GROWTH = 12;
    /** Beyond this, the factors of a tilt could overflow before they are scaled. */
    private static final double LARGEST_LOG_SCALE = 300;

    /**
     * @param tilt the one under which the group's demand is about its stock
     * @param logScale the logarithm of E exp(θ · the group's demand)
     * @param logRisk the logarithm of the bound on its chance of a shortage
     */
    record Group(BitSet members, int tilt, double logScale, double logRisk) {}

    private final TiltedLaw[] laws;
    private final double[] strengths =
            IntStream.range(0, TiltedLaw.TILTS).mapToDouble(TiltedLaw::strength).toArray();
    /** For each warehouse, itself and those that ship to it for less than half of what a shortage costs. */
    private final int[][] suppliers;

    Bottlenecks(CostTable costs, TiltedLaw[] laws) {
        this.laws = laws;
        suppliers = IntStream.range(0, laws.length)
                .mapToObj(to -> IntStream.range(0, laws.length)
                        .filter(from -> from == to || costs.routeCost(from, to) < costs.shortageCost(to) / 2)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The riskiest first. */
    List<Group> at(double[] levels) {
        Map<BitSet, Group> found = new LinkedHashMap<>();
        Growth all = new Growth(levels);
        IntStream.range(0, laws.length).forEach(all::add);
        found.put(all.members, all.group());
        for (int first = 0; first < laws.length; first++) {
            Growth growth = new Growth(levels);
            for (int step = 0, next = first; step <= MOST_GROWTH && next >= 0; step++, next = growth.riskiestToAdd()) {
                growth.addWithDependants(next);
                Group group = growth.group();
                if (found.putIfAbsent(group.members, group) != null) {
                    break;
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingDouble(group -> -group.logRisk))
                .toList();
    }

    private final class Growth {
        private final double[] levels;
        private final BitSet members = new BitSet();
        private final boolean[] supplies = new boolean[laws.length];
        private final double[] logScales = new double[TiltedLaw.TILTS];
        /** Half a unit more than the stock: demand just above is short, and just below shows what the last unit is worth. */
        private double critical = 0.5;

        Growth(double[] levels) {
            this.levels = levels;
        }

        void add(int warehouse) {
            members.set(warehouse);
            critical += stockAddedBy(warehouse);
            for (int supplier : suppliers[warehouse]) {
                supplies[supplier] = true;
            }
            for (int tilt = 0; tilt < logScales.length; tilt++) {
                logScales[tilt] += laws[warehouse].logScale(tilt);
            }
        }

        /** A warehouse that brings no stock of its own, or of other suppliers, can only add to the risk. */
        void addWithDependants(int warehouse) {
            add(warehouse);
            for (int other = members.nextClearBit(0); other < laws.length; other = members.nextClearBit(other + 1)) {
                if (stockAddedBy(other) == 0) {
                    add(other);
                }
            }
        }

        private double stockAddedBy(int warehouse) {
            double stock = 0;
            for (int supplier : suppliers[warehouse]) {
                stock += supplies[supplier] ? 0 : levels[supplier];
            }
            return stock;
        }

        /** −1 if all are members. */
        int riskiestToAdd() {
            int riskiest = -1;
            double highest = Double.NEGATIVE_INFINITY;
            for (int other = members.nextClearBit(0); other < laws.length; other = members.nextClearBit(other + 1)) {
                double demand = critical + stockAddedBy(other);
                double logRisk = 0;
                for (int tilt = 1; tilt < logScales.length; tilt++) {
                    logRisk =
                            Math.min(logRisk, logScales[tilt] + laws[other].logScale(tilt) - strengths[tilt] * demand);
                }
                if (logRisk > highest) {
                    highest = logRisk;
                    riskiest = other;
                }
            }
            return riskiest;
        }

        Group group() {
            int best = 0;
            for (int tilt = 1; tilt < logScales.length && logScales[tilt] < LARGEST_LOG_SCALE; tilt++) {
                best = logRisk(tilt) < logRisk(best) ? tilt : best;
            }
            return new Group((BitSet) members.clone(), best, logScales[best], logRisk(best));
        }

        private double logRisk(int tilt) {
            return logScales[tilt] - strengths[tilt] * critical;
        }
    }
}
