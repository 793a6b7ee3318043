package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.WarehouseRow;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.Dates;
import lateral.tables.internal.values.NumberReader;

/** Reads a table with a row per warehouse, in which all but the name is optional. */
public final class WarehouseReader {
    private static final List<Heading> HEADINGS = Stream.concat(
                    Stream.of(Heading.NAME), Stream.of(Field.values()).map(WarehouseReader::heading))
            .toList();

    private final InputTable table;
    private final int nameColumn;
    private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
    private final int[] rows;
    private final NumberReader numbers;

    private WarehouseReader(InputTable table) {
        this.table = table;
        Columns columns = new Columns(table, HEADINGS);
        nameColumn = columns.require(Heading.NAME);
        List<Integer> quantities = new ArrayList<>();
        for (Field field : Field.values()) {
            columns.find(heading(field)).ifPresent(column -> {
                fields.put(field, column);
                if (!isCoordinate(field)) {
                    quantities.add(column);
                }
            });
        }
        columns.reportUnused();
        rows = Body.rows(table, List.of(nameColumn), Captions::isTotal);
        numbers = new NumberReader(table, rows, quantities);
    }

    public static List<WarehouseRow> read(TableFile file, Problems problems) {
        return new WarehouseReader(TableOpener.open(file, Columns.vocabulary(HEADINGS), problems)).warehouses();
    }

    private static Heading heading(Field field) {
        return switch (field) {
            case ORDERING -> Heading.of("ordering", "ordering cost", "order cost");
            case HOLDING -> Heading.of("holding", "holding cost");
            case SHORTAGE -> Heading.of("shortage", "shortage cost");
            case STOCK -> Heading.STOCK;
            case CAPACITY -> Heading.of("capacity");
            case LATITUDE -> Heading.of("latitude", "lat");
            case LONGITUDE -> Heading.of("longitude", "lon", "lng", "long");
            case DEMAND -> Heading.DEMAND;
        };
    }

    private static boolean isCoordinate(Field field) {
        return field == Field.LATITUDE || field == Field.LONGITUDE;
    }

    private List<WarehouseRow> warehouses() {
        List<WarehouseRow> warehouses = new ArrayList<>();
        FirstRows<String> seen = new FirstRows<>(table, nameColumn);
        for (int row : rows) {
            table.label(row, nameColumn)
                    .map(Names::normalize)
                    .filter(name -> seen.claim(name, row))
                    .ifPresent(name -> warehouses.add(warehouse(name, row)));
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
        if (numbers.endsWithSum()) {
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
        return !warehouse.numbers().isEmpty() || warehouse.demandText().isPresent();
    }

    private WarehouseRow warehouse(String name, int row) {
        Map<Field, TableCell<Double>> values = new EnumMap<>(Field.class);
        Optional<TableCell<String>> demand = Optional.empty();
        for (Map.Entry<Field, Integer> entry : fields.entrySet()) {
            Field field = entry.getKey();
            int column = entry.getValue();
            String text = table.text(row, column);
            if (NumberReader.isUnknown(text) || NumberReader.isDash(text)) {
                warnUnlessEmpty(row, column);
            } else if (field == Field.DEMAND && isLanguage(row, column)) {
                demand = Optional.of(table.cell(text, row, column));
            } else {
                (isCoordinate(field) ? numbers.coordinate(row, column) : numbers.cell(row, column))
                        .ifPresent(value -> values.put(field, value));
            }
        }
        return new WarehouseRow(table.cell(name, row, nameColumn), Collections.unmodifiableMap(values), demand);
    }

    /** The language would take the date 2024-01-05 for a subtraction. */
    private boolean isLanguage(int row, int column) {
        String text = table.text(row, column);
        return !NumberReader.isNumber(text)
                && !Dates.isDate(text)
                && table.spreadsheetError(row, column).isEmpty();
    }

    private void warnUnlessEmpty(int row, int column) {
        if (!table.text(row, column).isEmpty()) {
            table.problems()
                    .warning(
                            TableCode.TABLE_MISSING_VALUE,
                            table.position(row, column),
                            () -> table.describe(row, column) + " was taken as an empty cell, so a default applies."
                                    + " Write a number, or leave the cell empty.");
        }
    }
}
