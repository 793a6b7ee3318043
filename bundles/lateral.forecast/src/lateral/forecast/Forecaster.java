package lateral.forecast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.demand.History;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeerTrend;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.AlignedSeries;
import lateral.forecast.internal.GivenForecasts;
import lateral.forecast.internal.LonePeak;
import lateral.forecast.internal.Marginal;
import lateral.forecast.internal.NewValues;
import lateral.forecast.internal.PastDemand;
import lateral.forecast.internal.Prediction;
import lateral.forecast.internal.Predictor;
import lateral.forecast.internal.Takeover;
import lateral.forecast.internal.TrackRecord;
import lateral.forecast.internal.TrackRecord.Source;

/**
 * Forecasts by one pass through the history, on the calling thread: each period is predicted, and only then learned. So
 * every error is out of sample, no forecast can depend on later demand, and forecasting all past periods costs little
 * more than forecasting one.
 */
public final class Forecaster {
    private final SteeredBasis steered;

    /** How many periods the history has gained before the product's own. */
    private final int inherited;

    private final List<String> calendarNames;
    private final Series history;
    private final Periods periods;
    private final ComingPeriods coming;
    private final List<AlignedSeries> calendar;
    private final Optional<AlignedSeries> own;
    private final PeerTrend peers;

    public Forecaster(ForecastBasis told) {
        steered = new SteeredBasis(told);
        ForecastBasis basis = steered.basis();
        history = basis.history();
        periods = history.periods();
        inherited = periods.size() - told.history().periods().size();
        coming = new ComingPeriods(periods);
        calendarNames = basis.calendar().stream().map(CalendarColumn::name).toList();
        calendar = basis.calendar().stream()
                .map(column -> new AlignedSeries(column.values(), history, false))
                .toList();
        own = basis.own().map(forecasts -> new AlignedSeries(forecasts, history, true));
        peers = Peers.guiding(history, basis.peers());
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
        return own.isPresent() ? Source.GIVEN : peers.hasCourse() ? Source.AMONG_PEERS : Source.ALONE;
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
        private final TrackRecord record;
        /** The predictions for the periods that are learned next. */
        private final Deque<Prediction> pending = new ArrayDeque<>();

        Lookout(PastDemand past, int ahead) {
            record = new TrackRecord(past, source(), ahead);
        }
    }

    /** One way through the history. */
    public final class ForwardPass {
        private final Predictor predictor = newPredictor();
        private final NewValues newValues = new NewValues(calendarNames, calendar, peers, history.columns().length);
        private final Takeover takeover = new Takeover(
                own.isPresent() ? columns().mapToLong(any -> Long.MIN_VALUE).toArray() : steered.ownFrom());

        /** For each column, whether it has had a demand, and whether one that is not whole. */
        private final boolean[] hasDemand = new boolean[history.columns().length];

        private final boolean[] hasFractions = new boolean[history.columns().length];
        private final PastDemand past = new PastDemand(history.columns().length);
        private final int nearest;
        /** From the nearest on. */
        private final List<Lookout> lookouts;

        private int learned;

        private ForwardPass(int nearest, int furthest) {
            this.nearest = nearest;
            lookouts = IntStream.rangeClosed(nearest, furthest)
                    .mapToObj(ahead -> new Lookout(past, ahead))
                    .toList();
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
            int place = inherited + index;
            if (place < Math.max(1, learned)) {
                throw new IllegalArgumentException("A pass only moves forward, and needs one period to start from.");
            }
            return learnUpTo(place, progress)
                    ? Optional.of(paths(coming.from(place).limit(count).toArray(), 1))
                    : Optional.empty();
        }

