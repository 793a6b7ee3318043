package lateral.tables.internal.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.TableCell;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.rows.ItemTotals;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.rows.RowGroups;
import lateral.tables.internal.values.NumberReader;

/**
 * The rows of an export from stock keeping, as they pass the steps of reading: totals and notes, filters, keys, subtotals and
 * states. What a step leaves out goes into the table's ledger.
 */
final class ExportRows {
    static final String SUMMED = "summed";

    private final ExportKind kind;
    private final TableFile file;
    private final InputTable table;
    private final Columns columns;
    private final List<Integer> key;
    private final WarehouseLookup lookup;

    /** The columns that no step has found a use for yet. */
    private final SortedSet<Integer> spare;

    private int[] rows = {};

    ExportRows(ExportKind kind, TableFile file, Names warehouses, Problems problems) {
        this.kind = kind;
        this.file = file;
        table = TableOpener.open(file, kind.vocabulary(file).expecting(warehouses.all()), problems);
        columns = new Columns(table, kind.headings(), file);
        lookup = new WarehouseLookup(warehouses);
        spare = columns.unused().boxed().collect(Collectors.toCollection(TreeSet::new));
        file.columns()
                .keySet()
                .forEach(option -> file.columns(option)
                        .forEach(header -> Columns.find(table, header).ifPresent(spare::remove)));
        key = findKey(kind.headings().get(0));
    }

    /** None for a business with one site. */
    private List<Integer> findKey(Heading heading) {
        boolean oneSite = lookup.names().size() == 1;
        // Beside the code of a product, "name" is that product's.
        boolean named = columns.find(heading)
                .filter(column -> !oneSite
                        || !Captions.key(table.header(column)).equals("name")
                        || !file.columns(heading.name()).isEmpty()
                        || lookup.count(table.sample(column)) > 0)
                .isPresent();
        Optional<Integer> evident = named
                ? Optional.empty()
                : claim(heading.name(), column -> ColumnRole.of(table.header(column)) == ColumnRole.WAREHOUSE);
        return evident.map(List::of).orElseGet(() -> !named && oneSite ? List.of() : columns.requireKey(heading));
    }

    InputTable table() {
        return table;
    }

    TableFile file() {
        return file;
    }

    Columns columns() {
        return columns;
    }

    int[] rows() {
        return rows;
    }

    List<Integer> spare() {
        return List.copyOf(spare);
    }

    boolean isNamed(String option) {
        return !file.columns(option).isEmpty();
    }

    /** The column that an option names, or else the first spare one that fits. */
    Optional<Integer> column(String option, IntPredicate fits) {
        Optional<Integer> named = file.columns(option).stream().findFirst().map(header -> Columns.named(table, header));
        named.ifPresent(column -> table.problems().witness().uses(table, List.of(column), option));
        return named.or(() -> claim(option, fits));
    }

    Optional<Integer> claim(String use, IntPredicate fits) {
        Optional<Integer> found = spare.stream().filter(fits::test).findFirst();
        found.ifPresent(column -> {
            spare.remove(column);
            table.problems().witness().uses(table, List.of(column), use);
        });
        return found;
    }

    void leaveOut(IntPredicate test, Omission reason) {
        rows = table.ledger().without(rows, test, reason);
    }

    /** Keeps the rows of data that pass the filters and are about a warehouse of the model. */
    void select() {
        rows = RowFilters.of(table, file, kind.absence()).select(lookup.rows(table, key));
        Set<String> strangers = new HashSet<>();
        for (int row : rows) {
            if (number(row) == WarehouseLookup.NONE
                    && table.label(row, key.get(0)).isPresent()
                    && strangers.add(table.text(row, key))
                    && !file.clauses().skipsUnknown()) {
                reportStranger(row);
            }
        }
        leaveOut(row -> number(row) == WarehouseLookup.NONE, Omission.OTHER_WAREHOUSE);
    }

    private void reportStranger(int row) {
        String name = table.text(row, key);
        TableCure skip = TableCure.option(TableClauses.UNKNOWN, TableClauses.SKIP);
        TableCure sum = TableCure.option(SUMMED, table.header(key.get(0)));
        boolean places = lookup.names().size() == 1
                && !isNamed("warehouse")
                && Arrays.stream(rows).allMatch(other -> number(other) == WarehouseLookup.NONE);
        table.problems()
                .advise(
                        TableCode.TABLE_UNKNOWN_WAREHOUSE,
                        table.position(row, key.get(0)),
                        "The " + kind.noun + " of " + Words.quote(name)
                                + " is not used, since it is not a warehouse of the model." + lookup.advice(name)
                                + (places
                                        ? " If all rows belong to "
                                                + Words.quote(lookup.names().get(0)) + ", add the option " + sum
                                        : " If it is not meant, add the option " + skip)
                                + ".",
                        places ? sum : skip);
    }

