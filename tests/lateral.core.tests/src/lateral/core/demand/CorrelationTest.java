package lateral.core.demand;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class CorrelationTest {
    @Test
    void theFactorReproducesTheMatrix() {
        Correlation correlation = Correlation.of(4, (first, second) -> Math.pow(0.6, first - second));
        double product = 0;
        for (int source = 0; source < 4; source++) {
            double[] column = new double[4];
            column[source] = 1;
            correlation.correlate(column);
            product += column[1] * column[3];
        }
        assertEquals(0.36, product, 1e-12);
    }

    @Test
    void perfectCorrelationIsPossible() {
        double[] draws = {0.7, -2, 3};
        Correlation.of(3, (first, second) -> 1).correlate(draws);
        assertArrayEquals(new double[] {0.7, 0.7, 0.7}, draws, 1e-12);
    }

    @Test
    void anImpossibleMatrixNamesOnlyTheWarehousesAtFault() {
        Correlation.Impossible fault = assertThrows(
                Correlation.Impossible.class,
                () -> Correlation.of(6, (first, second) -> first % 2 == 1 && second % 2 == 1 ? -0.8 : 0.05));
        assertArrayEquals(new int[] {1, 3, 5}, fault.warehouses());
    }
}
