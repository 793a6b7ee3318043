package lateral.tables.internal.values;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the usual spellings of a date. Time zones are passed over: a day is the day that the file names. */
public final class Dates {
    /** A text that has the shape of a date, and the date that it is if the day comes first, and if the month does. */
    record Readings(Optional<LocalDateTime> dayFirst, Optional<LocalDateTime> monthFirst) {}

    private static final int LONGEST = 60;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;

    private static final Pattern WITH_TIME = Pattern.compile(
            "(?:(?:mo|di|mi|do|fr|sa|so|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\\.?,? )?"
                    + "(.+?)(?:(?:t|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?([ap]m)? ?(?:z|utc|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[.日]?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
    private static final String MONTH = "(?<month>[a-z]{3,10})\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final List<Pattern> NAMED_MONTH = List.of(
            Pattern.compile(DAY + "[-/ ]?" + MONTH + ",?[-/ ]?" + YEAR),
            Pattern.compile(MONTH + "[-/ ]" + DAY + "(?:, ?|[-/ ])" + YEAR),
            // Spreadsheets shorten a month to Jan-24, whereas "Jan 24" is a day.
            Pattern.compile(MONTH + "(?:-|[/ ](?=\\d{4}))" + YEAR + "(?<day>)"));

    /** English, German and French, without accents. Any start of three letters or more stands for the whole. */
    private static final List<String> MONTHS = List.of(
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

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}+");

    private Dates() {}

    public static boolean isDate(String text) {
        return read(text).isPresent();
    }

    static Optional<Readings> read(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher whole = WITH_TIME.matcher(plain(text));
        if (!whole.matches()) {
            return Optional.empty();
        }
        String date = whole.group(1);
        Matcher parts = YEAR_FIRST.matcher(date);
        if (parts.matches()) {
            return certain(at(parts.group(1), number(parts.group(2)), number(parts.group(3)), whole));
        }
        parts = YEAR_LAST.matcher(date);
        if (parts.matches()) {
            int first = number(parts.group(1));
            int second = number(parts.group(3));
            Optional<LocalDateTime> dayFirst = at(parts.group(4), second, first, whole);
            // No country writes the month first with dots.
            return parts.group(2).equals(".")
                    ? certain(dayFirst)
                    : Optional.of(new Readings(dayFirst, at(parts.group(4), first, second, whole)));
        }
        return NAMED_MONTH.stream()
                .map(form -> form.matcher(date))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(named -> withNamedMonth(named, whole));
    }

    private static String plain(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    private static Optional<Readings> withNamedMonth(Matcher parts, Matcher time) {
        String start = " " + parts.group("month");
        int[] months = IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).contains(start))
                .toArray();
        int day = parts.group("day").isEmpty() ? 1 : number(parts.group("day"));
        return months.length == 1 ? certain(at(parts.group("year"), months[0], day, time)) : Optional.empty();
    }

    private static Optional<Readings> certain(Optional<LocalDateTime> date) {
        return Optional.of(new Readings(date, date));
    }

    private static Optional<LocalDateTime> at(String year, int month, int day, Matcher time) {
        int century = year.length() > 2 ? 0 : number(year) < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
        try {
            return Optional.of(LocalDate.of(century + number(year), month, day).atTime(timeOfDay(time)));
        } catch (DateTimeException notInTheCalendar) {
            return Optional.empty();
        }
    }

    private static LocalTime timeOfDay(Matcher time) {
        if (time.group(2) == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = number(time.group(2));
        if (time.group(5) != null) {
            hour = hour % 12 + (time.group(5).equals("pm") ? 12 : 0);
        }
        return LocalTime.of(hour, number(time.group(3)), time.group(4) == null ? 0 : number(time.group(4)));
    }

    private static int number(String digits) {
        return Integer.parseInt(digits);
    }
}
