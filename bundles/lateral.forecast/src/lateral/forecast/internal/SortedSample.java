package lateral.forecast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers that are kept in order as they come and go, so that a quantile costs nothing. */
public final class SortedSample {
    private double[] values = new double[16];
    private int size;

    /** One sample that holds evenly spaced quantiles of each of the given ones, at most a number from each. */
    static SortedSample pool(SortedSample[] samples, int most) {
        SortedSample pooled = new SortedSample();
        pooled.values = Arrays.stream(samples)
                .flatMapToDouble(sample -> {
                    int count = Math.min(sample.size, most);
                    return IntStream.range(0, count).mapToDouble(place -> sample.quantile((place + 0.5) / count));
                })
                .sorted()
                .toArray();
        pooled.size = pooled.values.length;
        return pooled;
    }

    int size() {
        return size;
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        int found = Arrays.binarySearch(values, 0, size, value);
        int place = found < 0 ? -found - 1 : found;
        System.arraycopy(values, place, values, place + 1, size++ - place);
        values[place] = value;
    }

    /** The value must be in the sample. */
    void remove(double value) {
        int place = Arrays.binarySearch(values, 0, size, value);
        System.arraycopy(values, place + 1, values, place, --size - place);
    }

    /** Zero if the sample is empty. */
    double quantile(double share) {
        return size == 0 ? 0 : values[Math.min(size - 1, (int) (share * size))];
    }

    /** The share of the sample that lies below a value, counting an equal one as half. */
    double shareBelow(double value) {
        int found = Arrays.binarySearch(values, 0, size, value);
        return (found < 0 ? -found - 1 : found + 0.5) / size;
    }

    /** Of at least one value. Between two it takes the one nearer to zero, so that no single value can raise it far. */
    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double lower = sorted[(sorted.length - 1) / 2];
        double upper = sorted[sorted.length / 2];
        return Math.max(lower, Math.min(upper, 0));
    }

    /** The mean of the values raised to a power; zero if there are none. */
    double moment(int power) {
        return Arrays.stream(values, 0, size)
                .map(value -> Math.pow(value, power))
                .average()
                .orElse(0);
    }
}
