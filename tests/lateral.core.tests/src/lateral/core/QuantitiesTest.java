package lateral.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @Test
    void policiesAndObservationsCannotBeChangedFromOutside() {
        double[] given = {1, 2};
        Policy policy = new Policy("Now", given);
        Observation observation = new Observation("Monday", given, given);
        given[0] = 9;
        policy.levels()[1] = 9;
        observation.stock()[1] = 9;
        observation.demand()[1] = 9;
        assertArrayEquals(new double[] {1, 2}, policy.levels());
        assertArrayEquals(new double[] {1, 2}, observation.stock());
        assertArrayEquals(new double[] {1, 2}, observation.demand());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void impossibleQuantitiesAreRefused(double wrong) {
        assertThrows(IllegalArgumentException.class, () -> new Policy("Now", new double[] {wrong}));
        assertThrows(
                IllegalArgumentException.class, () -> new Observation("Monday", new double[1], new double[] {wrong}));
    }

    @Test
    void anObservationNeedsAsMuchStockAsDemand() {
        assertThrows(IllegalArgumentException.class, () -> new Observation("Monday", new double[1], new double[2]));
    }
}
