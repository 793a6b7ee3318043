package lateral.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import lateral.report.ColumnChoice;
import lateral.report.Format;
import lateral.run.option.ValueType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values for picocli, and says in plain words what was expected. */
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

    /** For the options that are not declared by a task. */
    static CommandLine register(CommandLine parser) {
        return parser.registerConverter(Path.class, of(ValueType.FILE))
                .registerConverter(ModelCommand.ParameterValue.class, new Converter<>(Converters::parameterValue))
                .registerConverter(ColumnChoice.class, new Converter<>(Converters::columns))
                .registerConverter(Format.class, new Converter<>(Converters::format));
    }

    static <T> ITypeConverter<T> of(ValueType<T> type) {
        return new Converter<>(text -> parse(type, text));
    }

    private static <T> T parse(ValueType<T> type, String text) {
        return type.parse(text).orElseThrow(() -> expected(type.expected(), text));
    }

    private static ModelCommand.ParameterValue parameterValue(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) {
            throw expected("a name and a value, such as fuel=0.15", text);
        }
        return new ModelCommand.ParameterValue(
                text.substring(0, equals).strip(), parse(ValueType.NUMBER, text.substring(equals + 1)));
    }

    private static ColumnChoice columns(String text) {
        return ColumnChoice.parse(text)
                .orElseThrow(() -> expected("a list of columns, such as name=Warehouse,order=Qty", text));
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
