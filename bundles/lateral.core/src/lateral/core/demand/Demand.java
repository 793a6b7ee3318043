package lateral.core.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The joint demand y of all warehouses. Those that a history serves follow its periods together. The others follow
 * their own distributions, independently of the history, and of each other unless a correlation says otherwise.
 */
public final class Demand {
    private final List<Distribution> distributions;
    private final Optional<History> history;
    private final Optional<Correlation> correlation;
    private final List<History> paths;
    private final boolean[] historical;

    private Demand(
            List<Distribution> distributions,
            Optional<History> history,
            Optional<Correlation> correlation,
            List<History> paths) {
        this.distributions = List.copyOf(distributions);
        this.history = history;
        this.correlation = correlation;
        this.paths = List.copyOf(paths);
        historical = new boolean[distributions.size()];
        history.ifPresent(past -> {
            for (int column = 0; column < past.columnCount(); column++) {
                historical[past.warehouse(column)] = true;
            }
        });
    }

    public static Demand independent(List<Distribution> distributions) {
        return new Demand(distributions, Optional.empty(), Optional.empty(), List.of());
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
        return new Demand(replaced, Optional.of(past), correlation, List.of());
    }

    /**
     * Demand that changes from period to period, as forecast. The first period takes the place of the history.
     *
     * @param periods from the one to plan on. The scenarios with the same number form one path.
     */
    public Demand withPaths(List<History> periods) {
        if (periods.stream().map(period -> period.periods().size()).distinct().count() != 1) {
            throw new IllegalArgumentException("Paths need periods, each with the same number of scenarios.");
        }
        Demand first = withHistory(periods.get(0));
        return new Demand(first.distributions, first.history, correlation, periods);
    }

    /** The matrix covers all warehouses, but has no effect on those that a history serves. */
    public Demand withCorrelation(Correlation matrix) {
        if (matrix.size() != size()) {
            throw new IllegalArgumentException("A correlation must cover every warehouse, and no others.");
        }
        return new Demand(distributions, history, Optional.of(matrix), paths);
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
