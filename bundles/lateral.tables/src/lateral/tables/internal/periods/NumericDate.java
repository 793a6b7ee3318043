package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which programs write a date as one number, the least doubtful first. */
enum NumericDate {
    YEAR_FIRST(
            "(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)(?:(?:[01]\\d|2[0-3])(?:[0-5]\\d){0,2}|\\.0)?", ""),
    DAY_FIRST("(?<day>\\d\\d?)(?<month>\\d\\d)(?<year>(?:19|20)\\d\\d)", "day, month and year"),
    MONTH_FIRST("(?<month>\\d\\d?)(?<day>\\d\\d)(?<year>(?:19|20)\\d\\d)", "month, day and year"),
    /** Up to 2020, such a number could as well be a year and its week. */
    SHORT_YEAR("(?<year>2[1-9]|3\\d)(?<month>\\d\\d)(?<day>\\d\\d)", "year, month and day"),
    /** From 1990 to 2050. */
    SPREADSHEET("(?:3[3-9]|4\\d|5[0-4])\\d{3}(?:[.,]\\d+)?", "a spreadsheet's count of days"),
    /** Seconds or milliseconds, from 2001 to 2033. */
    UNIX("(?:/Date\\()?(?<seconds>1\\d{9})(?:\\d{3}|\\.\\d+)?(?:[-+]\\d{4})?(?:\\)/)?", "Unix times, in UTC");

    private static final LocalDateTime SPREADSHEET_ZERO =
            LocalDate.of(1899, 12, 30).atStartOfDay();

    private final Pattern form;
    private final String description;

    NumericDate(String form, String description) {
        this.form = Pattern.compile(form);
        this.description = description;
    }

    /** The way in which all the labels are dates. */
    static Optional<NumericDate> of(List<String> labels) {
        return Stream.of(values())
                .filter(way -> labels.stream().allMatch(label -> way.read(label).isPresent()))
                .findFirst();
    }

    /** Empty where any reader would see the date at once. */
    String description() {
        return description;
    }

    Optional<LocalDateTime> read(String label) {
        Matcher parts = form.matcher(label);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return switch (this) {
            case SPREADSHEET ->
                Optional.of(SPREADSHEET_ZERO.plusSeconds(
                        Math.round(Double.parseDouble(label.replace(',', '.')) * Timeline.SECONDS_PER_DAY)));
            case UNIX ->
                Optional.of(LocalDateTime.ofEpochSecond(Long.parseLong(parts.group("seconds")), 0, ZoneOffset.UTC));
            default ->
                Dates.at(
                                parts.group("year"),
                                Integer.parseInt(parts.group("month")),
                                Integer.parseInt(parts.group("day")))
                        .map(day -> day.with(
                                timeOfDay(label.substring(this == YEAR_FIRST ? parts.end("day") : label.length()))));
        };
    }

    private static LocalTime timeOfDay(String digits) {
        return LocalTime.parse(
                (digits.replace(".", "") + "000000").substring(0, 6), DateTimeFormatter.ofPattern("HHmmss"));
    }
}
