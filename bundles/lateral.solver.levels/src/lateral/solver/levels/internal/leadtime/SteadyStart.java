package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.terms.Lattice;

/** Where a long run begins: near its steady state, so that a short warm-up will do. */
final class SteadyStart {

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final Network network;
    private final Network stages;
    private final SupplyTree tree;
    private final boolean terms;
    private final double[] lattices;

    /** From this period on, only the pattern of the order days counts. */
    private final int settled;

    /** @param stages those of a chain, or else the network */
    SteadyStart(Network network, Network stages) {
        this.network = network;
        this.stages = stages;
        tree = SupplyTree.of(network);
        terms = network.hasOrderTerms();
        lattices = new double[network.size()];
        Arrays.setAll(lattices, i -> terms ? Lattice.of(stages.demand().distribution(i)) : 0);
        settled = network.warehouses().stream()
                .map(Warehouse::terms)
                .flatMapToInt(own -> IntStream.concat(
                        IntStream.of(own.days().first()),
                        own.fixedOrders().keySet().stream().mapToInt(period -> period + 1)))
                .max()
                .orElseThrow();
    }

    /**
     * Orders in transit are as even as in the long run. From all stock on hand, a warehouse that often sells out would go on
     * ordering in waves. Orders are whole where demand is, so that no fraction of a unit is left in stock.
     *
     * @param run under terms, each begins on another day, at other points of the lots, and meets other delays
     */
    State of(OrderUpTo policy, int run, long seed) {

        State state =
                terms ? State.empty(network, settled + run).drawing(Seeds.derive(seed, run)) : State.empty(network, 0);
        for (int k = network.size() - 1; k >= 0; k--) {
            int i = tree.upstreamFirst()[k];
            double below = state.position(i);
            double position = terms
                    ? position(policy, i, state.period(), ((run + 0.5) * GOLDEN_RATIO + i * Math.sqrt(2)) % 1)
                    : policy.levels()[i];
            int leadTime = network.warehouse(i).leadTime();
            double even = Math.min(
                    stages.demand().distribution(i).mean(),
                    Math.max(0, Math.min(position - below, network.warehouse(i).capacity()))
                            / (leadTime + (tree.isDepot(i) ? 0 : 1)));
            boolean discrete = stages.demand().distribution(i).isDiscrete();
            for (int ahead = 0; ahead < leadTime; ahead++) {
                state.expect(i, ahead, discrete ? Math.floor((ahead + 1) * even) - Math.floor(ahead * even) : even);
            }
            state.setNetStock(
                    i,
                    Math.max(
                            0,
                            Math.min(
                                    position - state.position(i),
                                    network.warehouse(i).capacity() - state.ownPosition(i))));
        }
        return state;
    }

    /** Cases never make up for the part of the opening stock that no demand takes, so that is kept. */
    private double position(OrderUpTo policy, int i, int period, double share) {
        Warehouse warehouse = stages.warehouse(i);
        Distribution law = stages.demand().distribution(i);
        double level = policy.levels()[i];
        double span = policy.spans()[i];
        double multiple = warehouse.terms().multiple();
        double origin = multiple > 0 ? warehouse.stock() + warehouse.onOrder() : level;
        if (level == 0) {
            return 0;
        }
        if (law.standardDeviation() == 0) {
            // Certain demand never forgets where it began, so all runs begin on the course from a full order.
            int since = IntStream.iterate(0, back -> back + 1)
                    .filter(back -> warehouse.terms().days().allows(period - back))
                    .findFirst()
                    .orElseThrow();
            double full = multiple > 0 ? origin + multiple * Math.ceil((level - origin) / multiple) : level;
            return Math.max(0, Math.min(warehouse.capacity(), full) - since * law.mean());
        }
        double position = Math.min(
                warehouse.capacity(),
                level - span + share * Math.max(span, Link.supply(warehouse).smallest()));
        return Math.max(
                0, lattices[i] > 0 ? origin + lattices[i] * Math.floor((position - origin) / lattices[i]) : position);
    }
}
