package lateral.tables.internal.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.TableCure;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.NewYear;
import lateral.tables.internal.rows.ItemTotals;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.rows.RowGroups;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.values.NumberReader;

/** Sees to it that every column over which rows are added up is harmless, or is reported. */
final class MixedRows {
    /** The values of a key come back again and again, unlike the numbers of receipts. */
    private static final int RECURRENCE = 3;

    private final HistoryCells cells;
    private final HistoryLayout layout;
    private final InputTable table;
    private final int[] rows;
    private final int[] warehouses;
    private final List<String> remarks;

    /** @param warehouses for each row, a number for its warehouse; negative if it is not read */
    MixedRows(HistoryCells cells, int[] warehouses, List<String> remarks) {
        this.cells = cells;
        this.warehouses = warehouses;
        this.remarks = remarks;
        layout = cells.layout();
        table = layout.table();
        rows = cells.rows();
    }

    /** Passes over subtotals, and returns the columns that look like keys and that the model does not sum over. */
    List<Integer> check() {
        int[] moments = cells.moments();
        List<Integer> columns = new ArrayList<>(cells.others());
        RowGroups groups = RowGroups.of(warehouses, moments);
        for (int column : layout.others()) {
            if (layout.shape() == RowMeaning.ROW_PER_SALE
                    && hasDates(column)
                    && difference(groups, column).isPresent()) {
                Optional<int[]> days = daysWithinPeriods(column, moments);
                if (days.isPresent()) {
                    columns.remove(Integer.valueOf(column));
                    groups = RowGroups.of(groups.leaders(), days.get());
                }
            }
        }
        groups = withoutSubtotals(groups, columns);
        RowGroups byWarehouse = RowGroups.of(
                warehouses,
                Arrays.stream(groups.leaders())
                        .map(leader -> Math.min(leader, 0))
                        .toArray());
        List<Integer> keys = new ArrayList<>();
        List<Integer> summed = new ArrayList<>();
        List<Integer> harmless = new ArrayList<>();
        for (int column : columns) {
            // Two products, or two kinds of movement, are mixed even if they never come on the same day.
            RowGroups compared = layout.role(column) == ColumnRole.PRODUCT || isMovement(column) ? byWarehouse : groups;
            OptionalInt row = isFigure(column) ? OptionalInt.empty() : difference(compared, column);
            if (row.isPresent() && layout.summed().contains(column)) {
                summed.add(column);
            } else if (row.isPresent() && (isMovement(column) || isKey(groups, column))) {
                if (Stream.concat(keys.stream(), layout.summed().stream())
                        .noneMatch(key -> follows(compared, column, key))) {
                    keys.add(column);
                    warn(column, rows[compared.leaders()[row.getAsInt()]], rows[row.getAsInt()]);
                }
            } else if (row.isPresent()) {
                harmless.add(column);
            }
        }
        summed.addAll(keys);
        report(groups, summed, harmless);
        return keys;
    }

    private RowGroups withoutSubtotals(RowGroups all, List<Integer> columns) {
        RowGroups groups = all;
        double[] amounts = new double[0];
        for (int column : columns) {
            if (!isFigure(column)
                    && layout.role(column) != ColumnRole.TRANSACTION
                    && difference(groups, column).isPresent()
                    && recurs(groups, column)) {
                amounts = amounts.length == 0 ? cells.amountsByRow() : amounts;
                cells.skipped().or(new ItemTotals(table, rows, groups, column, amounts).find());
                groups = groups.without(cells.skipped());
            }
        }
        if (!cells.skipped().isEmpty()) {
            remarks.add("left out " + Words.count(cells.skipped().cardinality(), "row") + " of subtotals");
        }
        return groups;
    }

    private boolean isMovement(int column) {
        return layout.shape() == RowMeaning.ROW_PER_SALE
                && RowState.isHeaderOfMovements(table.header(column))
                && !table.column(column).distinct().allMatch(RowState.SALE::isIn);
    }

    /** The first row of a history may well be a return, but most rows are not. */
    private String commonest(int column) {
        KeyColumn texts = KeyColumn.of(table, rows, List.of(column));
        int[] counts = new int[texts.size()];
        Arrays.stream(texts.ids()).forEach(text -> counts[text]++);
        return texts.labels()
                .get(IntStream.range(0, counts.length)
                        .reduce((best, next) -> counts[next] > counts[best] ? next : best)
                        .orElseThrow());
    }

