package lateral.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import lateral.report.Format;
import lateral.run.SweepRange;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values the same way in every locale, and says in plain words what was expected. */
final class Converters {
    private Converters() {}

    static CommandLine register(CommandLine parser) {
        return parser.registerConverter(Double.class, Converters::number)
                .registerConverter(double.class, Converters::number)
                .registerConverter(Integer.class, text -> whole(text, BigDecimal::intValueExact))
                .registerConverter(int.class, text -> whole(text, BigDecimal::intValueExact))
                .registerConverter(long.class, text -> whole(text, BigDecimal::longValueExact))
                .registerConverter(Path.class, Converters::path)
                .registerConverter(RunOptions.Setting.class, Converters::setting)
                .registerConverter(Format.class, Converters::format)
                .registerConverter(
                        SweepRange.class,
                        text -> SweepRange.parse(text)
                                .orElseThrow(() -> expected("NAME=FROM:TO:STEP, such as fuel=0.05:0.25:0.05", text)));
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
                .orElseThrow(() -> expected("text, json, csv or html", text));
    }

    private static TypeConversionException expected(String what, String found) {
        return new TypeConversionException("'" + found + "' is not " + what);
    }
}
