package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.tables.Cell;
import lateral.tables.internal.Code;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Table;
import lateral.tables.internal.values.Timeline;
import lateral.tables.internal.values.Timeline.Scale;

/** The periods that the sales of a long history fall in, earliest first. */
final class SalesPeriods {
    /** Months differ in length, so only shorter steps show what is missing between two dates. */
    private static final long LONGEST_EVEN_STEP = 14 * Timeline.SECONDS_PER_DAY;

    /** Larger numbers hold a year, as 202405 does, and jump with it. */
    private static final long LARGEST_PLAIN_COUNT = 99_999;

    private final Table table;
    private final int column;
    private final Map<String, Integer> spellings = new HashMap<>();
    private final int[] ranks;
    private final List<String> labels;

    SalesPeriods(Table table, int column, int[] rows) {
        this.table = table;
        this.column = column;
        List<Cell<String>> cells = new ArrayList<>();
        for (int row : rows) {
            String text = table.text(row, column);
            if (spellings.putIfAbsent(text, cells.size()) == null) {
                cells.add(table.cell(text, row, column));
            }
        }
        Timeline timeline = withoutTimesOfDay(Timeline.of(cells));
        ranks = timeline.ranks();
        long[] times = timeline.distinctTimes();
        String[] firstSpellings = new String[times.length];
        for (int index = ranks.length - 1; index >= 0; index--) {
            firstSpellings[ranks[index]] = timeline.labels().get(index);
        }
        labels = List.of(firstSpellings);
        noteGaps(timeline.scale(), times);
        if (timeline.scale() == Scale.NAMES && labels.size() > 1) {
            table.problems()
                    .note(
                            Code.HISTORY_ORDER,
                            table.headerPosition(column),
                            () ->
                                    "The periods are neither dates nor numbers, so they are taken in the order in which they first appear: "
                                            + Words.list(labels) + ".");
        }
    }

    List<String> labels() {
        return labels;
    }

    int of(int row) {
        return ranks[spellings.get(table.text(row, column))];
    }

    /** A till stamps each sale with its second, and nobody plans stock by the second. */
    private Timeline withoutTimesOfDay(Timeline timeline) {
        if (!timeline.isDated()) {
            return timeline;
        }
        Timeline days = timeline.byDay();
        if (days.distinctTimes().length < timeline.distinctTimes().length) {
            table.problems()
                    .warning(
                            Code.HISTORY_PERIOD,
                            table.headerPosition(column),
                            () -> "The sales have times of day, and were added up by day."
                                    + " For another period, add a column that numbers or dates it, and name that one.");
        }
        return days;
    }

    /** With no row at all, a day without sales cannot be told from one on which every shop was closed. */
    private void noteGaps(Scale scale, long[] times) {
        long step = IntStream.range(1, times.length)
                .mapToLong(index -> times[index] - times[index - 1])
                .min()
                .orElse(1);
        long last = times[times.length - 1];
        boolean even = scale == Scale.DATES && step <= LONGEST_EVEN_STEP
                || scale == Scale.NUMBERS && last <= LARGEST_PLAIN_COUNT;
        long missing = (last - times[0]) / step + 1 - times.length;
        if (even && missing > 0) {
            int gap = IntStream.range(1, times.length)
                    .filter(index -> times[index] - times[index - 1] > step)
                    .findFirst()
                    .orElseThrow();
            table.problems()
                    .note(
                            Code.HISTORY_GAPS,
                            table.headerPosition(column),
                            () -> "The table has no row at all for " + Words.count(missing, "period") + ", first after "
                                    + Words.quote(labels.get(gap - 1))
                                    + ". Such periods are taken as closed and left out."
                                    + " To count one as zero, add a sale of 0 in it.");
        }
    }
}
