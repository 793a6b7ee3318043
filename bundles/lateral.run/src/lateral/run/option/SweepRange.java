package lateral.run.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** Ranges to try in turn: from half the value to twice it, the same in whole numbers, and close to it on one side or both. */
    public static List<SweepRange> around(String parameter, double value) {
        BigDecimal unit = BigDecimal.valueOf(value == 0 ? 1 : value);
        DoubleUnaryOperator times =
                factor -> unit.multiply(BigDecimal.valueOf(factor)).doubleValue();
        double whole = Math.max(1, Math.rint(value / 4));
        return List.of(
                new SweepRange(parameter, times.applyAsDouble(0.5), times.applyAsDouble(2), times.applyAsDouble(0.25)),
                new SweepRange(parameter, Math.ceil(value / 2), Math.max(2 * value, value + 2), whole),
                new SweepRange(
                        parameter, times.applyAsDouble(0.9), times.applyAsDouble(1.1), times.applyAsDouble(0.05)),
                new SweepRange(parameter, times.applyAsDouble(0.9), times.applyAsDouble(1), times.applyAsDouble(0.02)));
    }

    /** As they would be typed: the parameter, the ends and the step. */
    public List<String> texts() {
        return Stream.concat(
                        Stream.of(parameter),
                        Stream.of(from, to, step)
                                .map(number -> BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString()))
                .toList();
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
