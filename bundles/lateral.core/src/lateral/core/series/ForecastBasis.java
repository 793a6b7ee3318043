package lateral.core.series;

import java.util.List;
import java.util.Optional;

/**
 * What a model gives to forecast and plan a coming period from.
 *
 * @param history a column without any value stands for a warehouse that has no sales yet
 * @param calendar what is known in advance; may be empty
 * @param own the planner's point forecasts for past and coming periods; empty if they are to be made from the history
 * @param datedArrivals for each warehouse, the part of its arrivals that keeps its dates if a later period is planned
 * @param peers the other products of its catalogue, once a run has learnt from them
 */
public record ForecastBasis(
        Series history,
        List<CalendarColumn> calendar,
        Optional<Series> own,
        List<List<Double>> datedArrivals,
        PeerTrend peers,
        Steering steering) {
    public ForecastBasis {
        calendar = List.copyOf(calendar);
    }

    public ForecastBasis(Series history, List<CalendarColumn> calendar, Optional<Series> own) {
        this(history, calendar, own, List.of(), PeerTrend.NONE, Steering.NONE);
    }

    public ForecastBasis withDatedArrivals(List<List<Double>> dated) {
        return new ForecastBasis(history, calendar, own, dated, peers, steering);
    }

    public ForecastBasis among(PeerTrend others) {
        return new ForecastBasis(history, calendar, own, datedArrivals, others, steering);
    }

    public ForecastBasis steeredBy(Steering told) {
        return new ForecastBasis(history, calendar, own, datedArrivals, peers, told);
    }
}
