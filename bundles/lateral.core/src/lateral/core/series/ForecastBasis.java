package lateral.core.series;

import java.util.List;
import java.util.Optional;

/**
 * What a model gives to forecast from.
 *
 * @param calendar what is known in advance; may be empty
 * @param own the planner's point forecasts for past and coming periods; empty if they are to be made from the history
 */
public record ForecastBasis(Series history, List<CalendarColumn> calendar, Optional<Series> own) {

    public ForecastBasis {
        calendar = List.copyOf(calendar);
    }
}
