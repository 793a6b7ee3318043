package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.series.Series;
import lateral.tables.CellPosition;
import lateral.tables.TableCell;

/**
 * What a history says about demand, holes included.
 *
 * @param request how it was read, with the warehouses that it added among the names
 * @param origins for each column of the series, the first cell that names its warehouse
 * @param incomplete the periods with an empty cell
 * @param noun what a period is
 * @param remarks what was left out or added up on the way
 *
 */
public record SalesRecord(
        HistoryRequest request,
        Series series,
        List<CellPosition> origins,
        List<TableCell<String>> added,

        BitSet incomplete,
        String noun,
        List<String> remarks) {
    SalesRecord with(Series changed, String remark) {
        List<String> all = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
        return new SalesRecord(request, changed, origins, added, incomplete, noun, all);
    }

    /** With a column of unknown demand for each of these warehouses that has none. The origins are then no longer in step. */
    public SalesRecord including(int[] warehouses) {
        Series padded = series.including(warehouses);
        Set<Integer> served = Arrays.stream(padded.warehouses()).boxed().collect(Collectors.toUnmodifiableSet());
        return new SalesRecord(
                new HistoryRequest(request.file(), request.options(), request.names(), served, request.history()),
                padded,
                origins,
                added,
                incomplete,
                noun,
                remarks);
    }
}
