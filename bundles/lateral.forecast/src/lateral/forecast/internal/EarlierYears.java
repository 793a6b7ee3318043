package lateral.forecast.internal;

import java.util.HashMap;
import java.util.Map;
import lateral.core.series.PeriodLength;

/** The mean demand of one series at the same time of the last few years. */
final class EarlierYears implements SmoothedShare.Reference {
    /** After more, a year of 52 weeks has drifted by most of a week. */
    private static final int YEARS = 3;

    private final int year;
    private final Map<Long, Double> known = new HashMap<>();

    /** A year of days has 52 weeks too, which keeps the day of the week. */
    EarlierYears(PeriodLength length) {
        year = switch (length) {
            case DAY -> 364;
            case WEEK -> 52;
            case MONTH -> 12;
            case QUARTER -> 4;
            case YEAR -> 1;
        };
    }

    @Override
    public double at(long period, long present) {
        double sum = 0;
        int count = 0;
        for (int back = 1; back <= YEARS; back++) {
            double demand = known.getOrDefault(period - (long) back * year, Double.NaN);
            if (demand > 0) {
                sum += demand;
                count++;
            }
        }
        return sum / count;
    }

    @Override
    public void learn(long period, double[] demand) {
        known.put(period, demand[0]);
    }
}
