package lateral.tables.internal.history;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;
import lateral.tables.CellPosition;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.periods.Sequence;
import lateral.tables.internal.periods.Timeline;

/** Adds dates up to days, ISO weeks or months, and finds those at either end that the table covers only in part. */
final class LongerPeriods {
    /** Fewer dates than these may be a week or a month apart by chance. */
    private static final int FEWEST_FOR_A_PATTERN = 3;

    private final Timeline dates;
    private final PeriodLength length;
    private final Problems problems;
    private final CellPosition position;
    private final Optional<Sequence> sequence;
    private final PeriodLength own;

    /** @param sparse whether the table need not have every period, so that one date in each may stand for it */
    LongerPeriods(Timeline dates, PeriodLength length, boolean sparse, Problems problems, CellPosition position) {
        this.dates = dates;
        this.length = length;
        this.problems = problems;
        this.position = position;
        if (!dates.hasDays()) {
            throw new TableRefusal(
                    TableCode.HISTORY_PERIOD,
                    position,
                    dates.isDated()
                            ? "The dates do not show whether the day or the month comes first, so their "
                                    + Words.noun(length)
                                    + "s are unknown. Write them as year-month-day, such as 2024-01-31."
                            : "To find the " + Words.noun(length) + " of a period it must be a date, but the first is "
                                    + Words.quote(dates.labels().get(0)) + ". Name a column of dates as the period.");
        }
        sequence = Sequence.of(dates);
        int count = dates.distinctTimes().length;
        Optional<PeriodLength> found = sequence.flatMap(Sequence::length)
                .filter(apart -> apart == length
                        || count >= FEWEST_FOR_A_PATTERN && sequence.get().isComplete());
        own = dates.unit()
                .or(() -> sparse && timeline().distinctTimes().length == count ? Optional.of(length) : found)
                .orElse(PeriodLength.DAY);
        if (own.compareTo(length) > 0) {
            throw new TableRefusal(
                    TableCode.HISTORY_PERIOD,
                    position,
                    "The table's periods are " + Words.noun(own) + "s, which cannot be split into " + Words.noun(length)
                            + "s. Use a table of " + Words.noun(length) + "s, or longer periods.");
        }
        if (own == PeriodLength.WEEK && length != own) {
            problems.warning(
                    TableCode.HISTORY_PERIOD,
                    position,
                    () -> "Each week counts in the " + Words.noun(length)
                            + " of its date, so some have a week more than others. Add up days instead, or plan per week.");
        }
    }

    /** For each date, the longer period that holds it. */
    Timeline timeline() {
        return Timeline.covering(
                Arrays.stream(dates.times()).mapToObj(dates::day).toList(), length);
    }

    /**
     * The numbers of the dates whose periods the table covers wholly. A day on which it is always closed is not missed.
     *
     * @param from the first day that the table speaks of, which need not have a row
     * @param to the last such day
     */
    int[] complete(LocalDate from, LocalDate to, List<String> remarks) {
        long[] times = dates.distinctTimes();
        boolean daily = own == PeriodLength.DAY;
        long before = length.numberOf(beyond(daily ? from : dates.day(times[0]), -1));
        long after = length.numberOf(beyond(daily ? to : dates.day(times[times.length - 1]), 1));
        Map<Boolean, List<Integer>> byCover = IntStream.range(0, dates.size())
                .boxed()
                .collect(Collectors.partitioningBy(index -> {
                    long period = length.numberOf(dates.day(dates.times()[index]));
                    return period > before && period < after;
                }));
        List<String> partial = Timeline.covering(
                        byCover.get(false).stream()
                                .map(index -> dates.day(dates.times()[index]))
                                .toList(),
                        length)
                .distinctLabels();
        if (byCover.get(true).isEmpty()) {
            throw new TableRefusal(
                    TableCode.HISTORY_PERIOD,
                    position,
                    "The table runs from " + from + " to " + to + ", which is no whole " + Words.noun(length)
                            + ". Use shorter periods, or a longer table.");
        }
        if (!partial.isEmpty()) {
            remarks.add("left out " + Words.count(partial.size(), "incomplete " + Words.noun(length)));
            problems.note(
                    TableCode.HISTORY_PERIOD,
                    position,
                    () -> "Left out " + Words.list(partial) + ", since the table runs from " + from + " to " + to
                            + " and so covers only a part of " + (partial.size() == 1 ? "that " : "each ")
                            + Words.noun(length) + ".");
        }
        return byCover.get(true).stream().mapToInt(Integer::intValue).toArray();
    }

    private LocalDate beyond(LocalDate day, int way) {
        Set<DayOfWeek> closed =
                own == PeriodLength.DAY ? sequence.map(Sequence::closed).orElse(Set.of()) : Set.of();
        LocalDate next = own.plus(day, way);
        while (closed.contains(next.getDayOfWeek())) {
            next = next.plusDays(way);
        }
        return next;
    }

    /** Where every date should have its row or column, one that is missing makes its period too small. */
    void warnOfMissingDates() {
        int missing = own == length
                ? 0
                : sequence.map(all -> all.openPlaces().length - all.places().length)
                        .orElse(0);
        if (missing > 0) {
            problems.warning(
                    TableCode.HISTORY_GAPS,
                    position,
                    () -> "The table lacks " + Words.count(missing, Words.noun(own)) + ", which add nothing to their "
                            + Words.noun(length) + "s. If demand was unknown then, add them with empty cells.");
        }
    }
}
