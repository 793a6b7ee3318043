package lateral.solver.levels.internal.orders;

import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.cost.StandAlone;
import lateral.solver.levels.internal.terms.StockCosts;

/** The purchase for a single period. */
record Newsvendor(Network network, int i) implements PurchaseCurve {
    @Override
    public Outlay at(double quantity, int periods) {
        Warehouse site = network.warehouse(i);
        Distribution law = network.demand().distribution(i);
        double level = site.position() + quantity;
        double missing = level > 0 ? law.expectedShortfall(level) : law.mean() - level;
        return new Outlay(
                site.orderingCost() * quantity
                        + site.holdingCost() * StandAlone.leftover(law, level)
                        + site.shortageCost() * missing,
                margin() * missing);
    }

    @Override
    public double enough(int periods) {
        return network.demand().distribution(i).quantile(Math.nextDown(1.0))
                - network.warehouse(i).position();
    }

    @Override
    public double forDisplay(OrderDays days) {
        return Displays.leastLevel(network, i) - network.warehouse(i).position();
    }

    @Override
    public double meanDemand() {
        return network.demand().distribution(i).mean();
    }

    @Override
    public double margin() {
        return StockCosts.of(network, i).shortage();
    }
}
