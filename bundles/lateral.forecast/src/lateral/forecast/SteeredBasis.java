package lateral.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.Adjustment;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Series;
import lateral.core.series.Steering;

/** What a forecast rests on once the planner's words are applied. All arrays follow the columns of the history. */
public final class SteeredBasis {
    private final ForecastBasis basis;
    private final long[] ownFrom;
    private final List<String> names;
    private final List<Lifespan> lifespans;

    public SteeredBasis(ForecastBasis told) {
        Steering steering = told.steering();
        Series history = told.history();
        Optional<Inheritance> inheritance =
                steering.hasLineage() ? Optional.of(new Inheritance(told)) : Optional.empty();
        basis = inheritance.map(Inheritance::basis).orElse(told);
        ownFrom = inheritance
                .map(Inheritance::ownFrom)
                .orElseGet(() -> Arrays.stream(history.warehouses())
                        .mapToLong(any -> Long.MIN_VALUE)
                        .toArray());
        names = Arrays.stream(history.warehouses()).mapToObj(steering::name).toList();
        long last = history.periods().number(history.periods().size() - 1);
        lifespans = names.stream().map(name -> steering.selling(name, last)).toList();
    }

    /** With the pasts that it inherits. Its history may start earlier than the product's own. */
    ForecastBasis basis() {
        return basis;
    }

    long[] ownFrom() {
        return ownFrom;
    }

    public boolean isOpen(int column, long period) {
        return lifespans.get(column).holds(period);
    }

    /** Whether it is, or was, expected to have demand, although there is no sale, forecast or likeness to tell how much. */
    public boolean lacksData(int column) {
        int warehouse = basis.history().warehouses()[column];
        return Arrays.stream(basis.history().columns()[column]).allMatch(Double::isNaN)
                && basis.own().stream()
                        .noneMatch(given -> IntStream.range(0, given.warehouses().length)
                                .anyMatch(place -> given.warehouses()[place] == warehouse
                                        && Arrays.stream(given.columns()[place]).anyMatch(Double::isFinite)));
    }

    private Stream<Adjustment> adjustments(Kind kind, long period) {
        return basis.steering().adjustments().stream()
                .filter(change -> change.kind() == kind && change.first() <= period && period <= change.last());
    }

    double[] factors(long period) {
        double[] factors = new double[names.size()];
        Arrays.fill(factors, 1);
        adjustments(Kind.FACTOR, period)
                .forEach(change -> Arrays.setAll(
                        factors,
                        column -> factors[column] * (change.covers(period, names.get(column)) ? change.value() : 1)));
        return factors;
    }

    /** Whether the planner has set the mean. */
    public boolean isSet(int column, long period) {
        return adjustments(Kind.FORECAST, period).anyMatch(change -> change.covers(period, names.get(column)));
    }

    /**
     * The means that the planner has set; NaN elsewhere. What a total leaves after the warehouses that have their own is shared
     * among the others that are open, as their expected demand is, or else evenly.
     */
    double[] means(long period, double[] expected) {
        double[] means = new double[expected.length];
        Arrays.fill(means, Double.NaN);
        double total = Double.NaN;
        for (Adjustment change : adjustments(Kind.FORECAST, period).toList()) {
            int column = change.warehouse().map(names::indexOf).orElse(-1);
            if (change.warehouse().isEmpty()) {
                total = change.value();
            } else if (column >= 0 && isOpen(column, period)) {
                means[column] = change.value();
            }
        }
        double left = Math.max(
                0, total - Arrays.stream(means).filter(Double::isFinite).sum());
        int[] others = IntStream.range(0, means.length)
                .filter(column -> Double.isNaN(means[column]) && isOpen(column, period))
                .toArray();
        double sum =
                Arrays.stream(others).mapToDouble(column -> expected[column]).sum();
        for (int column : others) {
            means[column] = left * (sum > 0 ? expected[column] / sum : 1.0 / others.length);
        }
        return means;
    }
}
