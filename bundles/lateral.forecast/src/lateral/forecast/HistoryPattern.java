package lateral.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;

/**
 * A pattern that the plain history ignores. It is found by a rule of thumb that is quick enough for every keystroke: the
 * mean of the last few like periods is set against the median of all, which no rule beats on steady demand.
 *
 * @param description such as "a weekly pattern"
 * @param saving by what share the rule cut the errors. Holding and shortage costs are about in proportion to them.
 */
public record HistoryPattern(String description, double saving) {
    private static final int MOST_TRIALS = 200;
    private static final int LEAST_TRIALS = 12;
    private static final double LEAST_SAVING = 0.15;

    /** The median of a longer history is that of so many of its periods, drawn by lot. */
    private static final int MOST_SORTED = 5000;

    /** In standard errors. */
    private static final double CLEAR = 2.5;

    /** Empty unless the pattern is clear. */
    public static Optional<HistoryPattern> in(Series history) {
        double[] medians = Arrays.stream(history.columns())
                .mapToDouble(HistoryPattern::median)
                .toArray();
        List<Optional<HistoryPattern>> found = new ArrayList<>();
        found.add(trial(history, medians, 1, "a level that moves"));
        Optional<PeriodLength> length = history.periods().length();
        if (length.isEmpty()) {
            List.of(7, 12, 52)
                    .forEach(cycle -> found.add(trial(history, medians, cycle, "a cycle of " + cycle + " periods")));
        } else {
            found.add(
                    switch (length.get()) {
                        case DAY -> trial(history, medians, 7, "a weekly pattern");
                        case WEEK -> trial(history, medians, 52, "a yearly pattern");
                        case MONTH -> trial(history, medians, 12, "a yearly pattern");
                        case QUARTER -> trial(history, medians, 4, "a yearly pattern");
                        case YEAR -> Optional.empty();
                    });
        }
        return found.stream().flatMap(Optional::stream).max(Comparator.comparingDouble(HistoryPattern::saving));
    }

    private static Optional<HistoryPattern> trial(Series history, double[] medians, int cycle, String description) {
        Periods periods = history.periods();
        int first = Math.max(periods.size() - MOST_TRIALS, Math.max(cycle, PlainRules.LIKE_PERIODS));
        if (periods.size() - first < LEAST_TRIALS) {
            return Optional.empty();
        }
        int[][] like = new int[periods.size() - first][PlainRules.LIKE_PERIODS];
        for (int trial = 0; trial < like.length; trial++) {
            for (int back = 0; back < PlainRules.LIKE_PERIODS; back++) {
                like[trial][back] = periods.indexOf(periods.number(first + trial) - (back + 1L) * cycle);
            }
        }
        double[] savings = new double[like.length];
        double plainErrors = 0;
        for (int column = 0; column < medians.length; column++) {
            double[] demand = history.columns()[column];
            for (int trial = 0; trial < like.length; trial++) {
                double actual = demand[first + trial];
                double plainError = Math.abs(actual - medians[column]);
                double error = Math.abs(actual - mean(demand, like[trial]));
                if (!Double.isNaN(error)) {
                    plainErrors += plainError;
                    savings[trial] += plainError - error;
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
        return sum > LEAST_SAVING * plainErrors && sum > CLEAR * deviation
                ? Optional.of(new HistoryPattern(description, sum / plainErrors))
                : Optional.empty();
    }

    private static double median(double[] demand) {
        double[] sample = demand.length <= MOST_SORTED
                ? demand
                : new SplittableRandom(0)
                        .ints(MOST_SORTED, 0, demand.length)
                        .mapToDouble(period -> demand[period])
                        .toArray();
        double[] known = Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
        return known.length == 0 ? Double.NaN : known[known.length / 2];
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
