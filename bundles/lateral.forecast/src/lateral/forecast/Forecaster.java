package lateral.forecast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.demand.History;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeerTrend;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.AlignedSeries;
import lateral.forecast.internal.GivenForecasts;
import lateral.forecast.internal.Prediction;
import lateral.forecast.internal.Predictor;
import lateral.forecast.internal.TrackRecord;

/**
 * Forecasts by one pass through the history, on the calling thread: each period is predicted, and only then learned. So
 * every error is out of sample, no forecast can depend on later demand, and forecasting all past periods costs little
 * more than forecasting one.
 */
public final class Forecaster {
    private final Series history;
    private final Periods periods;
    private final List<AlignedSeries> calendar;
    private final Optional<AlignedSeries> own;
    private final PeerTrend peers;

    public Forecaster(ForecastBasis basis) {
        history = basis.history();
        periods = history.periods();
        calendar = basis.calendar().stream()
                .map(column -> new AlignedSeries(column.values(), history, false))
                .toList();
        own = basis.own().map(forecasts -> new AlignedSeries(forecasts, history, true));
        peers = own.isPresent() ? PeerTrend.NONE : basis.peers().get();
    }

    /**
     * The forecast for one of the {@link ComingPeriods} that has none of the {@link Obstacles}. Its scenarios come from the errors of past
     * forecasts that looked as far ahead, or half of the history's length ahead if that is less.
     *
     * @return empty if cancelled
     */
    public Optional<Forecast> forecast(long period, Progress progress) {
        ComingPeriods coming = new ComingPeriods(periods);
        long ahead = coming.numbers().takeWhile(number -> number <= period).count();
        ForwardPass pass =
                new ForwardPass((int) Math.max(1, Math.min(ahead, own.isPresent() ? 1 : periods.size() / 2)));
        return pass.learnUpTo(periods.size(), progress)
                ? Optional.of(pass.forecast(coming.label(period), pass.predictor.predict(period)))
                : Optional.empty();
    }

    /** Starts a pass that forecasts the history's own periods. */
    public ForwardPass replay() {
        return new ForwardPass(1);
    }

    private IntStream columns() {
        return IntStream.range(0, history.columns().length);
    }

    private double[] demand(int index) {
        return Arrays.stream(history.columns())
                .mapToDouble(column -> column[index])
                .toArray();
    }

    private Predictor newPredictor() {
        int columns = history.columns().length;
        return own.isPresent()
                ? new GivenForecasts(own.get(), columns)
                : Predictor.automatic(periods.length(), calendar, peers, columns);
    }

    /** One way through the history. */
    public final class ForwardPass {
        private final Predictor predictor = newPredictor();
        private final TrackRecord record = new TrackRecord(history.columns().length, own.isPresent());
        private final int ahead;

        /** The predictions for the periods that are learned next. */
        private final Deque<Prediction> pending = new ArrayDeque<>();

        private int learned;

        private ForwardPass(int ahead) {
            this.ahead = ahead;
            IntStream.range(0, ahead).forEach(index -> pending.add(predictor.predict(periods.number(index))));
        }

        /**
         * The forecast for a period of the history that has no obstacle, from the earlier ones alone.
         *
         * @param index at least 1, and never less than in the call before
         * @return empty if cancelled
         */
        public Optional<Forecast> forecast(int index, Progress progress) {
            if (index < Math.max(1, learned)) {
                throw new IllegalArgumentException("A pass only moves forward, and needs one period to start from.");
            }
            return learnUpTo(index, progress)
                    ? Optional.of(forecast(periods.labels().get(index), pending.element()))
                    : Optional.empty();
        }

        private boolean learnUpTo(int end, Progress progress) {
            for (; learned < end && !progress.isCancelled(); learned++) {
                double[] demand = demand(learned);
                record.add(periods.labels().get(learned), pending.remove(), demand);
                predictor.learn(periods.number(learned), demand);
                if (learned + ahead < periods.size()) {
                    pending.add(predictor.predict(periods.number(learned + ahead)));
                }
            }
            return learned == end;
        }

        private Forecast forecast(String label, Prediction prediction) {
            record.setPeersPatterned(peers.isPatterned(periods.number(learned - 1)));
            return new Forecast(
                    label,
                    new History(record.labels(), history.warehouses(), record.scenarios(prediction)),
                    columns()
                            .filter(column -> record.isSteady(prediction, column))
                            .boxed()
                            .collect(Collectors.toUnmodifiableSet()));
        }
    }
}