    private boolean hasDates(int column) {
        return table.sample(column).stream().anyMatch(Dates::isDate);
    }

    private boolean isFigure(int column) {
        return layout.role(column).isFigure() && table.sample(column).stream().anyMatch(NumberReader::isNumber);
    }

    private String text(int row, int column) {
        return table.text(rows[row], column);
    }

    /** The first row that differs in a column from the first of its group. */
    private OptionalInt difference(RowGroups groups, int column) {
        return groups.followers()
                .filter(row -> !text(row, column).equals(text(groups.leaders()[row], column))
                        && sharesCells(row, groups.leaders()[row]))
                .findFirst();
    }

    /** For each row a number for its day, if the dates of one period end before those of the next begin. */
    private Optional<int[]> daysWithinPeriods(int column, int[] moments) {
        KeyColumn dates = KeyColumn.of(table, rows, List.of(column));
        for (boolean dayFirst : new boolean[] {true, false}) {
            long[] days = dates.labels().stream()
                    .mapToLong(date -> {
                        table.problems().poll();
                        return Dates.dayOf(date, dayFirst)
                                .map(LocalDate::toEpochDay)
                                .orElse(Long.MIN_VALUE);
                    })
                    .toArray();
            Map<Integer, LongSummaryStatistics> ranges = new HashMap<>();
            IntStream.range(0, rows.length)
                    .filter(row -> moments[row] >= 0)
                    .forEach(row -> ranges.computeIfAbsent(moments[row], moment -> new LongSummaryStatistics())
                            .accept(days[dates.ids()[row]]));
            List<LongSummaryStatistics> inOrder = ranges.values().stream()
                    .sorted(Comparator.comparingLong(LongSummaryStatistics::getMin))
                    .toList();
            long first = inOrder.get(0).getMin();
            if (first > Long.MIN_VALUE
                    && IntStream.range(1, inOrder.size())
                            .allMatch(next -> inOrder.get(next).getMin()
                                    >= inOrder.get(next - 1).getMax())) {
                return Optional.of(Arrays.stream(dates.ids())
                        .map(date -> (int) Math.max(-1, days[date] - first))
                        .toArray());
            }
        }
        return Optional.empty();
    }

    private long distinct(RowGroups groups, int column, long most) {
        return groups.members()
                .mapToObj(row -> text(row, column))
                .distinct()
                .limit(most + 1)
                .count();
    }

    private boolean recurs(RowGroups groups, int column) {
        long most = Math.max(groups.largest(), groups.members().count() / RECURRENCE);
        return layout.role(column).isProduct() || distinct(groups, column, most) <= most;
    }

    private boolean isKey(RowGroups groups, int column) {
        ColumnRole role = layout.role(column);
        if (hasDates(column)) {
            // Beside the date of a sale, another is that of its delivery. Beside a weekday, it is the true period.
            return cells.mapping().periods().length().isEmpty()
                            && cells.mapping().noun().equals("period")
                    || layout.periods().stream().noneMatch(this::hasDates) && role.isPeriod();
        }
        boolean finer = role.isPeriod()
                && role != ColumnRole.DATE
                && layout.periods().stream()
                        .map(layout::role)
                        .anyMatch(own -> own.isPeriod() && own.compareTo(role) < 0);
        if (finer
                || role == ColumnRole.TIME
                || role == ColumnRole.TRANSACTION
                || role.isPeriod() && cells.mapping().periods().length().isPresent()) {
            return false;
        }
        List<String> sample = table.sample(column);
        if (role != ColumnRole.UNKNOWN || table.isOrigin(column) || layout.shape() != RowMeaning.ROW_PER_SALE) {
            return true;
        }
        if (sample.stream().allMatch(NumberReader::isNumber)) {
            long most = (long) RECURRENCE * groups.largest();
            return sample.stream().allMatch(cell -> cell.matches("\\d+"))
                    && recurs(groups, column)
                    && distinct(groups, column, most) <= most;
        }
        return recurs(groups, column) && !sample.stream().allMatch(cell -> cell.matches("\\d\\d?:\\d\\d.*"));
    }

    /** Whether a column differs only where a key does, as a product's name differs only with its number. */
    private boolean follows(RowGroups groups, int column, int key) {
        int[] ids = KeyColumn.of(table, rows, List.of(key)).ids();
        return difference(RowGroups.of(groups.leaders(), ids), column).isEmpty();
    }

