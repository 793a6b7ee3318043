package lateral.tables;

import java.util.Optional;

/**
 * What one row says of a supplier. Numbers are finite; their range is the caller's to check.
 *
 * @param terms its name, and the cells that a warehouse has too
 */
public record SupplierRow(WarehouseRow terms, Optional<TableCell<Double>> minValue) {}
