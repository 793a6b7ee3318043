package lateral.tables.internal.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.CellPosition;
import lateral.tables.TableClauses;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.periods.Bound;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.FiscalPeriods;
import lateral.tables.internal.periods.NewYear;
import lateral.tables.internal.periods.Sequence;
import lateral.tables.internal.periods.Timeline;
import lateral.tables.internal.periods.Timeline.Scale;
import lateral.tables.internal.periods.WeekStarts;

/** Takes the labels of a table step by step to the periods of its history, and knows which label falls in which. */
final class PeriodMap {
    static final int LEFT_OUT = -1;

    /** A time of day, or three numbers as in a date. */
    private static final Pattern LIKE_A_TIME =
            Pattern.compile("\\d:\\d\\d|\\d\\D{1,12}\\d+\\D{1,12}\\d|\\d\\D{3,15}(19|20)\\d\\d|^\\d+[.,]\\d{3,}$");

    private final HistoryLayout layout;
    private final HistoryRequest request;
    private final Axis axis;
    private final Problems problems;
    private final List<String> remarks;
    private final CellPosition position;

    /** For each label of the timeline, its number on the axis. */
    private int[] labels;

    private Timeline timeline;
    private Optional<PeriodLength> length = Optional.empty();
    private boolean yearless;
    private final int[] moments;

    /** @param labels the numbers of the labels that are no subtotals */
    PeriodMap(
            HistoryLayout layout,
            HistoryRequest request,
            Axis axis,
            int[] labels,
            Optional<PeriodLength> hint,
            List<String> remarks) {
        this.layout = layout;
        this.request = request;
        this.axis = axis;
        this.labels = labels;
        this.remarks = remarks;
        problems = layout.table().problems();
        position = layout.periodHeader();
        List<String> texts = Arrays.stream(labels).mapToObj(axis.labels()::get).toList();
        timeline = Timeline.of(texts, index -> axis.places().apply(labels[index]), hint, problems);
        moments = new int[axis.size()];
    }

    /**
     * The periods, and for each label of the axis its place among them.
     *
     * @param moments for each label, a number that it shares only with those for the same day or period of the table
     * @param yearless whether the periods are the weeks or months of a whole year, with no year in their labels
     */
    record Mapping(Periods periods, String noun, int[] places, int[] moments, boolean yearless) {}

    /**
     * @param warehouses for each row, a number for its warehouse
     * @param repeats whether a label may come twice where each should have one row
     * @param whole whether values are added up, so that a period must be covered wholly
     */
    Mapping map(int[] warehouses, boolean repeats, boolean whole) {
        placeFiscalPeriods();
        carryOverNewYear(warehouses);
        if (layout.shape() == RowMeaning.ROW_PER_SALE) {
            dropTimesOfDay();
            reportNames();
        } else if (!repeats) {
            checkOrder();
        }
        Arrays.fill(moments, LEFT_OUT);
        int[] ranks = timeline.ranks();
        IntStream.range(0, labels.length).forEach(index -> moments[labels[index]] = ranks[index]);
        Timeline unbounded = timeline;
        request.bounds().forEach(this::applyBound);
        // Weeks that have their own start must not be regrouped from Monday to Sunday.
        request.options()
                .per()
                .filter(per -> per != PeriodLength.WEEK || !hasOwnWeeks())
                .ifPresent(per -> addUp(per, unbounded, whole));
        return finish();
    }

    /** What the model, the history or the table's own words say about the end of a period that its label names. */
    private Optional<String> dated() {
        Stream<String> words = Stream.concat(
                layout.periods().stream().map(layout.table()::header),
                axis.labels().stream().limit(1));
        return request.file()
                .clauses()
                .choice(TableClauses.DATED)
                .or(() -> words.flatMap(text -> WeekStarts.statedBy(text).stream())
                        .findFirst());
    }

    private void placeFiscalPeriods() {
        FiscalPeriods fiscal = new FiscalPeriods(dated(), problems, position);
        Optional<PeriodLength> wanted =
                request.options().per().or(() -> request.history().flatMap(Periods::length));
        if (wanted.filter(known -> known != PeriodLength.MONTH).isEmpty()) {
            boolean named = axis.labels().stream().limit(1).anyMatch(label -> label.matches(".*\\p{L}{3}.*"));
            boolean said = layout.table().headers().stream()
                            .anyMatch(header ->
                                    FiscalPeriods.isFiscal(header) && ColumnRole.of(header) == ColumnRole.YEAR)
                    && axis.labels().stream().limit(1).anyMatch(label -> label.matches("\\d{4} .*"));
            timeline = fiscal.ofWholeWeeks(fiscal.ofShiftedYears(timeline, said, named));
        }
    }

