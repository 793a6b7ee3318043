package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.SupplierRow;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;

/** Reads a table with a row per supplier, in which all but the name is optional. */
public final class SupplierReader {
    public static final List<Field> FIELDS = List.of(Field.LEADTIME, Field.REVIEW, Field.NEXTORDER, Field.SETUP);

    /** The column that names a supplier, here and in a list of products. */
    public static final Heading SUPPLIER = Heading.of("supplier")
            .or(
                    "supplier name, vendor, vendor name, supplier id, supplier no, supplier code, vendor id, vendor no, Lieferant, fournisseur, proveedor, fornitore, leverancier");

    private static final Heading NAME = Heading.of("name").or(SUPPLIER);
    private static final Heading MIN_VALUE = Heading.of("minvalue")
            .or(
                    "minimum value, min order value, minimum order value, MOV, Mindestbestellwert, Mindestauftragswert, franco de port, importe mínimo");
    private static final List<Heading> HEADINGS = Stream.concat(
                    Stream.of(NAME, MIN_VALUE), FieldHeadings.of(FIELDS).stream())
            .toList();

    private SupplierReader() {}

    public static List<SupplierRow> read(TableFile file, Problems problems) {
        InputTable table = TableOpener.open(file, Columns.vocabulary(HEADINGS, file), problems);
        Columns columns = new Columns(table, HEADINGS, file);
        List<Integer> key = columns.requireKey(NAME);
        warnOfDoubtfulColumn(table, columns, FieldHeadings.of(Field.MINIMUM), MIN_VALUE);
        warnOfDoubtfulColumn(table, columns, FieldHeadings.of(Field.ORDERING), FieldHeadings.of(Field.SETUP));
        columns.reportUnused();
        int[] rows = RowFilters.passing(table, file, Body.rows(table, key, Captions::isTotal));
        Optional<Integer> least = columns.find(MIN_VALUE);
        FieldCells cells = new FieldCells(table, rows, columns, least.stream().toList());
        FirstRows<String> seen = new FirstRows<>(table, key.get(0));
        List<SupplierRow> suppliers = new ArrayList<>();
        for (int row : rows) {
            String name = Names.normalize(table.text(row, key));
            if (table.label(row, key.get(0)).isPresent() && seen.claim(name, row)) {
                suppliers.add(new SupplierRow(
                        cells.read(table.cell(name, row, key.get(0)), row),
                        least.filter(column -> !cells.numbers().isLeftOut(row, column))
                                .flatMap(column -> cells.numbers().cell(row, column))));
            }
        }
        return List.copyOf(suppliers);
    }

    /** Elsewhere such a header means units or the cost of one, but here it may well be about the whole order. */
    private static void warnOfDoubtfulColumn(InputTable table, Columns columns, Heading elsewhere, Heading meant) {
        if (columns.find(meant).isEmpty()) {
            columns.passOver(
                    meant,
                    Severity.WARNING,
                    column -> columns.optionAdvice(column, meant),
                    column -> elsewhere.matches(table.header(column)));
        }
    }
}
