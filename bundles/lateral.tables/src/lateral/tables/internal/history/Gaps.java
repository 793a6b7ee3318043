package lateral.tables.internal.history;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.series.Periods;
import lateral.tables.CellPosition;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Sequence;

/**
 * Finds the periods in which a long history has no row at all, so that they count as zero, and says what it did.
 *
 * @param labels of the periods that have a row, earliest first
 */
record Gaps(Problems problems, CellPosition position, List<String> labels, Optional<Sequence> sequence) {
    /**
     * All the periods, earliest first.
     *
     * @param indexes where among them those with a row are
     */
    record Filled(Periods periods, int[] indexes) {}

    /** A gap up to this long is never taken for a break in the record. */
    private static final int SHORT_GAP = 6;

    /** Numbers that lie further apart than this on average are no count of periods. */
    private static final int SPARSEST = 100;

    private static final String ADVICE = " To count another period as zero, add a sale of 0 in it.";

    Filled fill(List<String> remarks) {
        if (labels.size() < 2) {
            return unfilled();
        }
        if (sequence.filter(found -> found.span() <= (long) SPARSEST * labels.size())
                .isEmpty()) {
            report(
                    Severity.WARNING,
                    "The periods are no plain sequence of days, weeks, months or numbers, so only the "
                            + Words.number(labels.size()) + " with a row count, from " + Words.quote(labels.get(0))
                            + " to "
                            + Words.quote(labels.get(labels.size() - 1)) + "." + ADVICE
                            + (Dates.isDate(labels.get(0))
                                    ? " To count every day or week, write 'per day' or 'per week' after the history."
                                    : ""));
            return unfilled();
        }
        return fill(sequence.get(), remarks);
    }

    private Filled fill(Sequence count, List<String> remarks) {
        long[] all = count.openPlaces();
        int[] indexes = Arrays.stream(count.places())
                .mapToInt(place -> Arrays.binarySearch(all, place))
                .toArray();
        int widest = 0;
        for (int index = 1; index < indexes.length - 1; index++) {
            widest = gapAfter(indexes, index) > gapAfter(indexes, widest) ? index : widest;
        }
        int longest = gapAfter(indexes, widest);
        String where = Words.count(longest, "period") + " after " + Words.quote(labels.get(widest));
        // A mistyped year, or week numbers that start again, would bury the sales under zeros.
        if (longest > SHORT_GAP && 3L * longest > all.length) {
            report(
                    Severity.WARNING,
                    "The table has no row for " + where + ". That looks like a break in the record or a wrong label,"
                            + " so only the " + Words.number(labels.size()) + " periods with a row count." + ADVICE);
            return unfilled();
        }
        noteClosed(count.closed(), remarks);
        int missing = all.length - labels.size();
        if (missing > 0) {
            remarks.add("counted " + Words.count(missing, count.noun()) + " without any row as zero");
            report(
                    missing > labels.size() ? Severity.WARNING : Severity.INFO,
                    "A period with no row at all counts as zero at every warehouse, which happens in "
                            + Words.number(missing)
                            + " of " + Words.count(all.length, "period") + ". The longest gap is " + where
                            + ". To leave a period out, give it a row with an empty demand.");
        }
        List<String> filled =
                new ArrayList<>(Arrays.stream(all).mapToObj(count.label()).toList());
        for (int index = 0; index < indexes.length; index++) {
            filled.set(indexes[index], labels.get(index));
        }
        return new Filled(count.periods(filled, all), indexes);
    }

    private static int gapAfter(int[] indexes, int index) {
        return indexes[index + 1] - indexes[index] - 1;
    }

    private void noteClosed(Set<DayOfWeek> closed, List<String> remarks) {
        if (!closed.isEmpty()) {
            String days = closed.stream()
                    .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                    .collect(Collectors.joining(" or "));
            remarks.add("left out every " + days.replace(" or ", " and "));
            report(
                    Severity.INFO,
                    "The table has no row for any " + days + ", so those days are taken as closed and left out."
                            + " To count them as zero, add a sale of 0 on one of them.");
        }
    }

    Filled unfilled() {
        Periods periods =
                sequence.map(count -> count.periods(labels, count.places())).orElseGet(() -> Periods.inOrder(labels));
        return new Filled(periods, IntStream.range(0, labels.size()).toArray());
    }

    private void report(Severity severity, String message) {
        problems.add(TableCode.HISTORY_GAPS, severity, Optional.of(position), () -> message);
    }
}
