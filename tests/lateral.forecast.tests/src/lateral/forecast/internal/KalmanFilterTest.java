package lateral.forecast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import lateral.forecast.internal.KalmanFilter.Distance;
import lateral.forecast.internal.KalmanFilter.Drift;
import lateral.forecast.internal.KalmanFilter.Effect;
import org.junit.jupiter.api.Test;

class KalmanFilterTest {
    private static final int FEATURES = 30;
    private static final int JOINT = 10;
    private static final int KEPT = 6;

    @Test
    void anEffectThatIsKeptUpToDateGivesWhatAFreshOneGives() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            KalmanFilter filter = new KalmanFilter(
                    new Drift(0.05, 0.01, 0.1, 0.05),
                    random.doubles(FEATURES, 0.05, 0.3).toArray(),
                    JOINT);
            double[] features = random.doubles(FEATURES, -1, 1).toArray();
            Effect kept = filter.effectOf(features, KEPT);
            for (int ahead = 40; ahead > 0; ahead--) {
                double mean = filter.mean(features, filter.effectOf(features, 0), Distance.of(ahead));
                double variance = filter.variance();
                assertEquals(mean, filter.mean(features, kept, Distance.of(ahead)), 1e-12 * mean);
                assertEquals(variance, filter.variance(), 1e-12);
                if (random.nextInt(5) > 0) {
                    filter.mean(random.doubles(FEATURES, -1, 1).toArray());
                    filter.correct(random.nextDouble(0.5, 1.5), 0.1);
                }
                kept.advance();
                filter.advance();
            }
            double mean = filter.mean(features, kept, Distance.NONE);
            double variance = filter.variance();
            assertEquals(mean, filter.mean(features), 1e-12 * mean);
            assertEquals(variance, filter.variance(), 1e-12);
        }
    }

    @Test
    void lookingAheadGivesTheMeanThatWaitingWould() {
        SplittableRandom random = new SplittableRandom(1);
        KalmanFilter filter = new KalmanFilter(
                new Drift(0.05, 0.01, 0.1, 0),
                random.doubles(FEATURES, 0.05, 0.3).toArray(),
                JOINT);
        for (int period = 0; period < 30; period++) {
            filter.mean(random.doubles(FEATURES, -1, 1).toArray());
            filter.correct(random.nextDouble(1, 1.5), 0.1);
            filter.advance();
        }
        double[] features = random.doubles(FEATURES, -1, 1).toArray();
        double foreseen = filter.mean(features, filter.effectOf(features, KEPT), Distance.of(5));
        for (int period = 0; period < 5; period++) {
            filter.advance();
        }
        assertEquals(foreseen, filter.mean(features), 1e-12 * foreseen);
    }
}
