package lateral.tables.internal.periods;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of months and weekdays. All text here is {@link #plain}. */
final class CalendarNames {
    /** English, German and French, which spare most files the loading of Java's locale data. */
    private static final List<String> COMMON_MONTHS = List.of(
            " january januar janner janvier",
            " february februar fevrier",
            " march marz mrz mars",
            " april avril",
            " may mai",
            " june juni juin",
            " july juli juillet",
            " august aout",
            " september septembre",
            " october oktober octobre",
            " november novembre",
            " december dezember decembre");

    private static final Pattern COMMON_WEEKDAY =
            Pattern.compile("mo|di|mi|do|fr|sa|so|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}+");
    private static final int SHORTEST = 3;

    /** Loaded when first needed. Croatian is missing, since it gives the Polish and Czech names to other months. */
    private static final class Worldwide {
        private static final List<Locale> LOCALES = Stream.of(
                        "de fr es it pt nl sv da nb fi pl cs sk hu ro tr el ru uk bg id".split(" "))
                .map(Locale::forLanguageTag)
                .toList();
        private static final List<String> MONTHS = Stream.of(Month.values())
                .map(month -> spellings(month::getDisplayName))
                .toList();
        private static final String WEEKDAYS = Stream.of(DayOfWeek.values())
                .map(day -> spellings(day::getDisplayName))
                .collect(Collectors.joining());

        private static String spellings(BiFunction<TextStyle, Locale, String> name) {
            return LOCALES.stream()
                    .flatMap(locale -> Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                            .map(style -> " " + plain(name.apply(style, locale))))
                    .collect(Collectors.joining());
        }
    }

    private CalendarNames() {}

    /** In small letters, without accents, and with single plain spaces. */
    static String plain(String text) {
        if (text.chars().allMatch(letter -> letter <= Byte.MAX_VALUE) && !text.contains("  ")) {
            return text.toLowerCase(Locale.ROOT);
        }
        String bare = ACCENTS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(Normalizer.normalize(bare, Normalizer.Form.NFC))
                .replaceAll(" ")
                .replace('ı', 'i');
    }

    /** From 1 to 12. Any start of three letters or more stands for the whole name. */
    static OptionalInt month(String word) {
        OptionalInt common = commonMonth(word);
        return common.isPresent() || word.length() < SHORTEST ? common : find(word, Worldwide.MONTHS);
    }

    static OptionalInt commonMonth(String word) {
        return word.length() < SHORTEST ? OptionalInt.empty() : find(word, COMMON_MONTHS);
    }

    /** The month of a label that is nothing but its name. */
    static OptionalInt monthAlone(String label) {
        String word = plain(label).replaceFirst("\\.$", "");
        if (word.matches("(1[0-2]|0?[1-9]) ?[月월]")) {
            return OptionalInt.of(Integer.parseInt(word.replaceAll("\\D", "")));
        }
        return word.chars().allMatch(Character::isLetter) && !isCommonWeekday(word) ? month(word) : OptionalInt.empty();
    }

    static boolean isWeekday(String word) {
        return isCommonWeekday(word) || word.length() > 1 && Worldwide.WEEKDAYS.contains(" " + word);
    }

    private static boolean isCommonWeekday(String word) {
        return COMMON_WEEKDAY.matcher(word).matches();
    }

    private static OptionalInt find(String word, List<String> months) {
        int[] found = IntStream.rangeClosed(1, months.size())
                .filter(month -> months.get(month - 1).contains(" " + word))
                .toArray();
        return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }
}
