package lateral.solver.levels.internal.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.Engine;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.terms.Echelons;
import lateral.solver.levels.internal.terms.OrderChoice;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Each warehouse's min and max on its coming order days, and what other orders would cost today. All is read from the
 * {@link OrderCurve}s, in which no neighbour helps. A chain is taken apart into its {@link Stages}.
 */
public final class ComingRules {
    private final Job job;
    private final ComingDemand demand;
    private final Network network;
    private final SupplyTree tree;
    private final int until;
    private final Map<Integer, OrderCurve> curves = new HashMap<>();
    private @Nullable PlayedOrders played;
    private @Nullable Stages stages;

    /** @param until the last period whose rules are needed */
    public ComingRules(Job job, ComingDemand demand, int until) {
        this.job = job;
        this.demand = demand;
        this.until = until;
        network = demand.onPaths();
        tree = SupplyTree.of(network);
    }

    private Stages stages() {
        Stages known = stages;
        if (known == null) {
            known = network.sendsAhead() ? Stages.of(network, demand.paths) : new Stages(network, demand.paths);
            stages = known;
        }
        return known;
    }

    private OrderCurve curve(int i) {
        Cancelled.check(job.progress());
        return curves.computeIfAbsent(i, any -> new OrderCurve(stages().network(), i, stages().paths(), until));
    }

    double wanted(int i, int period, double position) {
        return network.warehouse(i).terms().nextChoice(period) == period ? curve(i).wanted(period, position) : 0;
    }

    /** Whether a warehouse stocks only for its neighbours, which its curve does not know. */
    public boolean servesOthers(int i) {
        return !tree.isDepot(i)
                && LaterOrders.maySend(network, i)
                && IntStream.range(0, demand.paths.demand().length).allMatch(period -> demand.mean(i, period) == 0);
    }

    /** For the next order day, whatever is in stock, on order or fixed by hand. */
    public ReorderRule standing(int i) {
        Network alone = stages().network();
        Warehouse warehouse = alone.warehouse(i);
        int day = warehouse.terms().days().next(0);
        if (warehouse.terms().fixedOrders().isEmpty()
                && warehouse.arrivals().size() <= warehouse.longestLeadTime() + 1) {
            return on(i, day);
        }
        List<Warehouse> sites = new ArrayList<>(alone.warehouses());
        sites.set(
                i, warehouse.withArrivals(List.of()).withTerms(warehouse.terms().withFixedOrders(Map.of())));
        return rule(new LaterOrders(alone.withWarehouses(sites), i, stages().paths(), 0), i, day);
    }

    /** For the first day from a period on whose order is free to choose. */
    public ReorderRule on(int i, int period) {
        return rule(curve(i).later, i, network.warehouse(i).terms().nextChoice(period));
    }

    /** The min is the highest position that orders. The max is the lowest that an order reaches, since cases round it up. */
    private ReorderRule rule(LaterOrders later, int i, int day) {
        Warehouse warehouse = stages().network().warehouse(i);
        OrderChoice choice = later.choice(day);
        double min = Double.NEGATIVE_INFINITY;
        double max = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < later.grid.size(); cell++) {
            double position = later.grid.position(cell);
            double wanted = choice.wantedAt(position);
            if (wanted > 0) {
                min = position;
                max = Math.min(max, position + wanted);
            }
        }
        if (Double.isInfinite(max)) {
            return new ReorderRule(0, 0, OptionalDouble.empty());
        }
        double step = later.grid.step();
        double waiting = tree.isDepot(i) ? soldWhileWaiting(i, day) : 0;
        max = tidy(Math.max(max, min + step) + waiting);
        // A cell stands for the positions up to half a step above it.
        min = warehouse.terms().makeLots() ? tidy(min + waiting + Math.ceil(step / 2) - 1) : max;
        return new ReorderRule(min, Math.min(max, warehouse.capacity()), OptionalDouble.empty());
    }

    /** A depot's stage passes its stock on at once, but a store must wait for its order day. This is what the chain sells meanwhile. */
    private double soldWhileWaiting(int depot, int day) {
        Warehouse site = network.warehouse(depot);
        int next = site.terms().nextChoice(day + 1);
        int assumed = next + stages().network().warehouse(depot).longestLeadTime();
        double sold = 0;
        for (int i : Echelons.members(tree, depot)) {
            int end = ComingDemand.passedDown(network, tree, depot, i, next + site.longestLeadTime());
            sold += Math.signum(end - assumed)
                    * IntStream.range(Math.min(end, assumed), Math.max(end, assumed))
                            .mapToDouble(period -> demand.mean(i, period))
                            .sum();
        }
        return Math.max(0, sold);
    }

    private double tidy(double quantity) {
        return Regions.isWhole(network)
                ? Math.rint(quantity)
                : new BigDecimal(quantity, new MathContext(12)).doubleValue();
    }

    /** The nearest order that the terms allow today, at least a step away; a step below zero leads to a smaller one. */
    public double beside(int i, double order, double step) {
        OrderSizes sizes = curve(i).sizes;
        return step > 0 ? sizes.up(order + step) : sizes.down(order + step);
    }

    /** What it adds to the cost of all coming periods if one warehouse orders another quantity, and no neighbour helps. */
    public double extraCostAlone(int i, double order, double other) {
        return curve(i).at(other).cost(1) - curve(i).at(order).cost(1);
    }

    /** The same for a depot that buys from outside, whose chain is played until its next order can help. */
    public double extraCostOfPurchase(int depot, double[] orders, double other, Engine engine) {
        EchelonCost cost = new EchelonCost(job, engine, demand.paths, depot);
        List<OrderCurve> all =
                IntStream.range(0, job.size()).mapToObj(this::curve).toList();
        double[] changed = orders.clone();
        changed[depot] = other;
        return cost.of(new PlannedOrders(changed, all))
                + curve(depot).at(other).rest()
                - cost.of(new PlannedOrders(orders, all))
                - curve(depot).at(orders[depot]).rest();
    }

    /** The same where neighbours help, which takes a play of the whole network. */
    public double extraCost(int i, double[] orders, double other) {
        PlayedOrders known = played;
        if (known == null) {
            Network priced = job.network();
            int end = IntStream.range(0, job.size())
                    .map(k -> PlayedOrders.lastDay(priced, k))
                    .max()
                    .orElseThrow();
            known = new PlayedOrders(
                    job,
                    demand.paths,
                    IntStream.range(0, job.size())
                            .mapToObj(k -> new OrderCurve(network, k, demand.paths, end))
                            .toList(),
                    new Engine(priced, job.progress()));
            played = known;
        }
        double[] changed = orders.clone();
        changed[i] = other;
        return known.cost(changed) - known.cost(orders.clone());
    }
}
