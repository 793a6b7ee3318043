package lateral.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;

/** A finding about a model, its data or a request. Line and column are 0 if it has no place within the file. */
public record RunDiagnostic(String code, Grade severity, Path file, int line, int column, String message) {

    /** Only an error prevents an answer. */
    public enum Grade {
        ERROR,
        WARNING,
        INFO;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static RunDiagnostic of(Diagnostic found) {
        Place place = found.place();
        return new RunDiagnostic(
                found.code(),
                Grade.valueOf(found.severity().name()),
                place.file(),
                place.line(),
                place.column(),
                found.message());
    }

    /** An error about a file as a whole. */
    public static RunDiagnostic error(String code, Path file, String message) {
        return new RunDiagnostic(code, Grade.ERROR, file, 0, 0, message);
    }

    /** Words for something that should not have been thrown, with enough to find the defect but no stack trace. */
    public static RunDiagnostic fault(Path file, Throwable thrown) {
        Throwable cause = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .reduce(thrown, (outer, inner) -> inner);
        if (cause instanceof OutOfMemoryError) {
            return error(
                    "out-of-memory",
                    file,
                    "Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory were not enough. Allow it more, as with LATERAL_JAVA_OPTIONS=-Xmx8g, or ask for less.");
        }
        String place = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("lateral."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return error(
                "internal-fault",
                file,
                "Lateral has a defect; please report it with the model. ("
                        + cause.getClass().getSimpleName() + place + ": " + cause.getMessage() + ")");
    }

    public RunDiagnostic withSeverity(Grade other) {
        return new RunDiagnostic(code, other, file, line, column, message);
    }

    public RunDiagnostic withPrefix(String prefix) {
        return new RunDiagnostic(code, severity, file, line, column, prefix + message);
    }

    public Position position() {
        return new Position(file, line, column);
    }

    /** As compilers write it: {@code file:line:column: severity: message [code]}. */
    public String text() {
        String place = line > 0 ? file + ":" + line + ":" + column : file.toString();
        return place + ": " + severity.label() + ": " + message + " [" + code + "]";
    }
}
