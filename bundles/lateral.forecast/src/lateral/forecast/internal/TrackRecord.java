package lateral.forecast.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A predictor's out-of-sample errors, and the joint scenarios that follow from them. There is a scenario for each
 * recent period. In it, each warehouse has the rank that its error had in that period (the Schaake shuffle: Clark and
 * others 2004), so warehouses that were surprised together are surprised together again.
 */
public final class TrackRecord {
    /** A year of days. Twice as many gave no better plans, and slow the solver. */
    private static final int WINDOW = 364;

    /** A warehouse with fewer errors than this draws on those of all, and on a prior. */
    private static final int FEW = 20;

    /** In spreads, one period ahead. After demand that never varied, the first change would otherwise count as thousands. */
    private static final double LARGEST_ERROR = 10;

    /** In spreads. For a period whose forecast is further from the median, the plain history is no guide. */
    private static final double UNUSUAL = 3;

    /** A forecast that rests on many products strays less by chance. */
    private static final double UNUSUAL_AMONG_PEERS = 1;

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
    private final PastDemand past;
    private final Contest contest;
    private final boolean given;
    private final boolean centred;
    private final double largestError;
    private final int periodsAhead;
    private int periods;
    private boolean peersArePatterned;

    /** @param ahead how many periods its forecasts look ahead */
    public TrackRecord(PastDemand past, Source source, int ahead) {
        this.past = past;
        int columns = past.columns();
        largestError = LARGEST_ERROR * Math.sqrt(ahead);
        periodsAhead = ahead;
        given = source == Source.GIVEN;
        centred = source == Source.AMONG_PEERS;
        errors = new SortedSample[columns];
        Arrays.setAll(errors, column -> new SortedSample());
        contest = new Contest(columns);
    }

