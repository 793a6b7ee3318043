package lateral.solver.levels.internal.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.engine.Link;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.work.Job;

/**
 * Today's orders as the first of several lots. A fill rate is low just before a lot comes and high after it, so it can only be
 * judged over several. Each warehouse orders by its own curve, today as later, so that the fill rate comes true if it plans
 * anew in every period. In a chain they begin when today's purchase reaches the stores, since a depot that is short
 * today says nothing of the price that a target needs.
 */
public final class LotCycles {

    /** Over so many lots, today's stock hardly counts. */
    private static final int LOTS = 8;

    private static final int MOST_PERIODS = 512;

    /** On all paths together. They know a fill rate to a few tenths of a point. */
    private static final int PLAYED_PERIODS = 16_000;

    /** How the warehouses fare in the periods that their next orders cover, and over several lots. */
    public record Fared(Evaluation covered, Evaluation overLots) {}

    private final List<Cover> covers;

    private LotCycles(List<Cover> covers) {
        this.covers = covers;
    }

    /** Empty if all lots are small and there is no depot, or if a warehouse stocks only for others, which its curve does not know. */
    public static Optional<LotCycles> of(Network network) {
        List<Cover> covers = new ArrayList<>();
        List<Cover> reach = Cover.throughChain(network);
        boolean lumpy = network.hasDepots() && !network.demand().paths().isEmpty();
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            Cover cover = reach.get(i);
            int own = i;
            double mean = network.demand().paths().stream()
                    .mapToDouble(period -> network.demand()
                            .withHistory(period)
                            .distribution(own)
                            .mean())
                    .average()
                    .orElse(0);
            if (mean == 0 && LaterOrders.maySend(network, i) && !network.hasDepots()) {
                return Optional.empty();
            }
            double periods = mean > 0 ? LOTS * Link.supply(warehouse).lot(mean, warehouse.holdingCost()) / mean : 0;
            // Powers of two leave few different lengths to book.
            int times =
                    Integer.highestOneBit(Math.max(1, (int) (Math.min(MOST_PERIODS, 1.5 * periods) / cover.periods())));
            covers.add(cover.times(times));
            lumpy |= times > 1;
        }
        return lumpy ? Optional.of(new LotCycles(covers)) : Optional.empty();
    }

    public Fared play(Job job) {
        CurveApproach curves = new CurveApproach(job);
        PlannedOrders policy = curves.plan(false);
        PathFollower follower = curves.follower;
        int longest = covers.stream().mapToInt(Cover::periods).max().orElseThrow();
        return new Fared(
                follower.measure(policy, job.progress()),
                follower.measure(
                        policy,
                        covers,
                        Math.min(curves.paths.count(), Math.max(2, PLAYED_PERIODS / longest)),
                        job.progress()));
    }
}
