package lateral.tables;

import java.util.Optional;

/**
 * The level of one warehouse, or its min and max. They are finite; their range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}, at the cell that names it
 * @param level the max, if there is a min
 */
public record PolicyRow(TableCell<Integer> warehouse, TableCell<Double> level, Optional<TableCell<Double>> min) {}
