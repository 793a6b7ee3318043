package lateral.tables;

import java.util.OptionalInt;
import lateral.core.series.Adjustment;

/**
 * A planner's change to a forecast or an order.
 *
 * @param product its number; empty for all, and so is {@code warehouse}
 * @param value zero or more
 */
public record AdjustmentRow(
        PeriodSpan periods,
        OptionalInt product,
        OptionalInt warehouse,
        Adjustment.Kind kind,
        TableCell<Double> value) {}
