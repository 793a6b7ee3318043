package lateral.dsl.resolve;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.dsl.Place;
import lateral.dsl.analysis.Origin;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.TableReader;

/** Reads the days of the week and the dates that fields may hold. */
record DayReader(FindingLog findings) {

    /** In English and German, whose short forms do not clash. */
    private static final List<String> NAMES = List.of(
            " monday montag",
            " tuesday dienstag",
            " wednesday mittwoch",
            " thursday donnerstag",
            " friday freitag",
            " saturday samstag",
            " sunday sonntag");

    private static final Pattern BARE_DATE = Pattern.compile("\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?/\\d\\d?/\\d{4}");

    /** Such as "Mon Thu" or "Mon-Wed, Fri". None after an error. */
    List<DayOfWeek> weekdays(String text, Origin origin) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.strip().replaceAll("\\h*[-–]\\h*", "-").split("(?:[\\h,;/+&.]|\\b(?:and|und)\\b)+")) {
            List<Optional<DayOfWeek>> ends =
                    Stream.of(part.split("-", 2)).map(DayReader::weekday).toList();
            if (ends.stream().anyMatch(Optional::isEmpty)) {
                findings.add(
                        Code.ORDER_DAY,
                        origin,
                        Phrases.cite(part)
                                + " is no day of the week. Write days such as \"Mon Thu\", or how many periods lie between orders.");
                return List.of();
            }
            DayOfWeek from = ends.get(0).orElseThrow();
            int more = Math.floorMod(ends.get(ends.size() - 1).orElseThrow().ordinal() - from.ordinal(), NAMES.size());
            IntStream.rangeClosed(0, more).mapToObj(from::plus).forEach(days::add);
        }
        if (days.isEmpty()) {
            findings.add(Code.ORDER_DAY, origin, "This names no day of the week. Write days such as \"Mon Thu\".");
        }
        return List.copyOf(days);
    }

    /** Empty after an error. */
    Optional<LocalDate> date(String text, Origin origin) {
        Optional<LocalDate> day = TableReader.day(text);
        if (day.isEmpty()) {
            findings.add(
                    Code.NOT_A_DATE,
                    origin,
                    Phrases.cite(text) + " is no certain date. Write year-month-day, such as \"2026-03-02\".");
        }
        return day;
    }

    /** Reports a date without quotes, which would be worked out as a sum. */
    boolean refusesBareDate(Origin origin) {
        Place place = origin.place();
        String written = findings.text().substring(place.offset(), place.offset() + place.length());
        boolean bare = BARE_DATE.matcher(written).matches();
        if (bare) {
            findings.add(
                    Code.NOT_A_DATE,
                    origin,
                    "A date needs quotes: " + Spelling.quote(written),
                    () -> List.of(
                            new Fix("Put it in quotes", place.offset(), place.length(), Spelling.quote(written))));
        }
        return bare;
    }

    static boolean isWeekday(String word) {
        return weekday(word).isPresent();
    }

    private static Optional<DayOfWeek> weekday(String word) {
        return Stream.of(DayOfWeek.values())
                .filter(day ->
                        word.length() > 1 && NAMES.get(day.ordinal()).contains(" " + word.toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
