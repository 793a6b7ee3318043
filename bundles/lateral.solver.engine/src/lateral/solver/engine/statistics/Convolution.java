package lateral.solver.engine.statistics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.core.demand.Outcomes;

/**
 * The sum of independent periods' demand, by a Fourier transform on an even grid. It is exact if demand lies on the grid,
 * as whole numbers do. Other demand is spread over the two nearest points so that its mean stays (Gerber 1982).
 */
final class Convolution implements CoveredDemand {
    /** A probability too small to show in a cost. */
    private static final double NEGLIGIBLE = 1e-12;
    /** No sum lies further from its mean than this many standard deviations plus the range of one period. */
    private static final double DEVIATIONS = 8;
    /** Demand with up to three decimals is recognised as lying on a grid. */
    private static final double DECIMALS = 1000;
    /** An exact grid is worth this many times the points of an approximate one. */
    private static final int EXACT_ALLOWANCE = 4;

    private final double mean;
    private final double deviation;
    private final double spacing;
    private final double start;
    private final double error;

    /** The variance that spreading has added, at most. */
    private final double blur;

    /** The expected leftover at each point from the start on. */
    private final double[] leftovers;

    Convolution(Distribution law, int periods, double reach, int points) {
        mean = periods * law.mean();
        deviation = Math.sqrt(periods) * law.standardDeviation();
        double low = law.quantile(NEGLIGIBLE);
        // A period whose demand alone exceeds every level leaves nothing over, however large it is.
        double span = Math.max(0, Math.min(law.quantile(1 - NEGLIGIBLE), reach) - low);
        double window = Math.min(periods * span, 2 * (span + DEVIATIONS * deviation));
        OptionalDouble exact = exactSpacing(law, EXACT_ALLOWANCE * points).stream()
                .filter(step -> window / step <= EXACT_ALLOWANCE * points)
                .findAny();
        // The last eighth is left for the cells that rounding adds.
        spacing = exact.orElse(window > 0 ? window / (points - points / 8) : 1);
        double[] masses = masses(law, low, (int) (span / spacing) + 2);
        long cells = Math.min(
                (long) periods * masses.length, (long) (window / spacing) + 2L * Math.min(periods, masses.length) + 2);
        int size = Math.max(2, Integer.highestOneBit((int) Math.max(cells, masses.length) - 1) << 1);
        double centre = periods
                * IntStream.range(0, masses.length)
                        .mapToDouble(k -> k * masses[k])
                        .sum();
        long first = Math.max(0, Math.min((long) centre - size / 2, (long) periods * (masses.length - 1) + 1 - size));
        double[] sums = power(masses, periods, size, first);
        int skipped = 0;
        while (skipped < size - 1 && sums[skipped] < NEGLIGIBLE / 100) {
            skipped++;
        }
        start = periods * low + (first + skipped) * spacing;
        leftovers = leftovers(Arrays.copyOfRange(sums, skipped, size), reach);
        // Spreading adds a variance of at most spacing² / 4 a period, and shortfall bends with the density.
        blur = exact.isPresent() || window == 0 ? 0 : periods * spacing * spacing / 4;
        error = blur * Arrays.stream(sums).max().orElse(0) / spacing;
    }

    /** The widest step of which all differences between values are multiples. */
    private static OptionalDouble exactSpacing(Distribution law, int limit) {
        Optional<Outcomes> listed = law.outcomes(limit);
        if (listed.isEmpty()) {
            return OptionalDouble.empty();
        }
        BigInteger divisor = BigInteger.ZERO;
        for (int k = 1; k < listed.get().size(); k++) {
            double scaled = (listed.get().value(k) - listed.get().value(0)) * DECIMALS;
            if (Math.abs(scaled - Math.rint(scaled)) > NEGLIGIBLE * scaled) {
                return OptionalDouble.empty();
            }
            divisor = divisor.gcd(BigInteger.valueOf(Math.round(scaled)));
        }
        return OptionalDouble.of(divisor.signum() == 0 ? 1 : divisor.doubleValue() / DECIMALS);
    }

