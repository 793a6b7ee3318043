package lateral.tables.internal.periods;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;
import lateral.tables.internal.periods.Timeline.Scale;

/**
 * Finds where weeks or months without a year start again, as in 27 to 52 and then 1 to 26. Only the order of the file
 * can show it: the count starts at the period that leaves the fewest rows out of order.
 */
public final class NewYear {
    /** So many periods around the new year may have no row. */
    private static final int SLACK = 3;

    private final Timeline timeline;
    private final int[] ranks;
    private final long[] times;
    private final long cycle;

    /** For each rank, how the number of backward steps changes if the count starts there instead of one earlier. */
    private final long[] changes;

    private long steps;
    private long backward;

    public NewYear(Timeline timeline) {
        this.timeline = timeline;
        ranks = timeline.ranks();
        times = timeline.distinctTimes();
        changes = new long[times.length + 1];
        cycle = timeline.scale() == Scale.NUMBERS && times[0] >= 0
                ? periodsInAYear(timeline.unit(), times[times.length - 1])
                : 0;
    }

    private static long periodsInAYear(Optional<PeriodLength> unit, long highest) {
        return switch (unit.orElse(highest == 12 ? PeriodLength.MONTH : PeriodLength.WEEK)) {
            case DAY -> highest == 366 ? highest : 365;
            case WEEK -> highest == 53 ? highest : 52;
            case MONTH -> 12;
            case QUARTER -> 4;
            case YEAR -> 0;
        };
    }

    /** Whether the periods run up to the end of a year and start at the beginning of one. */
    public boolean isPossible() {
        long highest = times[times.length - 1];
        return cycle > 0 && highest <= cycle && cycle - highest + times[0] - 1 <= Math.min(SLACK, cycle / 12);
    }

    /** Notes that in one warehouse's rows, one label follows another. */
    public void follow(int label, int next) {
        int from = ranks[label];
        int to = ranks[next];
        if (from != to) {
            steps++;
            backward += from > to ? 1 : 0;
            changes[from + 1]++;
            changes[to + 1]--;
        }
    }

    /** The rank at which the count starts. The newest period may come first. */
    private int bestStart() {
        int best = 0;
        long least = Math.min(backward, steps - backward);

        // Two periods alone could as well have the newest first.
        if (times.length == 2 && backward == steps && steps > 0) {
            return 1;
        }
        long back = backward;
        for (int rank = 1; rank < times.length; rank++) {
            back += changes[rank];
            long disorder = Math.min(back, steps - back);
            if (disorder < least && isNearlyInOrder(disorder, steps)) {
                best = rank;
                least = disorder;
            }
        }
        return best;
    }

    /** The timeline with the periods of the second year after those of the first, if there are two. */
    public Optional<Timeline> carriedOver() {
        int start = bestStart();
        long[] carried = IntStream.range(0, ranks.length)
                .mapToLong(index -> timeline.times()[index] + (ranks[index] < start ? cycle : 0))
                .toArray();
        return Optional.of(new Timeline(Scale.NUMBERS, timeline.labels(), carried, timeline.unit()))
                .filter(later -> start > 0);
    }

    /** Whether so few steps from one row to the next go the wrong way that the rows are not shuffled. */
    public static boolean isNearlyInOrder(long disorder, long steps) {
        return 4 * disorder <= steps;
    }
}
