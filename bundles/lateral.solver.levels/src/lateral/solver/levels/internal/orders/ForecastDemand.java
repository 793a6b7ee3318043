package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.SupplyTree;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;

/**
 * Equally likely paths of every warehouse's demand.
 *
 * @param demand by period, path and warehouse
 */
record ForecastDemand(double[][][] demand) {
    /** So many draws know a fractile to about a thirtieth of the demand's spread. */
    private static final int LEAST_DRAWS = 2000;

    /** One more than a weekend. */
    private static final int QUIET_PERIODS = 3;

    private static final int WEEK = 7;

    private static final int PRIME = 7919;

    /** The forecast's paths. If a warehouse has a random demand of its own, each is repeated with fresh draws. */
    public static ForecastDemand of(Job job) {
        Demand demand = job.network().demand();
        List<History> periods = demand.paths();
        int given = periods.get(0).periods().size();
        boolean draws = IntStream.range(0, demand.size())
                .anyMatch(i -> !demand.isHistorical(i) && demand.distribution(i).standardDeviation() > 0);
        int count = draws ? given * ((LEAST_DRAWS + given - 1) / given) : given;
        // A period of a path takes about a sixth of the room of a solved scenario.
        job.memory().requireForScenarios(count + (long) count * periods.size() / 6);
        double[][][] rows = new double[periods.size()][count][];
        for (int period = 0; period < rows.length; period++) {
            RandomDemand random = new RandomDemand(
                    demand.withHistory(periods.get(period)),
                    Seeds.derive(job.settings().seed(), period));
            Arrays.setAll(rows[period], path -> random.next(path % given));
        }
        return new ForecastDemand(rows);
    }

    public int count() {
        return demand[0].length;
    }

    /** One warehouse's, by period and path. */
    public double[][] at(int warehouse) {
        double[][] own = new double[demand.length][count()];
        for (int period = 0; period < own.length; period++) {
            for (int path = 0; path < own[period].length; path++) {
                own[period][path] = demand[period][path][warehouse];
            }
        }
        return own;
    }

    /** That of all warehouses together, by period and path. */
    public double[][] total() {
        return Arrays.stream(demand)
                .map(paths -> Arrays.stream(paths).mapToDouble(Vectors::sum).toArray())
                .toArray(double[][]::new);
    }

    /** Whether a warehouse's demand has stopped for good, as that of a closed shop has. */
    boolean hasEnded(int warehouse) {
        return Arrays.stream(demand, Math.max(0, demand.length - QUIET_PERIODS), demand.length)
                .flatMap(Arrays::stream)
                .allMatch(row -> row[warehouse] == 0);
    }

    /** With at least so many periods. Beyond the forecast its last ones repeat, unless demand has ended. */
    ForecastDemand lengthened(int periods) {
        if (periods <= demand.length) {
            return this;
        }
        int[] ended =
                IntStream.range(0, demand[0][0].length).filter(this::hasEnded).toArray();
        double[][][] longer = Arrays.copyOf(demand, periods);
        for (int period = demand.length; period < periods; period++) {
            double[][] repeated = longer[period - cycle()];
            longer[period] = ended.length == 0 || period >= demand.length + cycle()
                    ? repeated
                    : Arrays.stream(repeated).map(row -> without(ended, row)).toArray(double[][]::new);
        }
        return new ForecastDemand(longer);
    }

    /** How many of the last periods repeat. */
    int cycle() {
        return Math.min(WEEK, demand.length);
    }

    private static double[] without(int[] warehouses, double[] row) {
        double[] rest = row.clone();
        Arrays.stream(warehouses).forEach(i -> rest[i] = 0);
        return rest;
    }

    ForecastDemand only(int warehouse) {
        return new ForecastDemand(Arrays.stream(demand)
                .map(paths -> Arrays.stream(paths)
                        .map(row -> new double[] {row[warehouse]})
                        .toArray(double[][]::new))
                .toArray(double[][][]::new));
    }

    /** The path to follow in a period. Each repetition takes another, or a quiet week would stay quiet for ever. */
    int continuing(int path, int period) {
        int repetition = Math.max(0, period - demand.length) / cycle();
        return (int) ((path + repetition * (long) PRIME) % count());
    }

    /** A depot's demand becomes that of all in its echelon. */
    ForecastDemand echelons(SupplyTree tree) {
        return new ForecastDemand(Arrays.stream(demand)
                .map(paths -> Arrays.stream(paths).map(tree::echelons).toArray(double[][]::new))
                .toArray(double[][][]::new));
    }

    /** As a network states it. */
    List<History> histories() {
        int[] all = IntStream.range(0, demand[0][0].length).toArray();
        return Arrays.stream(demand)
                .map(paths -> new History(
                        Collections.nCopies(count(), ""),
                        all,
                        Arrays.stream(all)
                                .mapToObj(i -> Arrays.stream(paths)
                                        .mapToDouble(row -> row[i])
                                        .toArray())
                                .toArray(double[][]::new)))
                .toList();
    }
}
