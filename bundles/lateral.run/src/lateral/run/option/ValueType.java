package lateral.run.option;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * A kind of value that an option can have, and how it is read from text: in the same way in every locale.
 *
 * @param expected what the text should have been, for a message
 * @param reader throws {@link IllegalArgumentException} or {@link ArithmeticException} at a text that does not fit
 */
public record ValueType<T>(Class<T> javaType, String expected, Function<String, T> reader) {
    private static final String WHOLE = "a whole number of ordinary size";

    public static final ValueType<Double> NUMBER = new ValueType<>(
            Double.class,
            "a number, such as 0.25 or 1200",
            text -> decimal(text).doubleValue());
    public static final ValueType<Integer> COUNT =
            new ValueType<>(Integer.class, WHOLE, text -> decimal(text).intValueExact());
    public static final ValueType<Long> LONG =
            new ValueType<>(Long.class, WHOLE, text -> decimal(text).longValueExact());
    public static final ValueType<String> TEXT = new ValueType<>(String.class, "text", text -> text);
    public static final ValueType<Boolean> FLAG = new ValueType<>(Boolean.class, "true or false", Boolean::valueOf);
    public static final ValueType<Path> FILE =
            new ValueType<>(Path.class, "a file name that this system's character set can spell", Path::of);
    public static final ValueType<SweepRange> RANGE = new ValueType<>(
            SweepRange.class,
            "NAME=FROM:TO:STEP, such as fuel=0.05:0.25:0.05",
            text -> SweepRange.parse(text).orElseThrow(IllegalArgumentException::new));

    /** Empty if the text is not what is {@link #expected}. */
    public Optional<T> parse(String text) {
        try {
            return Optional.of(reader.apply(text));
        } catch (IllegalArgumentException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static BigDecimal decimal(String text) {
        return new BigDecimal(text.strip());
    }
}
