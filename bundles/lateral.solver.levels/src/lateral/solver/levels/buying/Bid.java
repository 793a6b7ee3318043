package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.solver.levels.internal.knapsack.Item;

/** All that the {@link Buyer} needs to know of one product. */
public final class Bid implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a product's costs in its lines prove. */
    enum Proof {
        NOTHING,
        /** Only that it costs no less than its own plan's bound. */
        OWN_BOUND,
        FLOORS
    }

    final Line[] lines;
    final double budget;
    final boolean repeating;

    /** What each warehouse would order if the product were bought alone. */
    final double[] orders;

    /** For a line for all warehouses, their orders at each of its quantities. */
    final double[][] plans;

    final Proof proof;
    final double ownBound;

    Bid(Network network, List<Line> lines, double[] orders, double[][] plans, Proof proof, double ownBound) {
        this.lines = lines.toArray(Line[]::new);
        budget = network.purchasing().budget();
        repeating = network.horizon() == Horizon.REPEATING;
        this.orders = orders;
        this.plans = plans;
        this.proof = proof;
        this.ownBound = ownBound;
    }

    /** Enters what was decided for one of its lines among the orders of its warehouses. */
    void enter(Line line, double quantity, double[] decided) {
        if (line.warehouse() == Line.ALL) {
            Arrays.setAll(
                    decided,
                    i -> Item.between(
                            line.quote(0).quantities(),
                            Arrays.stream(plans).mapToDouble(plan -> plan[i]).toArray(),
                            quantity));
        } else {
            decided[line.warehouse()] = quantity;
        }
    }
}
