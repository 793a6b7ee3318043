package lateral.run.review;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lateral.forecast.Forecast.DemandRange;
import lateral.run.Consistency;

/** A figure period by period: its mean, and the ends of its 90% range. */
public record Band(NumberRow mean, NumberRow low, NumberRow high) {
    private static final int DIGITS = 4;

    public Band {
        Consistency.require(mean.size() == low.size() && mean.size() == high.size(), "a range lacks a period");
    }

    static Band of(List<DemandRange> periods) {
        Function<ToDoubleFunction<DemandRange>, NumberRow> row = part ->
                NumberRow.rounded(DIGITS, periods.stream().mapToDouble(part).toArray());
        return new Band(row.apply(DemandRange::mean), row.apply(DemandRange::low), row.apply(DemandRange::high));
    }

    public int size() {
        return mean.size();
    }
}
