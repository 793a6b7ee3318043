package lateral.tables;

/**
 * One open order. Its numbers are finite; their range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}
 * @param due the period at whose start it arrives; 1 is the period to plan, and none is earlier
 */
public record ArrivalRow(TableCell<Integer> warehouse, TableCell<Integer> due, TableCell<Double> quantity) {}
