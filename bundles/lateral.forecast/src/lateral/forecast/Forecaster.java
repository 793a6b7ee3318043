package lateral.forecast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import lateral.forecast.internal.TrackRecord.Source;

/**
 * Forecasts by one pass through the history, on the calling thread: each period is predicted, and only then learned. So
 * every error is out of sample, no forecast can depend on later demand, and forecasting all past periods costs little
 * more than forecasting one.
 */
public final class Forecaster {
    private final Series history;
    private final Periods periods;
    private final ComingPeriods coming;
    private final List<AlignedSeries> calendar;
    private final Optional<AlignedSeries> own;
    private final PeerTrend peers;

    public Forecaster(ForecastBasis basis) {
        history = basis.history();
        periods = history.periods();
        coming = new ComingPeriods(periods);
        calendar = basis.calendar().stream()
                .map(column -> new AlignedSeries(column.values(), history, false))
                .toList();
        own = basis.own().map(forecasts -> new AlignedSeries(forecasts, history, true));
        peers = own.isPresent() ? PeerTrend.NONE : basis.peers();
    }

    /**
     * The forecast for one of the {@link ComingPeriods} that has none of the {@link Obstacles}. Its scenarios come from the errors of past
     * forecasts that looked as far ahead, or half of the history's length ahead if that is less.
     *
     * @return empty if cancelled
     */
    public Optional<Forecast> forecast(long period, Progress progress) {
        return paths(period, 1, progress).map(ForecastPaths::first);
    }

    /** Likewise for a number of periods from that one on, or as many of them as can be planned. */
    public Optional<ForecastPaths> paths(long period, int count, Progress progress) {
        int ahead = (int) coming.numbers().takeWhile(number -> number <= period).count();
        long[] numbers = coming.numbers().skip(ahead - 1L).limit(count).toArray();
        ForwardPass pass =
                new ForwardPass(measured(ahead, periods.size()), measured(ahead + numbers.length - 1, periods.size()));
        return pass.learnUpTo(periods.size(), progress) ? Optional.of(pass.paths(numbers, ahead)) : Optional.empty();
    }

    /** Starts a pass that forecasts the history's own periods. */
    public ForwardPass replay() {
        return replay(1);
    }

    /** @param count the most periods that its paths will have */
    public ForwardPass replay(int count) {
        return new ForwardPass(1, measured(count, periods.size()));
    }

    /** How far ahead the forecasts looked whose errors stand for one's. The planner's table has only one for a period. */
    private int measured(int ahead, int known) {
        return own.isPresent() ? 1 : Math.max(1, Math.min(ahead, known / 2));
    }

    private Source source() {
        return own.isPresent() ? Source.GIVEN : peers.numbers().length > 0 ? Source.AMONG_PEERS : Source.ALONE;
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

    /** The forecasts that look a certain number of periods ahead. */
    private final class Lookout {
        private final TrackRecord record = new TrackRecord(history.columns().length, source());
        /** The predictions for the periods that are learned next. */
        private final Deque<Prediction> pending = new ArrayDeque<>();
    }

    /** One way through the history. */
    public final class ForwardPass {
        private final Predictor predictor = newPredictor();
        private final int nearest;
        /** From the nearest on. */
        private final List<Lookout> lookouts;

        private int learned;

        private ForwardPass(int nearest, int furthest) {
            this.nearest = nearest;
            lookouts =
                    Stream.generate(Lookout::new).limit(furthest - nearest + 1L).toList();
            for (int index = 0; index < furthest; index++) {
                Prediction blind = predictor.predict(periods.number(index));
                for (int ahead = Math.max(nearest, index + 1); ahead <= furthest; ahead++) {
                    lookouts.get(ahead - nearest).pending.add(blind);
                }
            }
        }

        /**
         * The forecast for a period of the history that has no obstacle, from the earlier ones alone.
         *
         * @param index at least 1, and never less than in the call before
         * @return empty if cancelled
         */
        public Optional<Forecast> forecast(int index, Progress progress) {
            return paths(index, 1, progress).map(ForecastPaths::first);
        }

        /** Likewise for a number of periods from that one on. They may reach beyond the history. */
        public Optional<ForecastPaths> paths(int index, int count, Progress progress) {
            if (index < Math.max(1, learned)) {
                throw new IllegalArgumentException("A pass only moves forward, and needs one period to start from.");
            }
            return learnUpTo(index, progress)
                    ? Optional.of(paths(coming.from(index).limit(count).toArray(), 1))
                    : Optional.empty();
        }

        private boolean learnUpTo(int end, Progress progress) {
            for (; learned < end && !progress.isCancelled(); learned++) {
                double[] demand = demand(learned);
                for (Lookout lookout : lookouts) {
                    lookout.record.add(periods.labels().get(learned), lookout.pending.remove(), demand);
                }
                predictor.learn(periods.number(learned), demand);
                // The nearest comes last, since the predictor keeps its last answer and needs that one to learn.
                for (int place = lookouts.size() - 1; place >= 0; place--) {
                    int index = learned + nearest + place;
                    if (index < periods.size()) {
                        lookouts.get(place).pending.add(predictor.predict(periods.number(index)));
                    }
                }
            }
            return learned == end;
        }

        /** @param ahead how far the first of the periods lies after the last that was learned */
        private ForecastPaths paths(long[] numbers, int ahead) {
            return ForecastPaths.joining(
                    IntStream.range(0, numbers.length)
                            .mapToObj(step -> forecast(
                                    numbers[step], lookouts.get(measured(ahead + step, learned) - nearest).record))
                            .toList(),
                    1);
        }

        private Forecast forecast(long period, TrackRecord record) {
            Prediction prediction = predictor.predict(period);
            record.setPeersPatterned(peers.isPatterned(periods.number(learned - 1)));
            return new Forecast(
                    coming.label(period),
                    new History(record.labels(), history.warehouses(), record.scenarios(prediction)),
                    columns()
                            .filter(column -> record.isSteady(prediction, column))
                            .boxed()
                            .collect(Collectors.toUnmodifiableSet()));
        }
    }
}
