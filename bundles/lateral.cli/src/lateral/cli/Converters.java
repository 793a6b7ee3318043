package lateral.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import lateral.report.Format;
import lateral.run.SweepRange;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values the same way in every locale, and says in plain words what was expected. */
final class Converters {
    private Converters() {}

    /**
     * Not a lambda: picocli's class files are too old for class-data sharing, and Java 17 crashes when it archives a
     * lambda that implements one of their interfaces.
     */
    private record Converter<T>(Function<String, T> reading) implements ITypeConverter<T> {
        @Override
        @NonNullByDefault({})
        public T convert(String text) {
            return reading.apply(text);
        }
    }

    static CommandLine register(CommandLine parser) {
        Converter<Double> number = new Converter<>(Converters::number);
        Converter<Integer> count = new Converter<>(text -> whole(text, BigDecimal::intValueExact));
        return parser.registerConverter(Double.class, number)
                .registerConverter(double.class, number)
                .registerConverter(Integer.class, count)
                .registerConverter(int.class, count)
                .registerConverter(long.class, new Converter<>(text -> whole(text, BigDecimal::longValueExact)))
                .registerConverter(Path.class, new Converter<>(Converters::path))
                .registerConverter(RunOptions.Setting.class, new Converter<>(Converters::setting))
                .registerConverter(Format.class, new Converter<>(Converters::format))
                .registerConverter(SweepRange.class, new Converter<>(Converters::range));
    }

    private static SweepRange range(String text) {
        return SweepRange.parse(text)
                .orElseThrow(() -> expected("NAME=FROM:TO:STEP, such as fuel=0.05:0.25:0.05", text));
    }

    private static Double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw expected("a number, such as 0.25 or 1200", text);
        }
    }

    private static <T> T whole(String text, Function<BigDecimal, T> exactly) {
        try {
            return exactly.apply(new BigDecimal(text.strip()));
        } catch (NumberFormatException | ArithmeticException e) {
            throw expected("a whole number of ordinary size", text);
        }
    }

    private static RunOptions.Setting setting(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) {
            throw expected("a name and a value, such as fuel=0.15", text);
        }
        return new RunOptions.Setting(text.substring(0, equals).strip(), number(text.substring(equals + 1)));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw expected("a file name that this system's character set can spell", text);
        }
    }

    private static Format format(String text) {
        return Arrays.stream(Format.values())
                .filter(format -> format.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> expected("text, json, csv, html or xlsx", text));
    }

    private static TypeConversionException expected(String what, String found) {
        return new TypeConversionException("'" + found + "' is not " + what);
    }
}
