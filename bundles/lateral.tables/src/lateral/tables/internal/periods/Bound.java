package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import lateral.core.series.PeriodLength;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.periods.Timeline.Scale;

/** One end of the periods that are wanted: the text after {@code since} or {@code until}. */
public record Bound(String keyword, String text, boolean upper) {
    /** Which times of a timeline lie on the wanted side. A period counts by its first day. */
    public LongPredicate on(Timeline timeline, Problems problems) {
        OptionalInt label = timeline.isDated() ? OptionalInt.empty() : new Names(timeline.labels()).find(text);
        if (label.isPresent()) {
            return comparedTo(timeline.times()[label.getAsInt()]);
        }
        Optional<Timeline> own = read(problems);
        if (timeline.scale() != Scale.NAMES
                && !timeline.isDated()
                && own.filter(one -> one.scale() == timeline.scale()
                                && (!namesItsLength() || one.unit().equals(timeline.unit())))
                        .isPresent()) {
            return comparedTo(own.get().times()[0]);
        }
        if (timeline.hasDays() && day(problems).isPresent()) {
            LongPredicate days = comparedTo(day(problems).get().toEpochDay());
            return time -> days.test(timeline.day(time).toEpochDay());
        }
        String cure = timeline.hasDays()
                ? "Write a date as year-month-day, such as 2024-01-31."
                : timeline.isDated()
                        ? "The table's dates do not show whether the day or the month comes first. Write them as year-month-day."
                        : "Write a period as the table has it, such as "
                                + Words.quote(timeline.labels().get(0)) + ".";
        throw new TableRefusal(
                TableCode.HISTORY_PERIOD,
                Words.quote(text) + " after '" + keyword + "' cannot be placed among the periods. " + cure);
    }

    /** The first day of a lower bound, or the last of an upper one. */
    public Optional<LocalDate> day(Problems problems) {
        if (text.strip().matches("(19|20)\\d\\d")) {
            return Optional.of(end(LocalDate.of(Integer.parseInt(text.strip()), 1, 1), PeriodLength.YEAR));
        }
        return read(problems)
                .filter(Timeline::hasDays)
                .map(one -> end(one.day(one.times()[0]), one.unit().orElse(PeriodLength.DAY)));
    }

    private LocalDate end(LocalDate first, PeriodLength length) {
        return upper ? length.plus(first, 1).minusDays(1) : first;
    }

    private boolean namesItsLength() {
        return text.chars().anyMatch(Character::isLetter);
    }

    private Optional<Timeline> read(Problems problems) {
        try {
            return Optional.of(Timeline.of(
                    List.of(text.strip()), index -> CellPosition.inText(1, 1), Optional.empty(), problems.muted()));
        } catch (TableRefusal notInTheCalendar) {
            return Optional.empty();
        }
    }

    private LongPredicate comparedTo(long limit) {
        return time -> upper ? time <= limit : time >= limit;
    }
}
