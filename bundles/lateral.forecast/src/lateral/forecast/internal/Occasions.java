package lateral.forecast.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lateral.core.series.PeriodLength;

/**
 * Corrects the forecasts for periods that are too sharp for smooth cycles: a December that sells three times as much, or
 * a holiday on which some stores close and others sell as on a Sunday. To the ordinary predictor these are outliers.
 * Which occasions stand out is learned, so nothing is assumed about any country or trade.
 */
final class Occasions implements Predictor {
    /** The ordinary level is the mean forecast over this many periods, so that of days it covers one week. */
    private static final int LEVEL_PERIODS = 7;

    /** In spreads: demand that needed a larger correction is kept from the ordinary predictor. */
    private static final double EXCEPTIONAL = 3.5;

    private final Predictor ordinary;
    private final Optional<PeriodLength> length;
    private final PlanningCalendar calendar;
    private final Map<Occasion, OccasionProfile> profiles = new HashMap<>();
    private final double[][] recentMeans;
    private final double[] levels;

    Occasions(Predictor ordinary, Optional<PeriodLength> length, PlanningCalendar calendar, int columns) {
        this.ordinary = ordinary;
        this.length = length;
        this.calendar = calendar;
        recentMeans = new double[columns][LEVEL_PERIODS];
        levels = new double[columns];
    }

    @Override
    public Prediction predict(long period) {
        Prediction prediction = ordinary.predict(period);
        for (Occasion occasion : Occasion.of(period, length, calendar)) {
            OccasionProfile profile = profiles.get(occasion);
            prediction = profile == null ? prediction : profile.correct(prediction, levels);
        }
        return prediction;
    }

    @Override
    public void learn(long period, double[] demand) {
        Prediction usual = ordinary.predict(period);
        Prediction prediction = usual;
        boolean allClosed = Arrays.stream(demand).noneMatch(value -> value > 0);
        for (Occasion occasion : Occasion.of(period, length, calendar)) {
            OccasionProfile profile =
                    profiles.computeIfAbsent(occasion, absent -> new OccasionProfile(occasion, demand.length));
            Prediction corrected = profile.correct(prediction, levels);
            // A day on which all are closed must not lower the profile of the holidays on which some are open.
            if (!(allClosed && occasion.isFromCalendar())) {
                profile.learn(prediction, usual.spreads(), levels, demand);
            }
            prediction = corrected;
        }
        for (int column = 0; column < demand.length; column++) {
            recentMeans[column][Math.floorMod(period, LEVEL_PERIODS)] = usual.means()[column];
            levels[column] = meanWhenOpen(recentMeans[column]);
        }
        double[] taught = demand.clone();
        for (int column = 0; column < taught.length; column++) {
            if (Math.abs(usual.error(column, prediction.means()[column])) > EXCEPTIONAL) {
                taught[column] = Double.NaN;
            }
        }
        ordinary.learn(period, taught);
    }

    private static double meanWhenOpen(double[] means) {
        double sum = 0;
        int open = 0;
        for (double mean : means) {
            sum += mean;
            open += mean > 0 ? 1 : 0;
        }
        return open == 0 ? 0 : sum / open;
    }
}
