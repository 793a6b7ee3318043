package lateral.forecast;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Lineage;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.core.series.Steering;
import lateral.core.series.Steering.Relative;
import lateral.forecast.internal.AlignedSeries;
import lateral.forecast.internal.Marginal;

/** Fills a product's past with those of the products and warehouses that it is like, or replaces. */
final class Inheritance {
    /** A run of zeros that is less likely than this means that the product was no longer sold. */
    private static final double CHANCE = 1e-3;

    /** What is being given up sells out here and there over a quarter of a year. */
    private static final int SELLING_OUT_DAYS = 92;

    private static final int SELLING_OUT_PERIODS = 13;

    /** All that is known of one warehouse. The demand follows the history's periods, and the rest all that can be planned. */
    private static final class Past {
        private double[] demand = {};
        private double[] own = {};
        private final Map<String, double[]> calendar = new LinkedHashMap<>();
        private long ownFrom = Long.MIN_VALUE;
    }

    private final ForecastBasis basis;
    private final Steering steering;
    private final Periods periods;
    private final Periods wide;
    private final Map<String, Past> pasts;
    private final Set<String> filled = new HashSet<>();

    Inheritance(ForecastBasis basis) {
        this(basis, true);
    }

    /** @param amongWarehouses false for a relative: what its warehouses inherit from each other would be inherited twice */
    private Inheritance(ForecastBasis basis, boolean amongWarehouses) {
        this.basis = basis;
        steering = basis.steering();
        Lineage<Relative> product = steering.product();
        Optional<ForecastBasis> like = product.like().map(Inheritance::inherited);
        List<ForecastBasis> replaced =
                product.replaces().stream().map(Inheritance::inherited).toList();
        periods = Stream.concat(like.stream(), replaced.stream())
                .map(other -> other.history().periods())
                .reduce(basis.history().periods(), Periods::precededBy);
        wide = periods.withAllThatCanBePlanned();
        pasts = read(basis);
        pasts.forEach((name, past) -> forgetOutside(past.demand, steering.lifespan(name)));
        long launch = pasts.values().stream()
                .mapToLong(past -> start(past, product.lifespan()))
                .min()
                .orElse(0);
        for (ForecastBasis other : replaced) {
            Map<String, Past> olds = read(other);
            int stopped = olds.values().stream()
                    .mapToInt(old -> afterLastSale(old.demand))
                    .max()
                    .orElse(0);
            olds.forEach((name, old) -> find(name).ifPresent(past -> takeOver(past, old, launch, stopped, true)));
        }
        like.ifPresent(other -> read(other)
                .forEach((name, model) -> find(name).ifPresent(past -> borrow(past, model, product.share(), launch))));
        if (amongWarehouses) {
            pasts.keySet().forEach(this::fill);
        }
    }

    private static ForecastBasis inherited(Relative other) {
        return new Inheritance(other.basis(), false).basis();
    }

    private Optional<Past> find(String warehouse) {
        return Optional.ofNullable(pasts.get(warehouse));
    }

    /** Those that a warehouse draws on come first. */
    private void fill(String name) {
        Lineage<String> lineage = steering.of(name);
        find(name).filter(past -> filled.add(name)).ifPresent(past -> {
            long start = start(past, lineage.lifespan());
            for (String other : lineage.replaces()) {
                fill(other);
                find(other).ifPresent(old -> {
                    int end = afterLastSale(old.demand);
                    long lastSale = basis.peers().lastSales().getOrDefault(other, Long.MIN_VALUE);
                    int stopped = (int) IntStream.range(0, periods.size())
                            .filter(row -> row < end || periods.number(row) <= lastSale)
                            .count();
                    takeOver(
                            past,
                            old,
                            start,
                            stopped,
                            pasts.values().stream().anyMatch(site -> afterLastSale(site.demand) > end));
                });
            }
            lineage.like().ifPresent(other -> {
                fill(other);
                find(other).ifPresent(model -> borrow(past, model, lineage.share(), start));
            });
        });
    }