        private boolean learnUpTo(int end, Progress progress) {
            for (; learned < end && !progress.isCancelled(); learned++) {
                double[] demand = ordinaryDemand();
                past.add(demand);
                for (Lookout lookout : lookouts) {
                    lookout.record.add(periods.labels().get(learned), lookout.pending.remove());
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

        /** The next period's demand without the factors that its forecast had, or they would count twice in later ones. */
        private double[] ordinaryDemand() {
            long period = periods.number(learned);
            double[] demand = demand(learned);
            double[] told = steered.factors(period);
            double[] borrowed = newValues.factors(period, period);
            for (int column = 0; column < demand.length; column++) {
                hasDemand[column] |= !Double.isNaN(demand[column]);
                hasFractions[column] |= demand[column] % 1 > 0;
                demand[column] = told[column] > 0 ? demand[column] / (told[column] * borrowed[column]) : Double.NaN;
            }
            newValues.learn(period, demand);
            takeover.learn(period, () -> predictor.predict(period), demand);
            Arrays.setAll(demand, column -> demand[column] / takeover.factor(column));
            return demand;
        }

        /** @param ahead how far the first of the periods lies after the last that was learned */
        private ForecastPaths paths(long[] numbers, int ahead) {
            return ForecastPaths.joining(
                    IntStream.range(0, numbers.length)
                            .mapToObj(step -> forecast(numbers[step], ahead + step))
                            .toList(),
                    1);
        }

        private Forecast forecast(long period, int ahead) {
            TrackRecord record = lookouts.get(measured(ahead, learned) - nearest).record;
            long present = periods.number(learned - 1) + 1;
            Prediction prediction = predictor.predict(period);
            record.setPeersPatterned(peers.isPatterned(present - 1));
            List<Marginal> marginals =
                    record.marginals(prediction, measured(ahead, learned), peers.dispersion(present));
            addWhatIsNew(marginals, prediction, period, present);
            Map<Integer, Double> unadjusted = adjust(marginals, period, peers.dispersion(present));
            double[][] values = columns()
                    .mapToObj(column -> marginals.get(column).values(hasDemand[column] && !hasFractions[column]))
                    .toArray(double[][]::new);
            return new Forecast(
                    coming.label(period),
                    new History(record.labels(), history.warehouses(), record.shuffled(prediction, values)),
                    columns()
                            .filter(column -> record.isSteady(prediction, column)
                                    && hasDemand[column]
                                    && !marginals.get(column).isChanged())
                            .boxed()
                            .collect(Collectors.toUnmodifiableSet()),
                    unadjusted,
                    columns()
                            .filter(column -> !hasDemand[column]
                                    && steered.isOpen(column, period)
                                    && !unadjusted.containsKey(column)
                                    && steered.lacksData(column))
                            .boxed()
                            .collect(Collectors.toUnmodifiableSet()));
        }

        /** What past errors cannot show, since the past has not had it, or only once. */
        private void addWhatIsNew(List<Marginal> marginals, Prediction prediction, long period, long present) {
            double[] borrowed = newValues.factors(period, present);
            double[] doubts = newValues.doubts(period);
            boolean explained = own.isPresent() || newValues.hasEvent(period);
            for (int column = 0; column < borrowed.length; column++) {
                Marginal marginal = marginals.get(column);
                if (!explained) {
                    LonePeak.usualBelow(
                                    marginal.mean(), prediction.spreads()[column], history.columns()[column], learned)
                            .ifPresent(marginal::doubtPeak);
                }
                marginal.scale(steered.isOpen(column, period) ? borrowed[column] * takeover.factor(column) : 0);
                marginal.widen(doubts[column] + takeover.doubt(column));
            }
        }

        /** Applies the planner's adjustments, and returns the means that they have replaced. */
        private Map<Integer, Double> adjust(List<Marginal> marginals, long period, double dispersion) {
            double[] factors = steered.factors(period);
            double[] means = steered.means(
                    period,
                    columns()
                            .mapToDouble(column ->
                                    factors[column] * marginals.get(column).mean())
                            .toArray());
            Map<Integer, Double> unadjusted = new TreeMap<>();
            for (int column = 0; column < means.length; column++) {
                Marginal marginal = marginals.get(column);
                if (!Double.isNaN(means[column])) {
                    unadjusted.put(column, marginal.mean());
                    marginal.moveTo(means[column], dispersion);
                } else if (factors[column] != 1 && steered.isOpen(column, period)) {
                    unadjusted.put(column, marginal.mean());
                    marginal.scale(factors[column]);
                }
            }
            return unadjusted;
        }
    }
}
