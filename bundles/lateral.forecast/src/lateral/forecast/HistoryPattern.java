package lateral.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;

/**
 * A pattern that the plain history ignores. It is found by a rule of thumb that is quick enough for every keystroke: the
 * mean of the last few like periods is set against the mean of all earlier ones.
 *
 * @param description such as "a weekly pattern"
 * @param saving by what share the rule cut the errors. Holding and shortage costs are about in proportion to them.
 */
public record HistoryPattern(String description, double saving) {
    private static final int LIKE_PERIODS = 8;
    private static final int MOST_TRIALS = 200;
    private static final int LEAST_TRIALS = 12;
    private static final double LEAST_SAVING = 0.15;
    private static final double ROUNDING = 1e-9;

    /** In standard errors. It is high because neighbouring periods are not independent, and a false note is a nuisance. */
    private static final double CLEAR = 3.5;

    /** Empty unless the pattern is clear. */
    public static Optional<HistoryPattern> in(Series history) {
        List<Optional<HistoryPattern>> found = new ArrayList<>();
        found.add(trial(history, 1, "a level that moves"));
        Optional<PeriodLength> length = history.periods().length();
        if (length.isEmpty()) {
            List.of(7, 12, 52).forEach(cycle -> found.add(trial(history, cycle, "a cycle of " + cycle + " periods")));
        } else {
            found.add(
                    switch (length.get()) {
                        case DAY -> trial(history, 7, "a weekly pattern");
                        case WEEK -> trial(history, 52, "a yearly pattern");
                        case MONTH -> trial(history, 12, "a yearly pattern");
                        case QUARTER -> trial(history, 4, "a yearly pattern");
                        case YEAR -> Optional.empty();
                    });
        }
        return found.stream().flatMap(Optional::stream).max(Comparator.comparingDouble(HistoryPattern::saving));
    }

    private static Optional<HistoryPattern> trial(Series history, int cycle, String description) {
        Periods periods = history.periods();
        int first = Math.max(periods.size() - MOST_TRIALS, Math.max(cycle, LIKE_PERIODS));
        if (periods.size() - first < LEAST_TRIALS) {
            return Optional.empty();
        }
        int[][] like = new int[periods.size() - first][LIKE_PERIODS];
        for (int trial = 0; trial < like.length; trial++) {
            for (int back = 0; back < LIKE_PERIODS; back++) {
                like[trial][back] = periods.indexOf(periods.number(first + trial) - (back + 1L) * cycle);
            }
        }
        double[] savings = new double[like.length];
        double plainErrors = 0;
        double squareSaving = 0;
        int sales = 0;
        for (double[] demand : history.columns()) {
            double[] plain = runningMeans(demand);
            for (int trial = 0; trial < like.length; trial++) {
                double actual = demand[first + trial];
                double plainError = Math.abs(actual - plain[first + trial]);
                double error = Math.abs(actual - mean(demand, like[trial])) + ROUNDING * actual;
                if (!Double.isNaN(error)) {
                    sales += actual > 0 ? 1 : 0;
                    plainErrors += plainError;
                    savings[trial] += plainError - error;
                    squareSaving += plainError * plainError - error * error;
                }
            }
        }
        double sum = 0;
        double squares = 0;
        for (double saving : savings) {
            sum += saving;
            squares += saving * saving;
        }
        double deviation = Math.sqrt(Math.max(0, squares - sum * sum / savings.length));
        // By absolute errors alone, a rule that often says zero would win on any intermittent demand.
        return sales >= LEAST_TRIALS && squareSaving > 0 && sum > LEAST_SAVING * plainErrors && sum > CLEAR * deviation
                ? Optional.of(new HistoryPattern(description, sum / plainErrors))
                : Optional.empty();
    }

    /** For each period, the mean of the known demand before it. */
    private static double[] runningMeans(double[] demand) {
        double[] means = new double[demand.length];
        double sum = 0;
        int count = 0;
        for (int period = 0; period < demand.length; period++) {
            means[period] = sum / count;
            if (!Double.isNaN(demand[period])) {
                sum += demand[period];
                count++;
            }
        }
        return means;
    }

    private static double mean(double[] demand, int[] periods) {
        double sum = 0;
        int count = 0;
        for (int period : periods) {
            if (period >= 0 && !Double.isNaN(demand[period])) {
                sum += demand[period];
                count++;
            }
        }
        return sum / count;
    }
}
