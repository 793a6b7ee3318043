package lateral.solver.levels.internal.orders;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import lateral.core.SupplyTree;
import lateral.solver.engine.Engine;
import lateral.solver.engine.State;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.internal.terms.OrderSizes;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Today's orders in a chain. A store wants what its curve says. A depot orders what is cheapest when its echelon is played along the
 * paths, and shares its stock by {@link Claims}, of which it keeps some back if the same play shows that to pay.
 */
final class ChainOrders {

    /** A search tries so many even steps, and then halves the step around the best so often. */
    private static final int STEPS = 5;

    private static final int HALVINGS = 4;

    /** Keeping stock back must save this share of the cost, since the paths can tell no less. */
    private static final double LEAST_SAVING = 1e-4;

    /** The share of its deliveries that a depot first tries to keep. It doubles as long as that pays. */
    private static final double FIRST_KEPT = 1.0 / 32;

    private final Job job;
    private final SupplyTree tree;
    private final ForecastDemand paths;
    private final Engine engine;
    private final List<OrderCurve> curves;
    private final State opening;
    private final double[] wanted;
    private final double[] kept;
    private final Map<Integer, Claims> claims = new HashMap<>();

    /** @param alone what each stage would order if its source had enough */
    ChainOrders(Job job, ForecastDemand paths, Engine engine, List<OrderCurve> curves, double[] alone) {
        this.job = job;
        this.paths = paths;
        this.engine = engine;
        this.curves = curves;
        tree = SupplyTree.of(job.network());
        opening = Transfers.afterToday(job.network());
        wanted = new double[alone.length];
        Arrays.setAll(wanted, i -> allowed(i, alone[i]));
        kept = new double[alone.length];
    }

    /** If cancelled, the best so far. */
    double[] best() {
        int[] depots = Arrays.stream(tree.upstreamFirst()).filter(tree::isDepot).toArray();
        try {
            for (int k = depots.length - 1; k >= 0; k--) {
                EchelonCost cost = new EchelonCost(job, engine, paths, depots[k]);
                choose(depots[k], cost);
                keepBack(depots[k], cost);
            }
        } catch (Cancelled stopped) {
            claims.clear();
        }
        return orders(wanted);
    }

    /** A stage knows nothing of a depot's own capacity. */
    private double allowed(int i, double order) {
        return tree.isDepot(i) ? opening.allowedOrder(i, order) : order;
    }

    /** What comes of the wants, upstream first. */
    private double[] orders(double[] wants) {
        double[] orders = wants.clone();
        for (int i : tree.upstreamFirst()) {
            if (tree.isDepot(i)) {
                Claims asked = claims.computeIfAbsent(i, any -> new Claims(curves, tree.supplied(i), wants));
                double stock = opening.sendable(i, job.network().warehouse(i).longestLeadTime() == 0 ? orders[i] : 0);
                asked.share(
                        Math.min(stock, Math.max(asked.required(), (1 - kept[i]) * Math.min(stock, asked.total()))),
                        orders);
            }
        }
        return orders;
    }

    private void choose(int depot, EchelonCost cost) {
        OrderCurve curve = curves.get(depot);
        OrderSizes sizes = curve.sizes;
        if (sizes.most() == 0 || sizes.least() == sizes.most() && !sizes.mayWait()) {
            return;
        }
        Map<Double, Double> known = new HashMap<>();
        ToDoubleFunction<Double> total = order -> known.computeIfAbsent(order, any -> costOf(depot, order, cost));
        // The smaller order wins a tie.
        BinaryOperator<Double> better = (first, second) -> {
            double smaller = Math.min(first, second);
            double larger = Math.max(first, second);
            double least = total.applyAsDouble(smaller);
            return total.applyAsDouble(larger) < least - OrderCurve.SAME * Math.abs(least) ? larger : smaller;
        };
        DoubleUnaryOperator size = order -> allowed(depot, sizes.up(Math.max(sizes.least(), order)));
        double step = Math.max(wanted[depot], curve.later.usualOrder()) / (STEPS - 1);
        double best = size.applyAsDouble(wanted[depot]);
        // Without lots the cost is convex, and a walk downhill finds its least.
        for (int place = 0;
                place <= STEPS && job.network().warehouse(depot).terms().makeLots();
                place++) {
            best = better.apply(best, size.applyAsDouble(sizes.least() + place * step));
        }
        for (int halving = 0; halving <= HALVINGS; ) {
            double centre = best;
            best = better.apply(best, size.applyAsDouble(centre - Math.scalb(step, -halving)));
            best = best == centre ? better.apply(best, size.applyAsDouble(centre + Math.scalb(step, -halving))) : best;
            halving += best == centre || halving > 0 ? 1 : 0;
        }
        wanted[depot] = sizes.mayWait()
                        && sizes.lot().smallest()
                                        + job.network().warehouse(depot).terms().setup()
                                > 0
                ? better.apply(best, 0.0)
                : best;
        claims.remove(tree.source(depot));
    }

    /** The depot's curve values the position that it leaves. What it takes, its source no longer holds. */
    private double costOf(int depot, double order, EchelonCost cost) {
        double[] wants = wanted.clone();
        wants[depot] = order;
        int source = tree.source(depot);
        claims.remove(source);
        double[] orders = orders(wants);
        double above = source == SupplyTree.OUTSIDE
                ? 0
                : job.network().warehouse(source).holdingCost()
                        * job.network().warehouse(depot).terms().nextChoice(1);
        return cost.of(new PlannedOrders(orders, curves))
                + curves.get(depot).at(orders[depot]).rest()
                - above * orders[depot];
    }

    private void keepBack(int depot, EchelonCost cost) {
        Map<DoubleBuffer, Double> known = new HashMap<>();
        ToDoubleFunction<double[]> played = orders ->
                known.computeIfAbsent(DoubleBuffer.wrap(orders), any -> cost.of(new PlannedOrders(orders, curves)));
        // A share is taken up unless it costs more. One that changes no order, as with cases, tells nothing.
        DoublePredicate noWorse = share -> {
            double[] before = orders(wanted);
            double earlier = kept[depot];
            kept[depot] = Math.max(0, Math.min(1, share));
            double[] after = orders(wanted);
            double tried = kept[depot];
            kept[depot] = earlier;
            boolean same = Arrays.equals(before, after);
            boolean saves = !same && played.applyAsDouble(after) < (1 - LEAST_SAVING) * played.applyAsDouble(before);
            kept[depot] = saves ? tried : earlier;
            return same || saves;
        };
        double step = FIRST_KEPT;
        while (step < 2 && noWorse.test(step)) {
            step *= 2;
        }
        for (step = kept[depot] / 2; step >= FIRST_KEPT / 2; step /= 2) {
            double centre = kept[depot];
            noWorse.test(centre + step);
            if (kept[depot] == centre) {
                noWorse.test(centre - step);
            }
        }
    }
}
