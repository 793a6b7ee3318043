package lateral.solver.levels.internal.orders;

import lateral.core.Network;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.work.Job;

/** How a network fares in the periods that given orders cover. Later ones follow each warehouse's own curve, or a steady policy. */
public final class GivenOrders {
    private GivenOrders() {}

    /**
     * @param steady the policy for later periods, if there is no forecast
     * @param draws how many paths a steady demand gets
     */
    public static Evaluation measure(Job job, double[] today, OrderUpTo steady, int draws) {
        Network network = job.network();
        ComingDemand demand = ComingDemand.of(job, ComingDemand.reach(network), draws);
        ComingRules rules = new ComingRules(job, demand, ComingDemand.reach(network));
        boolean forecast = !network.demand().paths().isEmpty();
        boolean apart = !network.sendsAhead() && !network.hasRoutes();
        int[] days = network.warehouses().stream()
                .mapToInt(site -> Cover.of(site).nextDay())
                .toArray();
        StockPolicy policy = new StockPolicy() {
            @Override
            public void order(State state, double[] orders) {
                for (int i = 0; i < orders.length; i++) {
                    double wanted = 0;
                    // What a warehouse that stands alone orders after that comes too late to count, so it needs no
                    // curve.
                    if (state.period() > 0
                            && !(apart
                                    && state.period() >= days[i]
                                    && network.warehouse(i).terms().longestDelay() == 0)) {
                        wanted = forecast
                                ? rules.wanted(i, state.period(), state.position(i))
                                : steady.wanted(i, state.position(i));
                    }
                    orders[i] = state.allowedOrder(i, state.period() == 0 ? today[i] : wanted);
                }
            }

            @Override
            public double holdBack(int warehouse) {
                return steady.holdBack(warehouse);
            }
        };
        return new PathFollower(network, demand.paths, job.progress()).measure(policy, job.progress());
    }
}
