package lateral.tables.internal.kinds;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;

/** The rows of an export from stock keeping, which may cover sites that the model leaves out, and many products. */
final class ExportRows {
    static final Heading WAREHOUSE = Heading.of("warehouse")
            .or("store, site, depot, branch, Lager, Filiale")
            .or(Heading.NAME);

    private final InputTable table;
    private final List<Integer> key;
    private final WarehouseLookup lookup;
    private final String noun;
    private final Set<String> strangers = new HashSet<>();

    /** @param noun what a row holds, such as "stock" */
    ExportRows(InputTable table, List<Integer> key, Names warehouses, String noun) {
        this.table = table;
        this.key = key;
        this.noun = noun;
        lookup = new WarehouseLookup(warehouses);
    }

    int[] rows() {
        warnOfProducts();
        return lookup.rows(table, key);
    }

    /** Empty for a site that the model lacks, which gets one warning. */
    Optional<TableCell<Integer>> warehouse(int row) {
        String name = table.text(row, key);
        int warehouse = lookup.find(name);
        if (warehouse != WarehouseLookup.NONE) {
            return Optional.of(table.cell(warehouse, row, key.get(0)));
        }
        if (table.label(row, key.get(0)).isPresent() && strangers.add(name)) {
            table.problems()
                    .warning(
                            TableCode.TABLE_UNKNOWN_WAREHOUSE,
                            table.position(row, key.get(0)),
                            () -> "The " + noun + " of " + Words.quote(name)
                                    + " is not used, since it is not a warehouse of the model." + lookup.advice(name));
        }
        return Optional.empty();
    }

    private void warnOfProducts() {
        table.headers().stream()
                .filter(header -> ColumnRole.of(header) == ColumnRole.PRODUCT)
                .map(table.headers()::indexOf)
                .filter(column -> table.column(column).distinct().limit(2).count() > 1)
                .forEach(column -> table.problems()
                        .warning(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                () -> "The " + noun + " of all that stands under "
                                        + Words.quote(table.header(column))
                                        + " counts as that of one product. Keep the rows of one, or give the model products and the table the option product: "
                                        + Words.literal(table.header(column)) + "."));
    }
}
