package lateral.solver.levels.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.DemandStream;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.terms.Echelons;
import lateral.solver.levels.internal.work.Job;

/**
 * The bound of a chain without routes, in which stock may flow back to a depot before it is shared out again (Clark and Scarf 1960;
 * Federgruen and Zipkin 1984). It is the optimum for stages in series with backorders. Terms are left out, and a lost sale counts as a
 * backorder that costs a share of it in each period until a purchase could fill it.
 */
final class EchelonBound {

    private static final long STREAM = -11;
    private static final int REPLICATIONS = 10;
    private static final int LEAST_DRAWS = 500;
    private static final int MOST_DRAWS = 20_000;

    /** The periods times warehouses that one replication may draw. */
    private static final int BUDGET = 1_000_000;

    /** The prices on a depot's stock, and the positions of a depot, that are tried. Any prices give a bound. */
    private static final int PRICES = 200;

    private static final int POSITIONS = 400;

    /** A convex cost of a position, by its values at rising positions. Beyond them it rises too fast for any price to pay. */
    private record Curve(double[] positions, double[] costs) {

        /** The least of cost + price × position, for rising prices. */
        double[] atPrices(double[] prices) {
            double[] least = new double[prices.length];
            int place = positions.length - 1;
            for (int k = 0; k < prices.length; k++) {
                while (place > 0
                        && costs[place - 1] + prices[k] * positions[place - 1]
                                <= costs[place] + prices[k] * positions[place] + 1e-12 * Math.abs(costs[place])) {
                    place--;
                }
                least[k] = costs[place] + prices[k] * positions[place];
            }
            return least;
        }
    }

    private final Job job;
    private final ReducedCosts costs;
    private final SupplyTree tree;
    private final DemandStream stream;
    private final int[] totalLeadTimes;
    private final int draws;

    /** No stage is charged more for holding than those below it, which could otherwise hold its stock. */
    private final double[] holding;

    EchelonBound(Job job, ReducedCosts costs) {
        this.job = job;
        this.costs = costs;
        Network network = job.network();
        tree = SupplyTree.of(network);
        stream = new DemandStream(network.demand());
        totalLeadTimes = new int[job.size()];
        for (int i : tree.upstreamFirst()) {
            totalLeadTimes[i] = network.warehouse(i).longestLeadTime()
                    + (tree.source(i) == SupplyTree.OUTSIDE ? 0 : totalLeadTimes[tree.source(i)]);
        }
        holding = new double[job.size()];
        Arrays.setAll(
                holding,
                i -> Arrays.stream(Echelons.members(tree, i))
                        .mapToDouble(costs::holding)
                        .min()
                        .orElseThrow());
        draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, BUDGET / job.size() / (network.longestLeadTime() + 1)));
    }

    /** With 95% confidence; 0 if cancelled. */
    double estimate() {
        double[] bounds = new double[REPLICATIONS];
        job.workers().split(REPLICATIONS, (worker, slice, from, to) -> {
            for (int run = from; run < to && !job.progress().isCancelled(); run++) {
                bounds[run] = replication(run);
            }
        });
        SampleMean mean = new SampleMean();
        Arrays.stream(bounds).forEach(mean::add);
        return job.progress().isCancelled() ? 0 : Math.max(0, mean.mean() - mean.halfWidth());
    }

    private double replication(int run) {
        Network network = job.network();
        SplittableRandom random =
                new SplittableRandom(Seeds.derive(Seeds.derive(job.settings().seed(), STREAM), run));
        // For a store, the demand that its order covers. For a depot, that of its echelon until its order comes.
        double[][] covered = new double[job.size()][draws];
        double[][] own = new double[job.size()][draws];
        double[] row = new double[job.size()];
        for (int draw = 0; draw < draws; draw++) {
            for (int period = 0; period <= network.longestLeadTime(); period++) {
                double[] echelons = tree.echelons(stream.next(random, row));
                for (int i = 0; i < row.length; i++) {
                    covered[i][draw] +=
                            period < network.warehouse(i).leadTime() + (tree.isDepot(i) ? 0 : 1) ? echelons[i] : 0;
                    own[i][draw] = row[i];
                }
            }
        }
        return IntStream.range(0, job.size())
                .filter(i -> tree.source(i) == SupplyTree.OUTSIDE)
                .mapToDouble(i -> curve(i, covered, own).atPrices(new double[1])[0])
                .sum();
    }

    private double shortage(int i) {
        return costs.shortage(i, totalLeadTimes[i] + 1);
    }

    private Curve curve(int i, double[][] covered, double[][] own) {
        if (!tree.isDepot(i)) {
            return newsvendor(covered[i], holding[i], shortage(i));
        }
        List<Curve> below = new ArrayList<>();
        Arrays.stream(tree.supplied(i)).forEach(next -> below.add(curve(next, covered, own)));
        below.add(newsvendor(own[i], holding[i], shortage(i)));
        double dearest = Arrays.stream(Echelons.members(tree, i))
                .filter(member -> job.network().demand().distribution(member).mean() > 0)
                .mapToDouble(this::shortage)
                .min()
                .orElse(0);
        double[] prices = new double[PRICES + 1];
        Arrays.setAll(prices, k -> -holding[i] + (holding[i] + dearest) * Math.pow((double) k / PRICES, 2));
        double[] intercepts = new double[prices.length];
        below.forEach(curve -> Vectors.addScaled(intercepts, 1, curve.atPrices(prices)));
        return afterLeadTime(prices, intercepts, covered[i]);
    }

    /** The cost of the stock to share is the highest of the lines intercept − price × stock. This is its mean once the demand has gone. */
    private static Curve afterLeadTime(double[] prices, double[] intercepts, double[] demand) {
        double[] sorted = demand.clone();
        Arrays.sort(sorted);
        int last = prices.length - 1;
        boolean flat = prices[last] == prices[0];
        double low =
                sorted[0] + (flat ? 0 : (intercepts[last] - intercepts[last - 1]) / (prices[last] - prices[last - 1]));
        double high =
                sorted[sorted.length - 1] + (flat ? 0 : (intercepts[1] - intercepts[0]) / (prices[1] - prices[0]));
        double[] positions = new double[POSITIONS + 1];
        double[] means = new double[positions.length];
        for (int place = 0; place <= POSITIONS; place++) {
            positions[place] = low + (high - low) * place / POSITIONS;
            int line = 0;
            for (double gone : sorted) {
                double stock = positions[place] - gone;
                while (line < last
                        && intercepts[line + 1] - prices[line + 1] * stock >= intercepts[line] - prices[line] * stock) {
                    line++;
                }
                means[place] += (intercepts[line] - prices[line] * stock) / sorted.length;
            }
        }
        return new Curve(positions, means);
    }

    private static Curve newsvendor(double[] demand, double holding, double shortage) {
        double[] sorted = demand.clone();
        Arrays.sort(sorted);
        double total = Vectors.sum(sorted);
        double[] means = new double[sorted.length];
        double before = 0;
        for (int k = 0; k < sorted.length; k++) {
            means[k] =
                    (holding * (k * sorted[k] - before) + shortage * (total - before - (sorted.length - k) * sorted[k]))
                            / sorted.length;
            before += sorted[k];
        }
        return new Curve(sorted, means);
    }
}
