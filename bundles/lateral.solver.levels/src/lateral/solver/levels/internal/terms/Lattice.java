package lateral.solver.levels.internal.terms;

import java.util.stream.IntStream;
import lateral.core.OrderTerms;
import lateral.core.demand.Distribution;
import org.hipparchus.util.ArithmeticUtils;

/** Finds the widest step of which all quantities are multiples, as whole units are of 1. It is 0 if there is none. */
public final class Lattice {

    /** Quantities with up to three decimals are recognised. */
    private static final double DECIMALS = 1000;

    private static final int MOST_VALUES = 4096;

    private Lattice() {}

    public static double of(Distribution law) {
        return law.outcomes(MOST_VALUES)
                .map(listed -> of(IntStream.range(0, listed.size())
                        .mapToDouble(listed::value)
                        .toArray()))
                .orElse(0.0);
    }

    public static double of(double[]... quantities) {
        long divisor = 0;
        for (double[] row : quantities) {
            for (double quantity : row) {
                double scaled = Math.abs(quantity) * DECIMALS;
                double whole = Math.rint(scaled);
                if (scaled > 1e12 || Math.abs(scaled - whole) > 1e-12 * scaled) {
                    return 0;
                }
                // Nearly all are multiples already, and testing that is far quicker.
                if (divisor * Math.rint(whole / divisor) != whole) {
                    divisor = ArithmeticUtils.gcd(divisor, (long) whole);
                }
            }
        }
        return divisor / DECIMALS;
    }

    /** The step that demand shares with whole units and with a warehouse's lots. */
    public static double withLots(double ofDemand, OrderTerms terms) {
        return ofDemand == 0 ? 0 : of(new double[] {ofDemand, 1, terms.minimum(), terms.multiple()});
    }
}
