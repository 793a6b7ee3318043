package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The parts of a result that only some tasks or some networks have. */
public final class Details {
    private Details() {}

    /**
     * The optimum beside an evaluated policy, on the same scenarios.
     *
     * @param status what the optimum promises
     * @param extraCost what the policy costs more than the optimum
     * @param halfWidth the 95% confidence half-width of that difference, 0 when exact
     */
    public record Comparison(Cost optimum, Status status, double extraCost, double halfWidth) {}

    /**
     * The fit on a history's earlier periods. The result's own figures are those of the later periods.
     *
     * @param status what the fitted levels promise on the earlier periods
     */
    public record Holdout(
            int earlierPeriods, int laterPeriods, Cost fitted, Cost fittedWithoutTransshipment, Status status) {}

    /**
     * The split of an arriving supply.
     *
     * @param marginalValue by how much one more unit lowers the expected cost, after paying its ordering cost; empty
     *     if there is no room for it, or the run was stopped
     */
    public record Allocation(double supply, OptionalDouble marginalValue) {}

    /**
     * The periods that were simulated.
     *
     * @param replayed whether demand came from a history in order, and was not drawn
     */
    public record Simulation(boolean replayed, List<Period> trace) {
        public Simulation {
            trace = List.copyOf(trace);
        }
    }

    /** One simulated period, summed over all warehouses: first its costs, then its quantities. */
    public record Period(
            String label,
            double total,
            double ordering,
            double holding,
            double shortage,
            double transshipment,
            double ordered,
            double demand,
            double shipped,
            double leftover,
            double shortfall) {}

    /**
     * The optimum at one value of a swept parameter.
     *
     * @param shipped the expected quantity on all routes
     * @param levels in the order of the result's warehouses
     */
    public record SweepPoint(
            double value,
            Status status,
            Cost cost,
            OptionalDouble lowerBound,
            Optional<Cost> withoutTransshipment,
            double fillRate,
            double shipped,
            List<Double> levels) {
        public SweepPoint {
            levels = List.copyOf(levels);
        }

        public double totalLevel() {
            return levels.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /**
     * The routes between those who can give and those who need, for the transportation tableau.
     *
     * @param unitCosts a row for each sender and a column for each receiver; empty where there is no route
     * @param complete false if a large network was cut down to the warehouses that ship most
     */
    public record Tableau(
            List<String> senders, List<String> receivers, List<List<OptionalDouble>> unitCosts, boolean complete) {
        public Tableau {
            senders = List.copyOf(senders);
            receivers = List.copyOf(receivers);
            unitCosts = grid(unitCosts, senders.size(), receivers.size());
        }
    }

    /**
     * The expected cost of two warehouses on a grid of their levels.
     *
     * @param costs a row for each level of the first warehouse, and a column for each level of the second
     */
    public record Surface(List<Double> firstLevels, List<Double> secondLevels, List<List<Double>> costs) {
        public Surface {
            firstLevels = rising(firstLevels);
            secondLevels = rising(secondLevels);
            costs = grid(costs, firstLevels.size(), secondLevels.size());
        }

        private static List<Double> rising(List<Double> levels) {
            if (levels.size() < 2
                    || IntStream.range(1, levels.size()).anyMatch(k -> levels.get(k - 1) >= levels.get(k))) {
                throw new IllegalArgumentException("a cost surface needs two or more rising levels each way");
            }
            return List.copyOf(levels);
        }
    }

    /**
     * The linear programme that was written.
     *
     * @param sampled whether its scenarios are a sample, so that its optimum is only an estimate of the model's
     */
    public record Export(Path file, int scenarios, boolean sampled, long rows, long columns) {}

    private static <T> List<List<T>> grid(List<List<T>> rows, int height, int width) {
        if (rows.size() != height || rows.stream().anyMatch(row -> row.size() != width)) {
            throw new IllegalArgumentException("the costs do not have " + height + " rows of " + width);
        }
        return rows.stream().<List<T>>map(List::copyOf).toList();
    }
}
