package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.PeriodSpan;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Words;

/** Finds the periods of a history that single labels name. They may be past or coming ones. */
public final class PeriodSpans {

    private static final Pattern COUNT = Pattern.compile("(\\D*)(\\d{1,15})");

    private static final Map<Grain, PeriodLength> LENGTHS = Map.of(
            Grain.WEEK,
            PeriodLength.WEEK,
            Grain.MONTH,
            PeriodLength.MONTH,
            Grain.QUARTER,
            PeriodLength.QUARTER,
            Grain.YEAR,
            PeriodLength.YEAR);

    private final Map<String, Optional<PeriodSpan>> found = new HashMap<>();
    private final Periods history;
    private final Map<String, LocalDate> days;

    /** @param texts all that will be asked for, since one may show for the others whether the day or the month comes first */
    public PeriodSpans(List<String> texts, Periods history, Problems problems) {
        this.history = history;
        days = history.length().isPresent() ? CalendarDays.of(texts, problems) : Map.of();
    }

    /** A month spans several periods of a history of days or weeks. */
    public Optional<PeriodSpan> of(String text) {
        return found.computeIfAbsent(text, this::find);
    }

    private Optional<PeriodSpan> find(String text) {
        LocalDate day = days.get(text);
        if (day == null) {
            return byLabel(text).map(number -> new PeriodSpan(number, number));
        }
        PeriodLength own = LENGTHS.getOrDefault(Grain.of(text), PeriodLength.DAY);
        LocalDate last = own.compareTo(history.length().orElseThrow()) > 0
                ? own.plus(day, 1).minusDays(1)
                : day;
        return Optional.of(new PeriodSpan(history.numberOf(day), history.numberOf(last)));
    }

    /** Only for a label that is a single day. */
    public Optional<LocalDate> day(String text) {
        return Optional.ofNullable(days.get(text)).filter(day -> Grain.of(text) == Grain.DAY);
    }

    /** Ends a sentence about a label that names no period. */
    public static String fault(Periods history) {
        return history.length().isPresent()
                ? " is no certain date. Write year-month-day, such as 2026-03-02."
                : " is no period of the history, whose last is "
                        + Words.quote(history.labels().get(history.size() - 1))
                        + ". Write its label, or its number: the next is " + (history.number(history.size() - 1) + 1)
                        + ".";
    }

    private Optional<Long> byLabel(String text) {
        int index = history.labels().indexOf(text);
        if (index >= 0 && index == history.labels().lastIndexOf(text)) {
            return Optional.of(history.number(index));
        }
        Matcher count = COUNT.matcher(text);
        Matcher last = COUNT.matcher(history.labels().get(history.size() - 1));
        // "Week 3" is a count only where the history's own labels are its numbers.
        boolean counted = last.matches() && Long.parseLong(last.group(2)) == history.number(history.size() - 1);
        return history.length().isEmpty()
                        && count.matches()
                        && (counted || count.group(1).isEmpty())
                ? Optional.of(Long.parseLong(count.group(2)))
                : Optional.empty();
    }
}
