package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
        return Arrays.stream(demand)
                .map(paths ->
                        Arrays.stream(paths).mapToDouble(row -> row[warehouse]).toArray())
                .toArray(double[][]::new);
    }

    /** That of all warehouses together, by period and path. */
    public double[][] total() {
        return Arrays.stream(demand)
                .map(paths -> Arrays.stream(paths).mapToDouble(Vectors::sum).toArray())
                .toArray(double[][]::new);
    }
}