    /** The probabilities that keep the law's expected shortfall at every point. The last takes all that lies beyond. */
    private double[] masses(Distribution law, double low, int count) {
        double[] masses = new double[count];
        double remaining = 1;
        double shortfall = law.expectedShortfall(low);
        for (int k = 0; k < count - 1; k++) {
            double next = law.expectedShortfall(low + (k + 1) * spacing);
            double beyond = (shortfall - next) / spacing;
            masses[k] = remaining - beyond;
            remaining = beyond;
            shortfall = next;
        }
        masses[count - 1] = remaining;
        return masses;
    }

    /** The probabilities of the sums from the first on. The transform is circular, so they are read off modulo its size. */
    private static double[] power(double[] masses, int periods, int size, long first) {
        Fourier fourier = new Fourier(size);
        double[] real = Arrays.copyOf(masses, size);
        double[] imaginary = new double[size];
        fourier.transform(real, imaginary);
        for (int k = 0; k < size; k++) {
            double x = 1;
            double y = 0;
            for (int bit = Integer.highestOneBit(periods); bit > 0; bit >>= 1) {
                double squareX = x * x - y * y;
                double squareY = 2 * x * y;
                boolean again = (periods & bit) != 0;
                x = again ? squareX * real[k] - squareY * imaginary[k] : squareX;
                y = again ? squareX * imaginary[k] + squareY * real[k] : squareY;
            }
            real[k] = x;
            imaginary[k] = y;
        }
        fourier.transform(imaginary, real);
        double[] sums = new double[size];
        Arrays.setAll(sums, k -> real[(int) ((first + k) % size)] / size);
        return sums;
    }

    private double[] leftovers(double[] sums, double reach) {
        double[] all = new double[sums.length + 1];
        double cumulative = 0;
        int count = 1;
        while (count < all.length && cumulative < 1 - NEGLIGIBLE && start + (count - 2) * spacing <= reach) {
            cumulative = Math.max(cumulative, Math.min(1, cumulative + sums[count - 1]));
            all[count] = all[count - 1] + cumulative * spacing;
            count++;
        }
        return Arrays.copyOf(all, count);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return deviation;
    }

    @Override
    public double shortfall(double level) {
        int cell = cell(level);
        if (cell >= leftovers.length - 1) {
            return 0;
        }
        double leftover = cell < 0 ? 0 : leftovers[cell] + (1 - exceedance(level)) * (level - start - cell * spacing);
        return Math.max(0, mean - level + leftover);
    }

    @Override
    public double exceedance(double level) {
        int cell = cell(level);
        if (cell < 0) {
            return 1;
        }
        return cell >= leftovers.length - 1 ? 0 : Math.max(0, 1 - (leftovers[cell + 1] - leftovers[cell]) / spacing);
    }

    private int cell(double level) {
        return (int) Math.floor((level * (1 + NEGLIGIBLE) - start) / spacing);
    }

    @Override
    public Optional<double[]> values(int limit) {
        return leftovers.length > limit
                ? Optional.empty()
                : Optional.of(IntStream.range(0, leftovers.length)
                        .mapToDouble(k -> start + k * spacing)
                        .toArray());
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double error(double level) {
        return blur * (exceedance(level - spacing) - exceedance(level + spacing)) / spacing / 2;
    }

    /** A point that demand was spread to stands for the cell around it. */
    @Override
    public double cumulative(double level) {
        return blur == 0 || level < start + spacing / 2
                ? 1 - exceedance(level)
                : 1 - (shortfall(level - spacing / 2) - shortfall(level + spacing / 2)) / spacing;
    }

    @Override
    public double quantile(double probability) {
        double below = 0;
        for (int k = 0; k < leftovers.length - 1; k++) {
            double cumulative = (leftovers[k + 1] - leftovers[k]) / spacing;
            if (cumulative > below && cumulative >= probability - 100 * NEGLIGIBLE) {
                double within = Math.min(1, (probability - below) / (cumulative - below));
                return start + spacing * (blur > 0 && k > 0 ? k + within - 0.5 : k);
            }
            below = cumulative;
        }
        return start + spacing * (leftovers.length - 2);
    }
}
