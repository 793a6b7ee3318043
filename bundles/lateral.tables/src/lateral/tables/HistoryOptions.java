package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;

/**
 * What a model says about its history, beyond the file and its columns.
 *
 * @param where only the rows that pass these
 * @param per the periods into which dates are added up
 * @param since the first period that is wanted, as a date or as the table labels it
 * @param until the last one
 * @param emptyAsZero whether an empty cell or a dash means no demand, as in a pivot table
 * @param addsWarehouses whether a name that the model lacks makes a new warehouse
 * @param forecast whether the history is for a forecast, which can do with periods that are known only in part
 */
public record HistoryOptions(
        List<RowFilter> where,
        Optional<PeriodLength> per,
        Optional<String> since,
        Optional<String> until,
        boolean emptyAsZero,
        boolean addsWarehouses,
        boolean forecast) {
    public static final HistoryOptions NONE =
            new HistoryOptions(List.of(), Optional.empty(), Optional.empty(), Optional.empty(), false, false, false);

    public HistoryOptions {
        where = List.copyOf(where);
    }

    /** With one more filter. */
    public HistoryOptions where(RowFilter filter) {
        return withFilters(Stream.concat(where.stream(), Stream.of(filter)).toList());
    }

    public HistoryOptions withFilters(List<RowFilter> filters) {
        return new HistoryOptions(filters, per, since, until, emptyAsZero, addsWarehouses, forecast);
    }

    public HistoryOptions per(PeriodLength length) {
        return new HistoryOptions(where, Optional.of(length), since, until, emptyAsZero, addsWarehouses, forecast);
    }

    public HistoryOptions since(String first) {
        return new HistoryOptions(where, per, Optional.of(first), until, emptyAsZero, addsWarehouses, forecast);
    }

    public HistoryOptions until(String last) {
        return new HistoryOptions(where, per, since, Optional.of(last), emptyAsZero, addsWarehouses, forecast);
    }

    public HistoryOptions withEmptyAsZero() {
        return new HistoryOptions(where, per, since, until, true, addsWarehouses, forecast);
    }

    public HistoryOptions addingWarehouses() {
        return new HistoryOptions(where, per, since, until, emptyAsZero, true, forecast);
    }

    public HistoryOptions forForecast() {
        return new HistoryOptions(where, per, since, until, emptyAsZero, addsWarehouses, true);
    }
}
