package lateral.forecast.internal;

import java.util.List;
import java.util.Optional;
import lateral.core.series.PeerTrend;
import lateral.core.series.PeriodLength;

/** Makes point forecasts. It holds no history and is told of one period at a time, so it cannot see ahead. */
public interface Predictor {
    /** The one behind {@code forecast auto}. */
    static Predictor automatic(
            Optional<PeriodLength> length, List<AlignedSeries> calendar, PeerTrend peers, int columns) {
        PlanningCalendar known =
                new PlanningCalendar(calendar, peers, columns, length.equals(Optional.of(PeriodLength.DAY)));
        Predictor own = new Occasions(new Ensemble(length, known, columns), length, known, columns);
        return peers.hasCourse() ? Combination.withPeers(own, peers, columns) : own;
    }

    /** For the mean demand of many products. That has little noise, so its sharp peaks can be taken as they were. */
    static Predictor ofCatalogue(Optional<PeriodLength> length) {
        Predictor smooth = automatic(length, List.of(), PeerTrend.NONE, 1);
        return length.isEmpty() ? smooth : Combination.withEarlierYears(smooth, length.get());
    }

    /** @param period the number of a period after all that were learned */
    Prediction predict(long period);

    /** @param demand NaN where it is unknown */
    void learn(long period, double[] demand);
}
