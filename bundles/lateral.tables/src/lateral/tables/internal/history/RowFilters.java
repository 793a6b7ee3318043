package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lateral.tables.Names;
import lateral.tables.RowFilter;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.WarehouseLookup;

/**
 * What stands after {@code where}, for the columns of one table.
 *
 * @param strict whether a value that no row has is worth a word
 */
public record RowFilters(InputTable table, List<RowFilter> filters, boolean strict) {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("^(-?\\d+)[.,]0{1,2}$");

    /** Whether a text can pass the filters of its column, given the right other texts. */
    public static boolean mayPass(String text, List<RowFilter> filters) {
        return filters.stream()
                        .noneMatch(filter ->
                                !filter.equal() && exactly(filter.value()).equals(exactly(text)))
                && (filters.stream().noneMatch(RowFilter::equal)
                        || filters.stream()
                                .anyMatch(filter -> filter.equal()
                                        && WarehouseLookup.loosely(exactly(filter.value()))
                                                .equals(WarehouseLookup.loosely(exactly(text)))));
    }

    private static String exactly(String text) {
        return WHOLE_NUMBER.matcher(Names.normalize(text)).replaceFirst("$1");
    }

    List<Integer> columns() {
        return filters.stream()
                .map(filter -> Columns.named(table, filter.column()))
                .distinct()
                .toList();
    }

    /** Those of a column's different texts that pass. */
    Set<String> passing(int column, List<String> texts) {
        if (texts.contains(Grid.UNCALCULATED)) {
            Arrays.stream(table.bodyRows())
                    .filter(row -> table.text(row, column).equals(Grid.UNCALCULATED))
                    .forEach(row -> table.label(row, column));
        }
        Map<Boolean, List<RowFilter>> byKind = filters.stream()
                .filter(filter -> Columns.named(table, filter.column()) == column)
                .collect(Collectors.partitioningBy(RowFilter::equal));
        Set<String> passing = new HashSet<>(byKind.get(true).isEmpty() ? texts : List.of());
        byKind.get(true).forEach(filter -> passing.addAll(matching(column, texts, filter)));
        byKind.get(false).forEach(filter -> matching(column, texts, filter).forEach(passing::remove));
        return passing;
    }

    /** Case and leading zeros are ignored only if no cell has the value as it is written. */
    private List<String> matching(int column, List<String> texts, RowFilter filter) {

        for (UnaryOperator<String> form :
                List.<UnaryOperator<String>>of(RowFilters::exactly, WarehouseLookup::loosely)) {
            String wanted = form.apply(filter.value());
            List<String> found = texts.stream()
                    .filter(text -> form.apply(text).equals(wanted))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        if (strict) {
            Optional<String> near = new Names(texts).nearest(filter.value());
            table.problems()
                    .add(
                            TableCode.HISTORY_FILTER,
                            filter.equal() ? Severity.ERROR : near.isPresent() ? Severity.WARNING : Severity.INFO,
                            Optional.of(table.headerPosition(column)),
                            () -> "No row has " + Words.quote(filter.value()) + " under "
                                    + Words.quote(table.header(column)) + "." + Words.suggest(near) + " The column has "
                                    + Words.list(texts) + ".");
        }
        return List.of();
    }

    static TableRefusal nonePass() {
        return new TableRefusal(
                TableCode.HISTORY_FILTER, "No row of the table passes all that stands after 'where'. Loosen it.");
    }
}
