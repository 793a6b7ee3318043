package lateral.forecast.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A predictor's out-of-sample errors, and the joint scenarios that follow from them. There is a scenario for each
 * recent period. In it, each warehouse has the rank that its error had in that period (the Schaake shuffle: Clark and
 * others 2004), so warehouses that were surprised together are surprised together again.
 */
public final class TrackRecord {
    /** A year of days. Twice as many gave no better plans, and slow the solver. */
    private static final int WINDOW = 364;

    /** A warehouse with fewer errors than this draws on those of all. */
    private static final int FEW = 20;

    /** In spreads. After demand that never varied, the first change would otherwise count as thousands. */
    private static final double LARGEST_ERROR = 10;

    /** In spreads. For a period whose forecast is further from the median, the plain history is no guide. */
    private static final double UNUSUAL = 3;

    /** A forecast that rests on many products strays less by chance. */
    private static final double UNUSUAL_AMONG_PEERS = 1;
    /** The contest starts once the plain history has this many periods. */
    private static final int FIRST_SCORED = 3;

    /** In standard errors: a smaller mean error is taken for chance. The bar is high, since the errors are skewed. */
    private static final double CLEAR_BIAS = 3;

    /** Where the forecasts come from. */
    public enum Source {
        /** The planner's are used as they are, however they did. */
        GIVEN,
        ALONE,
        /** These rest on many products, so they know the mean better than one product's own errors do. */
        AMONG_PEERS
    }

    private record PastPeriod(String label, double[] demand, double[] errors) {}

    private final Deque<PastPeriod> recent = new ArrayDeque<>();

    /** The periods whose errors are in the samples. */
    private final Deque<double[]> counted = new ArrayDeque<>();

    private final SortedSample[] errors;
    private final SortedSample[] demands;
    private final boolean[] hasFractions;
    private final Contest contest;
    private final boolean given;
    private final boolean centred;
    private int periods;
    private boolean peersArePatterned;

    public TrackRecord(int columns, Source source) {
        given = source == Source.GIVEN;
        centred = source == Source.AMONG_PEERS;
        errors = new SortedSample[columns];
        Arrays.setAll(errors, column -> new SortedSample());
        demands = new SortedSample[columns];
        Arrays.setAll(demands, column -> new SortedSample());
        hasFractions = new boolean[columns];
        contest = new Contest(columns);
    }

