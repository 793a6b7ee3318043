package lateral.solver.levels.period;

import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.demand.Distribution;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.Formulations;

/** What shipments are decided on. One instance serves many threads. */
final class ShippingCosts {
    final CostTable table;
    final Formulation formulation;

    private final Network network;
    private final double[] mean;
    private final double[] spread;

    ShippingCosts(Network network, Progress progress) {
        this.network = network;
        table = new CostTable(PeriodRunner.asLostSales(network));
        formulation = table.hasUsefulRoute() ? Formulations.smallestValid(table, progress) : Formulation.GENERAL;
        mean = new double[network.size()];
        spread = new double[network.size()];
        for (int i = 0; i < mean.length; i++) {
            Distribution law = network.demand().distribution(i);
            mean[i] = law.mean();
            spread[i] = law.standardDeviation();
        }
    }

    /** How well a stock covers the next period's demand, from −1 to 1. Without a lead time any stock does. */
    double cover(int warehouse, double stock) {
        if (network.warehouse(warehouse).leadTime() == 0) {
            return 1;
        }
        double reserve = stock - mean[warehouse];
        return reserve == 0 ? 0 : reserve / (Math.abs(reserve) + spread[warehouse]);
    }
}
