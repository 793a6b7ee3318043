package lateral.run;

import java.nio.file.Path;
import java.util.Locale;

/** A finding about a model, its data or a request. Line and column are 0 if it has no place within the file. */
public record Diagnostic(String code, Severity severity, Path file, int line, int column, String message) {

    /** Only an error prevents an answer. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An error about a file as a whole. */
    public static Diagnostic error(String code, Path file, String message) {
        return new Diagnostic(code, Severity.ERROR, file, 0, 0, message);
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
