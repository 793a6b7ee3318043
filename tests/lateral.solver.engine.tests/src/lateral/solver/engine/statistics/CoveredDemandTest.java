package lateral.solver.engine.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of periods against the laws that are closed under addition. */
class CoveredDemandTest {
    private static final double FAR = 1e9;

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 365})
    void countsAddUpExactly(int periods) {
        CoveredDemand total = CoveredDemand.over(periods, Distributions.poisson(4.5), FAR, 2048);
        Distribution truth = Distributions.poisson(4.5 * periods);
        assertEquals(0, total.error());
        for (double level = 0; level < 8 * periods; level += 0.5) {
            assertEquals(truth.expectedShortfall(level), total.shortfall(level), 1e-7);
            assertEquals(1 - truth.cumulative(level), total.exceedance(level), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 365})
    void aContinuousSumIsOverstatedByNoMoreThanItsError(int periods) {
        for (double sd : new double[] {4, 30}) {
            Distribution truth = Distributions.gamma(20.0 * periods, sd * Math.sqrt(periods));
            for (double reach : new double[] {FAR, 1.1 * truth.mean()}) {
                CoveredDemand total = CoveredDemand.over(periods, Distributions.gamma(20, sd), reach, 1 << 14);
                assertTrue(total.error() < 1e-3 * truth.standardDeviation());
                for (double share = 0.05; share < 1; share += 0.1) {
                    double level = Math.min(reach, truth.quantile(share));
                    double excess = total.shortfall(level) - truth.expectedShortfall(level);
                    assertTrue(excess > -1e-7 && excess < total.error() + 1e-7, excess + " against " + total.error());
                }
            }
        }
    }

    @Test
    void decimalsAndConstantsStayExact() {
        CoveredDemand coins =
                CoveredDemand.over(3, Distributions.discrete(new double[] {0.1, 0.35}, new double[] {1, 1}), FAR, 2048);
        assertEquals(0.5, coins.exceedance(0.55), 1e-12);
        assertEquals(3 / 8.0 * 0.25 + 1 / 8.0 * 0.5, coins.shortfall(0.55), 1e-12);
        CoveredDemand steady = CoveredDemand.over(4, Distributions.constant(2.5), FAR, 2048);
        assertEquals(3, steady.shortfall(7), 1e-12);
        assertEquals(0, steady.exceedance(10), 1e-12);
    }

    @Test
    void demandBeyondAllStockIsStillCounted() {
        CoveredDemand total = CoveredDemand.over(5, Distributions.uniform(100, 200), 30, 2048);
        assertEquals(720, total.shortfall(30), 1e-9);
        assertEquals(1, total.exceedance(30));
    }
}
