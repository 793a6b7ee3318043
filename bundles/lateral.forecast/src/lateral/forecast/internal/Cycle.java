package lateral.forecast.internal;

import java.time.DayOfWeek;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;

/** A pattern that repeats, written as features of a period's number. */
sealed interface Cycle {
    /** The standard deviation of each feature's effect on the logarithm of demand, before anything is known. */
    double[] priors();

    double[] features(long period);

    /** An effect of its own for each place in the cycle, such as each day of the week. */
    record Places(int length, double size) implements Cycle {
        @Override
        public double[] priors() {
            return IntStream.range(0, length).mapToDouble(place -> size).toArray();
        }

        @Override
        public double[] features(long period) {
            double[] features = new double[length];
            features[Math.floorMod(period, length)] = 1;
            return features;
        }
    }

    /** A sum of sine waves, of which the shorter are expected to be smaller. Its length need not be whole. */
    record Waves(double length, int harmonics, double size) implements Cycle {
        @Override
        public double[] priors() {
            return IntStream.range(0, 2 * harmonics)
                    .mapToDouble(feature -> size / Math.pow(feature / 2 + 1, 0.75))
                    .toArray();
        }

        @Override
        public double[] features(long period) {
            double[] features = new double[2 * harmonics];
            double angle = 2 * Math.PI * (period % length) / length;
            double sine = Math.sin(angle);
            double cosine = Math.cos(angle);
            features[0] = sine;
            features[1] = cosine;
            // Each wave is the one before, turned by the first.
            for (int next = 2; next < features.length; next += 2) {
                features[next] = features[next - 2] * cosine + features[next - 1] * sine;
                features[next + 1] = features[next - 1] * cosine - features[next - 2] * sine;
            }
            return features;
        }
    }

    /** A cycle of days that acts on Saturdays and Sundays only. */
    record OnWeekends(Cycle cycle) implements Cycle {
        static boolean isWeekend(long day) {
            return PeriodLength.DAY.firstDay(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
        }

        @Override
        public double[] priors() {
            return cycle.priors();
        }

        @Override
        public double[] features(long period) {
            return isWeekend(period) ? cycle.features(period) : new double[priors().length];
        }
    }
}
