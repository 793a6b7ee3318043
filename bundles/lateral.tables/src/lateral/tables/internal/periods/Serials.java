package lateral.tables.internal.periods;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.internal.periods.Timeline.Scale;

/** Reads periods that are counted instead of dated: 17, Week 17, March, 2024-W17, 2024-05, Q1 2024 or 2417. */
public final class Serials {
    /** More than the days of a year, so that a year and a number within it make one number that sorts. */
    public static final int PER_YEAR = 1000;

    private static final int MOST_WEEKS = 53;
    private static final String YEAR = "(?:[Ff][Yy] ?)?(?<year>(?:19|20)\\d\\d)";
    private static final String WORD = "(?<word>\\p{L}{0,12})\\.?[-._ ]?";
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + "(?=\\D)[-/._ ]{0,3}" + WORD + "(?<number>\\d{1,3})",
                    WORD + "(?<number>\\d{1,3})[-/._, ]{1,3}" + YEAR,
                    "(?<number>\\d\\d?)\\.? ?(?<word>\\p{L}{1,12})[-/._ ]?" + YEAR,
                    "(?i)(?<word>k?w|cw|wk|q)[-. ]?(?<number>\\d\\d?)[-/ ]'?(?<year>\\d\\d)",
                    "(?i)(?:fy)?(?<year>\\d\\d)[-/ ]?(?<word>k?w|cw|wk|q)(?<number>\\d\\d?)",
                    "(?<year>)(?<word>)(?<number>-?\\d{1,15})(?:[.,]0{1,2})?",
                    "(?<year>)" + WORD + "(?<number>\\d{1,15})")
            .map(Pattern::compile)
            .toList();

    private Serials() {}

    /** The number of a week, month or day whose label names no year. */
    public static OptionalInt withinYear(String label) {
        return read(List.of(label), Optional.empty())
                .filter(count -> count.scale() == Scale.NUMBERS && count.times()[0] >= 0 && count.times()[0] <= 366)
                .map(count -> OptionalInt.of((int) count.times()[0]))
                .orElse(OptionalInt.empty());
    }

    /**
     * Nothing unless all labels are counted in the same way.
     *
     * @param hint what the header calls the periods
     */
    static Optional<Timeline> read(List<String> labels, Optional<PeriodLength> hint) {
        return FORMS.stream()
                .map(form -> read(labels, form, hint))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> monthNames(labels));
    }

    private static Optional<Timeline> monthNames(List<String> labels) {
        long[] months = labels.stream()
                .map(CalendarNames::monthAlone)
                .takeWhile(OptionalInt::isPresent)
                .mapToLong(OptionalInt::getAsInt)
                .toArray();
        return Optional.of(new Timeline(Scale.NUMBERS, labels, months, Optional.of(PeriodLength.MONTH)))
                .filter(named -> months.length == labels.size());
    }

    private static Optional<Timeline> read(List<String> labels, Pattern form, Optional<PeriodLength> hint) {
        long[] serials = new long[labels.size()];
        Set<String> words = new HashSet<>();
        boolean yearly = false;
        for (int index = 0; index < serials.length; index++) {
            Matcher parts = form.matcher(labels.get(index));
            if (!parts.matches()) {
                return Optional.empty();
            }
            words.add(CalendarNames.plain(parts.group("word")));
            yearly = !parts.group("year").isEmpty();
            serials[index] = (yearly ? fullYear(Long.parseLong(parts.group("year"))) * PER_YEAR : 0)
                    + Long.parseLong(parts.group("number"));
        }
        String word = words.iterator().next();
        if (words.size() > 1 || yearly && CalendarNames.commonMonth(word).isPresent()) {
            return Optional.empty();
        }
        Optional<PeriodLength> stated = Grain.ofWord(word).or(() -> hint);
        Optional<long[]> inYears = yearly ? Optional.of(serials) : decode(serials, stated);
        return Optional.of(inYears.map(times -> new Timeline(Scale.YEARLY, labels, times, unit(times, word, stated)))
                .orElse(new Timeline(Scale.NUMBERS, labels, serials, stated)));
    }

    private static long fullYear(long year) {
        return year < 100 ? Dates.withCentury((int) year) : year;
    }

    /** Finds the year in codes such as 202417, 2417, 172024, 20241 and 2024117. */
    private static Optional<long[]> decode(long[] codes, Optional<PeriodLength> stated) {
        for (int perYear : new int[] {100, PER_YEAR, 10}) {
            if (LongStream.of(codes).allMatch(code -> isYear(code / perYear) && code % perYear > 0)
                    && (perYear > 10 || LongStream.of(codes).allMatch(code -> code % perYear <= 4))) {
                return Optional.of(LongStream.of(codes)
                        .map(code -> code / perYear * PER_YEAR + code % perYear)
                        .toArray());
            }
        }
        if (LongStream.of(codes).allMatch(code -> isYear(code % 10_000) && isWeek(code / 10_000))) {
            return Optional.of(LongStream.of(codes)
                    .map(code -> code % 10_000 * PER_YEAR + code / 10_000)
                    .toArray());
        }
        // A plain count that passes a hundred also passes the numbers from 54 to 99.
        boolean severalYears =
                LongStream.of(codes).map(code -> code / 100).distinct().count() > 1;
        boolean named = stated.filter(unit -> unit == PeriodLength.WEEK || unit == PeriodLength.MONTH)
                .isPresent();
        boolean coded = LongStream.of(codes).allMatch(code -> code > 100 && code < 100_000 && isWeek(code % 100))
                && (severalYears
                                && LongStream.of(codes)
                                                .map(code -> code % 100)
                                                .distinct()
                                                .count()
                                        > 1
                        || named && codes[0] > 1000);
        return Optional.of(codes)
                .filter(all -> coded)
                .map(all -> LongStream.of(all)
                        .map(code -> fullYear(code / 100) * PER_YEAR + code % 100)
                        .toArray());
    }

    static boolean isYear(long number) {
        return number >= 1900 && number < 2100;
    }

    private static boolean isWeek(long number) {
        return number >= 1 && number <= MOST_WEEKS;
    }

    /** What is counted within the years. Nothing for such as the thirteen periods of a fiscal year. */
    private static Optional<PeriodLength> unit(long[] times, String word, Optional<PeriodLength> stated) {
        long highest = LongStream.of(times).map(time -> time % PER_YEAR).max().orElseThrow();
        boolean severalYears =
                LongStream.of(times).map(time -> time / PER_YEAR).distinct().count() > 1;
        if (stated.filter(unit -> unit != PeriodLength.DAY && highest <= mostInAYear(unit))
                .isPresent()) {
            return stated;
        }
        if (highest > 13) {
            return Optional.of(highest > MOST_WEEKS ? PeriodLength.DAY : PeriodLength.WEEK);
        }
        if (highest == 13 || !word.isEmpty() || severalYears && highest < 4) {
            return Optional.empty();
        }
        return Optional.of(severalYears && highest == 4 ? PeriodLength.QUARTER : PeriodLength.MONTH);
    }

    static int mostInAYear(PeriodLength unit) {
        return switch (unit) {
            case DAY -> 366;
            case WEEK -> MOST_WEEKS;
            case MONTH -> 12;
            case QUARTER -> 4;
            case YEAR -> 1;
        };
    }
}
