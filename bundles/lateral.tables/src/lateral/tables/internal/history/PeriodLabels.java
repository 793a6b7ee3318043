package lateral.tables.internal.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Serials;
import lateral.tables.internal.rows.KeyColumn;

/** Gives every period its whole label. A week or month without its year would be added to the same one of other years. */
final class PeriodLabels {
    private static final Pattern YEAR =
            Pattern.compile("(?i)(?:(?:fy|cy|gj) ?)?((?:19|20)\\d\\d)(?:[/-]\\d{2,4}|\\.0|年)?");
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(fy|cy|gj)? ?'?(\\d\\d)(?:/\\d\\d)?");
    private static final double DAYS_IN_A_YEAR = 365.25;

    /** How far from New Year's Day a first week may begin, and a date be from where its week's number puts it. */
    private static final int LEEWAY = 20;

    private final HistoryLayout layout;
    private final InputTable table;
    private final int[] rows;
    private final int[] warehouses;
    private final Set<Integer> used = new HashSet<>();
    private Optional<PeriodLength> hint = Optional.empty();

    /** @param warehouses for each row, a number for its warehouse */
    PeriodLabels(HistoryLayout layout, int[] rows, int[] warehouses) {
        this.layout = layout;
        this.rows = rows;
        this.warehouses = warehouses;
        table = layout.table();
    }

    /** The columns that may have to complete the labels of a table, going by its first rows. */
    static List<Integer> yearSources(HistoryLayout layout) {
        PeriodLabels labels = new PeriodLabels(layout, new int[0], new int[0]);
        InputTable table = layout.table();
        if (layout.shape() == RowMeaning.ROW_PER_WAREHOUSE) {
            return labels.yearColumns().toList();
        }
        boolean yearless = layout.periods().size() == 1
                && table.sample(layout.periods().get(0)).stream()
                        .anyMatch(label -> Serials.withinYear(label).isPresent());
        return !yearless
                ? List.of()
                : Stream.concat(
                                labels.dateColumns(),
                                Stream.concat(
                                        labels.yearColumns(),
                                        labels.spare().filter(column -> layout.role(column) == ColumnRole.MONTH)))
                        .distinct()
                        .toList();
    }

    /** What the header calls the periods. */
    Optional<PeriodLength> hint() {
        return hint;
    }

    /** The columns that went into the labels, beyond those that the layout names. */
    Set<Integer> used() {
        return used;
    }

    Axis axis() {
        if (layout.shape() == RowMeaning.ROW_PER_WAREHOUSE) {
            return across();
        }
        if (layout.periods().isEmpty()) {
            int[] number = {0};
            return Axis.down(layout, KeyColumn.ofEach(rows, row -> Integer.toString(++number[0])), 0);
        }
        List<Integer> columns = inCalendarOrder(layout.periods());
        hint = layout.role(columns.get(columns.size() - 1)).length();
        IntFunction<String> label = columns.size() > 1 && layout.role(columns.get(0)) == ColumnRole.YEAR
                ? withYear(columns.get(0), row -> table.text(row, columns.subList(1, columns.size())))
                : row -> table.text(row, columns);
        KeyColumn key = KeyColumn.of(rows, label);
        Optional<IntFunction<String>> completed =
                columns.size() == 1 ? completed(key, columns.get(0)) : Optional.empty();
        if (layout.shape() == RowMeaning.ROW_PER_PERIOD) {
            KeyColumn each = KeyColumn.ofEach(rows, completed.orElse(label));
            key = new KeyColumn(underYearHeadings(each.labels()), each.ids(), rows);
        } else if (completed.isPresent()) {
            key = KeyColumn.of(rows, completed.get());
        }
        return Axis.down(layout, key, layout.periods().get(0));
    }

    /** Year, month and day in that order. Beside a year and a week, a quarter or a month says nothing more. */
    private List<Integer> inCalendarOrder(List<Integer> named) {
        List<Integer> columns = new ArrayList<>(named);
        if (named.size() == 1
                && layout.role(named.get(0)) == ColumnRole.DAY
                && table.sample(named.get(0)).stream().allMatch(day -> day.matches("\\d\\d?"))) {
            List<Integer> above = spare().filter(column ->
                            EnumSet.of(ColumnRole.YEAR, ColumnRole.MONTH).contains(layout.role(column)))
                    .toList();
            if (above.size() == 2) {
                columns.addAll(above);
                used.addAll(above);
            }
        }
        columns.sort(Comparator.comparing(layout::role));
        List<ColumnRole> roles = columns.stream().map(layout::role).toList();
        ColumnRole finest = roles.get(roles.size() - 1);
        if (roles.get(0) != ColumnRole.YEAR
                || finest.length().isEmpty()
                || finest == ColumnRole.DAY && roles.contains(ColumnRole.WEEK)) {
            return named;
        }
        return columns.stream()
                .filter(column -> EnumSet.of(
                                ColumnRole.YEAR, finest, finest == ColumnRole.DAY ? ColumnRole.MONTH : finest)
                        .contains(layout.role(column)))
                .toList();
    }

