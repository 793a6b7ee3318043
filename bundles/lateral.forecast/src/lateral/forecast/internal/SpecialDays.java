package lateral.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;

/**
 * Corrects daily forecasts on days that break the weekly pattern, such as a holiday on which some stores close and
 * others sell as on a Sunday. For each kind of day it keeps what each warehouse sold against its average day. That
 * profile is trusted as far as it would have mended the forecasts on earlier days of the kind, so nothing is assumed
 * about any country's holidays.
 */
public final class SpecialDays implements Predictor {
    /** Days from Easter Sunday: the carnival, Easter itself, Ascension, Pentecost and Corpus Christi, with their eves. */
    private static final Set<Long> MOVING =
            Set.of(-48L, -47L, -3L, -2L, -1L, 0L, 1L, 38L, 39L, 48L, 49L, 50L, 59L, 60L);

    private static final int LEAP_YEAR = 2000;

    /** In variances: the evidence at which a profile that was always right gets half the trust. */
    private static final double DOUBT = 30;

    /** A profile that would have removed less of the squared errors than this share is not used. */
    private static final double LEAST_GAIN = 0.1;

    private enum Mark {
        YES,
        BEFORE_YES,
        DATE,
        EASTER
    }

    /** @param number the calendar column, the day of a leap year, or the days since Easter */
    private record DayKind(Mark mark, long number) {}

    private final Predictor ordinary;
    private final PlanningCalendar calendar;
    private final Map<DayKind, Profile> profiles = new HashMap<>();

    /** For each warehouse, the ordinary forecasts of the last seven days, and their mean over its open days. */
    private final double[][] week;

    private final double[] averages;

    public SpecialDays(Predictor ordinary, PlanningCalendar calendar, int columns) {
        this.ordinary = ordinary;
        this.calendar = calendar;
        averages = new double[columns];
        week = new double[columns][7];
    }

    @Override
    public Prediction predict(long period) {
        Prediction prediction = ordinary.predict(period);
        for (DayKind kind : kinds(period)) {
            if (profiles.containsKey(kind)) {
                prediction = profiles.get(kind).correct(prediction);
            }
        }
        return prediction;
    }

    @Override
    public void learn(long period, double[] demand) {
        Prediction usual = ordinary.predict(period);
        Prediction prediction = usual;
        boolean allClosed = Arrays.stream(demand).noneMatch(value -> value > 0);
        for (DayKind kind : kinds(period)) {
            Profile profile = profiles.computeIfAbsent(kind, absent -> new Profile());
            Prediction corrected = profile.correct(prediction);
            // A day on which all are closed must not lower the profile of the holidays on which some are open.
            if (!allClosed || kind.mark == Mark.DATE || kind.mark == Mark.EASTER) {
                profile.learn(prediction, usual.spreads(), demand);
            }
            prediction = corrected;
        }
        for (int column = 0; column < demand.length; column++) {
            week[column][Math.floorMod(period, 7)] = usual.means()[column];
            averages[column] = Arrays.stream(week[column]).filter(mean -> mean > 0).average().orElse(0);
        }
        ordinary.learn(period, demand);
    }

    /** The general kinds come first, and each later one corrects what is left. */
    private List<DayKind> kinds(long period) {
        List<DayKind> kinds = new ArrayList<>();
        for (int column = 0; column < calendar.size(); column++) {
            if (calendar.isYes(column, period)) {
                kinds.add(new DayKind(Mark.YES, column));
            } else if (calendar.isYes(column, period + 1)) {
                kinds.add(new DayKind(Mark.BEFORE_YES, column));
            }
        }
        LocalDate day = PeriodLength.DAY.firstDay(period);
        long sinceEaster = ChronoUnit.DAYS.between(easter(day.getYear()), day);
        kinds.add(
                MOVING.contains(sinceEaster)
                        ? new DayKind(Mark.EASTER, sinceEaster)
                        : new DayKind(Mark.DATE, day.withYear(LEAP_YEAR).getDayOfYear()));
        return kinds;
    }

    /** By the anonymous Gregorian algorithm, with its usual letters. */
    static LocalDate easter(int year) {
        int a = year % 19;
        int b = year / 100;
        int c = year % 100;
        int h = (19 * a + b - b / 4 - (b - (b + 8) / 25 + 1) / 3 + 15) % 30;
        int l = (32 + 2 * (b % 4) + 2 * (c / 4) - h - c % 4) % 7;
        int m = (a + 11 * h + 22 * l) / 451;
        return LocalDate.of(year, 3, 22).plusDays(h + l - 7 * m);
    }

    /** The sums for a least-squares fit of the errors to the corrections that a profile proposed, all in spreads. */
    private static final class Fit {
        private double products;
        private double squares;
        private double errorSquares;

        void add(double proposed, double error) {
            products += proposed * error;
            squares += proposed * proposed;
            errorSquares += error * error;
        }

        /** The share of a correction to apply, from 0 to 1. */
        double trust(double prior) {
            return Math.max(0, Math.min(1, (products + DOUBT * prior) / (squares + DOUBT)));
        }

        boolean hasGained() {
            return products * trust(0) > LEAST_GAIN * errorSquares;
        }
    }

    private final class Profile {
        private final double[] sold = new double[averages.length];
        private final double[] average = new double[averages.length];
        private final Fit network = new Fit();
        private final Fit[] own = Stream.generate(Fit::new).limit(averages.length).toArray(Fit[]::new);

        private double proposal(Prediction before, int column) {
            return average[column] > 0 ? sold[column] / average[column] * averages[column] - before.means()[column] : 0;
        }

        Prediction correct(Prediction before) {
            if (!network.hasGained()) {
                return before;
            }
            double[] means = before.means().clone();
            double[] spreads = before.spreads().clone();
            for (int column = 0; column < means.length; column++) {
                if (spreads[column] > 0) {
                    means[column] += own[column].trust(network.trust(0)) * proposal(before, column);
                    spreads[column] *= Noise.growth(means[column] / before.means()[column]);
                }
            }
            return new Prediction(means, spreads);
        }

        void learn(Prediction before, double[] spreads, double[] demand) {
            for (int column = 0; column < demand.length; column++) {
                if (spreads[column] > 0 && !Double.isNaN(demand[column])) {
                    if (average[column] > 0) {
                        double proposed = proposal(before, column) / spreads[column];
                        double error = (demand[column] - before.means()[column]) / spreads[column];
                        network.add(proposed, error);
                        own[column].add(proposed, error);
                    }
                    sold[column] += demand[column];
                    average[column] += averages[column];
                }
            }
        }
    }
}
