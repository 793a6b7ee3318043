package lateral.solver.engine.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleMeanTest {
    /** At 0.7, an interval that took the periods as independent would hold only six times in ten. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void theIntervalHoldsWhetherOrNotPeriodsGoTogether(double autocorrelation) {
        Random random = new Random(1);
        int held = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] values = new double[300];
            Arrays.setAll(
                    values, period -> random.nextGaussian() + (period == 0 ? 0 : autocorrelation * values[period - 1]));
            held += Math.abs(Arrays.stream(values).sum() / values.length) <= SampleMean.halfWidthOfSeries(values)
                    ? 1
                    : 0;
        }
        assertEquals(0.95, held / 1000.0, 0.035);
    }

    @Test
    void aFewPeriodsGiveAWideIntervalAndOneGivesNone() {
        // Two batches with the means 1.5 and 3.5, and Student's factor for one degree of freedom.
        assertEquals(12.706, SampleMean.halfWidthOfSeries(new double[] {1, 2, 3, 4}), 1e-3);
        assertTrue(Double.isNaN(SampleMean.halfWidthOfSeries(new double[] {1})));
    }
}
