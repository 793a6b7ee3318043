package lateral.core.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a model gives to forecast from.
 *
 * @param calendar what is known in advance; may be empty
 * @param own the planner's point forecasts for past and coming periods; empty if they are to be made from the history
 * @param peers the other products of its catalogue; slow at the first call, and so not asked while a model is edited
 */
public record ForecastBasis(
        Series history, List<CalendarColumn> calendar, Optional<Series> own, Supplier<PeerTrend> peers) {
    private static final Supplier<PeerTrend> NO_PEERS = () -> PeerTrend.NONE;

    public ForecastBasis {
        calendar = List.copyOf(calendar);
    }

    public ForecastBasis(Series history, List<CalendarColumn> calendar, Optional<Series> own) {
        this(history, calendar, own, NO_PEERS);
    }

    public ForecastBasis among(Supplier<PeerTrend> others) {
        return new ForecastBasis(history, calendar, own, others);
    }
}
