package lateral.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import lateral.core.series.CalendarColumn;
import lateral.core.series.CalendarEvent;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import org.junit.jupiter.api.Test;

class CalendarEventTest {
    @Test
    void whatIsNotListedHasNoEventAndANameThatComesBackHasItsOwnColumn() {
        Series history =
                Series.empty(Periods.inOrder(List.of("a", "b", "c", "d"))).including(3, 1);
        List<CalendarColumn> columns = CalendarEvent.columns(
                "offer",
                List.of(
                        new CalendarEvent("leaflet", 1, 2, OptionalInt.empty(), 1),
                        new CalendarEvent("opening", 3, 3, OptionalInt.of(3), 1),
                        new CalendarEvent("leaflet", 5, 5, OptionalInt.empty(), 1)),
                history);
        assertEquals(
                List.of("offer", "offer: leaflet"),
                columns.stream().map(CalendarColumn::name).toList());
        double[][] all = columns.get(0).values().columns();
        assertArrayEquals(new double[] {0, 1, 1, 0, 0, 1, 0}, Arrays.copyOf(all[0], 7));
        assertArrayEquals(new double[] {0, 1, 1, 1, 0, 1, 0}, Arrays.copyOf(all[1], 7));
        assertArrayEquals(
                new double[] {0, 1, 1, 0, 0, 1, 0},
                Arrays.copyOf(columns.get(1).values().columns()[1], 7));
    }
}