    /** Adds the forecast for the period that the past demand has just gained. */
    public void add(String label, Prediction prediction) {
        double[] demand = past.latest();
        double[] missed = new double[demand.length];
        // The first forecasts were made before any demand was known, which the plain history would win against for
        // long.
        boolean scored = !given && periods >= periodsAhead;
        for (int column = 0; column < demand.length; column++) {
            double error = prediction.error(column, demand[column]);
            missed[column] = given ? error : Math.max(-largestError, Math.min(largestError, error));
            if (scored && !Double.isNaN(past.latestCost(column))) {
                DoubleUnaryOperator levels = quantiles(prediction, column, errors[column], past.wasWhole(column));
                contest.score(column, past.latestCost(column) - Contest.cost(levels, demand[column]));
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
    private DoubleUnaryOperator quantiles(Prediction prediction, int column, SortedSample sample, boolean whole) {
        double factor = centred ? centring(prediction, column, sample) : 1;
        return share -> {
            double demand = factor * prediction.demand(column, sample.quantile(share));
            return whole ? Math.rint(demand) : demand;
        };
    }

    /**
     * The factor that gives the scenarios the forecast's mean, apart from a clear bias. A slow seller's errors would raise
     * that mean: they are cut off at zero, and a few large ones stem from times when next to nothing was expected.
     */
    private static double centring(Prediction prediction, int column, SortedSample sample) {
        SortedSample.Moments demand =
                sample.cutOffAtZero(prediction.spreads()[column], prediction.means()[column]);
        double mean = demand.mean();
        double bias = mean - prediction.means()[column];
        if (!(mean > 0) || bias == 0) {
            return 1;
        }
        double chance = CLEAR_BIAS * CLEAR_BIAS * Math.max(0, demand.square() - mean * mean) / sample.size();
        return 1 - Math.min(1, chance / (bias * bias)) * bias / mean;
    }

    /** Whether a warehouse is planned from its plain history, since the forecasts have not beaten that. */
    public boolean isSteady(Prediction prediction, int column) {
        double distance = Math.abs(prediction.means()[column] - past.of(column).quantile(0.5));
        return !given
                && (past.of(column).size() >= FEW / 2 || prediction.spreads()[column] == 0)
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

    /** The period that each scenario stems from. A short record is filled up with scenarios that stem from none. */
    public List<String> labels() {
        return Stream.concat(
                        recent.stream().map(PastPeriod::label),
                        IntStream.range(recent.size(), count()).mapToObj(row -> "scenario " + (row + 1)))
                .toList();
    }

    private int count() {
        return recent.size() < FEW ? 2 * FEW : recent.size();
    }

    /**
     * Each column's demand on its own.
     *
     * @param ahead how far ahead the prediction looks
     * @param dispersion the noise of other products; 0 if there are none
     */
    public List<Marginal> marginals(Prediction prediction, int ahead, double dispersion) {
        int few = given ? 1 : FEW;
        boolean pools = Arrays.stream(errors).anyMatch(sample -> sample.size() < few);
        SortedSample pooled = pools ? SortedSample.pool(errors, 2 * FEW) : new SortedSample();
        int longest = Arrays.stream(errors).mapToInt(SortedSample::size).max().orElse(0);
        return IntStream.range(0, errors.length)
                .mapToObj(column -> {
                    int own = errors[column].size();
                    SortedSample sample = own < few ? pooled : errors[column];
                    boolean steady = isSteady(prediction, column);
                    Marginal marginal = new Marginal(
                            count(),
                            steady
                                    ? past.of(column)::quantile
                                    : quantiles(prediction, column, sample, past.isWhole(column)));
                    // Forecasts that looked far ahead overlap, so their errors say less than their number.
                    double evidence = steady
                            ? past.of(column).size()
                            : (own + Math.min(longest - own, FEW / 2)) * (given ? 1 : 2.0 / (1 + ahead));
                    if (evidence < FEW && prediction.spreads()[column] > 0) {
                        double mean = prediction.means()[column];
                        mean += (marginal.mean() - mean) * (steady ? 1 : own / (double) (own + FEW));
                        marginal.blend(1 - evidence / FEW, mean, priorVariance(prediction, column, sample, dispersion));
                    }
                    return marginal;
                })
                .toList();
    }

    /** What few errors say, with one more that is as large as a first guess's, and at first no less than other products have. */
    private double priorVariance(Prediction prediction, int column, SortedSample sample, double dispersion) {
        double mean = prediction.means()[column];
        double spread = prediction.spreads()[column];
        int own = errors[column].size();
        double seen = spread * spread * Math.max(given ? 0 : 1, sample.meanSquare());
        double counting = past.of(column).size() == 0 || !past.isWhole(column) ? 0 : mean;
        double borrowed = Math.max(counting, dispersion * Math.pow(Noise.growth(mean), 2));
        return Math.max((Math.pow(Noise.FIRST_SHARE * mean, 2) + own * seen) / (1 + own), borrowed * FEW / (FEW + own));
    }

    /** For each column, its demand in every scenario, from its values in rising order. */
    public double[][] shuffled(Prediction prediction, double[][] values) {
        double[][] ranks = new double[errors.length][];
        Arrays.setAll(ranks, column -> ranks(column, isSteady(prediction, column)));
        double[][] scenarios = new double[errors.length][count()];
        for (int column = 0; column < errors.length; column++) {
            int[] order = order(ranks, column);
            for (int place = 0; place < order.length; place++) {
                scenarios[column][order[place]] = values[column][place];
            }
        }
        return scenarios;
    }

    /** From 0 to 1 for each scenario; NaN where a warehouse has none. */
    private double[] ranks(int column, boolean steady) {
        SortedSample sample = steady ? past.of(column) : errors[column];
        double[] ranks = new double[count()];
        Arrays.fill(ranks, Double.NaN);
        int row = 0;
        for (PastPeriod period : recent) {
            double value = (steady ? period.demand : period.errors)[column];
            ranks[row++] = Double.isNaN(value) ? value : sample.shareBelow(value);
        }
        return ranks;
    }

    /** The scenarios from a warehouse's lowest demand to its highest. Where it has no rank, others stand in by turns. */
    private static int[] order(double[][] ranks, int column) {
        double[] filled = ranks[column].clone();
        double[] madeUp = {};
        for (int row = 0; row < filled.length; row++) {
            for (int turn = 0; turn < ranks.length && Double.isNaN(filled[row]); turn++) {
                filled[row] = ranks[(column + row + turn) % ranks.length][row];
            }
            if (Double.isNaN(filled[row])) {
                madeUp = madeUp.length == 0 ? madeUpRanks(column, filled.length) : madeUp;
                filled[row] = madeUp[row];
            }
        }
        return rising(filled);
    }

    /** The places of some shares from the least to the largest, equal ones as they come. Ranks are spread evenly, so buckets do nearly all. */
    private static int[] rising(double[] shares) {
        int buckets = 2 * shares.length;
        int[] starts = new int[buckets + 2];
        for (double share : shares) {
            starts[(int) (share * buckets) + 1]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        int[] order = new int[shares.length];
        for (int row = 0; row < shares.length; row++) {
            order[starts[(int) (shares[row] * buckets)]++] = row;
        }
        for (int sorted = 1; sorted < order.length; sorted++) {
            int row = order[sorted];
            int place = sorted;
            for (; place > 0 && shares[order[place - 1]] > shares[row]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = row;
        }
        return order;
    }

    /** For where no warehouse has a rank. Half of each surprise is common to all, and half of it lasts to the next period. */
    private static double[] madeUpRanks(int column, int count) {
        SplittableRandom common = new SplittableRandom(-1);
        SplittableRandom own = new SplittableRandom(column);
        double[] ranks = new double[count];
        double score = 0;
        for (int row = 0; row < count; row++) {
            score = 0.5 * score + common.nextDouble(-1, 1) + own.nextDouble(-1, 1);
            ranks[row] = 1 / (1 + Math.exp(-1.8 * score));
        }
        return ranks;
    }
}
