package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;

/** Equally likely paths of the demand to come: the forecast's, or else draws from the steady demand. */
public final class ComingDemand {
    /** A path, in periods times warehouses. Very large networks get fewer draws. */
    private static final int MOST_CELLS = 1 << 22;

    private static final int LEAST_DRAWS = 40;

    final Network network;
    final ForecastDemand paths;
    private final double[][] means;

    private ComingDemand(Network network, ForecastDemand paths, double[][] means) {
        this.network = network;
        this.paths = paths;
        this.means = means;
    }

    /** @param draws how many paths a steady demand gets */
    public static ComingDemand of(Job job, int periods, int draws) {
        Network network = job.network();
        if (!network.demand().paths().isEmpty()) {
            ForecastDemand paths = ForecastDemand.of(job);
            double[][] means = Arrays.stream(paths.lengthened(paths.demand().length + paths.cycle())
                            .demand())
                    .map(ComingDemand::mean)
                    .toArray(double[][]::new);
            return new ComingDemand(network, paths, means);
        }
        int count = Math.max(LEAST_DRAWS, Math.min(draws, MOST_CELLS / periods / job.size()));
        double[] means = IntStream.range(0, job.size())
                .mapToDouble(i -> network.demand().distribution(i).mean())
                .toArray();
        job.memory().requireForScenarios((long) count * periods / 6);
        return new ComingDemand(network, drawn(job, periods, count, means), new double[][] {means});
    }

    /** Past periods are counted from the last, so that the products of a catalogue meet the same ones. Their own laws draw apart. */
    private static ForecastDemand drawn(Job job, int periods, int count, double[] means) {
        Demand demand = job.network().demand();
        int past = demand.history().map(history -> history.periods().size()).orElse(1);
        SplittableRandom rows = new SplittableRandom(job.settings().seed());
        RandomDemand own = new RandomDemand(demand, Seeds.derive(job.settings().seed(), Arrays.hashCode(means)));
        double[][][] drawn = new double[periods][count][];
        for (double[][] period : drawn) {
            SplittableRandom row = rows.split();
            Arrays.setAll(period, path -> own.next(past - 1 - row.nextInt(past)));
        }
        return new ForecastDemand(drawn);
    }

    private static double[] mean(double[][] rows) {
        double[] sums = new double[rows[0].length];
        Arrays.stream(rows).forEach(row -> Vectors.addScaled(sums, 1, row));
        return Arrays.stream(sums).map(sum -> sum / rows.length).toArray();
    }

    public int count() {
        return paths.count();
    }

    /** Beyond the forecast its last periods repeat. */
    public double mean(int warehouse, int period) {
        int cycle = Math.min(means.length, paths.cycle());
        int repeated = means.length - cycle;
        return means[period < means.length ? period : repeated + (period - repeated) % cycle][warehouse];
    }

    /** One path's demand, by period and warehouse. */
    public double[][] path(int path, int periods) {
        double[][][] demand = paths.lengthened(periods).demand();
        return IntStream.range(0, periods)
                .mapToObj(period -> demand[period][paths.continuing(path, period)])
                .toArray(double[][]::new);
    }

    /** On each path, a warehouse's demand over the first periods. */
    public double[] sums(int warehouse, int periods) {
        return sums(new int[] {warehouse}, periods);
    }

    /** The same for several together. */
    public double[] sums(int[] warehouses, int periods) {
        double[] sums = new double[count()];
        for (double[][] period : Arrays.copyOf(paths.lengthened(periods).demand(), periods)) {
            for (int warehouse : warehouses) {
                Arrays.setAll(sums, path -> sums[path] + period[path][warehouse]);
            }
        }
        return sums;
    }

    /** The standard deviation of those. */
    public double spread(int[] warehouses, int periods) {
        double[] sums = sums(warehouses, periods);
        double mean = Vectors.sum(sums) / sums.length;
        return Math.sqrt(
                Arrays.stream(sums).map(sum -> (sum - mean) * (sum - mean)).sum() / sums.length);
    }

    /** The same demand for the same warehouses at other costs. */
    public ComingDemand pricedAs(Network other) {
        return new ComingDemand(other, paths, means);
    }

    /** The first period that a warehouse's next order need not cover, since the one after it has surely come. */
    public static int coverEnd(Warehouse warehouse) {
        return Cover.of(warehouse).end();
    }

    /** The periods until the next order at the top of each chain has been followed by another, all the way down. */
    public static int reach(Network network) {
        return Cover.throughChain(network).stream().mapToInt(Cover::end).max().orElseThrow();
    }

    /** The first period in which a warehouse can have what is at a depot above it, or at itself, in a given one. */
    public static int passedDown(Network network, SupplyTree tree, int from, int to, int period) {
        Warehouse site = network.warehouse(to);
        return to == from
                ? period
                : site.terms().nextChoice(passedDown(network, tree, from, tree.source(to), period))
                        + site.longestLeadTime();
    }

    /** The network as the order curves need it, which read a display's demand from its paths. */
    Network onPaths() {
        if (!network.demand().paths().isEmpty()) {
            return network;
        }
        double[][] columns =
                Arrays.stream(means[0]).mapToObj(mean -> new double[] {mean}).toArray(double[][]::new);
        History usual =
                new History(List.of(""), IntStream.range(0, columns.length).toArray(), columns);
        return network.withDemand(network.demand().withPaths(List.of(usual), any -> 0));
    }
}
