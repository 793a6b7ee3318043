package lateral.tables.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.series.PeriodLength;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** The user's text on one line, cut short if need be. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "'" + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ") + "'";
    }

    public static String list(List<String> texts) {
        String start = texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
        return texts.size() > LONGEST_LIST ? start + " and " + number(texts.size() - LONGEST_LIST) + " more" : start;
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A sentence with a space before it, or nothing. */
    public static String suggest(Optional<String> name) {
        return name.map(near -> " Did you mean " + quote(near) + "?").orElse("");
    }

    /** A text as a model writes it. */
    public static String literal(String text) {
        String line = quote(text);
        return '"' + line.substring(1, line.length() - 1) + '"';
    }

    public static String noun(PeriodLength length) {
        return length.name().toLowerCase(Locale.ROOT);
    }
}
