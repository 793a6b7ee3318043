package lateral.tables;

/**
 * One open order. Its numbers are finite; their range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}
 * @param due the period at whose start it arrives; 1 is the period to plan, and none is earlier
 * @param dated whether that was given as a date, and so counts from the history's end
 * @param overdue whether it should have come before the period to plan
 */
public record ArrivalRow(
        TableCell<Integer> warehouse,
        TableCell<Integer> due,
        TableCell<Double> quantity,
        boolean dated,
        boolean overdue) {}