    private boolean hasOwnWeeks() {
        return request.history().isEmpty()
                && dated().isPresent()
                && timeline.scale() == Scale.DATES
                && Sequence.of(timeline).flatMap(Sequence::length).equals(Optional.of(PeriodLength.WEEK));
    }

    /** A table that goes with the history has the same weeks if it dates them by the same day. */
    private Periods withStartOfWeeks(Periods periods) {
        if (length.isPresent() || timeline.scale() != Scale.DATES) {
            return periods;
        }
        Optional<Periods> alike = request.history()
                .filter(history -> WeekStarts.weekday(history).isPresent()
                        && WeekStarts.weekday(history).equals(WeekStarts.weekday(periods)));
        return alike.map(history -> periods.startingEarly(history.earlyDays().orElse(0)))
                .orElseGet(() -> WeekStarts.settle(periods, dated()));
    }

    private void keep(int[] indexes) {
        int[] before = labels;
        labels = Arrays.stream(indexes).map(index -> before[index]).toArray();
        timeline = timeline.select(indexes);
    }

    private void carryOverNewYear(int[] warehouses) {
        NewYear newYear = new NewYear(timeline);
        if (!newYear.isPossible()) {
            return;
        }
        if (layout.shape() == RowMeaning.ROW_PER_SALE) {
            Map<Integer, Integer> latest = new HashMap<>();
            for (int row = 0; row < warehouses.length; row++) {
                int index = Arrays.binarySearch(labels, axis.byRow()[row]);
                if (index >= 0) {
                    newYear.follow(latest.getOrDefault(warehouses[row], index), index);
                    latest.put(warehouses[row], index);
                }
            }
        } else {
            IntStream.range(1, labels.length).forEach(index -> newYear.follow(index - 1, index));
        }
        yearless = true;
        newYear.carriedOver().ifPresent(carried -> {
            timeline = carried;
            problems.note(
                    TableCode.HISTORY_ORDER,
                    position,
                    () -> "The count starts again with a new year, so the periods run " + range()
                            + ", as in the file.");
        });
    }

    private String range() {
        List<String> inOrder = timeline.distinctLabels();
        return "from " + Words.quote(inOrder.get(0)) + " to " + Words.quote(inOrder.get(inOrder.size() - 1));
    }

    /** A till stamps each sale with its second, and nobody plans stock by the second. */
    private void dropTimesOfDay() {
        if (!timeline.isDated()) {
            return;
        }
        Timeline days = timeline.byDay();
        if (request.options().per().isEmpty() && days.distinctTimes().length < timeline.distinctTimes().length) {
            problems.warning(
                    TableCode.HISTORY_PERIOD,
                    position,
                    () -> "The sales have times of day, and were added up by day."
                            + " Write 'per day', 'per week' or 'per month' after the history to say which period is meant.");
        }
        timeline = days;
    }

    private void reportNames() {
        List<String> names = timeline.distinctLabels();
        if (timeline.scale() != Scale.NAMES
                || names.size() == 1
                || request.history().isPresent()) {
            return;
        }
        if (2 * names.stream().filter(PeriodMap::isUnreadableTime).count() > names.size()) {
            problems.warning(
                    TableCode.HISTORY_PERIOD,
                    position,
                    () -> "The periods look like dates or times, but cannot be read as such: "
                            + Words.list(names) + ". Each counts as a period of its own, in the order of the file."
                            + " Write them as year-month-day, such as 2024-01-31.");
        } else {
            problems.note(
                    TableCode.HISTORY_ORDER,
                    position,
                    () ->
                            "The periods are neither dates nor numbers, so they are taken in the order in which they first appear: "
                                    + Words.list(names) + ".");
        }
    }

    /** A date with a word after it, as in "2024-01-31 early", is a shift and meant to be a period. */
    private static boolean isUnreadableTime(String label) {
        return LIKE_A_TIME.matcher(label).find() && !Dates.isDate(label.replaceFirst("[ ,_-]+\\p{L}+$", ""));
    }

