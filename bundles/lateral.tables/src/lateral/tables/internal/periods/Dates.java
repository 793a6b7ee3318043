package lateral.tables.internal.periods;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.core.series.PeriodLength;
import lateral.tables.internal.grid.Captions;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the usual spellings of a date and its time. Time zones are passed over: a day is the day that the file names. */
public final class Dates {
    /**
     * A text that has the shape of a date, and the date that it is if the day comes first, and if the month does.
     *
     * @param wholeMonth whether it names no day, so that the first stands in
     */
    record DateReadings(Optional<LocalDateTime> dayFirst, Optional<LocalDateTime> monthFirst, boolean wholeMonth) {
        DateReadings at(int hour, int minute, int second) {
            boolean valid = hour < 24 && minute < 60 && second < 60;
            Function<LocalDateTime, Optional<LocalDateTime>> timed =
                    day -> valid ? Optional.of(day.with(LocalTime.of(hour, minute, second))) : Optional.empty();
            return new DateReadings(dayFirst.flatMap(timed), monthFirst.flatMap(timed), false);
        }
    }

    private static final int LONGEST = 100;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;

    private static final Pattern TIME = Pattern.compile("(?<!\\d)(?<hour>\\d\\d?)(?:(?:[:.h]|[時时시] ?)(?<minute>\\d\\d)"
            + "(?:(?:[:.]|[分분] ?)(?<second>\\d\\d)(?:[.,:]\\d+)?)?(?!\\d)|(?= ?(?:[ap]m|uhr|h)\\b))");
    private static final Pattern COMPACT_TIME =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)[t _](\\d\\d)[-:]?(\\d\\d)[-:]?(\\d\\d)?z?");
    private static final Pattern HALF_DAY =
            Pattern.compile("(?<![a-z])(?:(?<after>p|μ)|[aπ])\\.? ?[mμ](?![a-z])|(?<later>오후|下午|午後)|오전|上午|午前");
    private static final Pattern ZONE = Pattern.compile("\\(.*\\)|\\[.*]|[-+] ?\\d\\d?(?::?\\d\\d)?(?!\\d)|\\D");

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年년 ] ?(\\d\\d?)[-/.月월 ] ?(\\d\\d?)[.日일]?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)\\.?");
    private static final Pattern ASIAN_MONTH = Pattern.compile("(\\d{4})[年년] ?(\\d\\d?)[月월]");
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
    private static final String MONTH = "(?<month>\\p{L}{3,12}+)\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final List<Pattern> NAMED_MONTH = List.of(
            Pattern.compile(DAY + "[-/ ]?(?:de )?" + MONTH + ",?[-/ ]?(?:del? )?" + YEAR),
            Pattern.compile(MONTH + "[-/ ]" + DAY + "(?:, ?|[-/ ])" + YEAR),
            Pattern.compile("(?<year>\\d{4})\\.?[-/ ]?" + MONTH + "(?:[-/ ]?" + DAY + ")?"),
            // Spreadsheets shorten a month to Jan-24, whereas "Jan 24" is a day.
            Pattern.compile(MONTH + "(?:-| ?'|/|(?: de)? ?(?=\\d{4}))" + YEAR + "(?<day>)"));

    private static final Pattern WORD_BEFORE = Pattern.compile("(\\p{L}+)(?:-feira)?\\.?,? (?:den )?(.+)");
    private static final Pattern WORD_AFTER = Pattern.compile("(.+?),? ?[ (](\\p{L}+)\\.?\\)?");
    private static final Pattern WEEK_OF = Pattern.compile(
            "(?:week (?:of|ending|commencing|starting|beginning)|w/?[ec]|woche (?:vom|ab)|semaine du|semana del?):? (.+)");
    private static final Pattern RANGE = Pattern.compile("(.{8,}?)(?: ?[–~] ?| - | to | bis |(?<=-\\d\\d)/)(.{8,})");

    private Dates() {}

    public static boolean isDate(String text) {
        return read(text).isPresent();
    }

    public static boolean isWeekday(String text) {
        return CalendarNames.isWeekday(CalendarNames.plain(text));
    }

    public static boolean hasTimeOfDay(String text) {
        return NumericDate.of(List.of(text))
                .flatMap(way -> way.read(text))
                .or(() -> read(text).flatMap(date -> date.dayFirst().or(date::monthFirst)))
                .filter(date -> !date.toLocalTime().equals(LocalTime.MIDNIGHT))
                .isPresent();
    }

    /** The same as {@link #dayOf}, but also for a date as one number, and for a month, whose middle stands in. */
    public static Optional<LocalDate> dayNear(String text, boolean dayFirst) {
        Optional<DateReadings> date = read(text);
        if (date.isPresent()) {
            return (dayFirst ? date.get().dayFirst() : date.get().monthFirst())
                    .map(day -> day.toLocalDate().plusWeeks(date.get().wholeMonth() ? 2 : 0));
        }
        return NumericDate.of(List.of(text))
                .flatMap(way -> way.read(text))
                .map(LocalDateTime::toLocalDate)
                .or(() -> Serials.read(List.of(text), Optional.of(PeriodLength.MONTH))
                        .filter(one -> one.hasDays() && one.unit().equals(Optional.of(PeriodLength.MONTH)))
                        .map(month -> month.day(month.times()[0]).plusWeeks(2)));
    }

    /** The day of a date, if the day or else the month comes first where that is in doubt. */
    public static Optional<LocalDate> dayOf(String text, boolean dayFirst) {
        return read(text)
                .flatMap(dayFirst ? DateReadings::dayFirst : DateReadings::monthFirst)
                .map(LocalDateTime::toLocalDate);
    }

    static Optional<DateReadings> read(String text) {
        if (Captions.isDigits(text)) {
            return Optional.empty();
        }
        Matcher usual = YEAR_FIRST.matcher(text);
        if (usual.matches()) {
            return Optional.of(yearFirst(usual));
        }
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String plain = CalendarNames.plain(text);
        Matcher compact = COMPACT_TIME.matcher(plain);
        if (compact.matches()) {
            return Optional.of(yearFirst(compact)
                    .at(number(compact.group(4)), number(compact.group(5)), number(compact.group(6))));
        }
        Optional<DateReadings> date = plain.contains(":") ? Optional.empty() : day(plain);
        // A time with dots looks like part of a date, so each candidate is tried.
        Matcher time = TIME.matcher(plain);
        for (int from = 0; date.isEmpty() && time.find(from); from = time.start() + 1) {
            date = around(plain, time).flatMap(Dates::day).map(day -> withTime(day, time, plain));
        }
        return date.or(() -> group(WEEK_OF, plain).flatMap(Dates::day)).or(() -> firstOfRange(plain));
    }

    /** What is left without the time, its zone and words such as "at". Java writes the year after all of these. */
    private static Optional<String> around(String text, Matcher time) {
        int end = time.start();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        String after = text.substring(time.end());
        if (end == 0) {
            return Optional.of(after.replaceFirst("^ ?(?:[ap]m|uhr)?[ ,]*", ""))
                    .filter(rest -> time.group().contains(":"));
        }
        String year = after.isEmpty() ? "" : ZONE.matcher(after).replaceAll("");
        return Optional.of((text.substring(0, end) + " " + year).strip())
                .filter(rest -> year.isEmpty() || year.length() == 4);
    }

    private static DateReadings withTime(DateReadings day, Matcher time, String text) {
        int hour = number(time.group("hour"));
        Matcher half = HALF_DAY.matcher(text);
        if (hour <= 12 && half.find()) {
            hour = hour % 12 + (half.group("after") == null && half.group("later") == null ? 0 : 12);
        }
        return day.at(hour, number(time.group("minute")), number(time.group("second")));
    }

    private static Optional<DateReadings> firstOfRange(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches() && day(range.group(2)).isPresent() ? day(range.group(1)) : Optional.empty();
    }

    /** A date, with its weekday or the word for "year" or not. */
    private static Optional<DateReadings> day(String text) {
        Optional<DateReadings> date = bareDay(text);
        Matcher before = WORD_BEFORE.matcher(text);
        if (date.isEmpty() && before.matches()) {
            date = day(before.group(2)).filter(found -> CalendarNames.isWeekday(before.group(1)));
        }
        Matcher after = WORD_AFTER.matcher(text);
        if (date.isEmpty() && after.matches()) {
            String word = after.group(2);
            date = bareDay(after.group(1))
                    .filter(found -> word.matches("[rгр]|года|[月火水木金土日월화수목금토일]") || CalendarNames.isWeekday(word));
        }
        return date;
    }

    private static Optional<DateReadings> bareDay(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return Optional.of(yearFirst(parts));
        }
        parts = YEAR_LAST.matcher(text);
        if (parts.matches()) {
            DateReadings dayFirst = certain(parts.group(4), number(parts.group(3)), number(parts.group(1)));
            // No country writes the month first with dots.
            return Optional.of(
                    parts.group(2).equals(".")
                            ? dayFirst
                            : new DateReadings(
                                    dayFirst.dayFirst(),
                                    at(parts.group(4), number(parts.group(1)), number(parts.group(3))),
                                    false));
        }
        parts = ASIAN_MONTH.matcher(text);
        if (parts.matches()) {
            return Optional.of(wholeMonth(parts.group(1), number(parts.group(2))));
        }
        return NAMED_MONTH.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(Dates::withNamedMonth);
    }

    private static Optional<DateReadings> withNamedMonth(Matcher parts) {
        String year = parts.group("year");
        String day = Objects.toString(parts.group("day"), "");
        return CalendarNames.month(parts.group("month")).stream()
                .mapToObj(month -> day.isEmpty() ? wholeMonth(year, month) : certain(year, month, number(day)))
                .findFirst();
    }

    private static DateReadings yearFirst(Matcher parts) {
        return certain(parts.group(1), number(parts.group(2)), number(parts.group(3)));
    }

    private static DateReadings wholeMonth(String year, int month) {
        return new DateReadings(at(year, month, 1), at(year, month, 1), true);
    }

    private static DateReadings certain(String year, int month, int day) {
        Optional<LocalDateTime> date = at(year, month, day);
        return new DateReadings(date, date, false);
    }

    static Optional<LocalDateTime> at(String year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year.length() > 2 ? number(year) : withCentury(number(year)), month, day)
                    .atStartOfDay());
        } catch (DateTimeException notInTheCalendar) {
            return Optional.empty();
        }
    }

    public static int withCentury(int year) {
        return year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }

    private static Optional<String> group(Pattern pattern, String text) {
        Matcher match = pattern.matcher(text);
        return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
