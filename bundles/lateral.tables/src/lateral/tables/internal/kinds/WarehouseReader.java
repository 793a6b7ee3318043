package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.WarehouseRow;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;

/** Reads a table with a row per warehouse, in which all but the name is optional. */
public final class WarehouseReader {

    /** Those of the first release. Later fields are opt-in. */
    private static final List<Heading> HEADINGS = Stream.of(
                    Stream.of(Heading.NAME),
                    EnumSet.range(Field.ORDERING, Field.DEMAND).stream().map(FieldHeadings::of),
                    Stream.of(FieldHeadings.SD, FieldHeadings.VARIANCE))
            .flatMap(Function.identity())
            .toList();

    private final InputTable table;
    private final List<Integer> nameColumns;
    private final int nameColumn;

    private final int[] rows;
    private final FieldCells cells;

    private WarehouseReader(InputTable table, TableFile file, Set<String> words) {
        this.table = table;
        Columns columns = optIn(file, words).beside(HEADINGS);
        nameColumns = columns.requireKey(Heading.NAME);
        nameColumn = nameColumns.get(0);
        columns.reportUnused();
        rows = RowFilters.passing(table, file, Body.rows(table, nameColumns, Captions::isTotal));
        cells = new FieldCells(table, rows, columns, List.of());
    }

    public static List<WarehouseRow> read(TableFile file, Set<String> words, Problems problems) {
        return new WarehouseReader(TableOpener.open(file, Columns.vocabulary(HEADINGS, file), problems), file, words)
                .warehouses();
    }

    private OptInColumns optIn(TableFile file, Set<String> words) {
        OptInColumns columns = new OptInColumns(table, file);
        Heading leadTime = FieldHeadings.of(Field.LEADTIME);
        if (words.contains("repeating") || words.contains(leadTime.name())) {
            columns.offer(leadTime, words.contains(leadTime.name()));
        } else {
            columns.decline(leadTime, "Lead times count only under 'horizon repeating'.");
        }
        // Without a shortage cost, nothing but a fill rate can make the warehouses complete.
        Heading shortage = FieldHeadings.of(Field.SHORTAGE).namedIn(file);
        boolean unpriced =
                !words.contains(shortage.name()) && table.headers().stream().noneMatch(shortage::matches);
        columns.offer(FieldHeadings.of(Field.FILLRATE), unpriced || words.contains("fillrate"));
        columns.offerByOption(FieldHeadings.of(Field.TERMS), words);
        columns.offerByOption(FieldHeadings.of(Field.LINEAGE), words);
        columns.offerByOption(List.of(FieldHeadings.of(Field.SOURCE)), words);
        return columns;
    }

    private List<WarehouseRow> warehouses() {
        List<WarehouseRow> warehouses = new ArrayList<>();
        FirstRows<String> seen = new FirstRows<>(table, nameColumn);
        for (int row : rows) {
            table.label(row, nameColumn)
                    .map(first -> Names.normalize(table.text(row, nameColumns)))
                    .filter(name -> seen.claim(name, row))
                    .ifPresent(name -> warehouses.add(cells.read(table.cell(name, row, nameColumn), row)));
        }
        if (rows.length > 1 && !table.problems().failed()) {
            checkLastRow(warehouses);
        }
        return List.copyOf(warehouses);
    }

    /** Any text is a valid name, so a total or a footnote with an unusual label would become a warehouse. */
    private void checkLastRow(List<WarehouseRow> warehouses) {
        int row = rows[rows.length - 1];
        String taken = table.describe(row, nameColumn) + " was taken as a warehouse, although ";
        String cure = " Remove the row if it is none.";
        if (cells.numbers().endsWithSum()) {
            table.problems()
                    .warning(
                            TableCode.TABLE_LAST_ROW,
                            table.position(row, nameColumn),
                            () -> taken + "its row is the sum of the others." + cure);
        } else if (warehouses.stream().takeWhile(WarehouseReader::hasValues).count() == rows.length - 1) {
            table.problems()
                    .note(
                            TableCode.TABLE_LAST_ROW,
                            table.position(row, nameColumn),
                            () -> taken + "it alone has no values." + cure);
        }
    }

    private static boolean hasValues(WarehouseRow warehouse) {
        return !warehouse.numbers().isEmpty() || !warehouse.texts().isEmpty();
    }
}