    private void warn(int column, int first, int second) {
        if (!SaleKinds.in(table, column).isEmpty()) {
            return;
        }
        String header = table.header(column);
        String asKey = layout.role(column).isPeriod() || hasDates(column) ? "period" : "warehouse";
        List<Integer> key = asKey.equals("period") ? layout.periods() : layout.warehouses();
        String joined = key.isEmpty() || layout.role(column).isProduct()
                ? ""
                : " If it tells " + asKey + "s apart, write " + asKey + ": " + Words.literal(header) + " + "
                        + key.stream().map(table::header).map(Words::literal).collect(Collectors.joining(" + ")) + ".";
        table.problems()
                .advise(
                        TableCode.HISTORY_MIXED_ROWS,
                        table.position(second, column),
                        "Rows that differ under " + Words.quote(header) + " count as one demand, such as "
                                + Words.quote(table.text(first, column))
                                + " in " + table.line(first) + " and " + Words.quote(table.text(second, column))
                                + " in " + table.line(second)
                                + ". To read only one, write where " + Words.literal(header) + " = "
                                + Words.literal(commonest(column)) + "."
                                + joined + " If the sum is meant, add the option summed: " + Words.literal(header)
                                + ".",
                        TableCure.where(header, true, List.of(commonest(column))),
                        TableCure.option(HistoryRequest.SUMMED, header));
    }

    private void report(RowGroups groups, List<Integer> summed, List<Integer> harmless) {
        if (!summed.isEmpty()) {
            remarks.add("added up over "
                    + Words.list(summed.stream().map(table::header).toList()));
        }
        if (!harmless.isEmpty()) {
            table.problems()
                    .note(
                            TableCode.HISTORY_SUMMED,
                            table.headerPosition(harmless.get(0)),
                            () -> "The rows of one period and warehouse were added up, whatever they have under "
                                    + Words.list(
                                            harmless.stream().map(table::header).toList()) + ".");
        }
        OptionalInt twice = groups.followers()
                .filter(row -> sharesCells(row, groups.leaders()[row]))
                .findFirst();
        if (twice.isEmpty() || !summed.isEmpty()) {
            return;
        }
        int row = rows[twice.getAsInt()];
        int first = rows[groups.leaders()[twice.getAsInt()]];
        if (layout.shape() != RowMeaning.ROW_PER_SALE) {
            table.problems()
                    .add(
                            TableCode.TABLE_DUPLICATE,
                            harmless.isEmpty() ? Severity.ERROR : Severity.WARNING,
                            Optional.of(table.position(row, 0)),
                            () -> Words.quote(table.text(row, layout.keys())) + " in " + table.line(row)
                                    + " is already in " + table.line(first)
                                    + (harmless.isEmpty()
                                            ? ". Keep one of the two rows, or add them up."
                                            : ", and the two were added up. Remove one if it is a copy."));
        } else if (cells.mapping().yearless() && comesRoundAgain()) {
            table.problems()
                    .warning(
                            TableCode.HISTORY_MIXED_ROWS,
                            layout.periodHeader(),
                            () -> "The count of periods starts again, so " + table.line(row) + " was added to "
                                    + table.line(first)
                                    + ", and so on. If they are of different years, add a column with the year.");
        }
    }

    /** Whether the rows are in order of time, but run through the same periods more than once. */
    private boolean comesRoundAgain() {
        int[] moments = cells.moments();
        Map<Integer, Integer> latest = new HashMap<>();
        long[] steps = new long[3];
        for (int row = 0; row < rows.length; row++) {
            if (moments[row] >= 0) {
                steps[1 + Integer.signum(moments[row] - latest.getOrDefault(warehouses[row], moments[row]))]++;
                latest.put(warehouses[row], moments[row]);
            }
        }
        long disorder = Math.min(steps[0], steps[2]);
        return disorder > 0 && NewYear.isNearlyInOrder(disorder, steps[0] + steps[2]);
    }

    /** The rows of two files do not overlap if each has other periods or warehouses across its top. */
    private boolean sharesCells(int row, int other) {
        return layout.shape() == RowMeaning.ROW_PER_SALE
                || layout.values().stream()
                        .anyMatch(column -> IntStream.of(row, other)
                                .allMatch(one -> table.content(rows[one], column) != Grid.Content.ABSENT));
    }
}
