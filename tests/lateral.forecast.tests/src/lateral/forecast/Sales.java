package lateral.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;

/** Made-up histories, and what planning from their forecasts costs. */
final class Sales {
    static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);

    interface Law {
        double demand(int warehouse, int period, Random random);
    }

    private Sales() {}

    static Periods periods(PeriodLength length, int count) {
        return periods(
                length,
                IntStream.range(0, count)
                        .mapToObj(period -> length.plus(MONDAY, period))
                        .toList());
    }

    static Periods periods(PeriodLength length, List<LocalDate> dates) {
        return Periods.dated(dates.stream().map(LocalDate::toString).toList(), length, dates);
    }

    static Periods days(int count) {
        return periods(PeriodLength.DAY, count);
    }

    static Periods counted(int count) {
        return Periods.inOrder(IntStream.rangeClosed(1, count)
                .mapToObj(number -> "Week " + number)
                .toList());
    }

    static Series of(Periods periods, int warehouses, Law law) {
        return of(periods, warehouses, 1, law);
    }

    static Series of(Periods periods, int warehouses, long seed, Law law) {
        Random random = new Random(seed * 7919);
        double[][] columns = new double[warehouses][periods.size()];
        for (int period = 0; period < periods.size(); period++) {
            for (int warehouse = 0; warehouse < warehouses; warehouse++) {
                columns[warehouse][period] = Math.max(0, law.demand(warehouse, period, random));
            }
        }
        return new Series(periods, IntStream.range(0, warehouses).toArray(), columns);
    }

    /** A factor around 1. */
    static double noise(Random random) {
        return 1 + 0.1 * random.nextGaussian();
    }

    static ForecastBasis auto(Series history, CalendarColumn... calendar) {
        return new ForecastBasis(history, List.of(calendar), Optional.empty());
    }

    static Forecast next(Series history) {
        return ahead(auto(history), 1);
    }

    static Forecast ahead(ForecastBasis basis, int periods) {
        long period = new ComingPeriods(basis.history().periods())
                .numbers()
                .skip(periods - 1)
                .findFirst()
                .orElseThrow();
        return new Forecaster(basis).forecast(period, Progress.NONE).orElseThrow();
    }

    /** Of levels at the 80% fractile in the periods from one on: the forecast's cost, and the plain history's. */
    static double[] costs(Series history, int from) {
        Forecaster.ForwardPass pass = new Forecaster(auto(history)).replay();
        double[] costs = new double[2];
        for (int period = from; period < history.periods().size(); period++) {
            Forecast forecast = pass.forecast(period, Progress.NONE).orElseThrow();
            for (int column = 0; column < history.columns().length; column++) {
                double[] past = Arrays.stream(history.columns()[column], 0, period)
                        .sorted()
                        .toArray();
                double demand = history.columns()[column][period];
                costs[0] += cost(forecast.scenarios().distribution(column).quantile(0.8), demand);
                costs[1] += cost(past[(4 * period - 1) / 5], demand);
            }
        }
        return costs;
    }

    private static double cost(double level, double demand) {
        return Math.max(level - demand, 4 * (demand - level));
    }
}
