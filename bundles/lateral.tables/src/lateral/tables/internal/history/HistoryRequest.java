package lateral.tables.internal.history;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.series.Periods;
import lateral.tables.HistoryOptions;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.internal.periods.Bound;

/**
 * What is wanted from a table that is shaped like a history.
 *
 * @param served the numbers of the warehouses whose values are wanted
 * @param history the periods of the history that the table goes with, unless it is the history itself
 */
public record HistoryRequest(
        TableFile file, HistoryOptions options, Names names, Set<Integer> served, Optional<Periods> history) {
    static final String PERIOD = "period";
    static final String WAREHOUSE = "warehouse";
    static final String DEMAND = "demand";
    static final String COUNT = "count";
    static final String SUMMED = "summed";
    static final String AVAILABLE = "available";

    /** Every word of the model that the table should hold. */
    List<String> words() {
        return Stream.of(
                        names.all().stream(),
                        file.columns().values().stream().flatMap(List::stream),
                        options.where().stream().flatMap(filter -> Stream.of(filter.column(), filter.value())))
                .flatMap(Function.identity())
                .toList();
    }

    HistoryRequest withColumns(String option, List<String> headers) {
        return new HistoryRequest(file.withColumns(option, headers), options, names, served, history);
    }

    HistoryRequest with(HistoryOptions changed) {
        return new HistoryRequest(file, changed, names, served, history);
    }

    List<Bound> bounds() {
        return Stream.concat(
                        options.since().map(text -> new Bound("since", text, false)).stream(),
                        options.until().map(text -> new Bound("until", text, true)).stream())
                .toList();
    }
}
