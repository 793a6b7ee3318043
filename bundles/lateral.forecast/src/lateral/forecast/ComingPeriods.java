package lateral.forecast;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;

/** The periods after a history's last: their numbers and their labels. */
public record ComingPeriods(Periods past) {
    /** The most periods that may lie between the history's last and the one to plan. */
    public static final int FURTHEST = Periods.FURTHEST;

    private static final Pattern WEEK = Pattern.compile("(\\d{4})-?W(\\d\\d?)");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?Q([1-4])");
    private static final Pattern COUNT = Pattern.compile("(\\D*)(\\d{1,15})");

    /** The first. */
    public long next() {
        return numbers().findFirst().orElseThrow();
    }

    /** All that can be planned. */
    public LongStream numbers() {
        return past.following(last() + FURTHEST);
    }

    /** The history's own periods from the one with an index on, and then the coming ones. */
    public LongStream from(int index) {
        return LongStream.concat(IntStream.range(index, past.size()).mapToLong(past::number), numbers());
    }

    /** How many periods one lies after the history's last. */
    public long ahead(long number) {
        return number - last();
    }

    private long last() {
        return past.number(past.size() - 1);
    }

    private boolean isOf(PeriodLength length) {
        return past.length().filter(length::equals).isPresent();
    }

    /** Dates are written the ISO way, whatever the table's way, and counts as the table writes them. A past period keeps its label. */
    public String label(long number) {
        int index = past.indexOf(number);
        if (index >= 0) {
            return past.labels().get(index);
        }
        String lastLabel = past.labels().get(past.size() - 1);
        if (past.length().isEmpty()) {
            Matcher count = COUNT.matcher(lastLabel);
            return (count.matches() && Long.parseLong(count.group(2)) == last() ? count.group(1) : "period ") + number;
        }
        PeriodLength length = past.length().get();
        LocalDate day = length.plus(past.dates().get(past.size() - 1), ahead(number));
        return switch (length) {
            case DAY -> day.toString();
            case WEEK ->
                lastLabel.equals(past.dates().get(past.size() - 1).toString())
                        ? day.toString()
                        : String.format(
                                Locale.ROOT,
                                "%d-W%02d",
                                day.get(IsoFields.WEEK_BASED_YEAR),
                                day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case MONTH -> YearMonth.from(day).toString();
            case QUARTER -> day.getYear() + "-Q" + day.get(IsoFields.QUARTER_OF_YEAR);
            case YEAR -> Integer.toString(day.getYear());
        };
    }

    /** The number of the period that a text names: a label, a day within it, or its count. It may lie in the past. */
    public OptionalLong parse(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        if (past.length().isEmpty()) {
            Matcher count = COUNT.matcher(name);
            return count.matches() ? OptionalLong.of(Long.parseLong(count.group(2))) : OptionalLong.empty();
        }
        try {
            return OptionalLong.of(past.numberOf(day(name)));
        } catch (DateTimeException e) {
            return OptionalLong.empty();
        }
    }

    private LocalDate day(String name) {
        Matcher week = WEEK.matcher(name);
        Matcher quarter = QUARTER.matcher(name);
        if (isOf(PeriodLength.WEEK) && week.matches()) {
            String monday = String.format(Locale.ROOT, "%s-W%02d-1", week.group(1), Integer.parseInt(week.group(2)));
            return LocalDate.parse(monday, DateTimeFormatter.ISO_WEEK_DATE);
        }
        if (isOf(PeriodLength.QUARTER) && quarter.matches()) {
            return LocalDate.of(Integer.parseInt(quarter.group(1)), 3 * Integer.parseInt(quarter.group(2)), 1);
        }
        if (isOf(PeriodLength.MONTH) && name.matches("\\d{4}-\\d\\d")) {
            return YearMonth.parse(name).atDay(1);
        }
        return LocalDate.parse(isOf(PeriodLength.YEAR) && name.matches("\\d{4}") ? name + "-01-01" : name);
    }
}