    private Stream<Integer> spare() {
        return layout.others().stream().filter(column -> !layout.summed().contains(column));
    }

    private OptionalInt year(int row, int column) {
        return year(table.text(row, column), true);
    }

    private static OptionalInt year(String text, boolean shortToo) {
        Matcher full = YEAR.matcher(text);
        if (full.matches()) {
            return OptionalInt.of(Integer.parseInt(full.group(1)));
        }
        Matcher brief = SHORT_YEAR.matcher(text);
        return brief.matches() && (shortToo || brief.group(1) != null)
                ? OptionalInt.of(Dates.withCentury(Integer.parseInt(brief.group(2))))
                : OptionalInt.empty();
    }

    private IntFunction<String> withYear(int column, IntFunction<String> label) {
        return row -> {
            OptionalInt year = year(row, column);
            return ((year.isPresent() ? Integer.toString(year.getAsInt()) : table.text(row, column)) + " "
                            + Captions.withoutPointZero(label.apply(row)))
                    .strip();
        };
    }

    private Stream<Integer> dateColumns() {
        return spare().filter(column -> table.sample(column).stream()
                .anyMatch(cell -> Dates.isDate(cell)
                        || layout.role(column).isPeriod()
                                && Dates.dayNear(cell, true).isPresent()));
    }

    private Stream<Integer> yearColumns() {
        return spare().filter(column -> {
            ColumnRole role = layout.role(column);
            List<String> sample = table.sample(column);
            return (role == ColumnRole.YEAR || role == ColumnRole.UNKNOWN)
                    && !sample.isEmpty()
                    && sample.stream()
                                            .filter(cell -> year(cell, role == ColumnRole.YEAR)
                                                    .isPresent())
                                            .count()
                                    * 2
                            > sample.size();
        });
    }

    /** Labels with the year from another column, if the periods need one. */
    private Optional<IntFunction<String>> completed(KeyColumn key, int column) {
        if (key.size() > Serials.PER_YEAR) {
            return Optional.empty();
        }
        int[] numbers = key.labels().stream()
                .mapToInt(label -> Serials.withinYear(label).orElse(-1))
                .toArray();
        if (2 * Arrays.stream(numbers).filter(number -> number >= 0).count() <= numbers.length) {
            return Optional.empty();
        }
        int[] within = Arrays.stream(key.ids()).map(label -> numbers[label]).toArray();
        List<Integer> sources = Stream.concat(dateColumns(), yearColumns()).toList();
        for (int source : sources) {
            KeyColumn cells = KeyColumn.of(table, rows, List.of(source));
            int[] years = dateColumns().toList().contains(source)
                    ? yearsOfDates(cells, within)
                    : Arrays.stream(cells.ids())
                            .map(Arrays.stream(cells.firstRows())
                                    .mapToObj(row -> year(row, source).orElse(0))
                                    .toList()::get)
                            .toArray();
            if (isNeeded(years, within)) {
                used.add(source);
                table.problems()
                        .note(
                                TableCode.HISTORY_PERIOD,
                                table.headerPosition(source),
                                () -> "The periods under " + Words.quote(table.header(column))
                                        + " start again each year, so their year was taken from "
                                        + Words.quote(table.header(source)) + ".");
                return Optional.of(row -> years[Arrays.binarySearch(rows, row)] + " "
                        + Captions.withoutPointZero(table.text(row, column)));
            }
        }
        return Optional.empty();
    }

