package lateral.solver.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.Formulations;

/** What shipments are decided on. One instance serves many threads. */
final class ShippingCosts {
    /**
     * The share of the lead time for which a shortage would go on. Net stock k periods apart has the correlation 1 − k / (L + 1),
     * and a shortage lasts that long with a probability of about its square. That adds up to L / 3 for normal demand, and
     * less for counts.
     */
    private static final double FURTHER_WAIT = 0.25;
    /** Far above the perturbation that decides ties, and far below any real difference of costs. */
    private static final double JUST_UNDER = 1e-4;

    final Network network;
    final CostTable table;
    final Formulation formulation;

    /** Empty unless stock can be sent ahead. */
    final Optional<Outlook> outlook;

    /** Whether each warehouse starts every period at its level. */
    final boolean[] refills;

    private final double[] mean;
    private final double[] spread;

    ShippingCosts(Network network, Progress progress) {
        this.network = network;
        outlook = network.sendsAhead() ? Optional.of(new Outlook(network)) : Optional.empty();
        Network priced = Shipping.asLostSales(network.hasDepots() ? atFullPrices(network) : network);
        boolean waits = network.shortages() == Shortages.BACKORDERED && network.stocksAhead();
        table = new CostTable(
                waits
                        ? priced.withRoutes(
                                Routes.of(network.size(), (from, to) -> withWaiting(network, priced, from, to)))
                        : priced);
        formulation = table.hasUsefulRoute() ? Formulations.smallestValid(table, progress) : Formulation.GENERAL;
        refills = new boolean[network.size()];
        mean = new double[network.size()];
        spread = new double[network.size()];
        for (int i = 0; i < mean.length && table.hasUsefulRoute(); i++) {
            Distribution law = network.demand().distribution(i);
            refills[i] = network.warehouse(i).leadTime() == 0
                    && !network.warehouse(i).hasTerms()
                    && network.warehouse(i).source().isEmpty();
            mean[i] = law.mean();
            spread[i] = law.standardDeviation();
        }
    }

    /**
     * A route that costs more than one period's holding and shortage can still pay, if the backorder would wait longer. It is
     * then priced just under what one period saves, so that it is used last and changes no other decision.
     */
    private static double withWaiting(Network network, Network priced, int from, int to) {
        double cost = network.routes().cost(from, to);
        double saved = priced.leftoverCost(from) + priced.warehouse(to).shortageCost();
        Warehouse receiver = network.warehouse(to);
        double later =
                FURTHER_WAIT * (receiver.leadTime() + receiver.terms().longestGap() - 1) * receiver.shortageCost();
        if (cost < saved || cost >= saved + later) {
            return cost;
        }
        return Math.max(0, saved - JUST_UNDER * (saved + later - cost));
    }

    /** How well a stock covers the next period's demand, from −1 to 1. Any stock does that is refilled at once. */
    double cover(int warehouse, double stock) {
        if (refills[warehouse]) {
            return 1;
        }
        double reserve = stock - mean[warehouse];
        return reserve == 0 ? 0 : reserve / (Math.abs(reserve) + spread[warehouse]);
    }

    /** A leftover saves a whole purchase, and not only the way from its source. */
    private static Network atFullPrices(Network network) {
        SupplyTree tree = SupplyTree.of(network);
        return network.withWarehouses(IntStream.range(0, network.size())
                .mapToObj(i -> network.warehouse(i)
                        .withUnitCosts(tree.price(i), network.warehouse(i).holdingCost())
                        .withSource(Optional.empty()))
                .toList());
    }
}
