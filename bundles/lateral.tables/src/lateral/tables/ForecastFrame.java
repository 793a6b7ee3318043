package lateral.tables;

import java.util.Collection;
import java.util.List;
import lateral.core.series.Series;
import lateral.tables.internal.history.SalesRecord;
import org.eclipse.jdt.annotation.Nullable;

/** The periods and the warehouses for which calendars and the planner's forecasts are read. Some may have no sales yet. */
public final class ForecastFrame {

    private final SalesRecord recorded;
    private final List<Integer> newcomers;

    ForecastFrame(SalesRecord recorded, List<Integer> newcomers) {
        this.recorded = recorded;
        this.newcomers = newcomers;
    }

    /** With these warehouses beside those that have sales. */
    public ForecastFrame including(Collection<Integer> warehouses) {
        return new ForecastFrame(recorded, List.copyOf(warehouses));
    }

    /** The sales, which are unknown throughout where a warehouse has none. */
    public Series series() {
        return sales().series();
    }

    SalesRecord sales() {
        return newcomers.isEmpty()
                ? recorded
                : recorded.including(
                        newcomers.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Equal frames let a cache keep what was read for them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ForecastFrame that && recorded == that.recorded && newcomers.equals(that.newcomers);
    }

    @Override
    public int hashCode() {
        return newcomers.hashCode();
    }
}
