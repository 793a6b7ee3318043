package lateral.tables.internal;

import java.util.Comparator;
import java.util.regex.Pattern;
import lateral.tables.Names;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Patterns for the names of files and sheets: {@code *} stands for any text and {@code ?} for any one character. */
public final class Wildcards {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** Puts "week 9" before "week 10". */
    public static final Comparator<String> NATURAL_ORDER = Comparator.comparing(Wildcards::withPaddedNumbers);

    private Wildcards() {}

    public static boolean occurIn(String name) {
        return name.contains("*") || name.contains("?");
    }

    /** Case is ignored, so that a model reads the same files on every system. */
    public static boolean match(String pattern, String name) {
        return FilenameUtils.wildcardMatch(Names.normalize(name), Names.normalize(pattern), IOCase.INSENSITIVE);
    }

    private static String withPaddedNumbers(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
