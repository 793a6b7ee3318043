package lateral.core.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The joint demand y of all warehouses. Those that a history serves follow its periods together. The others follow
 * their own distributions, independently of the history, and of each other unless a correlation says otherwise.
 */
public final class Demand {
    private final List<Distribution> distributions;
    private final Optional<History> history;
    private final Optional<Correlation> correlation;
    private final List<History> paths;
    private final double[] backorders;
    private final boolean[] historical;

    private Demand(
            List<Distribution> distributions,
            Optional<History> history,
            Optional<Correlation> correlation,
            List<History> paths,
            double[] backorders) {
        this.distributions = List.copyOf(distributions);
        this.history = history;
        this.correlation = correlation;
        this.paths = List.copyOf(paths);
        this.backorders = backorders;
        historical = new boolean[distributions.size()];
        history.ifPresent(past -> {
            for (int column = 0; column < past.columnCount(); column++) {
                historical[past.warehouse(column)] = true;
            }
        });
    }

    public static Demand independent(List<Distribution> distributions) {
        return new Demand(
                distributions, Optional.empty(), Optional.empty(), List.of(), new double[distributions.size()]);
    }

    public static Demand independent(Distribution... distributions) {
        return independent(Arrays.asList(distributions));
    }

    /** Replaces the distributions of the warehouses that the history serves. */
    public Demand withHistory(History past) {
        List<Distribution> replaced = new ArrayList<>(distributions);
        for (int column = 0; column < past.columnCount(); column++) {
            replaced.set(past.warehouse(column), past.distribution(column));
        }
        return new Demand(replaced, Optional.of(past), correlation, List.of(), new double[size()]);
    }

    /**
     * Demand that changes from period to period, as forecast. Each warehouse's distribution is then that of the period in which its order arrives.
     *
     * @param periods from the one to plan on. The scenarios with the same number form one path.
     * @param leadTimes gives that of a warehouse
     */
    public Demand withPaths(List<History> periods, IntUnaryOperator leadTimes) {
        if (periods.stream().map(period -> period.periods().size()).distinct().count() != 1) {
            throw new IllegalArgumentException("Paths need periods, each with the same number of scenarios.");
        }
        History first = periods.get(0);
        int[] warehouses =
                IntStream.range(0, first.columnCount()).map(first::warehouse).toArray();
        double[][] columns = new double[warehouses.length][];
        Arrays.setAll(
                columns,
                column -> periods.get(Math.min(periods.size() - 1, leadTimes.applyAsInt(warehouses[column])))
                        .column(column));
        Demand onArrival = withHistory(new History(first.periods(), warehouses, columns));
        return new Demand(onArrival.distributions, onArrival.history, correlation, periods, backorders);
    }

    /** @param waiting for each warehouse, the demand of earlier periods that still waits where the paths start */
    public Demand withBackorders(double[] waiting) {
        if (paths.isEmpty()
                || waiting.length != size()
                || !Arrays.stream(waiting).allMatch(units -> units >= 0)) {
            throw new IllegalArgumentException("Backorders need paths, and zero or more for every warehouse.");
        }
        return new Demand(distributions, history, correlation, paths, waiting.clone());
    }

    public double backorders(int warehouse) {
        return backorders[warehouse];
    }

    /** The matrix covers all warehouses, but has no effect on those that a history serves. */
    public Demand withCorrelation(Correlation matrix) {
        if (matrix.size() != size()) {
            throw new IllegalArgumentException("A correlation must cover every warehouse, and no others.");
        }
        return new Demand(distributions, history, Optional.of(matrix), paths, backorders);
    }

    /** The number of warehouses. */
    public int size() {
        return distributions.size();
    }

    /** One warehouse's demand on its own; for one that a history serves, the frequencies of its column. */
    public Distribution distribution(int warehouse) {
        return distributions.get(warehouse);
    }

    public boolean isHistorical(int warehouse) {
        return historical[warehouse];
    }

    public Optional<History> history() {
        return history;
    }

    /** Empty if every period's demand is alike. */
    public List<History> paths() {
        return paths;
    }

    public Optional<Correlation> correlation() {
        return correlation;
    }
}