    int number(int row) {
        return key.isEmpty() ? 0 : lookup.find(table.text(row, key));
    }

    TableCell<Integer> warehouse(int row) {
        return table.cell(number(row), row, key.stream().findFirst().orElse(0));
    }

    private RowGroups byWarehouse() {
        return RowGroups.of(Arrays.stream(rows).map(this::number).toArray(), new int[rows.length]);
    }

    void leaveOutSubtotals(IntToDoubleFunction units) {
        for (int column = 0;
                column < table.headers().size()
                        && byWarehouse().followers().findAny().isPresent();
                column++) {
            int labels = column;
            // Quantities are too often the sum of two others for any label but a total's to be suspected.
            boolean suspect = !key.contains(column)
                    && !table.header(column).isEmpty()
                    && Arrays.stream(rows)
                            .mapToObj(row -> table.text(row, labels))
                            .anyMatch(
                                    text -> ItemTotals.mayBeTotal(text) && (spare.contains(labels) || !text.isEmpty()));
            if (suspect) {
                int[] all = rows;
                BitSet places = new ItemTotals(
                                table,
                                all,
                                byWarehouse(),
                                column,
                                Arrays.stream(all).mapToDouble(units).toArray())
                        .find();
                leaveOut(row -> places.get(Arrays.binarySearch(all, row)), Omission.SUBTOTAL);
            }
        }
    }

    /** Leaves out the rows whose status says that they do not count. A column in 'where' or 'summed' has been seen to. */
    void leaveOutByState() {
        for (int column : spare()) {
            String header = table.header(column);
            List<String> texts =
                    table.textsInFile(column).limit(StateColumn.MOST_STATES + 1).toList();
            StateColumn.of(kind, header, texts).ifPresent(states -> {
                claim("status", other -> other == column);
                states.report(table, column, rows);
                leaveOut(row -> states.isBad(table.text(row, column)), kind.omission);
            });
        }
    }

    /** Whether a blocked or cancelled quantity is part of the one that is read differs from one system to the next. */
    void reportParts(int quantity, TableCure naming) {
        spare.stream()
                .filter(column -> kind.bad.isIn(table.header(column))
                        && table.sample(column).stream().noneMatch(CalendarDays::mayBeDay)
                        && Arrays.stream(rows).anyMatch(row -> NumberReader.atFaceValue(table.text(row, column)) != 0))
                .findFirst()
                .ifPresent(column -> table.problems()
                        .advise(
                                TableCode.TABLE_OTHER_QUANTITY,
                                table.headerPosition(column),
                                "What stands under " + Words.quote(table.header(column)) + " is not taken off "
                                        + Words.quote(table.header(quantity)) + ". Name the column with the "
                                        + kind.noun + " that counts, as in (" + naming + ").",
                                naming));
    }

    /** Says over which columns the rows that remain are added up. */
    void reportSums() {
        RowGroups groups = byWarehouse();
        List<String> harmless = new ArrayList<>();
        for (int column : spare) {
            String header = table.header(column);
            KeyColumn texts = KeyColumn.of(table, rows, List.of(column));
            ColumnRole role = ColumnRole.of(header);
            if (role == ColumnRole.PRODUCT && texts.size() > 1 && !table.isPart()) {
                TableCure one = TableCure.where(header, true, texts.labels().subList(0, 1));
                table.problems()
                        .advise(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                "The " + kind.noun + " of all that stands under " + Words.quote(header)
                                        + " counts as that of one product. Keep the rows of one, as with " + one
                                        + ", or give the model products and the table the option product: "
                                        + Words.literal(header) + ".",
                                one,
                                TableCure.option(SUMMED, header));
            } else if (!role.isFigure()
                    && groups.followers().anyMatch(row -> texts.ids()[row] != texts.ids()[groups.leaders()[row]])) {
                harmless.add(header);
            }
        }
        groups.followers()
                .filter(any -> kind == ExportKind.STOCK)
                .findFirst()
                .ifPresent(second -> table.problems()
                        .add(
                                TableCode.TABLE_DUPLICATE,
                                Severity.INFO,
                                Optional.of(warehouse(rows[second]).position()),
                                () -> "The warehouse in " + table.line(rows[second]) + " is already in "
                                        + table.line(rows[groups.leaders()[second]]) + ", so their stock was added up"
                                        + (harmless.isEmpty()
                                                ? "."
                                                : ", whatever they have under " + Words.list(harmless) + ".")));
    }
}
