package lateral.run.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The values that a sweep gives one parameter: from the first in equal steps, never past the last. */
public record SweepRange(String parameter, double from, double to, double step) {
    private static final int MOST_VALUES = 1000;

    /** Reads {@code NAME=FROM:TO:STEP}; empty if the text has another form. */
    public static Optional<SweepRange> parse(String text) {
        int equals = text.lastIndexOf('=');
        String[] numbers = text.substring(equals + 1).split(":", -1);
        if (equals < 1 || numbers.length != 3) {
            return Optional.empty();
        }
        try {
            double[] range = Arrays.stream(numbers)
                    .mapToDouble(number -> new BigDecimal(number.strip()).doubleValue())
                    .toArray();
            return Optional.of(new SweepRange(text.substring(0, equals).strip(), range[0], range[1], range[2]));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Why this range cannot be swept, if it cannot. */
    public Optional<String> problem() {
        if (!(Double.isFinite(from) && Double.isFinite(to) && Double.isFinite(step)) || step == 0) {
            return Optional.of("A sweep needs finite numbers, and a step that is not 0.");
        }
        if ((to - from) / step < 0) {
            return Optional.of("The sweep's step leads away from its end. Change the step's sign, or swap the ends.");
        }
        if ((to - from) / step >= MOST_VALUES) {
            return Optional.of("A sweep takes at most " + MOST_VALUES + " values. Choose a larger step.");
        }
        return Optional.empty();
    }

    /** Counted in decimal, so that three steps of 0.1 reach 0.3. Empty if the range has a {@link #problem}. */
    public double[] values() {
        if (problem().isPresent()) {
            return new double[0];
        }
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal stride = BigDecimal.valueOf(step);
        int steps = BigDecimal.valueOf(to)
                .subtract(first)
                .divideToIntegralValue(stride)
                .intValue();
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        k -> first.add(stride.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toArray();
    }
}
