package lateral.run;

import java.util.ArrayList;
import java.util.List;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;

/** A depot's steady rule counts all stock below it, also what lies in a store that cannot sell it. */
final class UnevenStock {

    /** In standard deviations of the demand until a purchase has reached the store. */
    private static final double RESERVE = 4;

    private UnevenStock() {}

    /** The stores that have more than they will sell until then, where that keeps their depot from buying for others. */
    static List<String> stores(Network network) {
        if (!network.hasDepots() || !network.demand().paths().isEmpty()) {
            return List.of();
        }
        SupplyTree tree = SupplyTree.of(network);
        int[] periods = new int[network.size()];
        List<String> stores = new ArrayList<>();
        for (int i : tree.upstreamFirst()) {
            Warehouse site = network.warehouse(i);
            int source = tree.source(i);
            periods[i] = site.longestLeadTime()
                    + site.terms().longestGap()
                    + (source == SupplyTree.OUTSIDE ? 0 : periods[source]);
            if (source != SupplyTree.OUTSIDE && !tree.isDepot(i) && tree.supplied(source).length > 1) {
                Distribution law = network.demand().distribution(i);
                double sold = periods[i] * law.mean() + RESERVE * Math.sqrt(periods[i]) * law.standardDeviation();
                if (site.position()
                        > sold + site.terms().display() + Link.supply(site).lot(law.mean(), site.holdingCost())) {
                    stores.add(site.name());
                }
            }
        }
        return stores;
    }
}
