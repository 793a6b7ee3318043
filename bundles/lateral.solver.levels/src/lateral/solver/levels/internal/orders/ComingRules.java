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
import lateral.solver.levels.internal.terms.OrderChoice;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Each warehouse's min and max on its coming order days, and what other orders would cost today. All is read from the
 * {@link OrderCurve}s, in which no neighbour helps.
 */
public final class ComingRules {
    private final Job job;
    private final ComingDemand demand;
    private final Network network;
    private final SupplyTree tree;
    private final int until;
    private final Map<Integer, OrderCurve> curves = new HashMap<>();
    private @Nullable PlayedOrders played;

    /** @param until the last period whose rules are needed */
    public ComingRules(Job job, ComingDemand demand, int until) {
        this.job = job;
        this.demand = demand;
        this.until = until;
        network = demand.onPaths();
        tree = SupplyTree.of(network);
    }

    private OrderCurve curve(int i) {
        Cancelled.check(job.progress());
        return curves.computeIfAbsent(i, any -> new OrderCurve(network, i, demand.paths, until));
    }

    /** Whether a warehouse is a depot or stocks only for its neighbours, which its curve does not know. */
    public boolean servesOthers(int i) {
        return tree.isDepot(i)
                || LaterOrders.maySend(network, i)
                        && IntStream.range(0, demand.paths.demand().length)
                                .allMatch(period -> demand.mean(i, period) == 0);
    }

    /** For the next order day, whatever is in stock, on order or fixed by hand. */
    public ReorderRule standing(int i) {
        Warehouse warehouse = network.warehouse(i);
        int day = warehouse.terms().days().next(0);
        if (warehouse.terms().fixedOrders().isEmpty()
                && warehouse.arrivals().size() <= warehouse.longestLeadTime() + 1) {
            return on(i, day);
        }
        List<Warehouse> sites = new ArrayList<>(network.warehouses());
        sites.set(
                i, warehouse.withArrivals(List.of()).withTerms(warehouse.terms().withFixedOrders(Map.of())));
        return rule(new LaterOrders(network.withWarehouses(sites), i, demand.paths, 0), warehouse, day);
    }

    /** For the first day from a period on whose order is free to choose. */
    public ReorderRule on(int i, int period) {
        Warehouse warehouse = network.warehouse(i);
        return rule(curve(i).later, warehouse, warehouse.terms().nextChoice(period));
    }

    /** The min is the highest position that orders. The max is the lowest that an order reaches, since cases round it up. */
    private ReorderRule rule(LaterOrders later, Warehouse warehouse, int day) {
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
        max = tidy(Math.max(max, min + step));
        // A cell stands for the positions up to half a step above it.
        min = warehouse.terms().makeLots() ? tidy(min + Math.ceil(step / 2) - 1) : max;
        return new ReorderRule(min, Math.min(max, warehouse.capacity()), OptionalDouble.empty());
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
