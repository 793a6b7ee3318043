package lateral.tables.internal.kinds;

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
import lateral.tables.Omission;
import lateral.tables.RowFilter;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.rows.KeyColumn;

/**
 * What stands after {@code where}, for the columns of one table.
 *
 * @param absence what it means if no row passes
 */
public record RowFilters(InputTable table, List<RowFilter> filters, Absence absence) {
    public enum Absence {
        /** An error. */
        IN_HISTORY,
        IN_TABLE,
        /** A warning, since the table may as well be empty. */
        DOUBTFUL,
        /** Nothing, since these are only some rows of the file, or the filters are another table's. */
        HARMLESS
    }

    private static final Pattern WHOLE_NUMBER = Pattern.compile("^(-?\\d+)[.,]0{1,2}$");

    /** Those of a table's own statement. The rows of one product have passed those on the columns that they lack. */
    public static RowFilters of(InputTable table, TableFile file, Absence absence) {
        List<RowFilter> where = file.clauses().where();
        return table.isPart()
                ? new RowFilters(
                        table,
                        where.stream()
                                .filter(filter ->
                                        Columns.find(table, filter.column()).isPresent())
                                .toList(),
                        Absence.HARMLESS)
                : new RowFilters(table, where, absence);
    }

    /** Of a table's rows of data, those that pass its statement's filters. */
    static int[] passing(InputTable table, TableFile file, int[] rows) {
        return of(table, file, Absence.IN_TABLE).select(rows);
    }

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

    public List<Integer> columns() {
        return filters.stream()
                .map(filter -> Columns.named(table, filter.column()))
                .distinct()
                .toList();
    }

    /** Those of a column's different texts that pass. */
    public Set<String> passing(int column, List<String> texts) {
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
        if (absence != Absence.HARMLESS) {
            Optional<String> near = new Names(texts).nearest(filter.value());
            table.problems()
                    .add(
                            code(),
                            filter.equal() && absence != Absence.DOUBTFUL
                                    ? Severity.ERROR
                                    : filter.equal() || near.isPresent() ? Severity.WARNING : Severity.INFO,
                            Optional.of(table.headerPosition(column)),
                            () -> "No row has " + Words.quote(filter.value()) + " under "
                                    + Words.quote(table.header(column)) + "." + Words.suggest(near) + " The column has "
                                    + Words.list(texts) + ".");
        }
        return List.of();
    }

    private TableCode code() {
        return absence == Absence.IN_HISTORY ? TableCode.HISTORY_FILTER : TableCode.TABLE_FILTER;
    }

    public TableRefusal nonePass() {
        return new TableRefusal(code(), "No row of the table passes all that stands after 'where'. Loosen it.");
    }

    /** Reports the values that no row has. */
    public void check() {
        columns()
                .forEach(column -> passing(
                        column,
                        KeyColumn.of(table, table.bodyRows(), List.of(column)).labels()));
    }

    /** The rows that pass. */
    public int[] select(int[] rows) {
        table.problems().witness().uses(table, columns(), "where");
        int[] kept = rows;
        for (int column : columns()) {
            Set<String> passing =
                    passing(column, KeyColumn.of(table, rows, List.of(column)).labels());
            kept = table.ledger().without(kept, row -> !passing.contains(table.text(row, column)), Omission.FILTERED);
        }
        if (kept.length == 0
                && rows.length > 0
                && !table.problems().failed()
                && (absence == Absence.IN_HISTORY || absence == Absence.IN_TABLE)) {
            throw nonePass();
        }
        return kept;
    }

    /** For a column such as "Status" that is not read, although some of its rows may have been called off. */
    public static void warnOfStates(InputTable table, int column) {
        List<String> states = table.textsInFile(column).toList();
        if (states.size() > 1) {
            table.problems()
                    .warning(
                            TableCode.TABLE_ROW_STATE,
                            table.headerPosition(column),
                            () -> "Every row counts, whatever it has under " + Words.quote(table.header(column)) + ": "
                                    + Words.list(states) + ". Say which are meant, as in "
                                    + TableCure.where(table.header(column), true, states.subList(0, 1)) + ".");
        }
    }
}
