package lateral.tables.internal.values;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads periods that are counted instead of dated: 17, Week 17, 2024-W17, 2024-05 or Q1 2024. */
final class Serials {
    /** More than the days of a year, so that a year and a number within it make one number that sorts. */
    static final int PER_YEAR = 1000;

    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
    private static final String WORD = "(?<word>\\p{L}{0,12})[-._ ]?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile(YEAR + "(?=\\D)[-/._ ]?" + WORD + "(?<number>\\d{1,3})"),
            Pattern.compile(WORD + "(?<number>\\d{1,3})[-/._ ]" + YEAR),
            Pattern.compile("(?<year>)(?<word>)(?<number>-?\\d{1,15})(?:[.,]0{1,2})?"),
            Pattern.compile("(?<year>)" + WORD + "(?<number>\\d{1,15})"));

    private Serials() {}

    /** A number for each label that rises with time, if all are counted in the same way. */
    static Optional<long[]> read(List<String> labels) {
        for (Pattern form : FORMS) {
            Optional<long[]> serials = read(labels, form);
            if (serials.isPresent()) {
                return serials;
            }
        }
        return Optional.empty();
    }

    private static Optional<long[]> read(List<String> labels, Pattern form) {
        long[] serials = new long[labels.size()];
        Set<String> words = new HashSet<>();
        for (int index = 0; index < serials.length; index++) {
            Matcher parts = form.matcher(labels.get(index));
            if (!parts.matches()) {
                return Optional.empty();
            }
            words.add(parts.group("word").toLowerCase(Locale.ROOT));
            serials[index] =
                    Long.parseLong("0" + parts.group("year")) * PER_YEAR + Long.parseLong(parts.group("number"));
        }
        return words.size() == 1 ? Optional.of(serials) : Optional.empty();
    }
}
