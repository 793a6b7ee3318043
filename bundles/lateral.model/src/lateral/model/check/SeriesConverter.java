package lateral.model.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.model.network.InvArrival;
import lateral.model.network.InvForecast;
import lateral.model.network.InvHistory;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvPeriodLength;
import lateral.model.network.InvSeries;
import lateral.model.network.InvSeriesColumn;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.model.network.NumberList;

/** Turns values over time into EMF objects and back. Warehouses that share their values keep sharing them. */
public final class SeriesConverter {
    private final Reporter reporter;
    private final InvNetwork network;
    private final Numbering numbers;

    public SeriesConverter(Reporter reporter, InvNetwork network) {
        this.reporter = reporter;
        this.network = network;
        numbers = new Numbering(network.getWarehouses());
    }

    /** A series without columns. */
    public static InvSeries toObject(Periods periods) {
        InvSeries object = NetworkFactory.eINSTANCE.createInvSeries();
        object.getPeriods().addAll(periods.labels());
        object.getDates().addAll(periods.dates());
        object.setEarlyDays(periods.earlyDays().orElse(0));
        periods.length()
                .ifPresentOrElse(
                        length -> object.setPeriodLength(InvPeriodLength.valueOf(length.name())),
                        () -> object.getNumbers()
                                .addAll(IntStream.range(0, periods.size())
                                        .mapToObj(periods::number)
                                        .toList()));
        return object;
    }

    public static InvSeries toObject(Series series, IntFunction<InvWarehouse> warehouses) {
        InvSeries object = toObject(series.periods());
        Map<double[], NumberList> shared = new IdentityHashMap<>();
        for (int index = 0; index < series.columns().length; index++) {
            InvSeriesColumn column = NetworkFactory.eINSTANCE.createInvSeriesColumn();
            column.setWarehouse(warehouses.apply(series.warehouses()[index]));
            column.setValues(shared.computeIfAbsent(series.columns()[index], NumberList::of));
            object.getColumns().add(column);
        }
        return object;
    }

    /** Empty if the network has none, or they are malformed, which is reported. */
    public Optional<Series> sales() {
        return Optional.ofNullable(network.getHistory())
                .map(InvHistory::getSales)
                .flatMap(this::convert);
    }

    /** Empty if the network has no forecast. A part that is malformed is reported and left out. */
    public Optional<ForecastBasis> forecast(Optional<Series> sales) {
        InvForecast forecast = network.getForecast();
        if (forecast == null) {
            return Optional.empty();
        }
        if (sales.isEmpty() && !reporter.hasErrors()) {
            reporter.report(
                    Code.MISSING_HISTORY,
                    Subject.of(network, Literals.INV_NETWORK__FORECAST),
                    "A forecast needs a history with its sales.");
        }
        List<CalendarColumn> calendar = forecast.getCalendar().stream()
                .flatMap(known ->
                        convert(known)
                                .map(values -> new CalendarColumn(String.valueOf(known.getName()), values))
                                .stream())
                .toList();
        Optional<Series> own = Optional.ofNullable(forecast.getOwn()).flatMap(this::convert);
        List<List<Double>> dated =
                reporter.hasErrors() ? List.of() : SupplyValidator.arrivals(network, InvArrival::isDated);
        return sales.map(history -> new ForecastBasis(history, calendar, own).withDatedArrivals(dated));
    }

    private Optional<Series> convert(InvSeries series) {
        Map<Integer, double[]> columns = new TreeMap<>();
        Map<NumberList, double[]> shared = new IdentityHashMap<>();
        for (InvSeriesColumn column : series.getColumns()) {
            int number = numbers.follow(Subject.of(column, Literals.INV_SERIES_COLUMN__WAREHOUSE), reporter);
            columns.put(
                    number,
                    shared.computeIfAbsent(
                            Objects.requireNonNullElse(column.getValues(), NumberList.of()), NumberList::toArray));
        }
        try {
            Periods periods = periods(series);
            int[] warehouses =
                    columns.keySet().stream().mapToInt(number -> number).toArray();
            return Optional.of(new Series(periods, warehouses, columns.values().toArray(double[][]::new)));
        } catch (IllegalArgumentException malformed) {
            reporter.report(
                    Code.MALFORMED_OBJECT, Subject.of(series, Literals.INV_SERIES__PERIODS), malformed.getMessage());
            return Optional.empty();
        }
    }

    /** Those that give dates their meaning. Empty if there are none, or if they are malformed, which {@link #sales} reports. */
    Optional<Periods> periods() {
        try {
            return Optional.ofNullable(network.getHistory())
                    .map(InvHistory::getSales)
                    .or(() -> Optional.ofNullable(network.getTimeline()))
                    .map(SeriesConverter::periods);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static Periods periods(InvSeries series) {
        Periods periods = series.isSetPeriodLength()
                ? Periods.dated(
                        series.getPeriods(),
                        PeriodLength.valueOf(series.getPeriodLength().name()),
                        series.getDates())
                : Periods.numbered(
                        series.getPeriods(),
                        series.getNumbers().stream().mapToLong(number -> number).toArray());
        if (series.isSetPeriodLength() && series.getEarlyDays() != 0) {
            periods = periods.startingEarly(series.getEarlyDays());
        }
        return periods;
    }
}
