package lateral.run.backtest;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation;

/** Stock whose orders arrive at once. If the period repeats, leftovers are the next period's stock. */
final class PromptStock implements Stockroom {
    private final Network network;
    private final double[] stock;

    PromptStock(Network network) {
        this.network = network;
        stock = network.warehouses().stream().mapToDouble(Warehouse::stock).toArray();
    }

    /** The model's open orders are today's, and so had not been placed then. */
    @Override
    public Network asItStands(Network other) {
        return other.withWarehouses(IntStream.range(0, stock.length)
                .mapToObj(i -> other.warehouse(i).withStock(stock[i]).withArrivals(List.of()))
                .toList());
    }

    @Override
    public PeriodOutcome play(Decision decision, RealPeriod period) {
        double[] levels = IntStream.range(0, stock.length)
                .mapToDouble(i -> period.unknown()[i] ? 0 : decision.levels()[i])
                .toArray();
        Network today = asItStands(decision.shipping().apply(period.index()))
                .withDemand(network.demand().withHistory(RealDemand.scenario(period.demand())));
        Simulation played = new Planner(today, period.settings(), Progress.NONE).simulate(levels, 1);
        for (int i = 0; i < stock.length && network.horizon() == Horizon.REPEATING; i++) {
            stock[i] = Math.min(
                    played.warehouses().get(i).leftover(), network.warehouse(i).capacity());
        }
        return new PeriodOutcome(
                IntStream.range(0, stock.length)
                        .mapToObj(i -> asStated(
                                network.warehouse(i), played.warehouses().get(i)))
                        .toList(),
                played.flows());
    }

    private static Service asStated(Warehouse warehouse, Service service) {
        CostSplit cost = service.cost();
        return service.withCost(new CostSplit(
                cost.ordering(), cost.holding(), warehouse.shortageCost() * service.shortfall(), cost.transshipment()));
    }
}
