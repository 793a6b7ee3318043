package lateral.solver.engine;

import java.util.Arrays;
import java.util.List;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.History;

/**
 * The mean and the spread of coming demand, for decisions that a period must make in microseconds. A depot's is that of its
 * echelon: itself and all below it. Demand is taken to follow a logistic law, whose losses have a closed form.
 */
public final class Outlook {

    /** A logistic law with this scale, in standard deviations, has the normal law's loss at its mean. */
    private static final double SCALE = 0.5756;

    /** Beyond a forecast, so many of its last periods repeat. */
    private static final int WEEK = 7;

    final Network network;
    final SupplyTree tree;

    /** For each warehouse, and then for the own customers of each: by period. */
    private final double[][] means;

    private final double[][] variances;

    /** By the length of a window: how much more its sum varies than that of independent periods. */
    private final double[][] inflations;

    private final double[] margins;
    private final double[] leadTimesBelow;

    public Outlook(Network network) {
        this.network = network;
        tree = SupplyTree.of(network);
        int size = network.size();
        int periods = Math.max(1, network.demand().paths().size());
        means = new double[2 * size][periods];
        variances = new double[2 * size][periods];
        inflations = new double[2 * size][periods];
        margins = new double[size];
        leadTimesBelow = new double[size];
        addPaths();
        for (int i = 0; i < size; i++) {
            if (network.demand().paths().isEmpty() || !network.demand().isHistorical(i)) {
                addLaw(i);
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            weigh(tree.upstreamFirst()[k]);
        }
    }

    private void addLaw(int warehouse) {
        Distribution law = network.demand().distribution(warehouse);
        for (int series = own(warehouse); series != SupplyTree.OUTSIDE; series = above(series)) {
            for (int period = 0; period < means[series].length; period++) {
                means[series][period] += law.mean();
                variances[series][period] += law.standardDeviation() * law.standardDeviation();
            }
        }
    }

    private void addPaths() {
        List<History> paths = network.demand().paths();
        int count = paths.isEmpty() ? 0 : paths.get(0).periods().size();
        double[][] sums = new double[means.length][count];
        double[] independent = new double[means.length];
        Arrays.stream(inflations).forEach(row -> Arrays.fill(row, 1));
        for (int period = 0; period < paths.size(); period++) {
            History scenarios = paths.get(period);
            double[][] demand = new double[means.length][count];
            for (int column = 0; column < scenarios.columnCount(); column++) {
                for (int series = own(scenarios.warehouse(column));
                        series != SupplyTree.OUTSIDE;
                        series = above(series)) {
                    for (int path = 0; path < count; path++) {
                        demand[series][path] += scenarios.demand(path, column);
                        sums[series][path] += scenarios.demand(path, column);
                    }
                }
            }
            for (int series = 0; series < means.length; series++) {
                means[series][period] = average(demand[series]);
                variances[series][period] = variance(demand[series]);
                independent[series] += variances[series][period];
                inflations[series][period] = independent[series] > 0 ? variance(sums[series]) / independent[series] : 1;
            }
        }
    }

    /** An echelon's figures are the means of its members', by their demand. */
    private void weigh(int i) {
        Warehouse warehouse = network.warehouse(i);
        double margin =
                Math.max(0, warehouse.shortageCost() - (network.shortages() == Shortages.LOST ? tree.price(i) : 0));
        double all = usual(i);
        margins[i] = all > 0 ? margin * usual(own(i)) / all : margin;
        for (int below : tree.supplied(i)) {
            double share = all > 0 ? usual(below) / all : 0;
            margins[i] += share * margins[below];
            leadTimesBelow[i] += share * (network.warehouse(below).leadTime() + leadTimesBelow[below]);
        }
    }

    /** The series of a warehouse's own customers. Its echelon's has its number. */
    int own(int warehouse) {
        return network.size() + warehouse;
    }

    private int above(int series) {
        return series >= network.size() ? series - network.size() : tree.source(series);
    }

    /** What a unit that is short costs beyond the price that it saves. */
    public double margin(int warehouse) {
        return margins[warehouse];
    }

    /** The periods that a unit usually takes from a warehouse to the customers of its echelon. */
    public int leadTimeBelow(int warehouse) {
        return (int) Math.rint(leadTimesBelow[warehouse]);
    }

    /** The mean demand of a period. */
    public double usual(int series) {
        return average(means[series]);
    }

    /** Of so many periods, from one on. */
    double mean(int series, int from, int periods) {
        return sum(means[series], from, periods);
    }

    /** The logistic scale of the same. */
    double scale(int series, int from, int periods) {
        double[] inflation = inflations[series];
        return SCALE
                * Math.sqrt(sum(variances[series], from, periods)
                        * inflation[Math.max(0, Math.min(periods, inflation.length) - 1)]);
    }

    private static double sum(double[] row, int from, int periods) {
        if (row.length == 1) {
            return periods * row[0];
        }
        int cycle = Math.min(WEEK, row.length);
        double sum = 0;
        for (int period = from; period < from + periods; period++) {
            sum += row[period < row.length ? period : row.length - cycle + (period - row.length) % cycle];
        }
        return sum;
    }

    /** The mean of what is missing, if a stock exceeds the mean demand by a reserve. */
    static double loss(double reserve, double scale) {
        double tail = Math.abs(reserve) < 30 * scale ? scale * Math.log1p(Math.exp(-Math.abs(reserve) / scale)) : 0;
        return Math.max(0, -reserve) + tail;
    }

    /** The chance that something is. */
    static double risk(double reserve, double scale) {
        return scale > 0 ? 1 / (1 + Math.exp(reserve / scale)) : reserve < 0 ? 1 : 0;
    }

    private static double average(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double variance(double[] values) {
        double mean = average(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / values.length;
    }
}
