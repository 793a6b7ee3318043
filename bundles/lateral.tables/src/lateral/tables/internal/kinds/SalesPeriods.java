package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.Timeline;
import lateral.tables.internal.values.Timeline.Scale;

/** The periods of a long history, earliest first, and which of them each sale falls in. */
final class SalesPeriods {
    private final InputTable table;
    private final int column;
    private final Map<String, Integer> spellings = new HashMap<>();
    private final int[] ranks;
    private final Gaps.Filled periods;

    SalesPeriods(InputTable table, int column, int[] rows) {
        this.table = table;
        this.column = column;
        List<TableCell<String>> cells = new ArrayList<>();
        for (int row : rows) {
            String text = table.text(row, column);
            if (spellings.putIfAbsent(text, cells.size()) == null) {
                cells.add(table.cell(text, row, column));
            }
        }
        Timeline timeline = withoutTimesOfDay(Timeline.of(cells));
        ranks = timeline.ranks();
        String[] firstSpellings = new String[timeline.distinctTimes().length];
        for (int index = ranks.length - 1; index >= 0; index--) {
            firstSpellings[ranks[index]] = timeline.labels().get(index);
        }
        periods = new Gaps(table.problems(), table.headerPosition(column), List.of(firstSpellings)).fill(timeline);
        if (timeline.scale() == Scale.NAMES && firstSpellings.length > 1) {
            table.problems()
                    .note(
                            TableCode.HISTORY_ORDER,
                            table.headerPosition(column),
                            () ->
                                    "The periods are neither dates nor numbers, so they are taken in the order in which they first appear: "
                                            + Words.list(List.of(firstSpellings)) + ".");
        }
    }

    List<String> labels() {
        return periods.labels();
    }

    int of(int row) {
        return periods.indexes()[ranks[spellings.get(table.text(row, column))]];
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
                            TableCode.HISTORY_PERIOD,
                            table.headerPosition(column),
                            () -> "The sales have times of day, and were added up by day."
                                    + " For another period, add a column that numbers or dates it, and name that one.");
        }
        return days;
    }
}
