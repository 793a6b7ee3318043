package lateral.report.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.series.Adjustment.Kind;
import lateral.report.document.Cell;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;

/**
 * The rows that a query makes of a worksheet. A changed line keeps its place until they are made anew, but its figures and all
 * totals are always those of now.
 */
public final class WorksheetRows {

    /**
     * One line, or the head of a group.
     *
     * @param group its name, which is empty for the lines that have none
     */
    public record WorksheetRow(Optional<String> group, List<WorksheetLine> lines) {

        public Optional<WorksheetLine> line() {
            return group.isPresent() ? Optional.empty() : Optional.of(lines.get(0));
        }
    }

    private final Worksheet sheet;
    private final WorksheetQuery query;
    private final List<WorksheetLine> matching;
    private final List<WorksheetRow> rows = new ArrayList<>();

    public WorksheetRows(Worksheet sheet, WorksheetQuery query) {
        this.sheet = sheet;
        this.query = query;
        query.exceptionsOnly &= sheet.lines.stream().anyMatch(WorksheetLine::needsLook);
        query.grouping = query.grouping.filter(sheet.columns()::contains);
        matching = sorted(sheet.lines.stream().filter(wanted()).map(List::of).toList(), query.sorting()).stream()
                .map(one -> one.get(0))
                .toList();
        if (query.grouping.isEmpty()) {
            addLines(matching);
            return;
        }
        Function<WorksheetLine, String> name = query.grouping.get().words;
        Collection<List<WorksheetLine>> groups = matching.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .values();
        for (List<WorksheetLine> group : sorted(groups, query.sorting().filter(WorksheetColumn::addsUp))) {
            rows.add(new WorksheetRow(Optional.of(name.apply(group.get(0))), group));
            if (isOpen(rows.get(rows.size() - 1))) {
                addLines(group);
            }
        }
    }

    private void addLines(List<WorksheetLine> lines) {
        lines.forEach(line -> rows.add(new WorksheetRow(Optional.empty(), List.of(line))));
    }

    private Predicate<WorksheetLine> wanted() {
        Predicate<WorksheetLine> wanted = line -> !query.exceptionsOnly || line.needsLook();
        for (WorksheetColumn column : sheet.columns()) {
            if (query.filters.containsKey(column)) {
                wanted = wanted.and(
                        ColumnFilter.of(column, query.filters.getOrDefault(column, ""), sheet.decimals(column)));
            }
        }
        for (String word : query.find.toLowerCase(Locale.ROOT).split("\\s+")) {
            wanted = word.isEmpty() ? wanted : wanted.and(line -> line.mentions(word));
        }
        return wanted;
    }

    /** Each key is worked out once. Blanks come last in either direction. */
    private List<List<WorksheetLine>> sorted(Collection<List<WorksheetLine>> parts, Optional<WorksheetColumn> by) {
        record SortedPart(Cell key, List<WorksheetLine> lines) {}
        Comparator<Cell> order = query.isDescending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return by.map(column -> parts.stream()
                        .map(part -> new SortedPart(cell(part, column), part))
                        .sorted(Comparator.comparing((SortedPart part) -> part.key.equals(Cell.BLANK))
                                .thenComparing(SortedPart::key, order))
                        .map(SortedPart::lines)
                        .toList())
                .orElseGet(() -> List.copyOf(parts));
    }

    public int count() {
        return rows.size();
    }

    public WorksheetRow get(int index) {
        return rows.get(index);
    }

    /** Those that pass the filters, also in closed groups. */
    public List<WorksheetLine> lines() {
        return matching;
    }

    public boolean isOpen(WorksheetRow row) {
        return row.group.filter(query.opened::contains).isPresent();
    }

    /** Where the line of this product and warehouse is shown. */
    public OptionalInt indexOf(WorksheetLine like) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index)
                        .line()
                        .filter(line -> line.product.equals(like.product)
                                && line.warehouse().equals(like.warehouse()))
                        .isPresent())
                .findFirst();
    }

    /** A group has its name in the first column, and totals where they mean something. */
    public Cell cell(WorksheetRow row, WorksheetColumn column) {
        if (row.group.isEmpty() || column.addsUp()) {
            return cell(row.lines, column);
        }
        if (column == WorksheetColumn.EXCEPTIONS) {
            return new Cell.Textual(Numbers.fixed(
                            row.lines.stream().filter(WorksheetLine::needsLook).count(), 0) + " of "
                    + Numbers.count(row.lines.size(), "line"));
        }
        return column == sheet.columns().get(0)
                ? new Cell.Textual(row.group.filter(name -> !name.isEmpty()).orElse("(none)"))
                : Cell.BLANK;
    }

    private Cell cell(List<WorksheetLine> lines, WorksheetColumn column) {
        if (!column.isNumeric()) {
            return new Cell.Textual(column.words.apply(lines.get(0)));
        }
        OptionalDouble sum = lines.stream()
                .mapToDouble(column.number)
                .filter(Double::isFinite)
                .reduce(Double::sum);
        // A fraction that was typed must not look whole.
        int decimals = column.isEditable() && sheet.decimals(column) == 0
                ? Numbers.quantityDecimals(sum.orElse(0))
                : sheet.decimals(column);
        return sum.isPresent() ? new Cell.Amount(sum.getAsDouble(), decimals) : Cell.BLANK;
    }

    /** How a cell stands out, if it does: plain for what is set by hand. */
    public static Optional<Note.Tone> mark(WorksheetLine line, WorksheetColumn column) {
        if (column == WorksheetColumn.ORDER && (!line.breaches.isEmpty() || line.needsRun())) {
            return Optional.of(line.breaches.isEmpty() ? Note.Tone.WARNING : Note.Tone.ERROR);
        }
        return column.adjustment().filter(line::isByHand).map(any -> Note.Tone.PLAIN);
    }

    /** A line on the matching lines, and on what is bought and was changed in all. */
    public String summary() {
        List<WorksheetLine> changed =
                sheet.lines.stream().filter(line -> line.isNew(Kind.ORDER)).toList();
        double[] costs = changed.stream()
                .mapToDouble(WorksheetLine::extraCost)
                .filter(Double::isFinite)
                .toArray();
        boolean all = matching.size() == sheet.lines.size();
        return (all ? "" : Numbers.fixed(matching.size(), 0) + " of ") + Numbers.count(sheet.lines.size(), "line")
                + "  ·  Purchases " + (all ? "" : purchases(matching) + " of ") + purchases(sheet.lines)
                + (changed.isEmpty()
                        ? ""
                        : "  ·  " + Numbers.count(changed.size(), "order") + " changed, at an extra cost "
                                + (costs.length == changed.size()
                                        ? "of about "
                                                + Numbers.cost(
                                                        Arrays.stream(costs).sum())
                                        : "that takes a run"));
    }

    private static String purchases(List<WorksheetLine> lines) {
        return Numbers.cost(lines.stream()
                .filter(WorksheetLine::buys)
                .mapToDouble(WorksheetLine::value)
                .sum());
    }

    /** All rows, for a spreadsheet. */
    public Table table() {
        List<WorksheetColumn> columns = sheet.columns();
        return new Table(
                "Worksheet",
                columns.stream()
                        .map(column -> new Table.Column(column.title, column.isNumeric()))
                        .toList(),
                rows.stream()
                        .map(row -> new Table.Row(
                                columns.stream()
                                        .map(column -> cell(row, column))
                                        .toList(),
                                Optional.empty(),
                                Optional.empty()))
                        .toList(),
                Optional.empty(),
                rows.size());
    }
}
