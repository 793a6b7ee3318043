package lateral.forecast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers that are kept in order as they come and go, so that a quantile costs nothing. */
public final class SortedSample {
    private double[] values = new double[16];
    private int size;
    private double sum;
    private double squares;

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
        pooled.sum = Arrays.stream(pooled.values).sum();
        pooled.squares =
                Arrays.stream(pooled.values).map(value -> value * value).sum();
        return pooled;
    }

    int size() {
        return size;
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        int place = countBelow(value);
        sum += value;
        squares += value * value;
        System.arraycopy(values, place, values, place + 1, size++ - place);
        values[place] = value;
    }

    /** The value must be in the sample. */
    void remove(double value) {
        int place = countBelow(value);
        sum -= value;
        squares -= value * value;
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

    /** A bisection without jumps, which the processor would guess wrong half of the time. */
    private int countBelow(double value) {
        int base = 0;
        for (int left = size; left > 1; left -= left >> 1) {
            int middle = base + (left >> 1);
            base = values[middle] < value ? middle : base;
        }
        return size > 0 && values[base] < value ? base + 1 : base;
    }

    /** The mean and the mean square of a sample. */
    record Moments(double mean, double square) {}

    /** Those of the values once they are scaled by a factor of zero or more, shifted, and cut off at zero. */
    Moments cutOffAtZero(double factor, double shift) {
        int count = size;
        double keptSum = sum;
        double keptSquares = squares;
        for (int place = 0; place < size && !(shift + factor * values[place] > 0); place++) {
            count--;
            keptSum -= values[place];
            keptSquares -= values[place] * values[place];
        }
        return count == 0
                ? new Moments(0, 0)
                : new Moments(
                        (count * shift + factor * keptSum) / size,
                        (count * shift * shift + factor * (2 * shift * keptSum + factor * keptSquares)) / size);
    }

    /** Of at least one value. Between two it takes the one nearer to zero, so that no single value can raise it far. */
    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double lower = sorted[(sorted.length - 1) / 2];
        double upper = sorted[sorted.length / 2];
        return Math.max(lower, Math.min(upper, 0));
    }

    /** Zero if there are no values. They are added up afresh, since a planner's errors can be of any size. */
    double meanSquare() {
        return Arrays.stream(values, 0, size)
                .map(value -> value * value)
                .average()
                .orElse(0);
    }
}
