package lateral.forecast.internal;

import java.util.Arrays;
import java.util.Optional;
import lateral.core.series.PeriodLength;

/**
 * Runs all variants side by side, and averages them by how well each has forecast so far. It also decides what each
 * demand may teach them: a closed day nothing, an outlier little, and a lasting shift a new level.
 */
final class Ensemble implements Predictor {
    /** In standard deviations: demand further from its forecast teaches no more than demand at this distance. */
    private static final double OUTLIER = 3.5;

    /** In standard deviations: a demand of zero this far below its forecast means that the doors were shut. */
    private static final double SHUT = 3;

    /** Effects multiply, so a wild history could add up to any number. No forecast exceeds the largest demand more. */
    private static final double MOST_GROWTH = 4;

    /** After this many absent periods, more of them add nothing to the doubt. */
    private static final int LONGEST_GAP = 400;

    private final StructuralModel[] models;
    private final PlanningCalendar calendar;
    private final VariantWeights weights;
    private final SharedNoise sharedNoise = new SharedNoise();
    private final Noise[] noises;
    private final OpeningTimes[] openings;
    private final ShiftMonitor[] monitors;

    /** The largest demand so far; zero until a warehouse has sold something. */
    private final double[] largest;

    private boolean hasLearned;

    /** The period that the models are at: the one after the last that was learned. */
    private long present = -Long.MAX_VALUE;

    /** What the models last looked at. A period is asked for several times, and looking is half of all the work. */
    private Optional<Prediction> latest = Optional.empty();

    private long latestPeriod;

    Ensemble(Optional<PeriodLength> length, PlanningCalendar calendar, int columns) {
        this.calendar = calendar;
        models = Variant.all(length).stream()
                .map(variant -> new StructuralModel(variant, calendar, columns))
                .toArray(StructuralModel[]::new);
        weights = new VariantWeights(models.length, columns);
        noises = new Noise[columns];
        Arrays.setAll(noises, column -> new Noise());
        openings = new OpeningTimes[columns];
        Arrays.setAll(openings, column -> new OpeningTimes(length.equals(Optional.of(PeriodLength.DAY)) ? 7 : 1));
        monitors = new ShiftMonitor[columns];
        Arrays.setAll(monitors, column -> new ShiftMonitor());
        largest = new double[columns];
    }

    @Override
    public Prediction predict(long period) {
        if (latest.isEmpty() || latestPeriod != period) {
            latest = Optional.of(average(period));
            latestPeriod = period;
        }
        return latest.get();
    }

    private Prediction average(long period) {
        look(period);
        double[] means = new double[largest.length];
        double[] spreads = new double[largest.length];
        for (int column = 0; column < largest.length; column++) {
            if (largest[column] > 0 && !openings[column].isClosed(period)) {
                double[] shares = weights.of(column);
                double mean = 0;
                double doubt = 0;
                for (int model = 0; model < shares.length; model++) {
                    mean += shares[model] * models[model].mean(column);
                    doubt += shares[model] * models[model].variance(column);
                }
                mean = Math.min(mean, MOST_GROWTH * largest[column]);
                // The doubt rests on assumed paces. Unbounded, it would explain all errors and leave no noise.
                double noise = noises[column].variance(mean);
                means[column] = mean;
                spreads[column] = Math.sqrt(noise + Math.min(doubt * mean * mean, noise));
            }
        }
        return new Prediction(means, spreads);
    }

    private void look(long period) {
        PlanningCalendar.Features known = calendar.features(period, present);
        KalmanFilter.Distance far = KalmanFilter.Distance.of(hasLearned ? period - present : 0);
        for (StructuralModel model : models) {
            model.look(period, far, known);
        }
    }

    @Override
    public void learn(long period, double[] demand) {
        for (long gap = hasLearned ? Math.min(period - present, LONGEST_GAP) : 0; gap > 0; gap--) {
            Arrays.stream(models).forEach(StructuralModel::advance);
            latest = Optional.empty();
        }
        if (!hasLearned) {
            latest = Optional.empty();
        }
        present = period;
        Lesson lesson = new Lesson(predict(period), demand);
        weights.forget();
        for (int column = 0; column < demand.length; column++) {
            if (demand[column] > 0 || demand[column] == 0 && largest[column] > 0) {
                openings[column].learn(period, demand[column]);
                lesson.add(column, demand[column]);
                largest[column] = Math.max(largest[column], demand[column]);
            }
        }
        if (lesson.hasRestarts) {
            look(period);
        }
        for (StructuralModel model : models) {
            model.learn(lesson.taught, lesson.noise, lesson.surprise * sharedNoise.variance());
            model.advance();
        }
        sharedNoise.learn(lesson.expected, lesson.taught, lesson.surprise);
        calendar.learn(period);
        hasLearned = true;
        present = period + 1;
        latest = Optional.empty();
    }

    /** What one period teaches the models. */
    private final class Lesson {
        private final Prediction expected;
        private final double surprise;

        /** The demand with its outliers trimmed; NaN where it teaches nothing. */
        private final double[] taught = new double[largest.length];

        private final double[] noise = new double[largest.length];
        private boolean hasRestarts;

        Lesson(Prediction expected, double[] demand) {
            this.expected = expected;
            surprise = SharedNoise.surprise(expected, demand);
            Arrays.fill(taught, Double.NaN);
        }

        void add(int column, double demand) {
            double mean = expected.means()[column];
            double spread = expected.spreads()[column];
            double error = expected.error(column, demand);
            boolean settled = noises[column].isSettled();
            if (demand == 0 && (spread == 0 || settled && error < -SHUT)) {
                return;
            }
            if (largest[column] == 0 || spread > 0 && hasShifted(column, demand)) {
                Arrays.stream(models).forEach(model -> model.restart(column, demand));
                hasRestarts = true;
                teach(column, demand, demand);
            } else if (spread == 0) {
                teach(column, demand, demand);
            } else {
                double trimmed = settled ? mean + spread * Math.max(-OUTLIER, Math.min(OUTLIER, error)) : demand;
                double calm = Math.sqrt(surprise);
                weights.charge(column, model -> (trimmed - models[model].mean(column)) / spread / calm);
                noises[column].learn(mean, error / calm);
                teach(column, Math.max(0, trimmed), mean);
            }
        }

        /** A fall counts by its logarithm, or noisy demand could never fall far enough. A level cannot start again from zero. */
        private boolean hasShifted(int column, double demand) {
            double mean = expected.means()[column];
            double distance = demand > 0 && demand < mean ? mean * Math.log(demand / mean) : demand - mean;
            return monitors[column].detectsShift(distance / expected.spreads()[column]) && demand > 0;
        }

        private void teach(int column, double demand, double mean) {
            taught[column] = demand;
            noise[column] = surprise * noises[column].variance(mean) / (mean * mean);
        }
    }
}
