package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import lateral.core.Progress;

/**
 * Each product's optimal flow by itself, without regard to charges or to the other products.
 *
 * @param prices each product's, by node of its {@link ConvexFlow}
 * @param bound on the sum of their costs; minus infinity if the work was stopped
 */
record SeparateFlows(List<Cargo> plan, List<double[]> prices, double bound) {

    /** With every route open and every limit to itself, which no joint plan can beat. */
    static SeparateFlows relaxed(TransferProblem problem, Progress progress) {
        return within(problem, product -> problem.routes().limit, progress);
    }

    /** @param room for a product's number, the ticks that it may send on each route */
    static SeparateFlows within(TransferProblem problem, IntFunction<long[]> room, Progress progress) {
        int count = problem.products().size();
        List<Cargo> plan = new ArrayList<>(Collections.nCopies(count, Cargo.NONE));
        List<double[]> prices = new ArrayList<>();
        double bound = 0;
        for (int k = 0; k < count && !progress.isCancelled(); k++) {
            Commodity product = problem.products().get(k);
            long[] allowed = room.apply(k);
            RouteState state = new RouteState(problem.routes(), route -> product.canTake(route) && allowed[route] > 0);
            System.arraycopy(allowed, 0, state.room, 0, allowed.length);
            ConvexFlow flow = new ConvexFlow(problem, product, state);
            bound += flow.optimise(progress) ? flow.cost() - product.slack() : Double.NEGATIVE_INFINITY;
            plan.set(k, flow.cargo());
            prices.add(flow.basis().price);
        }
        return new SeparateFlows(plan, prices, prices.size() == count ? bound : Double.NEGATIVE_INFINITY);
    }
}