    private Map<String, Past> read(ForecastBasis from) {
        Series history = from.history();
        Map<String, Past> read = new LinkedHashMap<>();
        double[][] demand = aligned(history, history, periods, true);
        Optional<double[][]> own = from.own().map(given -> aligned(given, history, wide, true));
        Map<String, double[][]> calendar = new LinkedHashMap<>();
        from.calendar().forEach(known -> calendar.put(known.name(), aligned(known.values(), history, wide, false)));
        for (int column = 0; column < demand.length; column++) {
            Past past = new Past();
            int place = column;
            past.demand = demand[column];
            past.own = own.map(given -> given[place]).orElseGet(this::unknown);
            calendar.forEach((name, values) -> past.calendar.put(name, values[place]));
            read.put(from.steering().name(history.warehouses()[column]), past);
        }
        return read;
    }

    private static double[][] aligned(Series series, Series history, Periods rows, boolean addsUp) {
        AlignedSeries aligned = new AlignedSeries(series, history, addsUp);
        double[][] columns = new double[history.columns().length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            double[] values = aligned.at(rows.number(row));
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = values[column];
            }
        }
        return columns;
    }

    private double[] unknown() {
        return DoubleStream.generate(() -> Double.NaN).limit(wide.size()).toArray();
    }

    /** Zeros from before it opened, or after it closed, are no demand. */
    private void forgetOutside(double[] demand, Lifespan lifespan) {
        Arrays.setAll(
                demand, row -> demand[row] == 0 && !lifespan.holds(periods.number(row)) ? Double.NaN : demand[row]);
    }

    /** The period of the first sale, or of the first zero once it is known to be open; else the first that is coming. */
    private long start(Past past, Lifespan lifespan) {
        return IntStream.range(0, periods.size())
                .filter(row -> past.demand[row] > 0 || past.demand[row] == 0 && lifespan.opens() > Long.MIN_VALUE)
                .mapToLong(periods::number)
                .findFirst()
                .orElse(periods.number(periods.size() - 1) + 1);
    }

    /**
     * While both are sold, the demand is that of the two together. A product that a warehouse had dropped before stays dropped.
     *
     * @param stopped the row after the last sale of what is replaced: of any product, or at any warehouse
     * @param wanted whether the product has gone on selling elsewhere, or through its successor
     */
    private void takeOver(Past past, Past old, long start, int stopped, boolean wanted) {
        double[] demand = past.demand;
        int end = afterLastSale(old.demand);
        boolean soldOut = afterLastSale(demand) > 0 || wanted && end > 0 && isShortlyBefore(end - 1, stopped - 1);
        double[] before = withoutItsEnd(old.demand, soldOut ? end : stopped);
        for (int row = 0; row < demand.length; row++) {
            double own = demand[row] == 0 && periods.number(row) < start ? Double.NaN : demand[row];
            demand[row] = sum(own, before[row]);
        }
        Arrays.setAll(past.own, row -> sum(past.own[row], old.own[row]));
        borrowCalendar(past, old, start);
    }

    private boolean isShortlyBefore(int row, int later) {
        return periods.length().isPresent()
                ? ChronoUnit.DAYS.between(
                                periods.firstDay(periods.number(row)), periods.firstDay(periods.number(later)))
                        <= SELLING_OUT_DAYS
                : later - row <= SELLING_OUT_PERIODS;
    }

    /** The row after it; 0 if there is none. */
    private static int afterLastSale(double[] demand) {
        int end = demand.length;
        while (end > 0 && !(demand[end - 1] > 0)) {
            end--;
        }
        return end;
    }

    /** The period of a product's last sale at each warehouse that is replaced. */
    static Map<String, Long> lastSales(ForecastBasis basis) {
        Series history = basis.history();
        Map<String, Long> last = new HashMap<>();
        Set<String> replaced = basis.steering().warehouses().values().stream()
                .flatMap(lineage -> lineage.replaces().stream())
                .collect(Collectors.toSet());
        for (int column = 0; column < history.columns().length; column++) {
            String name = basis.steering().name(history.warehouses()[column]);
            int end = afterLastSale(history.columns()[column]);
            if (end > 0 && replaced.contains(name)) {
                last.put(name, history.periods().number(end - 1));
            }
        }
        return last;
    }

    private static double sum(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
    }

    /** A gap between the last sale of the old and the first of the new is no lack of demand, unless it has had such gaps. */
    private static double[] withoutItsEnd(double[] demand, int from) {
        int run = 0;
        int longest = 0;
        int zeros = 0;
        int sales = 0;
        for (int row = 0; row < demand.length; row++) {
            if (demand[row] > 0) {
                longest = sales > 0 ? Math.max(longest, run) : 0;
                zeros += sales > 0 ? run : 0;
                sales++;
                run = 0;
            } else if (demand[row] == 0) {
                run++;
            }
        }
        double[] kept = demand.clone();
        if (run > longest && Math.pow((zeros + 0.5) / (zeros + sales + 1), run) < CHANCE) {
            Arrays.fill(kept, from, kept.length, Double.NaN);
        }
        return kept;
    }

    /** A warehouse borrows up to its first known demand from the start on. */
    private void borrow(Past past, Past model, double share, long start) {
        double[] scaled =
                Arrays.stream(model.demand).map(demand -> share * demand).toArray();
        boolean whole = Arrays.stream(model.demand).noneMatch(demand -> demand % 1 > 0);
        double[] borrowed = whole ? Marginal.rounded(scaled) : scaled;
        int row = 0;
        for (; row < periods.size() && (periods.number(row) < start || Double.isNaN(past.demand[row])); row++) {
            past.demand[row] = past.demand[row] > 0 ? past.demand[row] : borrowed[row];
        }
        long ownFrom = row < periods.size() ? periods.number(row) : periods.number(row - 1) + 1;
        past.ownFrom = Math.max(past.ownFrom, ownFrom);
        Arrays.setAll(past.own, place -> Double.isNaN(past.own[place]) ? share * model.own[place] : past.own[place]);
        borrowCalendar(past, model, ownFrom);
    }

    /**
     * A borrowed demand comes with the events that caused it. A quantity that is never 0, such as a price, is moved to where the
     * newcomer's own starts, so that the step from one to the other has no effect.
     */
    private void borrowCalendar(Past past, Past other, long start) {
        int first = wide.indexOf(start);
        other.calendar.forEach((name, theirs) -> {
            boolean marksEvents = Arrays.stream(theirs).anyMatch(value -> value == 0);
            double[] own =
                    past.calendar.computeIfAbsent(name, absent -> marksEvents ? new double[wide.size()] : unknown());
            boolean hasNone = Arrays.stream(own).allMatch(Double::isNaN);
            double last = Arrays.stream(theirs, 0, first + 1)
                    .filter(Double::isFinite)
                    .reduce((earlier, later) -> later)
                    .orElse(0);
            double step = marksEvents
                    ? 0
                    : Arrays.stream(own, first, own.length)
                                    .filter(Double::isFinite)
                                    .findFirst()
                                    .orElse(last)
                            - last;
            Arrays.setAll(own, row -> row < first || hasNone ? theirs[row] + step : own[row]);
        });
    }

    /** For each column, the first period whose demand is not borrowed from one that it is like; the least number if none is. */
    long[] ownFrom() {
        return pasts.values().stream().mapToLong(past -> past.ownFrom).toArray();
    }

    ForecastBasis basis() {
        List<CalendarColumn> calendar = pasts.values().stream()
                .flatMap(past -> past.calendar.keySet().stream())
                .distinct()
                .map(name -> new CalendarColumn(
                        name, series(wide, past -> past.calendar.getOrDefault(name, new double[wide.size()]))))
                .toList();
        return new ForecastBasis(
                series(periods, past -> past.demand),
                calendar,
                basis.own().map(given -> series(wide, past -> past.own)),
                basis.datedArrivals(),
                basis.peers(),
                steering);
    }

    /** Columns that equal the first share its array, which is how a calendar for all warehouses is known. */
    private Series series(Periods rows, Function<Past, double[]> values) {
        double[][] columns = pasts.values().stream().map(values).toArray(double[][]::new);
        Arrays.setAll(columns, column -> Arrays.equals(columns[column], columns[0]) ? columns[0] : columns[column]);
        return new Series(rows, basis.history().warehouses(), columns);
    }
}
