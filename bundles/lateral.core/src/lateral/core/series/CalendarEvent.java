package lateral.core.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A row of a calendar that lists only its events.
 *
 * @param name may be empty
 * @param first the number of its first period in the history's periods, and {@code last} that of its last
 * @param warehouse its number; empty for all
 * @param value 1 for yes, or a size such as a discount
 */
public record CalendarEvent(String name, long first, long last, OptionalInt warehouse, double value) {

    private static final String OF_KIND = ": ";

    /**
     * A column for all events, which is 0 wherever there is none. If they have different names, each name that comes
     * back has another, so that a new kind of event starts from what all have done.
     */
    public static List<CalendarColumn> columns(String header, List<CalendarEvent> events, Series history) {
        Periods periods = history.periods().withAllThatCanBePlanned();
        List<CalendarColumn> columns = new ArrayList<>();
        columns.add(new CalendarColumn(header, marks(events, periods, history.warehouses())));
        Map<String, List<CalendarEvent>> named =
                events.stream().collect(Collectors.groupingBy(CalendarEvent::name, TreeMap::new, Collectors.toList()));
        named.forEach((name, alike) -> {
            boolean comesBack =
                    alike.stream().mapToLong(CalendarEvent::first).distinct().count() > 1;
            if (named.size() > 1 && !name.isEmpty() && comesBack) {
                columns.add(new CalendarColumn(header + OF_KIND + name, marks(alike, periods, history.warehouses())));
            }
        });
        return columns;
    }

    /** Whether the column of one name holds some of the events of another's. */
    public static boolean isKindOf(String column, String other) {
        return column.startsWith(other + OF_KIND);
    }

    private static Series marks(List<CalendarEvent> events, Periods periods, int[] warehouses) {
        boolean shared = events.stream().allMatch(event -> event.warehouse.isEmpty());
        double[][] columns = new double[warehouses.length][];
        long start = periods.number(0);
        for (int column = 0; column < columns.length; column++) {
            if (shared && column > 0) {
                columns[column] = columns[0];
                continue;
            }
            double[] values = new double[periods.size()];
            for (CalendarEvent event : events) {
                if (event.warehouse.orElse(warehouses[column]) == warehouses[column]) {
                    long end = Math.min(event.last, start + values.length - 1);
                    for (long period = Math.max(event.first, start); period <= end; period++) {
                        int row = (int) (period - start);
                        values[row] = Math.abs(event.value) > Math.abs(values[row]) ? event.value : values[row];
                    }
                }
            }
            columns[column] = values;
        }
        return new Series(periods, warehouses, columns);
    }
}
