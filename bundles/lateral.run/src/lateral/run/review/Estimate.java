package lateral.run.review;

import java.util.Arrays;
import java.util.List;
import lateral.forecast.Forecast.DemandRange;
import lateral.run.Consistency;

/**
 * A mean with its 90% range.
 *
 * @param low NaN, like {@code high}, if the range cannot be told
 * @param draws its values on a few paths, which are the same past periods for all products of a catalogue. Ranges do not add up, but
 *     these do. None outside a catalogue, or if it is certain.
 */
public record Estimate(double mean, double low, double high, NumberRow draws) {
    /** The second lowest and the second highest of so many enclose a new value nine times in ten. */
    private static final int DRAWS = 39;

    private static final int DIGITS = 3;

    public Estimate {
        Consistency.require(draws.size() == 0 || draws.size() == DRAWS, "a range has the wrong number of draws");
    }

    /** @param paths the latest past periods last */
    static Estimate of(double[] paths, boolean keepsDraws) {
        DemandRange range = DemandRange.of(paths);
        if (Arrays.stream(paths).allMatch(value -> value == paths[0])) {
            return new Estimate(paths[0], paths[0], paths[0], NumberRow.EMPTY);
        }
        int stride = paths.length >= 2 * DRAWS ? 2 : 1;
        double[] draws = new double[keepsDraws ? DRAWS : 0];
        Arrays.setAll(draws, k -> paths[Math.floorMod(-1 - stride * k, paths.length)]);
        return new Estimate(range.mean(), range.low(), range.high(), NumberRow.rounded(DIGITS, draws));
    }

    /** The draws give only the spread, around the mean of all paths. */
    static Estimate sum(List<Estimate> parts) {
        double mean = parts.stream().mapToDouble(Estimate::mean).sum();
        List<Estimate> uncertain = parts.stream()
                .filter(part -> part.draws.size() > 0 || part.low != part.high)
                .toList();
        if (uncertain.size() <= 1) {
            Estimate only = uncertain.isEmpty() ? new Estimate(0, 0, 0, NumberRow.EMPTY) : uncertain.get(0);
            return new Estimate(mean, mean - only.mean + only.low, mean - only.mean + only.high, NumberRow.EMPTY);
        }
        if (uncertain.stream().anyMatch(part -> part.draws.size() == 0)) {
            return new Estimate(mean, Double.NaN, Double.NaN, NumberRow.EMPTY);
        }
        double[] totals = new double[DRAWS];
        uncertain.forEach(part -> Arrays.setAll(totals, k -> totals[k] + part.draws.get(k)));
        DemandRange range = DemandRange.of(totals);
        double shift = mean - range.mean();
        return new Estimate(mean, Math.max(0, range.low() + shift), range.high() + shift, NumberRow.EMPTY);
    }
}
