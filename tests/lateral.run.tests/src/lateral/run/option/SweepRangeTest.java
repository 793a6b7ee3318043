package lateral.run.option;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepRangeTest {
    @Test
    void decimalStepsReachTheEnd() {
        assertArrayEquals(
                new double[] {0, 0.1, 0.2, 0.3},
                SweepRange.parse("k=0:0.3:0.1").orElseThrow().values());
    }

    @Test
    void mayRunDownwardsAndNeverPassesTheEnd() {
        assertArrayEquals(new double[] {5, 3, 1}, new SweepRange("k", 5, 0, -2).values());
        assertArrayEquals(new double[] {5}, new SweepRange("k", 5, 5, 1).values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"k", "=1:2:1", "k=1:2", "k=1:2:1:", "k=1,5:2:1", "k=NaN:2:1"})
    void refusesOtherForms(String text) {
        assertEquals(Optional.empty(), SweepRange.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"k=0:1:0", "k=1:0:1", "k=0:1:1e-9", "k=0:1e999:1"})
    void refusesRangesWithoutAnEnd(String text) {
        assertTrue(SweepRange.parse(text).orElseThrow().problem().isPresent());
    }
}
