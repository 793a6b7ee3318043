package lateral.model.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions that an expression may call. */
public enum FunctionKind {
    CEIL("ceil(x)", "Rounds up to a whole number."),
    FLOOR("floor(x)", "Rounds down to a whole number."),
    MIN("min(x, y, …)", "The smallest of its arguments."),
    MAX("max(x, y, …)", "The largest of its arguments.");

    private final String signature;
    private final String meaning;

    FunctionKind(String signature, String meaning) {
        this.signature = signature;
        this.meaning = meaning;
    }

    public static Optional<FunctionKind> named(String keyword) {
        return Stream.of(values())
                .filter(kind -> kind.keyword().equals(keyword))
                .findFirst();
    }

    public static List<String> keywords() {
        return Stream.of(values()).map(FunctionKind::keyword).toList();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String signature() {
        return signature;
    }

    public String meaning() {
        return meaning;
    }

    public boolean takes(int arguments) {
        return this == CEIL || this == FLOOR ? arguments == 1 : arguments > 1;
    }

    public double apply(double... arguments) {
        return switch (this) {
            case CEIL -> Math.ceil(withoutRoundingError(arguments[0]));
            case FLOOR -> Math.floor(withoutRoundingError(arguments[0]));
            case MIN -> Arrays.stream(arguments).min().orElseThrow();
            case MAX -> Arrays.stream(arguments).max().orElseThrow();
        };
    }

    /** 0.07 * 100 is a little above 7 in binary, and must not be rounded up to 8. */
    private static double withoutRoundingError(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= 1e-12 * Math.abs(value) ? whole : value;
    }
}