    public void add(String label, Prediction prediction, double[] demand) {
        double[] missed = new double[demand.length];
        for (int column = 0; column < demand.length; column++) {
            double error = prediction.error(column, demand[column]);
            missed[column] = given ? error : Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, error));
            if (!Double.isNaN(demand[column])) {
                if (!given && demands[column].size() >= FIRST_SCORED) {
                    contest.score(
                            column,
                            demand[column],
                            demands[column]::quantile,
                            quantiles(prediction, column, errors[column]));
                }
                demands[column].add(demand[column]);
                hasFractions[column] |= demand[column] != Math.rint(demand[column]);
            }
            if (!Double.isNaN(error)) {
                errors[column].add(missed[column]);
            }
        }
        contest.closePeriod();
        if (!given || !Arrays.stream(missed).allMatch(Double::isNaN)) {
            remember(new PastPeriod(label, demand, missed));
        }
    }

    /** The first third of all errors were made while the patterns were still being learned, and do not count. */
    private void remember(PastPeriod period) {
        recent.add(period);
        if (recent.size() > WINDOW) {
            recent.remove();
        }
        counted.add(period.errors);
        periods++;
        if (counted.size() > Math.min(WINDOW, given ? periods : periods - periods / 3)) {
            double[] oldest = counted.remove();
            for (int column = 0; column < oldest.length; column++) {
                if (!Double.isNaN(oldest[column])) {
                    errors[column].remove(oldest[column]);
                }
            }
        }
    }

    /** Demand that has always been whole stays whole. */
    private DoubleUnaryOperator quantiles(Prediction prediction, int column, SortedSample sample) {
        double factor = centred ? centring(prediction, column, sample) : 1;
        return share -> {
            double demand = factor * prediction.demand(column, sample.quantile(share));
            return hasFractions[column] ? demand : Math.rint(demand);
        };
    }

    /**
     * The factor that gives the scenarios the forecast's mean, apart from a clear bias. A slow seller's errors would raise
     * that mean: they are cut off at zero, and a few large ones stem from times when next to nothing was expected.
     */
    private static double centring(Prediction prediction, int column, SortedSample sample) {
        int count = sample.size();
        double sum = 0;
        double squares = 0;
        for (int place = 0; place < count; place++) {
            double demand = prediction.demand(column, sample.quantile((place + 0.5) / count));
            sum += demand;
            squares += demand * demand;
        }
        double mean = sum / count;
        double bias = mean - prediction.means()[column];
        if (!(mean > 0) || bias == 0) {
            return 1;
        }
        double chance = CLEAR_BIAS * CLEAR_BIAS * Math.max(0, squares / count - mean * mean) / count;
        return 1 - Math.min(1, chance / (bias * bias)) * bias / mean;
    }

    /** Whether a warehouse is planned from its plain history, since the forecasts have not beaten that. */
    public boolean isSteady(Prediction prediction, int column) {
        double distance = Math.abs(prediction.means()[column] - demands[column].quantile(0.5));
        return !given
                && distance
                        <= (centred ? UNUSUAL_AMONG_PEERS : UNUSUAL)
                                * prediction.spreads()[column]
                && !hasBeatenHistory(column);
    }

    public boolean hasBeatenHistory(int column) {
        return contest.favoursForecast(column, peersArePatterned);
    }

    /** Says whether the other products of a catalogue have shown a pattern by now. */
    public void setPeersPatterned(boolean patterned) {
        peersArePatterned = patterned;
    }

    /** The period that each scenario stems from. */
    public List<String> labels() {
        return recent.stream().map(PastPeriod::label).toList();
    }

    /** For each column, its demand in every scenario. */
    public double[][] scenarios(Prediction prediction) {
        double[][] ranks = new double[errors.length][];
        Arrays.setAll(ranks, column -> ranks(column, isSteady(prediction, column)));
        boolean pools = !given && Arrays.stream(errors).anyMatch(sample -> sample.size() < FEW);
        SortedSample pooled = pools ? SortedSample.pool(errors, 2 * FEW) : new SortedSample();
        double[][] scenarios = new double[errors.length][recent.size()];
        for (int column = 0; column < errors.length; column++) {
            DoubleUnaryOperator quantiles = isSteady(prediction, column)
                    ? demands[column]::quantile
                    : quantiles(prediction, column, pools && errors[column].size() < FEW ? pooled : errors[column]);
            int[] order = order(ranks, column);
            for (int place = 0; place < order.length; place++) {
                scenarios[column][order[place]] = quantiles.applyAsDouble((place + 0.5) / order.length);
            }
        }
        return scenarios;
    }

    /** From 0 to 1 for each recent period; NaN where a warehouse has none. */
    private double[] ranks(int column, boolean steady) {
        SortedSample sample = steady ? demands[column] : errors[column];
        return recent.stream()
                .mapToDouble(period -> (steady ? period.demand : period.errors)[column])
                .map(value -> Double.isNaN(value) ? value : sample.shareBelow(value))
                .toArray();
    }

    /** The scenarios from a warehouse's lowest demand to its highest. Where it has no rank, others stand in by turns. */
    private static int[] order(double[][] ranks, int column) {
        double[] filled = ranks[column].clone();
        for (int row = 0; row < filled.length; row++) {
            for (int turn = 0; turn < ranks.length && Double.isNaN(filled[row]); turn++) {
                filled[row] = ranks[(column + row + turn) % ranks.length][row];
            }
            if (Double.isNaN(filled[row])) {
                filled[row] = 0.5;
            }
        }
        return IntStream.range(0, filled.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> filled[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