    /**
     * For each row, the year in which its count began, which suits ISO weeks and fiscal years alike. Zeros if the dates
     * have nothing to do with the count.
     */
    private int[] yearsOfDates(KeyColumn dates, int[] within) {
        for (boolean dayFirst : new boolean[] {true, false}) {
            List<Optional<LocalDate>> days = dates.labels().stream()
                    .map(date -> Dates.dayNear(date, dayFirst))
                    .toList();
            for (int perYear :
                    days.contains(Optional.<LocalDate>empty()) ? new int[0] : new int[] {52, 12, 4, 13, 365}) {
                double length = DAYS_IN_A_YEAR / perYear;
                double[] starts = IntStream.range(0, rows.length)
                        .mapToDouble(row ->
                                days.get(dates.ids()[row]).orElseThrow().toEpochDay() - (within[row] - 1) * length)
                        .toArray();
                double first = starts[0]
                        + Arrays.stream(starts)
                                .map(start -> Math.IEEEremainder(start - starts[0], DAYS_IN_A_YEAR))
                                .average()
                                .orElse(0);
                if (Arrays.stream(starts)
                        .allMatch(start ->
                                Math.abs(Math.IEEEremainder(start - first, DAYS_IN_A_YEAR)) <= length + LEEWAY)) {
                    int firstYear = LocalDate.ofEpochDay((long) first + LEEWAY).getYear();
                    return Arrays.stream(starts)
                            .mapToInt(start -> firstYear + (int) Math.round((start - first) / DAYS_IN_A_YEAR))
                            .toArray();
                }
            }
        }
        return new int[rows.length];
    }

    /** Whether every row has a year, one warehouse has several, and the numbers do not simply run on from year to year. */
    private boolean isNeeded(int[] years, int[] within) {
        SortedMap<Integer, IntSummaryStatistics> ranges = new TreeMap<>();
        Map<Integer, Integer> firstYears = new HashMap<>();
        boolean several = false;
        for (int row = 0; row < rows.length; row++) {
            if (within[row] >= 0) {
                ranges.computeIfAbsent(years[row], year -> new IntSummaryStatistics())
                        .accept(within[row]);
                int year = years[row];
                several |= firstYears.computeIfAbsent(warehouses[row], warehouse -> year) != year;
            }
        }
        List<IntSummaryStatistics> inOrder = List.copyOf(ranges.values());
        return several
                && !ranges.containsKey(0)
                && IntStream.range(1, inOrder.size())
                        .anyMatch(year -> inOrder.get(year).getMin()
                                <= inOrder.get(year - 1).getMax());
    }

    /** A pivot table puts each year on a line of its own, above its months. */
    private static List<String> underYearHeadings(List<String> labels) {
        if (labels.size() < 2
                || year(labels.get(0), false).isEmpty()
                || labels.stream()
                                        .filter(label -> year(label, false).isPresent())
                                        .count()
                                * 3
                        > labels.size()) {
            return labels;
        }
        List<String> whole = new ArrayList<>();
        int year = 0;
        for (String label : labels) {
            year = year(label, false).orElse(year);
            whole.add(Serials.withinYear(label).isPresent() ? year + " " + label : label);
        }
        return whole;
    }

    private Axis across() {
        List<String> headers = withYearsAbove(underYearHeadings(layout.values().stream()
                .map(table::header)
                .map(PeriodColumns::inHeader)
                .toList()));
        Optional<Integer> source = yearColumns().findFirst().filter(column -> areYearless(headers));
        if (source.isEmpty()) {
            return Axis.across(layout, headers, new int[rows.length]);
        }
        used.add(source.get());
        KeyColumn years = KeyColumn.of(rows, withYear(source.get(), row -> ""));
        TableLimits.checkSize((long) years.size() * headers.size(), 0);
        return Axis.across(
                layout,
                years.labels().stream()
                        .flatMap(year -> headers.stream().map(header -> year + " " + header))
                        .toList(),
                years.ids());
    }

    private static boolean areYearless(List<String> headers) {
        long yearless = headers.stream()
                .filter(header -> Serials.withinYear(header).isPresent())
                .count();
        return 2 * yearless > headers.size();
    }

    /** A pivot table shows each year once, in a row above its months or above their quarters. */
    private List<String> withYearsAbove(List<String> headers) {
        for (int row = table.headerRow() - 1; row >= Math.max(0, table.headerRow() - 2); row--) {
            if (year(table.text(row, layout.values().get(0)), false).isPresent()) {
                List<String> whole = new ArrayList<>();
                int year = 0;
                for (String header : headers) {
                    year = year(table.text(row, layout.values().get(whole.size())), false)
                            .orElse(year);
                    whole.add(Serials.withinYear(header).isPresent() ? year + " " + header : header);
                }
                return whole;
            }
        }
        return headers;
    }
}