    /** Where each period has one row or column: says if they had to be sorted, and what becomes of one that comes twice. */
    private void checkOrder() {
        long[] times = timeline.times();
        Map<Long, Integer> first = new HashMap<>();
        for (int index = 0; index < times.length; index++) {
            Integer earlier = first.putIfAbsent(times[index], index);
            if (earlier != null) {
                reportRepeat(labels[earlier], labels[index]);
            }
        }
        if (first.size() < times.length) {
            if (!timeline.isDated()) {
                timeline = new Timeline(
                        Scale.NAMES,
                        timeline.labels(),
                        LongStream.range(0, times.length).toArray(),
                        Optional.empty());
            }
            return;
        }
        long descents = IntStream.range(1, times.length)
                .filter(index -> times[index] < times[index - 1])
                .count();
        String sorted = "The " + (layout.shape() == RowMeaning.ROW_PER_PERIOD ? "rows" : "columns")
                + " were sorted by period, ";
        if (descents > 0 && descents < times.length - 1 && timeline.scale() == Scale.NUMBERS) {
            problems.warning(
                    TableCode.HISTORY_ORDER,
                    position,
                    () -> sorted + range()
                            + ". If the count starts again with a new year, write the year too, as in 2024-W01.");
        } else if (descents > 0) {
            problems.note(TableCode.HISTORY_ORDER, position, () -> sorted + range() + ".");
        }
    }

    /** Week numbers and weekdays come round again, but a date does not. */
    private void reportRepeat(int first, int again) {
        boolean rows = layout.shape() == RowMeaning.ROW_PER_PERIOD;
        CellPosition earlier = axis.places().apply(first);
        CellPosition later = axis.places().apply(again);
        String noun = rows ? "row" : "column";
        problems.add(
                TableCode.TABLE_DUPLICATE,
                timeline.isDated() ? Severity.ERROR : Severity.WARNING,
                Optional.of(later),
                () -> "The period " + Words.quote(axis.labels().get(again))
                        + (rows
                                ? " in " + later.describeRow() + " is already in " + earlier.describeRow()
                                : " comes twice, at " + earlier + " and at " + later)
                        + (timeline.isDated()
                                ? ". Keep one of the two " + noun + "s, or add them up."
                                : ". Each " + noun
                                        + " counts as a period, in the order of the file. Remove one if it is a copy."));
    }

    private void applyBound(Bound bound) {
        LongPredicate wanted = bound.on(timeline, problems);
        long[] times = timeline.times();
        int[] kept = IntStream.range(0, times.length)
                .filter(index -> wanted.test(times[index]))
                .toArray();
        String beyond = (bound.upper() ? "after " : "before ") + bound.text();
        if (kept.length == 0) {
            throw new TableRefusal(
                    TableCode.HISTORY_FILTER,
                    position,
                    "Every period is " + beyond + ": they run " + range() + ". Correct what stands after '"
                            + bound.keyword() + "'.");
        }
        if (kept.length < times.length) {
            remarks.add("left out all " + beyond);
            keep(kept);
        }
    }

    private void addUp(PeriodLength per, Timeline unbounded, boolean whole) {
        timeline = timeline.isDated() ? timeline.byDay() : timeline;
        int early = request.history()
                .map(history -> history.earlyDays().orElse(0))
                .filter(days -> timeline.scale() == Scale.DATES)
                .orElse(0);
        timeline = timeline.plusDays(early);
        LongerPeriods longer =
                new LongerPeriods(timeline, per, request.history().isPresent(), problems, position);
        timeline = longer.timeline();
        length = Optional.of(per);
        if (whole) {
            long[] all = unbounded.distinctTimes();
            LocalDate from = unbounded.day(all[0]).plusDays(early);
            LocalDate to = unbounded.day(all[all.length - 1]).plusDays(early);
            for (Bound bound : request.bounds()) {
                LocalDate day = bound.day(problems).orElse(bound.upper() ? to : from);
                from = !bound.upper() && day.isAfter(from) ? day : from;
                to = bound.upper() && day.isBefore(to) ? day : to;
            }
            keep(longer.complete(from, to, remarks));
            if (layout.shape() != RowMeaning.ROW_PER_SALE) {
                longer.warnOfMissingDates();
            }
        }
    }

    private Mapping finish() {
        Optional<Sequence> sequence =
                length.map(known -> Sequence.of(timeline, known)).or(() -> Sequence.of(timeline));
        Gaps gaps = new Gaps(problems, position, timeline.distinctLabels(), sequence);
        boolean invents = layout.shape() == RowMeaning.ROW_PER_SALE
                && request.history().isEmpty()
                && timeline.scale() != Scale.NAMES;
        Gaps.Filled filled = invents ? gaps.fill(remarks) : gaps.unfilled();
        int[] places = new int[axis.size()];
        Arrays.fill(places, LEFT_OUT);
        int[] ranks = timeline.ranks();
        IntStream.range(0, labels.length).forEach(index -> places[labels[index]] = filled.indexes()[ranks[index]]);
        return new Mapping(
                withStartOfWeeks(filled.periods()),
                sequence.map(Sequence::noun).orElse("period"),
                places,
                moments,
                yearless);
    }
}
