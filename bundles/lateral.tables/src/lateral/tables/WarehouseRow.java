package lateral.tables;

import java.util.Map;
import java.util.Optional;

/**
 * One row of a table of warehouses. Empty cells are absent. Numbers are finite; their range is the caller's to check.
 *
 * @param name normalised, and unique in the table
 * @param demandText a demand that is not a plain number, to be parsed in the language
 * @param leadTimeUnit the one that its cell or header names
 */
public record WarehouseRow(
        TableCell<String> name,
        Map<Field, TableCell<Double>> numbers,
        Optional<TableCell<String>> demandText,
        Optional<TimeSpan> leadTimeUnit) {
    public enum Field {
        ORDERING,
        HOLDING,
        SHORTAGE,
        STOCK,
        CAPACITY,
        LATITUDE,
        LONGITUDE,
        DEMAND,
        LEADTIME,
        /** As a share. */
        FILLRATE
    }
}
